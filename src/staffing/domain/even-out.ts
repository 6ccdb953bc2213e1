import { sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { OpenCourse, StaffingProblem } from './problem.js';

const SLACK = 1e-7;

/**
 * Hands courses over, or swaps them, while that brings two teachers nearer to their targets and costs nothing.
 * Each step lowers the sum of the squares of what teachers have left, so it ends.
 */
export function evenOut({ courses, teachers }: StaffingProblem, chosen: Map<Id, Id>): Map<Id, Id> {
  const held = new Map(
    [...teachers.keys()].map((id) => [id, courses.filter((each) => chosen.get(each.id) === id)]),
  );
  const costOf = (course: OpenCourse | null, teacherId: Id): number =>
    course ? (course.options.find((each) => each.teacherId === teacherId)?.cost ?? Infinity) : 0;
  const loadOf = (own: OpenCourse[]): number => sum(own, ({ load }) => load);
  const unevenness = (id: Id, own: OpenCourse[]): number => (teachers.get(id)!.remaining - loadOf(own)) ** 2;

  /** Null if the teacher cannot take `taken`. */
  function trading(id: Id, given: OpenCourse | null, taken: OpenCourse | null): OpenCourse[] | null {
    const kept = held.get(id)!.filter((each) => each !== given);
    if (!taken) return kept;
    const fits = loadOf(kept) + taken.load <= teachers.get(id)!.room + SLACK;
    return fits && !kept.some(({ moments }) => moments.some((each) => taken.moments.includes(each)))
      ? [...kept, taken]
      : null;
  }

  function improve(a: Id, course: OpenCourse): boolean {
    for (const { teacherId: b, cost } of course.options) {
      for (const other of a === b ? [] : [null, ...held.get(b)!]) {
        if (cost + costOf(other, a) > costOf(course, a) + costOf(other, b)) continue;
        const [ofA, ofB] = [trading(a, course, other), trading(b, other, course)];
        const before = unevenness(a, held.get(a)!) + unevenness(b, held.get(b)!);
        if (!ofA || !ofB || unevenness(a, ofA) + unevenness(b, ofB) > before - SLACK) continue;
        held.set(a, ofA).set(b, ofB);
        return true;
      }
    }
    return false;
  }

  for (let improved = true; improved;) {
    improved = false;
    for (const id of held.keys()) while (held.get(id)!.some((course) => improve(id, course))) improved = true;
  }
  return new Map([...held].flatMap(([teacherId, own]) => own.map(({ id }) => [id, teacherId] as const)));
}
