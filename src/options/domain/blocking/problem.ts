/** In place of a block or a course: none. */
export const NONE = -1;

export interface ProblemCourse {
  /** Courses of one offer stand in for each other. */
  offer: number;
  /** Where it is now. */
  block: number;
  /** The blocks that it may be in, as bits. */
  allowed: number;
  /** It stays where it is. */
  fixed: boolean;
  /** The courses that must not be in its block: they share a teacher, or a pinned pupil. */
  rivals: number[];
  most: number;
}

export interface ProblemChoice {
  offer: number;
  /** The index of its status. */
  rank: number;
  /** The course that the pupil has a seat in now. */
  seat: number;
  pinned: boolean;
}

/** One year's blocking as plain numbers. Blocks, offers, courses and pupils are counted from 0. */
export interface Problem {
  blocks: number;
  offers: number;
  courses: ProblemCourse[];
  pupils: ProblemChoice[][];
}

export interface Blocking {
  /** By course. */
  blocks: number[];
  /** By pupil and choice, the course. */
  seats: number[][];
}

export const bitOf = (block: number): number => (block === NONE ? 0 : 1 << block);
export const lowestOf = (bits: number): number => 31 - Math.clz32(bits & -bits);

export const asItIs = ({ courses, pupils }: Problem): Blocking => ({
  blocks: courses.map(({ block }) => block),
  seats: pupils.map((choices) => choices.map(({ seat }) => seat)),
});

/** By offer, its courses. */
export function sectionsOf({ offers, courses }: Problem): number[][] {
  const sections = Array.from({ length: offers }, (): number[] => []);
  courses.forEach(({ offer }, course) => sections[offer]!.push(course));
  return sections;
}
