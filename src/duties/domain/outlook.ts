import { groupBy, range, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn, schoolDayFrom, weekLabelOf, weekStartOf } from '../../school/domain/calendar.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { runsOn, type Weeks } from '../../school/domain/weeks.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { planOn } from '../../timetable/domain/past.js';
import { newestFirst, placementOf } from '../../timetable/domain/timetable.js';
import { dutiesIn, type DutiesState, type Roster } from './duties.js';
import { rosterOn } from './on-date.js';

const WEEKS_AHEAD = 12;

export interface Taught {
  subjectId: Id;
  roomIds: Id[];
}

export interface SchoolDay {
  date: IsoDate;
  /** The first date of its week. */
  week: IsoDate;
  day: number;
  /** By teacher and period. */
  lessons: Map<Id, Map<number, Taught>>;
}

/** The days against which a roster is judged. */
export interface Outlook {
  /** Of weeks that are alike, only the first. */
  days: SchoolDay[];
  /** In what share of all weeks something runs. */
  shareOf(weeks: Weeks): number;
}

/** The next school days on which a roster is in force. For one that is over, its first. */
function datesOf(state: DutiesState, roster: Roster, today: IsoDate): IsoDate[] {
  const { days, weekdays } = state.grid;
  const length = 7 * Math.max(WEEKS_AHEAD, Math.ceil(days.length / weekdays.length));
  const from = (first: IsoDate): IsoDate[] => {
    const start = schoolDayFrom(state, first) ?? first;
    return range(length)
      .map((ahead) => addDays(start, ahead))
      .filter((date) => gridDayOn(state, date) !== null);
  };
  if (!roster.published) {
    const planned = state.timetables.get(roster.timetableId ?? '')?.published?.from ?? today;
    return from(planned > today ? planned : today);
  }
  const first = roster.published.from;
  const inForce = (date: IsoDate): boolean => rosterOn(state, date) === roster;
  const coming = from(first > today ? first : today).filter(inForce);
  return coming.length > 0 ? coming : from(first).filter(inForce);
}

function lessonsOn(state: DutiesState, timetableId: Id, date: IsoDate): SchoolDay['lessons'] {
  const lessons: SchoolDay['lessons'] = new Map();
  const day = gridDayOn(state, date);
  for (const { id, length, course, busyIds } of planOn(state, date).all) {
    const { slot, roomIds } = placementOf(state, timetableId, id);
    if (slot?.day !== day || !runsOn(state, course.weeks, date)) continue;
    for (const teacherId of busyIds) {
      const own = lessons.get(teacherId) ?? new Map<number, Taught>();
      for (const period of range(length, slot.period))
        own.set(period, { subjectId: course.subjectId, roomIds });
      lessons.set(teacherId, own);
    }
  }
  return lessons;
}

export function outlookOf(state: DutiesState, roster: Roster, today: IsoDate): Outlook {
  const dates = datesOf(state, roster, today);
  const chosen = state.timetables.get(roster.timetableId ?? '');
  const goesByDate = (roster.published || !chosen) && dates.some((date) => timetableOn(state, date));
  const timetableFor = (date: IsoDate): Id =>
    (goesByDate ? timetableOn(state, date) : (chosen ?? newestFirst(state)[0]))?.id ?? '';
  const handedOverBy = (date: IsoDate): number =>
    sum([...state.handovers.values()], ({ from }) => Number(from <= date));
  const all = [...state.courses.values(), ...dutiesIn(state, roster.id)];
  const patterns = [...new Map(all.map(({ weeks }) => [JSON.stringify(weeks), weeks])).values()];

  const kinds = new Map<string, SchoolDay[]>();
  const starts: { week: IsoDate; taught: boolean }[] = [];
  const isTaught = (days: SchoolDay[]): boolean => days.some(({ lessons }) => lessons.size > 0);
  for (const [week, own] of groupBy(dates, (date) => [weekStartOf(state, date)])) {
    const kind = JSON.stringify([
      weekLabelOf(state, week),
      patterns.map((weeks) => runsOn(state, weeks, week)),
      own.map((date) => [gridDayOn(state, date), timetableFor(date), handedOverBy(date)]),
    ]);
    const days =
      kinds.get(kind) ??
      own.map((date) => ({
        date,
        week,
        day: gridDayOn(state, date)!,
        lessons: lessonsOn(state, timetableFor(date), date),
      }));
    kinds.set(kind, days);
    starts.push({ week, taught: isTaught(days) });
  }

  // A week without any lesson lies beyond the timetable, and strands nobody.
  const untaught = !starts.some(({ taught }) => taught);
  const counted = starts.filter(({ taught }) => taught || untaught);
  return {
    days: [...kinds.values()].filter((days) => untaught || isTaught(days)).flat(),
    shareOf(weeks) {
      if (weeks.kind === 'every') return 1;
      if (weeks.kind === 'rotation') return weeks.weeks.length / weeks.length;
      return counted.filter(({ week }) => runsOn(state, weeks, week)).length / (counted.length || 1);
    },
  };
}
