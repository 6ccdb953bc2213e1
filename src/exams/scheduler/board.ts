import { range } from '../../events/domain/collections.js';
import { NONE, type Conditions, type Problem } from './problem.js';

/**
 * Where each exam is, with the sums that give any move's exact cost in a few steps.
 *
 * `shared` has a row for each exam, and after those one for each slot. Entry `s` of a row counts the pupils that
 * the exam, or all exams in the slot, share with the exams in slot `s`. `move` keeps all of this true.
 */
export class Board {
  readonly exams: number;
  readonly slots: number;
  readonly conditions: Conditions | undefined;
  readonly slotOf: Int32Array;
  /** The exams in slot `s` are the first `counts[s]` from `members[s * exams]` on. */
  readonly members: Int32Array;
  readonly counts: Int32Array;
  readonly shared: Int32Array;
  /** By exam and slot. A pinned exam has none. */
  readonly allowed: Uint8Array;
  /** From `firstEdge[e]` up to `firstEdge[e + 1]`: the exams that share pupils with `e`, and how many. */
  readonly firstEdge: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Int32Array;
  /** The same as bit sets, of `words` words for each exam. */
  readonly adjacent: Int32Array;
  readonly words: number;
  /** Summed over all pupils. Exams in the same slot add nothing. */
  cost = 0;

  private readonly positions: Int32Array;
  private readonly closeness: Int32Array;
  /** By slot, the first and the last that it is close to. */
  private readonly nearFrom: Int32Array;
  private readonly nearTo: Int32Array;

  constructor(problem: Problem) {
    const { exams, slots, pins = [] } = problem;
    this.exams = exams;
    this.slots = slots;
    this.conditions = problem.conditions;
    this.slotOf = new Int32Array(exams).fill(NONE);
    this.members = new Int32Array(exams * slots);
    this.counts = new Int32Array(slots);
    this.positions = new Int32Array(exams);
    this.shared = new Int32Array((exams + slots) * slots);
    this.allowed = new Uint8Array(exams * slots);
    this.words = (exams + 31) >> 5;
    this.adjacent = new Int32Array(exams * this.words);
    [this.firstEdge, this.neighbours, this.weights] = edgesOf(problem);
    for (let exam = 0; exam < exams; exam++) {
      for (const other of this.neighboursOf(exam))
        this.adjacent[exam * this.words + (other >> 5)]! |= 1 << other;
    }

    this.closeness = new Int32Array(slots * slots);
    this.nearFrom = Int32Array.from(range(slots));
    this.nearTo = Int32Array.from(range(slots));
    for (let a = 0; a < slots; a++) {
      for (let b = 0; b < slots; b++) {
        if (a === b || (this.closeness[a * slots + b] = problem.closeness(a, b)) === 0) continue;
        this.nearFrom[a] = Math.min(this.nearFrom[a]!, b);
        this.nearTo[a] = Math.max(this.nearTo[a]!, b);
      }
    }

    pins.forEach((slot, exam) => this.put(exam, slot));
    for (let exam = 0; exam < exams; exam++) {
      if (this.slotOf[exam] !== NONE) continue;
      for (let slot = 0; slot < slots; slot++)
        this.allowed[exam * slots + slot] = Number(
          (problem.allows?.(exam, slot) ?? true) && this.fits(exam, slot),
        );
    }
  }

  neighboursOf(exam: number): Int32Array {
    return this.neighbours.subarray(this.firstEdge[exam], this.firstEdge[exam + 1]);
  }

  /** Whether an exam that is not placed could go there, as things stand. */
  fits(exam: number, slot: number): boolean {
    const { conditions } = this;
    if (this.shared[exam * this.slots + slot] !== 0) return false;
    if (!conditions) return true;
    conditions.move(exam, slot);
    const rival = conditions.rivalOf(exam);
    conditions.move(exam, NONE);
    return rival === NONE;
  }

  /** What a row of `shared` costs in a slot. */
  costAt(row: number, slot: number): number {
    const { shared, closeness, slots } = this;
    const own = row * slots;
    const near = slot * slots;
    let cost = 0;
    for (let other = this.nearFrom[slot]!, last = this.nearTo[slot]!; other <= last; other++)
      cost += shared[own + other]! * closeness[near + other]!;
    return cost;
  }

  /** What moving a row adds to the cost, if those in the two slots with whom it shares pupils change sides too. */
  swapCost(row: number, from: number, to: number): number {
    const { shared, slots } = this;
    const kept =
      (shared[row * slots + to]! - shared[row * slots + from]!) * this.closeness[from * slots + to]!;
    return this.costAt(row, to) - this.costAt(row, from) + kept;
  }

  /** Like `move`, and tells the conditions. */
  put(exam: number, to: number): void {
    this.conditions?.move(exam, to);
    this.move(exam, to);
  }

  putAll(slotOf: Int32Array): void {
    slotOf.forEach((slot, exam) => this.put(exam, slot));
  }

  move(exam: number, to: number): void {
    const from = this.slotOf[exam]!;
    if (from === to) return;
    const { members, counts, positions, exams } = this;
    if (from !== NONE) {
      const last = members[from * exams + --counts[from]!]!;
      members[from * exams + (positions[last] = positions[exam]!)] = last;
      this.count(exam, from, -1);
    }
    if (to !== NONE) {
      members[to * exams + (positions[exam] = counts[to]!++)] = exam;
      this.count(exam, to, 1);
    }
    this.slotOf[exam] = to;
  }

  private count(exam: number, slot: number, sign: number): void {
    const { shared, slots, exams, neighbours, weights } = this;
    this.cost += sign * this.costAt(exam, slot);
    for (let edge = this.firstEdge[exam]!, end = this.firstEdge[exam + 1]!; edge < end; edge++)
      shared[neighbours[edge]! * slots + slot]! += sign * weights[edge]!;
    for (let other = 0; other < slots; other++) {
      const pupils = sign * shared[exam * slots + other]!;
      shared[(exams + slot) * slots + other]! += pupils;
      shared[(exams + other) * slots + slot]! += pupils;
    }
  }
}

function edgesOf({ exams, cohorts }: Problem): [Int32Array, Int32Array, Int32Array] {
  const sitting = range(exams).map((): Problem['cohorts'] => []);
  for (const cohort of cohorts) for (const exam of cohort.exams) sitting[exam]!.push(cohort);
  const [firstEdge, neighbours, weights]: [number[], number[], number[]] = [[0], [], []];
  const common = new Int32Array(exams);
  for (let exam = 0; exam < exams; exam++) {
    for (const { exams: others, pupils } of sitting[exam]!)
      for (const other of others) common[other]! += pupils;
    for (let other = 0; other < exams; other++) {
      if (other === exam || common[other] === 0) continue;
      neighbours.push(other);
      weights.push(common[other]!);
    }
    common.fill(0);
    firstEdge.push(neighbours.length);
  }
  return [Int32Array.from(firstEdge), Int32Array.from(neighbours), Int32Array.from(weights)];
}
