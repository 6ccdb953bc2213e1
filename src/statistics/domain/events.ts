import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { inEachLanguage, text } from '../../events/domain/text.js';
import { dateText, spanText } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { monthText } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import { weekdayName } from '../../substitution/domain/wording.js';
import type { Policy } from './policy.js';
import type {
  Closing,
  CounterReset,
  Employment,
  Posting,
  ScheduledCount,
  StatisticsState,
} from './statistics.js';
import { calendarMonth, COUNTER_NAMES, decimalText, ENTRY_KIND_NAMES } from './wording.js';

const ofTeacher = ({ teacherId }: { teacherId: Id | null }): string[] =>
  teacherId ? [`teacher:${teacherId}`] : [];

export const policies = defineRecords<StatisticsState, Policy>({
  name: 'OvertimePolicy',
  table: (state) => state.policies,
  label({ id, name }) {
    const { en, de } = monthText(id);
    return text(
      `the overtime policy from ${en}${name && ` (${name})`}`,
      `Mehrarbeitsregelung ab ${de}${name && ` (${name})`}`,
    );
  },
});

export const employments = defineRecords<StatisticsState, Employment>({
  name: 'Employment',
  table: (state) => state.employments,
  about: ofTeacher,
  label: ({ teacherId, from, share }, state) =>
    text(
      `the share of ${teacherCode(state, teacherId)} from ${monthText(from).en} (${share})`,
      `Stellenanteil von ${teacherCode(state, teacherId)} ab ${monthText(from).de} (${decimalText(share).de})`,
    ),
});

export const postings = defineRecords<StatisticsState, Posting>({
  name: 'Posting',
  table: (state) => state.postings,
  about: (posting) => [...ofTeacher(posting), `date:${posting.date}`],
  label({ teacherId, date, kind, amount, note }, state) {
    const [who, what, why] = [
      teacherCode(state, teacherId),
      ENTRY_KIND_NAMES[kind],
      note?.details ? `; ${note.details}` : '',
    ];
    return text(
      `an entry of ${amount} for ${who} (${what.en}, ${dateText(date).en}${why})`,
      `Buchung von ${decimalText(amount).de} für ${who} (${what.de}, ${dateText(date).de}${why})`,
    );
  },
});

export const scheduledCounts = defineRecords<StatisticsState, ScheduledCount>({
  name: 'ScheduledCount',
  table: (state) => state.scheduledCounts,
  about: ofTeacher,
  label({ teacherId, weekday, period, amount, from, to }, state) {
    const who = teacherCode(state, teacherId);
    const when = inEachLanguage(
      (language) =>
        `${weekdayName(weekday, language)} ${periodName(state.grid, period)}, ${spanText(from, to)[language]}`,
    );
    return text(
      `a weekly ${amount} for ${who} (${when.en})`,
      `Wöchentliche Buchung von ${decimalText(amount).de} für ${who} (${when.de})`,
    );
  },
});

export const counterResets = defineRecords<StatisticsState, CounterReset>({
  name: 'CounterReset',
  table: (state) => state.counterResets,
  about: ofTeacher,
  label({ counter, teacherId, value }, state) {
    const who = teacherId ? teacherCode(state, teacherId) : undefined;
    return text(
      `a reset to ${value} for ${who ?? 'everyone'} (${COUNTER_NAMES[counter].en})`,
      `Neustart bei ${decimalText(value).de} für ${who ?? 'alle'} (${COUNTER_NAMES[counter].de})`,
    );
  },
});

export const YearStartChanged = defineSetting<StatisticsState, 'yearStart'>(
  'YearStartChanged',
  'yearStart',
  (month) =>
    text(
      `Let the overtime year start in ${calendarMonth(month, 'en')}`,
      `Beginn des Mehrarbeitsjahres auf ${calendarMonth(month, 'de')} gesetzt`,
    ),
);

/** It holds the statements themselves, so that no later change of entries, policies or code can alter them. */
export const MonthClosed = defineEvent<StatisticsState, Closing>({
  type: 'MonthClosed',
  evolve(state, { month, policy, statements }) {
    state.closedStatements.set(month, statements);
    state.closedPolicies.set(month, policy);
  },
  opposite: () => null,
  stands: () => true,
  topics: ({ month }) => [`closing:${month}`],
  describe: ({ month }) =>
    text(
      `Closed the overtime of ${monthText(month).en}`,
      `Mehrarbeit für ${monthText(month).de} abgeschlossen`,
    ),
});

export const statisticsEvents: EventKind<StatisticsState>[] = [
  ...[policies, employments, postings, scheduledCounts, counterResets].flatMap((records) => records.events),
  YearStartChanged,
  MonthClosed,
];
