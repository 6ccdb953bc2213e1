import { groupBy, naturally, sum, unique } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Id } from '../../../events/domain/event.js';
import { weekStartOf } from '../../../school/domain/calendar.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { isBreak, periodName } from '../../../school/domain/grid.js';
import { monthOf } from '../../../school/domain/months.js';
import { codeOf, teacherCode } from '../../../school/domain/names.js';
import type { Amount } from '../../../statistics/domain/amounts.js';
import { actualDayOf } from '../../../substitution/domain/actual-day.js';
import { isTeaching } from '../../../substitution/domain/decision.js';
import { originOf } from '../../../substitution/domain/origin.js';
import type { CollegeState } from '../college.js';
import type { Described } from '../filter.js';
import { termsOn } from '../terms.js';
import type { Cells, Dimension } from './query.js';

/** One period that takes place, with whoever is really there. */
export interface Held extends Described {
  key: string;
  date: IsoDate;
  period: number;
  value: Amount;
  /** The rate that its booking names, and the teachers for whom. A substitute has their own. */
  agreed?: { rate: Amount; teacherIds: Id[] };
}

/** Weekly and dated lessons alike, after absences and cover, and whatever else is booked with a rate of its own. */
export function heldOn(state: CollegeState, date: IsoDate, everything = false): Held[] {
  return actualDayOf(state, date).occurrences.flatMap((occurrence) => {
    const { key, period, value, actual, movedFrom } = occurrence;
    if (!actual || isBreak(period)) return [];
    const origin = movedFrom ? originOf(state, movedFrom) : occurrence;
    const {
      type,
      remark,
      rate,
      teacherIds: meant = [],
    } = state.bookings.get(origin.date)?.get(origin.lessonId) ?? {};
    if (!(isTeaching(occurrence) || rate || (everything && occurrence.kind !== 'duty'))) return [];
    const agreed = rate ? { rate, teacherIds: meant } : undefined;
    // Spelled out: a year has a hundred thousand of these, and spreading them is several times slower.
    const { title, subjectId, teacherIds, groupIds, roomIds } = actual;
    return {
      title,
      subjectId,
      teacherIds,
      groupIds,
      roomIds,
      key,
      date,
      period,
      value,
      type,
      remark,
      agreed,
    };
  });
}

export const rateOf = (state: CollegeState, { agreed, date }: Held, teacherId: Id): Amount | null =>
  agreed?.teacherIds.includes(teacherId) ? agreed.rate : (termsOn(state, teacherId, date)?.rate ?? null);

export const headcountOf = (state: CollegeState, groupIds: Id[]): number =>
  sum(unique(groupIds), (id) => state.groups.get(id)?.size ?? 0);

const departmentsBySubject = derived(
  (state: CollegeState) => [state.departments],
  (state) => groupBy(state.departments.values(), ({ subjectIds }) => subjectIds),
);

/** A period's keys in a dimension: one for each of its teachers, say, or an empty one if it has none. */
export function keysIn(state: CollegeState, held: Held, dimension: Dimension): string[] {
  switch (dimension) {
    case 'teacher':
    case 'group':
    case 'room':
      return held[`${dimension}Ids`].length > 0 ? held[`${dimension}Ids`] : [''];
    case 'subject':
      return [held.subjectId ?? ''];
    case 'department':
      return (
        departmentsBySubject(state)
          .get(held.subjectId ?? '')
          ?.map(({ id }) => id) ?? ['']
      );
    case 'month':
      return [monthOf(held.date)];
    case 'week':
      return [weekStartOf(state, held.date)];
    case 'remark':
      return [[held.title, held.remark].filter(Boolean).join(' · ')];
    default:
      return [String(held[dimension] ?? '')];
  }
}

/** Every way to take one of a period's keys in each dimension. */
export const rowKeysOf = (state: CollegeState, held: Held, dimensions: readonly Dimension[]): string[][] =>
  dimensions.reduce<string[][]>(
    (rows, dimension) => keysIn(state, held, dimension).flatMap((key) => rows.map((row) => [...row, key])),
    [[]],
  );

function labelOf(state: CollegeState, dimension: Dimension, key: string): string {
  if (key === '') return '';
  if (dimension === 'teacher') return teacherCode(state, key);
  if (dimension === 'period') return periodName(state.grid, Number(key));
  if (dimension === 'department') return state.departments.get(key)!.name;
  const isCoded = dimension === 'group' || dimension === 'room' || dimension === 'subject';
  return isCoded ? codeOf(state[`${dimension}s`], key) : key;
}

/** A row's keys in a school's words, and the ids with which a page can go on from it. */
export function labelled(
  state: CollegeState,
  dimensions: readonly Dimension[],
  keys: string[],
): Cells & { subjectId?: Id; teacherId?: Id } {
  return Object.fromEntries(
    dimensions.flatMap((dimension, at) => [
      [dimension, labelOf(state, dimension, keys[at]!)],
      ...(keys[at] && (dimension === 'subject' || dimension === 'teacher')
        ? [[`${dimension}Id`, keys[at]]]
        : []),
    ]),
  ) as Cells;
}

export const inOrderOf =
  (state: CollegeState, dimensions: readonly Dimension[]) =>
  (a: Cells, b: Cells): number => {
    const position = (name?: string): number => state.grid.periods.findIndex((each) => each.name === name);
    for (const name of dimensions) {
      const order = name === 'period' ? position(a[name]) - position(b[name]) : naturally(a[name]!, b[name]!);
      if (order !== 0) return order;
    }
    return 0;
  };
