import Big from 'big.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import type { Records } from '../../events/domain/records.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { addMonths, firstDayOf, monthOf, monthText, type Month } from '../../school/domain/months.js';
import { requireSpan } from '../../substitution/domain/absence-commands.js';
import { least, written, ZERO, type Amount } from './amounts.js';
import {
  counterResets,
  employments,
  MonthClosed,
  policies,
  postings,
  scheduledCounts,
  YearStartChanged,
} from './events.js';
import type { Policy, PolicyTerms } from './policy.js';
import { statedPolicy, statementsOf, yearRows, type YearRow } from './statements.js';
import { nextToClose, policyIn } from './statistics.js';
import type { CounterReset, Employment, Posting, ScheduledCount, StatisticsState } from './statistics.js';

type Does<I> = Command<StatisticsState, I>;

function nonZero(amount: Amount): Amount {
  if (ZERO.eq(amount))
    throw invalid('amount', text('The amount must not be zero.', 'Der Betrag darf nicht null sein.'));
  return written(amount);
}

export const post: Does<Omit<Posting, 'id' | 'note'> & { note: string }> = {
  name: 'PostOvertime',
  decide(state, { teacherId, date, kind, amount, note }, context) {
    const { details } = found(state.teachers, teacherId, 'teacherId').personal;
    // An erased teacher's figures can still be put right, but no text is kept about them.
    const sealed = details && personal(teacherId, note);
    return [
      postings.Added.of({
        id: context.newId(),
        teacherId,
        date,
        kind,
        amount: nonZero(amount),
        note: sealed,
      }),
    ];
  },
};

export const schedule: Does<Omit<ScheduledCount, 'id'>> = {
  name: 'ScheduleOvertime',
  decide(state, { teacherId, weekday, period, from, to, amount }, context) {
    found(state.teachers, teacherId, 'teacherId');
    requireSpan(from, to);
    if (!state.grid.weekdays.includes(weekday)) {
      throw invalid(
        'weekday',
        text('There is no school on that weekday.', 'An diesem Wochentag ist keine Schule.'),
      );
    }
    if (period >= state.grid.periods.length) {
      throw invalid('period', text('The day has no such period.', 'Diese Stunde gibt es nicht.'));
    }
    return [
      scheduledCounts.Added.of({
        id: context.newId(),
        teacherId,
        weekday,
        period,
        from,
        to,
        amount: nonZero(amount),
      }),
    ];
  },
};

export const setPolicy: Does<Policy> = {
  name: 'SetOvertimePolicy',
  decide(state, policy) {
    for (const id of policy.ignoredReasonIds) found(state.absenceReasons, id, 'ignoredReasonIds');
    if (new Set(policy.weights.map(({ kind }) => kind)).size < policy.weights.length) {
      throw invalid(
        'weights',
        text('Each kind can have one weight.', 'Jede Art kann nur ein Gewicht haben.'),
      );
    }
    return policies.save(state, policy);
  },
};

export const setEmployment: Does<Omit<Employment, 'id'>> = {
  name: 'SetEmployment',
  decide(state, { teacherId, from, share, rate }) {
    found(state.teachers, teacherId, 'teacherId');
    if (ZERO.gte(share) || new Big(share).gt(1)) {
      throw invalid(
        'share',
        text('A share lies above 0, and up to 1.', 'Ein Stellenanteil liegt über 0 und höchstens bei 1.'),
      );
    }
    return employments.save(state, {
      id: `${teacherId}:${from}`,
      teacherId,
      from,
      share: written(share),
      rate,
    });
  },
};

export const setYearStart: Does<number> = {
  name: 'SetYearStart',
  decide: (state, month) => YearStartChanged.set(state, month),
};

const removing = <R extends { id: Id }>(records: Records<StatisticsState, R>): Does<Id> => ({
  name: `Remove${records.name}`,
  decide: (state, id) => [records.Removed.of(found(records.table(state), id, 'id'))],
});

export const REMOVALS = {
  postings: removing(postings),
  schedules: removing(scheduledCounts),
  policies: removing(policies),
  employments: removing(employments),
};

export const closeMonth: Does<Month> = {
  name: 'CloseMonth',
  decide(state, month, { now }) {
    if (state.closedStatements.has(month)) return [];
    const next = nextToClose(state) ?? month;
    if (month !== next) {
      const { en, de } = monthText(next);
      throw conflict(
        'out-of-order',
        text(
          `Months are closed in order. ${en} is next.`,
          `Monate werden der Reihe nach abgeschlossen. Als Nächstes folgt ${de}.`,
        ),
      );
    }
    if (month >= monthOf(localTime(now, state.timeZone).date)) {
      throw conflict(
        'not-over',
        text(
          'A month can be closed once it is over.',
          'Ein Monat lässt sich erst abschließen, wenn er vorbei ist.',
        ),
      );
    }
    return [
      MonthClosed.of({ month, policy: policyIn(state, month), statements: statementsOf(state, month) }),
    ];
  },
};

const CARRIED: Record<PolicyTerms['carry'], (row: YearRow) => Big.BigSource> = {
  all: ({ total }) => total,
  unpaid: ({ total, payable }) => new Big(total).minus(payable),
  minus: ({ total }) => least(new Big(total), ZERO),
  none: () => ZERO,
};

/** Opens the next year with what this one comes to. Each teacher has one such entry, so doing it again only updates. */
export const carryOver: Does<Month> = {
  name: 'CarryOver',
  decide(state, within) {
    const { months, rows } = yearRows(state, within);
    const [last, next] = [months.at(-1)!, addMonths(months.at(-1)!, 1)];
    return rows.flatMap((row) => {
      const [id, amount] = [
        `carry:${next}:${row.teacherId}`,
        written(CARRIED[statedPolicy(state, last).carry](row)),
      ];
      const earlier = state.postings.get(id);
      if (amount === '0') return earlier ? [postings.Removed.of(earlier)] : [];
      return postings.save(state, {
        id,
        teacherId: row.teacherId,
        date: firstDayOf(next),
        kind: 'opening',
        amount,
        note: null,
      });
    });
  },
};

export const resetCounter: Does<
  Pick<CounterReset, 'counter'> & { teacherId?: Id; date?: IsoDate; value?: Amount }
> = {
  name: 'ResetCounter',
  decide(state, { counter, teacherId, date, value = '0' }, context) {
    const reset: CounterReset = {
      id: context.newId(),
      counter,
      teacherId: teacherId === undefined ? null : found(state.teachers, teacherId, 'teacherId').id,
      date: date ?? localTime(context.now, state.timeZone).date,
      value: written(value),
      number:
        [...state.counterResets.values()].reduce((highest, { number }) => Math.max(highest, number), 0) + 1,
    };
    return [counterResets.Added.of(reset)];
  },
};
