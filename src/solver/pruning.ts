import { countBits, run } from './bits.js';
import { WeekConstraint, type Constraint } from './constraint.js';
import type { Problem } from './problem.js';

/** By day: the periods that some of the lessons could take. */
export function reachOf(problem: Problem, lessons: Iterable<number>): Int32Array {
  const { days, periods, starts, unitOf, offset, length } = problem;
  const masks = new Int32Array(days);
  for (const lesson of lessons) {
    const own = starts[unitOf[lesson]!]!;
    for (let i = 0; i < own.length; i++)
      masks[Math.floor(own[i]! / periods)]! |= run((own[i]! % periods) + offset[lesson]!, length[lesson]!);
  }
  return masks;
}

/** A class whose lessons fill all its open slots has only one possible week. Rules that this week keeps need no watching. */
export function dropSettled(problem: Problem): void {
  const weeks = new Map<number, Int32Array | null>();
  const onlyWeek = ({ lessons }: WeekConstraint): Int32Array | null => {
    const periods = lessons.reduce((total, lesson) => total + problem.length[lesson]!, 0);
    const count = (masks: Int32Array): number => masks.reduce((total, mask) => total + countBits(mask), 0);
    if (count(reachOf(problem, lessons.subarray(0, 1))) > periods) return null;
    const reach = reachOf(problem, lessons);
    return count(reach) === periods ? reach : null;
  };
  const settled = new Set<Constraint>();
  for (const each of problem.constraints) {
    if (!each.hard || !(each instanceof WeekConstraint)) continue;
    if (!weeks.has(each.resource)) weeks.set(each.resource, onlyWeek(each));
    const week = weeks.get(each.resource);
    if (week && each.keptBy(week)) settled.add(each);
  }
  if (settled.size > 0) problem.hard = problem.hard.map((own) => own.filter((each) => !settled.has(each)));
  problem.constraints = problem.constraints.filter((each) => !settled.has(each));
}
