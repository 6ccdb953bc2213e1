import { groupBy, sum, unique } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { minimiseHere } from '../optimisation/highs.js';
import { Programme, type Term } from '../optimisation/programme.js';
import { evenOut } from './domain/even-out.js';
import type { OpenCourse, Staffing, StaffingProblem } from './domain/problem.js';

const TOLERANCE = 1e-5;
/** Of the time allowed, the most that finding the fullest staffing may take if costs are to be weighed after it. */
const FIRST_SHARE = 0.6;

/** How many of some interchangeable courses a teacher gets. Its place in the list of all is its variable. */
interface Share {
  alike: OpenCourse[];
  course: OpenCourse;
  teacherId: Id;
  cost: number;
  variable: number;
}

/** A course that counts no periods in this term is still better staffed than not. */
const worthOf = ({ periods }: OpenCourse): number => Math.max(periods, 0.01);

/** Staffs as many periods as can be, and of all ways to do that takes the cheapest. It runs on a worker thread. */
export async function optimiseStaffing(problem: StaffingProblem, seconds: number): Promise<Staffing> {
  const deadline = performance.now() + seconds * 1000;
  const hasCosts = problem.courses.some(({ options }) => options.some(({ cost }) => cost !== 0));
  let staffing = await solve(problem, null, hasCosts ? FIRST_SHARE * seconds : seconds);
  if (staffing && hasCosts) {
    const { teacherIds, optimal } = staffing;
    const worth = sum(problem.courses, (course) => (teacherIds.has(course.id) ? worthOf(course) : 0));
    const cheapest = await solve(problem, worth, (deadline - performance.now()) / 1000);
    const better = cheapest && costOf(problem, cheapest) <= costOf(problem, staffing) ? cheapest : staffing;
    staffing = { teacherIds: better.teacherIds, optimal: optimal && !!cheapest?.optimal };
  }
  return {
    teacherIds: evenOut(problem, staffing?.teacherIds ?? new Map<Id, Id>()),
    optimal: !!staffing?.optimal,
  };
}

const costOf = ({ courses }: StaffingProblem, { teacherIds }: Staffing): number =>
  sum(
    courses,
    ({ id, options }) => options.find(({ teacherId }) => teacherId === teacherIds.get(id))?.cost ?? 0,
  );

/** With null, the fullest staffing; otherwise the cheapest that is worth that much. */
async function solve(
  problem: StaffingProblem,
  worth: number | null,
  seconds: number,
): Promise<Staffing | null> {
  const shares = sharesOf(problem, worth !== null);
  const programme = new Programme();
  for (const { alike, course, cost } of shares)
    programme.count(worth === null ? -worthOf(course) : cost, alike.length);
  const terms = (some: Share[], factor: (course: OpenCourse) => number = () => 1): Term[] =>
    some.map(({ variable, course }) => [variable, factor(course)]);

  for (const [alike, own] of groupBy(shares, (each) => [each.alike]))
    programme.atMost(alike.length, terms(own));
  for (const [teacherId, own] of groupBy(shares, (each) => [each.teacherId])) {
    programme.atMost(
      problem.teachers.get(teacherId)!.room,
      terms(own, ({ load }) => load),
    );
    const rivals = [...groupBy(own, ({ course }) => course.moments).values()].filter(
      (some) => sum(some, ({ alike }) => alike.length) > 1,
    );
    for (const some of new Map(rivals.map((each) => [terms(each).join(), each])).values())
      programme.atMost(1, terms(some));
  }
  if (worth !== null) programme.between(worth - TOLERANCE, Infinity, terms(shares, worthOf));

  const solution = await minimiseHere(programme, seconds);
  if (!solution) return null;
  const left = new Map(unique(shares.map(({ alike }) => alike)).map((alike) => [alike, [...alike]]));
  const given = shares.flatMap(({ alike, teacherId, variable }) =>
    left
      .get(alike)!
      .splice(0, solution.values[variable])
      .map(({ id }) => [id, teacherId] as const),
  );
  return { teacherIds: new Map(given), optimal: solution.optimal };
}

/** Courses that nothing tells apart are counted and not named, which spares the solver all their permutations. */
function sharesOf({ courses }: StaffingProblem, withCosts: boolean): Share[] {
  const kinds = groupBy(courses, ({ periods, load, moments, options }) => [
    JSON.stringify([periods, load, moments, withCosts ? options : options.map(({ teacherId }) => teacherId)]),
  ]);
  return [...kinds.values()]
    .flatMap((alike) => alike[0]!.options.map((option) => ({ alike, course: alike[0]!, ...option })))
    .map((share, variable) => ({ ...share, variable }));
}
