import type { Random } from '../../solver/random.js';
import type { Board } from './board.js';
import { NONE } from './problem.js';

/** A rise of more than this many temperatures is never taken, which saves drawing a number for it. */
const HOPELESS = 16;

/**
 * The exams of two slots fall into Kempe chains: sets that are linked by shared pupils, and so can change sides
 * without a clash. What one chain's swap costs does not depend on the others. So a step finds all chains of two
 * slots at once and decides on each, instead of finding the same long chain again from each of its exams.
 */
export class Chains {
  /** The chains, one after the other. Chain `c` runs from `bounds[c]` up to `bounds[c + 1]`. */
  private readonly linked: Int32Array;
  private readonly bounds: Int32Array;
  /** By chain, what its swap adds to the cost. */
  readonly costs: Float64Array;
  /** The exams that no chain has reached yet: those of the first slot, and from `exams` on those of the second. */
  private readonly unreached: Int32Array;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    this.linked = new Int32Array(board.exams);
    this.bounds = new Int32Array(board.exams + 1);
    this.costs = new Float64Array(board.exams);
    this.unreached = new Int32Array(2 * board.exams);
  }

  /** Takes random pairs of slots, and swaps each of their chains by the Metropolis rule. */
  stir(steps: number, temperature: number): void {
    const { board, random, costs } = this;
    const { slots } = board;
    for (let step = 0; step < steps; step++) {
      const pair = random.below(slots * (slots - 1));
      const a = pair % slots;
      const b = (a + 1 + ((pair / slots) | 0)) % slots;
      for (let chain = 0, count = this.find(a, b); chain < count; chain++) {
        const rise = costs[chain]! / temperature;
        // Always taking a swap that costs nothing would keep the chains of two slots in step for ever.
        const taken = rise < 0 || (rise < HOPELESS && random.next() < (rise === 0 ? 0.5 : Math.exp(-rise)));
        if (taken) this.swap(chain, a + b);
      }
    }
  }

  /** Finds and prices the chains of two slots. Returns their number. */
  find(a: number, b: number): number {
    const { board, linked, bounds, costs } = this;
    const count = this.link(a, b);
    let longest = 0;
    for (let chain = 1; chain < count; chain++)
      if (bounds[chain + 1]! - bounds[chain]! > bounds[longest + 1]! - bounds[longest]!) longest = chain;
    // The longest costs what swapping the whole slots does, less the others.
    let rest = board.swapCost(board.exams + a, a, b) + board.swapCost(board.exams + b, b, a);
    for (let chain = 0; chain < count; chain++) {
      if (chain === longest) continue;
      let cost = 0;
      for (let at = bounds[chain]!; at < bounds[chain + 1]!; at++) {
        const from = board.slotOf[linked[at]!]!;
        cost += board.swapCost(linked[at]!, from, a + b - from);
      }
      rest -= costs[chain] = cost;
    }
    costs[longest] = rest;
    return count;
  }

  private link(a: number, b: number): number {
    const { linked, bounds, unreached } = this;
    const { exams, slots, members, counts, shared, adjacent, words, slotOf } = this.board;
    let count = 0;
    let leftInA = 0;
    let leftInB = exams;
    for (let at = a * exams, end = at + counts[a]!; at < end; at++) {
      const exam = members[at]!;
      if (shared[exam * slots + b] !== 0) unreached[leftInA++] = exam;
      else linked[count++] = exam;
    }
    for (let at = b * exams, end = at + counts[b]!; at < end; at++) {
      const exam = members[at]!;
      if (shared[exam * slots + a] !== 0) unreached[leftInB++] = exam;
      else linked[count++] = exam;
    }
    for (let single = 1; single <= count; single++) bounds[single] = single;
    for (let end = count, next = count; leftInA > 0; bounds[++count] = end) {
      linked[end++] = unreached[--leftInA]!;
      for (; next < end && (leftInA > 0 || leftInB > exams); next++) {
        const row = linked[next]! * words;
        const inA = slotOf[linked[next]!] === a;
        let left = inA ? leftInB : leftInA;
        for (let at = left - 1, first = inA ? exams : 0; at >= first; at--) {
          const other = unreached[at]!;
          if (((adjacent[row + (other >> 5)]! >> other) & 1) === 0) continue;
          linked[end++] = other;
          unreached[at] = unreached[--left]!;
        }
        if (inA) leftInB = left;
        else leftInA = left;
      }
    }
    return count;
  }

  /** Swaps a chain if that is allowed. `both` is the sum of the two slots. */
  private swap(chain: number, both: number): void {
    const { board, linked } = this;
    const { slotOf, allowed, slots } = board;
    const first = this.bounds[chain]!;
    const end = this.bounds[chain + 1]!;
    for (let at = first; at < end; at++)
      if (!allowed[linked[at]! * slots + both - slotOf[linked[at]!]!]) return;
    if (board.conditions && !this.keepsConditions(linked.subarray(first, end), both)) return;
    for (let at = first; at < end; at++) board.move(linked[at]!, both - slotOf[linked[at]!]!);
  }

  /** If so, the conditions have taken note of the swap. */
  private keepsConditions(chain: Int32Array, both: number): boolean {
    const { slotOf } = this.board;
    const conditions = this.board.conditions!;
    for (const exam of chain) conditions.move(exam, both - slotOf[exam]!);
    if (chain.every((exam) => conditions.rivalOf(exam) === NONE)) return true;
    for (const exam of chain) conditions.move(exam, slotOf[exam]!);
    return false;
  }
}
