import Big from 'big.js';
import type { Id } from '../../../events/domain/event.js';
import { gridDayOn } from '../../../school/domain/calendar.js';
import { datesFrom, daysBetween, type IsoDate } from '../../../school/domain/dates.js';
import { total, written } from '../../../statistics/domain/amounts.js';
import type { CollegeState } from '../college.js';
import { termsOn } from '../terms.js';
import { inOrderOf, labelled } from './held.js';
import { lessonsReport } from './lessons.js';
import type { Cells, Column, Counting, ReportQuery, ReportTable } from './query.js';

const FIGURES = ['hours', 'cost', 'unrated', 'target', 'balance', 'yearlyTarget', 'remaining'] as const;
const YEAR_LENGTHS = [365, 366];

/** The sum of each column in which any row has a figure. */
export const totalsOf = (rows: Cells[], columns: readonly Column[]): Cells =>
  Object.fromEntries(
    columns
      .filter((name) => rows.some((row) => row[name] !== undefined))
      .map((name) => [name, written(total(rows, (row) => row[name] ?? 0))]),
  );

/**
 * Each school day carries its share of the weekly target. Only the sum is rounded, to two places. The yearly target
 * is that of `yearEnd`, which is null unless the hours are a year's.
 */
function againstTargets(
  state: CollegeState,
  id: Id,
  hours: Big,
  schoolDays: IsoDate[],
  yearEnd: IsoDate | null,
): Cells {
  const weekly = schoolDays.flatMap((date) => termsOn(state, id, date)?.weeklyTarget ?? []);
  const target = total(weekly, (each) => each)
    .div(state.grid.weekdays.length)
    .round(2);
  const yearlyTarget = yearEnd && termsOn(state, id, yearEnd)?.yearlyTarget;
  return {
    ...(weekly.length > 0 && { target: written(target), balance: written(hours.minus(target)) }),
    ...(yearlyTarget && { yearlyTarget, remaining: written(new Big(yearlyTarget).minus(hours)) }),
  };
}

/** Hours and cost of everyone who teaches or has a target. Targets are for all teaching, so a filter drops them. */
export function* lecturersReport(
  state: CollegeState,
  query: ReportQuery,
  today: IsoDate,
): Counting<ReportTable> {
  const {
    from,
    to,
    rows: taught,
  } = yield* lessonsReport(state, { ...query, columns: 'teacher,hours,cost,unrated' }, today);
  const byTeacher = new Map(taught.map((row) => [row.teacherId, row]));
  const isWhole = !(query.groupId || query.roomId || query.subjectId || query.text);
  const schoolDays = datesFrom(from, to).filter((date) => gridDayOn(state, date) !== null);
  const yearEnd = query.span === 'year' || YEAR_LENGTHS.includes(daysBetween(from, to) + 1) ? to : null;
  const rows = (query.teacherId ? [query.teacherId] : [...state.teachers.keys()]).flatMap((id) => {
    const row = byTeacher.get(id) ?? {
      ...labelled(state, ['teacher'], [id]),
      hours: '0',
      cost: '0',
      unrated: '0',
    };
    const targets = isWhole ? againstTargets(state, id, new Big(row.hours!), schoolDays, yearEnd) : {};
    return byTeacher.has(id) || Object.keys(targets).length > 0 ? [{ ...row, ...targets }] : [];
  });
  const totals = totalsOf(rows, FIGURES);
  return {
    ...{ from, to, total: totals },
    columns: ['teacher', ...FIGURES.filter((name) => totals[name] !== undefined)],
    rows: rows.sort(inOrderOf(state, ['teacher'])),
  };
}
