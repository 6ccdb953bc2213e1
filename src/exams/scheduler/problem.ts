/** As a slot: not placed. As an exam: none. */
export const NONE = -1;

/** Pupils who all sit the same exams. */
export interface Cohort {
  exams: number[];
  pupils: number;
}

/** What else must hold, beyond "no pupil has two exams in one slot". */
export interface Conditions {
  /** Takes note of a move. The slot may be `NONE`. */
  move(exam: number, to: number): void;
  /** An exam that must go if this one is to stay where it is: itself if nothing else helps, `NONE` if all is well. */
  rivalOf(exam: number): number;
}

/** Exams and slots are numbered from 0, slots in the order of time. */
export interface Problem {
  exams: number;
  slots: number;
  cohorts: Cohort[];
  /** What a pupil's two exams in two different slots cost: a whole number, the same either way round. */
  closeness(a: number, b: number): number;
  /** By exam, the slot that it must keep, or `NONE`. */
  pins?: number[];
  allows?(exam: number, slot: number): boolean;
  conditions?: Conditions;
}

/** How much of the time or the steps allowed has been used, from 0 to 1. It is asked after every so many steps. */
export type Progress = (steps: number) => number;

export function timeLimit(seconds: number, now = (): number => performance.now()): Progress {
  const start = now();
  return () => (seconds > 0 ? (now() - start) / (1000 * seconds) : 1);
}

/** Gives the same result on every machine. */
export function stepLimit(most: number): Progress {
  let taken = 0;
  return (steps) => (taken += steps) / most;
}

/** 16, 8, 4, 2 or 1 for a distance of 1 to 5, as Carter, Laporte and Lee (1996) count it; 32 for none. */
export const spreadingCost = (distance: number): number => (distance > 5 ? 0 : 32 >> distance);
