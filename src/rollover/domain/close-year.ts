import { rosters } from '../../duties/domain/events.js';
import type { Context } from '../../events/domain/command.js';
import type { Event } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { addDays, datesFrom, daysBetween, type IsoDate } from '../../school/domain/dates.js';
import { addMonths, type Month } from '../../school/domain/months.js';
import type { SchoolYear } from '../../school/domain/school.js';
import type { Weeks } from '../../school/domain/weeks.js';
import { consolidateTerm } from '../../staffing/domain/accounts.js';
import { curriculumRows, terms } from '../../staffing/domain/events.js';
import type { Term } from '../../staffing/domain/staffing.js';
import { termsInOrder, USUAL_WEEKS } from '../../staffing/domain/terms.js';
import { carryOver } from '../../statistics/domain/commands.js';
import { yearNearest } from '../../statistics/domain/statistics.js';
import { courses, TimetablePublished } from '../../timetable/domain/events.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import type { Validity } from '../../timetable/domain/timetable.js';
import type { NewYear, RolloverState } from './rollover.js';
import { yearName, yearsOn } from './suggestion.js';

function oldYear({ year }: RolloverState, { from }: SchoolYear): SchoolYear {
  const eve = addDays(from, -1);
  return { from: year?.from ?? yearsOn(from, -1), to: year && year.to < eve ? year.to : eve };
}

/** The days from today on on which the old year's timetable would still be taught. */
export const schoolDaysLeft = (state: RolloverState, year: SchoolYear, today: IsoDate): number =>
  datesFrom(today, oldYear(state, year).to).filter(
    (date) => gridDayOn(state, date) !== null && timetableOn(state, date),
  ).length;

const untilYesterday = ({ from }: Validity, today: IsoDate): Validity | null =>
  from < today ? { from, until: addDays(today, -1) } : null;

/** The old timetables end yesterday, since from today on their courses have other teachers. */
export const endTimetables = (state: RolloverState, today: IsoDate): Event[] =>
  [...state.timetables.values()].flatMap(({ id, published }) => {
    if (!published || (published.until ?? today) < today) return [];
    return [
      TimetablePublished.of({ timetableId: id, from: published, to: untilYesterday(published, today) }),
    ];
  });

/** The old year's duty rosters end with its timetables. One that is published for the new year stays. */
export const endRosters = (state: RolloverState, year: SchoolYear, today: IsoDate): Event[] =>
  [...state.rosters.values()].flatMap((roster) => {
    const { published } = roster;
    if (!published || (published.until ?? today) < today || published.from >= year.from) return [];
    return rosters.save(state, { ...roster, published: untilYesterday(published, today) });
  });

/** A year for which the school has made no terms is one term. */
const wholeYear = (name: string, { from, to }: SchoolYear, carries: boolean, context: Context): Term => ({
  id: context.newId(),
  name,
  from,
  to,
  weeks: USUAL_WEEKS,
  carries,
});

export function closeOldTerms(state: RolloverState, year: SchoolYear, context: Context): Event[] {
  const old = oldYear(state, year);
  const own = termsInOrder(state).findLast(({ from, to }) => from <= old.to && old.from <= to);
  const last = own ?? wholeYear(yearName(old), old, true, context);
  const staffingTerms = new Map(state.staffingTerms).set(last.id, last);
  return [
    ...terms.save(state, last),
    ...consolidateTerm.decide({ ...state, staffingTerms }, { termId: last.id, early: true }, context),
  ];
}

export function openNewTerm(state: RolloverState, year: NewYear, context: Context): Event[] {
  const first = termsInOrder(state).find(({ from }) => from > oldYear(state, year).to);
  const carries = year.carryStaffing;
  return terms.save(state, first ? { ...first, carries } : wholeYear(year.name, year, carries, context));
}

/** Overtime has a year of whole months. This is the first month of the one that begins nearest to the new year. */
export const firstOvertimeMonth = (state: RolloverState, { from }: SchoolYear): Month =>
  yearNearest(state, from);

export const carryOvertime = (
  state: RolloverState,
  year: SchoolYear & { carryOvertime: boolean },
  context: Context,
): Event[] =>
  year.carryOvertime ? carryOver.decide(state, addMonths(firstOvertimeMonth(state, year), -1), context) : [];

/** Courses and curricula that run in listed weeks of the old year run in the same weeks of the new one. */
export function shiftWeeks(state: RolloverState, year: NewYear): Event[] {
  const old = oldYear(state, year);
  const days = 7 * Math.round(daysBetween(old.from, year.from) / 7);
  const shifted = <R extends { weeks: Weeks }>(record: R): R =>
    record.weeks.kind === 'set' && record.weeks.dates.every((date) => date < year.from)
      ? { ...record, weeks: { kind: 'set', dates: record.weeks.dates.map((date) => addDays(date, days)) } }
      : record;
  return [
    ...[...state.courses.values()].flatMap((course) => courses.save(state, shifted(course))),
    ...[...state.curriculum.values()].flatMap((row) => curriculumRows.save(state, shifted(row))),
  ];
}
