import { range, sum } from '../../events/domain/collections.js';

interface Taught {
  length: number;
  course: { weeks: { kind: string; length?: number; weeks?: number[] } };
}

/** The periods of some lessons in each week of the school's rotation. Those in listed weeks belong to none. */
export const periodsByWeek = (rotationLength: number, lessons: readonly Taught[]): number[] =>
  range(rotationLength).map((week) =>
    sum(lessons, ({ length, course: { weeks } }) =>
      weeks.kind === 'every' || weeks.weeks?.includes(week % weeks.length!) ? length : 0,
    ),
  );
