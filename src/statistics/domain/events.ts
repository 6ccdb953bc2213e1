import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { text } from '../../events/domain/text.js';
import { dateText, spanText } from '../../school/domain/dates.js';
import { monthText } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import type { Policy } from './policy.js';
import type {
  Closing,
  CounterReset,
  Employment,
  Posting,
  ScheduledCount,
  StatisticsState,
} from './statistics.js';
import { COUNTER_NAMES, ENTRY_KIND_NAMES } from './wording.js';

const ofTeacher = ({ teacherId }: { teacherId: Id | null }): string[] =>
  teacherId ? [`teacher:${teacherId}`] : [];

export const policies = defineRecords<StatisticsState, Policy>({
  name: 'OvertimePolicy',
  table: (state) => state.policies,
  label: ({ id }) =>
    text(`the overtime policy from ${monthText(id).en}`, `Mehrarbeitsregelung ab ${monthText(id).de}`),
});

export const employments = defineRecords<StatisticsState, Employment>({
  name: 'Employment',
  table: (state) => state.employments,
  about: ofTeacher,
  label: ({ teacherId, from, share }, state) =>
    text(
      `the share of ${teacherCode(state, teacherId)} from ${monthText(from).en} (${share})`,
      `Stellenanteil von ${teacherCode(state, teacherId)} ab ${monthText(from).de} (${share})`,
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
      `Buchung von ${amount} für ${who} (${what.de}, ${dateText(date).de}${why})`,
    );
  },
});

export const scheduledCounts = defineRecords<StatisticsState, ScheduledCount>({
  name: 'ScheduledCount',
  table: (state) => state.scheduledCounts,
  about: ofTeacher,
  label: ({ teacherId, amount, from, to }, state) =>
    text(
      `a weekly ${amount} for ${teacherCode(state, teacherId)} (${spanText(from, to).en})`,
      `Wöchentliche Buchung von ${amount} für ${teacherCode(state, teacherId)} (${spanText(from, to).de})`,
    ),
});

export const counterResets = defineRecords<StatisticsState, CounterReset>({
  name: 'CounterReset',
  table: (state) => state.counterResets,
  about: ofTeacher,
  label({ counter, teacherId, value }, state) {
    const who = teacherId ? teacherCode(state, teacherId) : undefined;
    return text(
      `a reset to ${value} for ${who ?? 'everyone'} (${COUNTER_NAMES[counter].en})`,
      `Neustart bei ${value} für ${who ?? 'alle'} (${COUNTER_NAMES[counter].de})`,
    );
  },
});

export const YearStartChanged = defineSetting<StatisticsState, 'yearStart'>(
  'YearStartChanged',
  'yearStart',
  (month) =>
    text(`Let the school year start in month ${month}`, `Schuljahresbeginn auf Monat ${month} gesetzt`),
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
