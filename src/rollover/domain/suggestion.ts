import { naturally } from '../../events/domain/collections.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { addMonths, firstDayOf, monthOf } from '../../school/domain/months.js';
import type { SchoolYear } from '../../school/domain/school.js';
import { allClasses, taughtClasses, type SchoolClass } from '../../staffing/domain/classes.js';
import { yearOf } from '../../statistics/domain/statistics.js';
import { latestYear, type NewYear, type RolloverState } from './rollover.js';

export const yearsOn = (date: IsoDate, years: number): IsoDate =>
  addDays(firstDayOf(addMonths(monthOf(date), 12 * years)), Number(date.slice(8)) - 1);

/** "2027/28", or "2027" where the school year is the calendar's. */
export const yearName = ({ from, to }: SchoolYear): string =>
  from.slice(0, 4) + (from.slice(0, 4) === to.slice(0, 4) ? '' : `/${to.slice(2, 4)}`);

/** "6a" after "5a", and "10b" after "09b". */
const raised = (code: string): string =>
  code.replace(/\d+/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));

/** What most schools would want: each class goes where it went last time, or else one year up if the school has that. */
export function suggestedYear(state: RolloverState, today: IsoDate): NewYear {
  const levels = new Set(allClasses(state).map(({ level }) => level));
  const lacks = (level: number | null, step: number): boolean => level !== null && !levels.has(level + step);
  const earlier = new Map(latestYear(state)?.moves.map(({ classId, toId }) => [classId, toId]));
  const nextOf = ({ id, code, level }: SchoolClass): string | null => {
    const known = earlier.get(id);
    if (known === null || (known === undefined && lacks(level, 1))) return null;
    return state.groups.get(known ?? '')?.code ?? raised(code);
  };
  const classes = taughtClasses(state);
  const moves = classes.map((each) => ({ classId: each.id, toCode: nextOf(each) }));
  const intake = classes
    .filter(({ code, level }) => lacks(level, -1) && !moves.some(({ toCode }) => toCode === code))
    .map(({ code, size }) => ({ code, size }))
    .sort((a, b) => naturally(a.code, b.code));

  // Without dates of its own, the year that starts nearest to three months from now.
  const start = firstDayOf(yearOf(state, addMonths(monthOf(today), 9)));
  const dates = state.year
    ? { from: yearsOn(state.year.from, 1), to: yearsOn(state.year.to, 1) }
    : { from: start, to: addDays(yearsOn(start, 1), -1) };
  const choices = { keepTeachers: true, leavingTeacherIds: [], repeaterIds: [] };
  return {
    name: yearName(dates),
    ...dates,
    moves,
    intake,
    ...choices,
    carryStaffing: true,
    carryOvertime: true,
  };
}
