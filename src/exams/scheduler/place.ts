import { range, sum } from '../../events/domain/collections.js';
import type { Random } from '../../solver/random.js';
import type { Board } from './board.js';
import { NONE, type Progress } from './problem.js';

/** The share of the budget after which exams that still have no place are given up. */
const MOST_FOR_REPAIR = 0.8;
const TABU_STEPS = 10;

/** Places as many exams as it can without a clash: the most constrained first, and the rest by pushing others out. */
export function placeAll(board: Board, random: Random, progress: Progress): void {
  const { exams, slots, allowed } = board;
  const open = range(exams).map((exam) => range(slots).filter((slot) => allowed[exam * slots + slot]));
  repair(board, open, bySaturation(board, open), random, progress);
}

/** Returns those that found no slot. */
function bySaturation(board: Board, open: number[][]): number[] {
  const { slots, shared, allowed, firstEdge } = board;
  const choices = open.map(({ length }) => length);
  const waiting = new Set(range(board.exams).filter((exam) => choices[exam]! > 0));
  const urgency = (exam: number): number =>
    firstEdge[exam + 1]! - firstEdge[exam]! - choices[exam]! * board.exams;
  const left: number[] = [];
  while (waiting.size > 0) {
    let exam = NONE;
    for (const each of waiting) if (exam === NONE || urgency(each) > urgency(exam)) exam = each;
    waiting.delete(exam);
    const slot = open[exam]!.find((each) => board.fits(exam, each));
    if (slot === undefined) {
      left.push(exam);
      continue;
    }
    for (const other of board.neighboursOf(exam))
      if (shared[other * slots + slot] === 0) choices[other]! -= allowed[other * slots + slot]!;
    board.put(exam, slot);
  }
  return left;
}

/** An exam takes the slot where it pushes out least. Each time that it has to, it becomes harder to push out itself. */
function repair(board: Board, open: number[][], left: number[], random: Random, progress: Progress): void {
  const { slots, slotOf } = board;
  const firmness = new Float64Array(board.exams).fill(1);
  const tabuUntil = new Int32Array(board.exams * slots);
  let [best, fewest] = [slotOf.slice(), left.length];
  for (let step = 1; left.length > 0 && progress(slots) < MOST_FOR_REPAIR; step++) {
    const [exam] = left.splice(random.below(left.length), 1) as [number];
    const clashing = range(slots).map((): number[] => []);
    for (const other of board.neighboursOf(exam)) clashing[slotOf[other]!]?.push(other);
    let choice = { slot: NONE, pushed: [exam], price: Infinity };
    for (const slot of open[exam]!) {
      const pushed =
        tabuUntil[exam * slots + slot]! > step ? null : pushedOut(board, exam, slot, clashing[slot]!);
      const price = pushed ? sum(pushed, (other) => firmness[other]!) + random.next() : Infinity;
      if (pushed && price < choice.price) choice = { slot, pushed, price };
    }
    left.push(...choice.pushed);
    if (choice.slot === NONE) continue;
    for (const other of choice.pushed) {
      tabuUntil[other * slots + slotOf[other]!] = step + 1 + random.below(TABU_STEPS);
      board.put(other, NONE);
    }
    board.put(exam, choice.slot);
    firmness[exam]!++;
    if (left.length < fewest) [best, fewest] = [slotOf.slice(), left.length];
  }
  board.putAll(best);
}

/** All that must go if an exam takes a slot, or null if that would not do. */
function pushedOut(
  { conditions, slotOf }: Board,
  exam: number,
  slot: number,
  clashing: number[],
): number[] | null {
  if (!conditions) return clashing;
  const pushed = [...clashing];
  for (const other of pushed) conditions.move(other, NONE);
  conditions.move(exam, slot);
  let rival = conditions.rivalOf(exam);
  for (; rival !== NONE && rival !== exam; rival = conditions.rivalOf(exam)) {
    pushed.push(rival);
    conditions.move(rival, NONE);
  }
  conditions.move(exam, NONE);
  for (const other of pushed) conditions.move(other, slotOf[other]!);
  return rival === NONE ? pushed : null;
}
