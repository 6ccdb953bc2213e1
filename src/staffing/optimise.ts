import { groupBy, sum } from '../events/domain/collections.js';
import { minimiseHere } from '../optimisation/highs.js';
import { Programme, type Term } from '../optimisation/programme.js';
import { evenOut } from './domain/even-out.js';
import type { OpenCourse, Staffing, StaffingProblem } from './domain/problem.js';

const TOLERANCE = 1e-5;

/** One teacher for one course. Its place in the list of all is its variable. */
interface Pairing {
  course: OpenCourse;
  teacherId: string;
  cost: number;
  variable: number;
}

/** Staffs as many periods as can be, and of all ways to do that takes the cheapest. It runs on a worker thread. */
export async function optimiseStaffing(problem: StaffingProblem, seconds: number): Promise<Staffing> {
  const deadline = performance.now() + seconds * 1000;
  const pairings = problem.courses
    .flatMap((course) => course.options.map((option) => ({ course, ...option })))
    .map((pairing, variable): Pairing => ({ ...pairing, variable }));
  // A course that counts no periods in this term is still better staffed than not.
  const worth = ({ course }: Pairing): number => Math.max(course.periods, 0.01);
  const solve = async (programme: Programme, share: number): Promise<[Pairing[] | null, boolean]> => {
    const solution = await minimiseHere(programme, (share * (deadline - performance.now())) / 1000);
    return [
      solution && pairings.filter(({ variable }) => solution.values[variable] === 1),
      !!solution?.optimal,
    ];
  };

  const [fullest, isFullest] = await solve(
    limits(problem, pairings, (each) => -worth(each)),
    0.6,
  );
  let [chosen, optimal] = [fullest ?? [], isFullest];
  if (fullest && pairings.some(({ cost }) => cost !== 0)) {
    const programme = limits(problem, pairings, ({ cost }) => cost);
    programme.between(
      sum(fullest, worth) - TOLERANCE,
      Infinity,
      pairings.map((each): Term => [each.variable, worth(each)]),
    );
    const [cheapest, isCheapest] = await solve(programme, 1);
    const costOf = (some: Pairing[]): number => sum(some, ({ cost }) => cost);
    if (cheapest && costOf(cheapest) <= costOf(chosen)) chosen = cheapest;
    optimal &&= isCheapest;
  }
  const teacherIds = new Map(chosen.map(({ course, teacherId }) => [course.id, teacherId]));
  return { teacherIds: evenOut(problem, teacherIds), optimal };
}

/** A course has one teacher at most, who has room for it, and nothing else at its moments. */
function limits(
  { teachers }: StaffingProblem,
  pairings: Pairing[],
  cost: (pairing: Pairing) => number,
): Programme {
  const programme = new Programme();
  for (const pairing of pairings) programme.choice(cost(pairing));
  const exclusive = groupBy(pairings, ({ course, teacherId }) => [
    course.id,
    ...course.moments.map((moment) => `${teacherId} ${moment}`),
  ]);
  const distinct = new Map(
    [...exclusive.values()].map((rivals) => [rivals.map(({ variable }) => variable).join(), rivals]),
  );
  for (const rivals of distinct.values()) {
    if (rivals.length > 1)
      programme.atMost(
        1,
        rivals.map(({ variable }): Term => [variable, 1]),
      );
  }
  for (const [teacherId, own] of groupBy(pairings, (each) => [each.teacherId])) {
    programme.atMost(
      teachers.get(teacherId)!.room,
      own.map(({ variable, course }): Term => [variable, course.load]),
    );
  }
  return programme;
}
