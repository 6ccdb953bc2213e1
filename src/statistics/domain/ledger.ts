import { derived } from '../../events/domain/derived.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { datesFrom, weekdayOf, type IsoDate } from '../../school/domain/dates.js';
import { firstDayOf, lastDayOf, monthOf, type Month } from '../../school/domain/months.js';
import { countsOn, isOwed, type CausedCount } from '../../substitution/domain/counts.js';
import { dayOf } from '../../substitution/domain/day.js';
import { absenceTopic } from '../../substitution/domain/displacements.js';
import { datedGroundsOf, sameGrounds, weeklyGroundsOf } from '../../substitution/domain/grounds.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import type { LedgerEntry, Posting, ScheduledCount, StatisticsState } from './statistics.js';

const UNRELATED = { period: null, lessonId: null, subjectId: null, groupIds: [], reasonId: null, note: null };

function fromCount({ teacherId, date, period, lessonId, amount, kind, ...cause }: CausedCount): LedgerEntry {
  const { decision, absence, content } = cause;
  return {
    teacherId,
    date,
    period,
    kind: content.kind === 'duty' ? 'duty' : kind,
    amount,
    topic: decision ? `decision:${decision.id}` : absence ? absenceTopic(absence) : `booking:${lessonId}`,
    lessonId,
    ...(content.title && { title: content.title }),
    subjectId: content.subjectId,
    groupIds: content.groupIds,
    reasonId: absence?.reasonId ?? null,
    note: null,
  };
}

export const fromPosting = ({ id, teacherId, date, kind, amount, note }: Posting): LedgerEntry => ({
  ...UNRELATED,
  ...{ teacherId, date, kind, amount, note },
  topic: `posting:${id}`,
});

/** A plus needs the teacher's own lesson to be given. A minus needs a free period, in which they may well do paid work. */
function fromSchedule(state: StatisticsState, date: IsoDate, scheduled: ScheduledCount): LedgerEntry[] {
  const { id, teacherId, period, amount } = scheduled;
  if (gridDayOn(state, date) === null || !timetableOn(state, date)) return [];
  const day = dayOf(state, date);
  const unpaid = day.entries.filter(
    (each) => each.period === period && each.planned?.teacherIds.includes(teacherId) && !each.booking?.extra,
  );
  const own = unpaid.find(isOwed);
  const away = day.awayBy(teacherId, period);
  const counts = amount.startsWith('-')
    ? unpaid.length === 0 && (!away || state.bookings.get(date)?.get(away.bookingId ?? '')?.extra)
    : own && day.occupying(teacherId, period).includes(own);
  if (!counts) return [];
  const lesson = own && {
    lessonId: own.lessonId,
    subjectId: own.content.subjectId,
    groupIds: own.content.groupIds,
  };
  return [
    {
      ...UNRELATED,
      ...lesson,
      teacherId,
      date,
      period,
      kind: 'scheduled',
      amount,
      topic: `scheduledcount:${id}`,
    },
  ];
}

/** By date, its entries and the records from which they follow. A new cover then costs one day's counting, not a year's. */
const countedDays = derived(
  weeklyGroundsOf,
  () => new Map<IsoDate, { causes: object[]; entries: LedgerEntry[] }>(),
);

/** All of a month's entries as things stand now, by date. Opening balances belong to the year, and are left out. */
export function ledgerOf(state: StatisticsState, month: Month): LedgerEntry[] {
  const [first, last] = [firstDayOf(month), lastDayOf(month)];
  const meets = ({ from, to }: { from: IsoDate; to: IsoDate }): boolean => from <= last && first <= to;
  const ofMonth = { ...state, absences: new Map([...state.absences].filter(([, each]) => meets(each))) };
  const schedules = [...state.scheduledCounts.values()].filter(meets);
  const cache = countedDays(state);

  const following = datesFrom(first, last).flatMap((date) => {
    const due = schedules.filter(
      ({ from, to, weekday }) => from <= date && date <= to && weekday === weekdayOf(date),
    );
    const causes = [...datedGroundsOf(ofMonth, date), ...due];
    if (causes.length === 0) return [];
    const known = cache.get(date);
    if (known && sameGrounds(known.causes, causes)) return known.entries;
    const entries = [
      ...countsOn(state, date).map(fromCount),
      ...due.flatMap((each) => fromSchedule(state, date, each)),
    ];
    cache.set(date, { causes, entries });
    return entries;
  });
  const posted = [...state.postings.values()].filter(
    ({ date, kind }) => kind !== 'opening' && monthOf(date) === month,
  );
  return [...following, ...posted.map(fromPosting)].sort(
    (a, b) => a.date.localeCompare(b.date) || (a.period ?? -1) - (b.period ?? -1),
  );
}
