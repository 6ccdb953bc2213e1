import { sum } from '../../../events/domain/collections.js';
import { NONE, sectionsOf, type Blocking, type Problem } from './problem.js';

/** How good a blocking is, and how far it is from the one in the problem. */
export interface Figures {
  unmetChoices: number;
  /** Those with an unmet choice. */
  pupilsAffected: number;
  /** The ranks of the unmet choices, added up. */
  unmetRanks: number;
  /** Those who lose or change a seat. */
  movedPupils: number;
  /** By rank, the seats that are lost or changed. */
  movedSeats: number[];
  movedCourses: number;
  /** The pupils by which courses exceed their limits. */
  overLimit: number;
  /** The squares of how far each course's size is from an even share of those who chose it, added up. */
  unevenness: number;
  /** The largest difference in size between two courses of one offer. */
  widestGap: number;
}

function demandOf({ offers, pupils }: Problem): number[] {
  const demand = new Array<number>(offers).fill(0);
  for (const choices of pupils) for (const { offer } of choices) demand[offer]!++;
  return demand;
}

export function figuresOf(problem: Problem, { blocks, seats }: Blocking): Figures {
  const { courses, pupils } = problem;
  const sizes = courses.map(() => 0);
  const counts = {
    unmetChoices: 0,
    pupilsAffected: 0,
    unmetRanks: 0,
    movedPupils: 0,
    movedSeats: [0, 0, 0, 0],
  };
  pupils.forEach((choices, pupil) => {
    let [unmet, moved] = [0, 0];
    choices.forEach(({ rank, seat }, choice) => {
      const course = seats[pupil]![choice]!;
      if (course !== NONE) sizes[course]!++;
      if (course === NONE || blocks[course] === NONE) {
        unmet++;
        counts.unmetRanks += rank;
      }
      if (seat !== NONE && seat !== course) {
        moved++;
        counts.movedSeats[rank]!++;
      }
    });
    counts.unmetChoices += unmet;
    counts.pupilsAffected += Math.sign(unmet);
    counts.movedPupils += Math.sign(moved);
  });
  const demand = demandOf(problem);
  const sections = sectionsOf(problem).map((each) => each.map((course) => sizes[course]!));
  const squares = sections.flatMap((own, offer) =>
    own.map((size) => (size - demand[offer]! / own.length) ** 2),
  );
  return {
    ...counts,
    movedCourses: courses.filter(({ block }, course) => block !== NONE && block !== blocks[course]).length,
    overLimit: sum([...courses.entries()], ([course, { most }]) => Math.max(0, sizes[course]! - most)),
    unevenness: sum(squares, (square) => square),
    widestGap: Math.max(0, ...sections.map((own) => Math.max(...own) - Math.min(...own))),
  };
}

/** What the search minimises, the weightiest first. */
export const scoreOf = (figures: Figures, gently: boolean): number[] => [
  figures.unmetChoices,
  ...(gently ? [figures.movedPupils, ...figures.movedSeats.toReversed(), figures.movedCourses] : []),
  figures.unmetRanks,
  figures.overLimit,
  figures.unevenness,
];

export function compareScores(a: number[], b: number[]): number {
  const at = a.findIndex((value, index) => Math.abs(value - b[index]!) > 1e-6);
  return at < 0 ? 0 : a[at]! - b[at]!;
}

/** Whether every choice that has a course is met, nobody has moved, and sizes differ by one at most. */
export function isPerfect(problem: Problem, figures: Figures, gently: boolean): boolean {
  const [demand, sections] = [demandOf(problem), sectionsOf(problem)];
  const seatsFor = (offer: number): number =>
    sum(sections[offer]!, (course) => problem.courses[course]!.most);
  const offered = [...demand.keys()].filter((offer) => sections[offer]!.length > 0);
  return (
    figures.unmetChoices === sum(demand, (count) => count) - sum(offered, (offer) => demand[offer]!) &&
    (!gently || figures.movedPupils + figures.movedCourses === 0) &&
    figures.overLimit === sum(offered, (offer) => Math.max(0, demand[offer]! - seatsFor(offer))) &&
    figures.widestGap <= 1
  );
}
