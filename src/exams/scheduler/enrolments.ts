import { pairs, range } from '../../events/domain/collections.js';
import { NONE, spreadingCost, type Progress } from './problem.js';
import { schedule } from './schedule.js';

export const MOST_LISTED_EXAMS = 5000;
export const MOST_EXAMS_OF_PUPIL = 200;

export interface Enrolments {
  exams: string[];
  /** By pupil, the numbers of their exams, each once. */
  pupils: Map<string, number[]>;
}

export interface Assessment {
  /** For each pupil on average. */
  cost: number;
  clashes: { pupil: string; exams: [number, number] }[];
}

/** A slot from 0 for every exam. One that cannot go anywhere without a clash goes where it has fewest. */
export function slotsFor(
  { exams, pupils }: Enrolments,
  slots: number,
  progress: Progress,
  seed: number,
): number[] {
  const board = schedule(
    {
      exams: exams.length,
      slots,
      cohorts: [...pupils.values()].map((own) => ({ exams: own, pupils: 1 })),
      closeness: (a, b) => spreadingCost(Math.abs(a - b)),
    },
    progress,
    seed,
  );
  for (const exam of range(exams.length).filter((each) => board.slotOf[each] === NONE)) {
    const clashes = board.shared.subarray(exam * slots, (exam + 1) * slots);
    board.move(exam, clashes.indexOf(Math.min(...clashes)));
  }
  return [...board.slotOf];
}

/** Counts pupil by pupil, and shares nothing with the search. */
export function assess({ pupils }: Enrolments, slotOf: readonly number[]): Assessment {
  const clashes: Assessment['clashes'] = [];
  let total = 0;
  for (const [pupil, own] of pupils) {
    for (const exams of pairs(own)) {
      const distance = Math.abs(slotOf[exams[0]]! - slotOf[exams[1]]!);
      if (distance === 0) clashes.push({ pupil, exams });
      else total += spreadingCost(distance);
    }
  }
  return { cost: total / pupils.size, clashes };
}
