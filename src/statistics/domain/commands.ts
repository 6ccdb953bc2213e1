import Big from 'big.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import type { Records } from '../../events/domain/records.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { spanText, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { addMonths, monthOf, monthText, type Month } from '../../school/domain/months.js';
import { requireSpan } from '../../substitution/domain/absence-commands.js';
import { written, ZERO, type Amount } from './amounts.js';
import { carrying } from './carry-over.js';
import {
  counterResets,
  employments,
  MonthClosed,
  policies,
  postings,
  scheduledCounts,
  YearStartChanged,
} from './events.js';
import type { Policy } from './policy.js';
import { CORRECTED_MONTHS, statementsOf } from './statements.js';
import { closedMonths, isNextInOrder, nextToClose, policyIn } from './statistics.js';
import type { CounterReset, Employment, Posting, ScheduledCount, StatisticsState } from './statistics.js';

type Does<I> = Command<StatisticsState, I>;

function nonZero(amount: Amount): Amount {
  if (ZERO.eq(amount))
    throw invalid('amount', text('The amount must not be zero.', 'Der Betrag darf nicht null sein.'));
  return written(amount);
}

/** No statement would ever show an entry in a month that is no longer corrected. */
function requireStatable(state: StatisticsState, month: Month): void {
  const next = nextToClose(state);
  if (!next || !state.closedStatements.has(month) || month >= addMonths(next, -CORRECTED_MONTHS)) return;
  const [old, open] = [monthText(month), monthText(next)];
  throw invalid(
    'date',
    text(
      `${old.en} is too long ago to be corrected. Date the entry in ${open.en}.`,
      `${old.de} liegt zu weit zurück für einen Nachtrag. Bitte auf ${open.de} datieren.`,
    ),
  );
}

export const post: Does<Omit<Posting, 'id' | 'note'> & { note: string }> = {
  name: 'PostOvertime',
  decide(state, { teacherId, date, kind, amount, note }, context) {
    const { details } = found(state.teachers, teacherId, 'teacherId').personal;
    if (kind !== 'opening') requireStatable(state, monthOf(date));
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
    const twin = [...state.scheduledCounts.values()].find(
      (each) =>
        each.teacherId === teacherId &&
        each.weekday === weekday &&
        each.period === period &&
        each.from <= to &&
        from <= each.to,
    );
    if (twin) {
      const { en, de } = spanText(twin.from, twin.to);
      throw conflict(
        'counted-twice',
        text(`This period is already counted for ${en}.`, `Diese Stunde wird für ${de} schon gezählt.`),
        { about: [`scheduledcount:${twin.id}`] },
      );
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
    if (!isNextInOrder(state, month)) {
      const first = closedMonths(state)[0]!;
      const { en, de } = monthText(month < first ? addMonths(first, -1) : nextToClose(state)!);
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

export const carryOver: Does<Month> = { name: 'CarryOver', decide: carrying };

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
