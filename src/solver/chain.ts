import { roomCost, type Assignment, type Board } from './board.js';
import type { Constraint } from './constraint.js';
import { NONE } from './problem.js';
import type { Random } from './random.js';

const LONGEST_CHAIN = 16;

/**
 * A move on trial. It shifts one unit by some number of slots; what it displaces shifts back by as many, what
 * those displace shifts forward, and so on (a Kempe chain).
 *
 * - `chain[0..count)` are the move's units, `from` their old slots and `shift` their displacements.
 * - `oldOption[lesson]` is the room option that a lesson of the chain had.
 * - `touched[0..touchedCount)` are the constraints that were weighed and differ from their `known`, as in `breaches`.
 */
export class Chain {
  /** In the cost of the units' own slots and rooms. */
  change = 0;
  private readonly chain = new Int32Array(LONGEST_CHAIN);
  private readonly from = new Int32Array(LONGEST_CHAIN);
  private readonly shift = new Int32Array(LONGEST_CHAIN);
  private readonly oldOption: Int32Array;
  private readonly touched: Constraint[] = [];
  private readonly breaches: number[] = [];
  private touchedCount = 0;
  private count = 0;
  private stamp = 0;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    this.oldOption = new Int32Array(board.option.length);
    for (const each of board.problem.constraints) each.stamp = 0;
  }

  /** False if the move would clash, or needs a slot that is forbidden. It has to be taken back even then. */
  move(first: number, slot: number): boolean {
    const { board, chain, from, shift } = this;
    const { startCost, lessonsOf, offset, length } = board.problem;
    this.count = 0;
    this.change = 0;
    this.stamp++;
    this.enlist(first, slot - board.unitStart[first]!);
    for (let link = 0; link < this.count; link++) {
      const unit = chain[link]!;
      const target = from[link]! + shift[link]!;
      if (target < 0 || target >= board.slots || startCost[unit]![target] === Infinity) return false;
      const lessons = lessonsOf[unit]!;
      // A double that shifts by one period still covers half of its old place, so its neighbour hops over it.
      const back = -Math.sign(shift[link]!) * Math.max(Math.abs(shift[link]!), length[lessons[0]!]!);
      for (let other; (other = board.blockingUnit(unit, target)) !== NONE;) {
        if (!this.enlist(other, back)) return false;
      }
      for (let i = 0; i < lessons.length; i++) {
        if (!this.placeInRoom(lessons[i]!, target + offset[lessons[i]!]!, back)) return false;
      }
      this.change += board.costOf(unit);
    }
    return true;
  }

  keepsHardRules(): boolean {
    const { stamp } = this;
    for (let link = 0; link < this.count; link++) {
      const constraints = this.board.problem.hard[this.chain[link]!]!;
      for (let i = 0; i < constraints.length; i++) {
        const constraint = constraints[i]!;
        if (constraint.stamp !== stamp && constraint.breach(this.board) > constraint.allowance) return false;
        constraint.stamp = stamp;
      }
    }
    return true;
  }

  /**
   * The change in the penalties of these constraints, which are listed by unit. Those that were broken come first.
   * The others can only add to it, so it stops as soon as it is above `limit`.
   */
  weigh(byUnit: Constraint[][], limit: number): number {
    const { board, stamp } = this;
    let change = 0;
    this.touchedCount = 0;
    for (let pass = 0; pass < 2; pass++) {
      for (let link = 0; link < this.count; link++) {
        const constraints = byUnit[this.chain[link]!]!;
        for (let i = 0; i < constraints.length; i++) {
          const constraint = constraints[i]!;
          if (pass === 1 && change > limit) return change;
          if (constraint.stamp === stamp || (pass === 0 && constraint.known === 0)) continue;
          constraint.stamp = stamp;
          const breach = constraint.distance(board);
          if (breach === constraint.known) continue;
          change += constraint.penalty * (breach - constraint.known);
          this.touched[this.touchedCount] = constraint;
          this.breaches[this.touchedCount++] = breach;
        }
      }
    }
    return change;
  }

  /** Makes the breaches that were weighed the `known` ones, and returns by how much their sum has grown. */
  keep(): number {
    let growth = 0;
    for (let i = 0; i < this.touchedCount; i++) {
      growth += this.breaches[i]! - this.touched[i]!.known;
      this.touched[i]!.known = this.breaches[i]!;
    }
    return growth;
  }

  takeBack(): void {
    const { board, chain } = this;
    for (let link = 0; link < this.count; link++) board.lift(chain[link]!);
    for (let link = 0; link < this.count; link++) {
      const lessons = board.problem.lessonsOf[chain[link]!]!;
      for (let i = 0; i < lessons.length; i++) board.option[lessons[i]!] = this.oldOption[lessons[i]!]!;
      board.place(chain[link]!, this.from[link]!);
    }
  }

  beforeMove(): Assignment {
    const { lessonsOf, offset } = this.board.problem;
    const { start, option } = this.board.save();
    for (let link = 0; link < this.count; link++) {
      for (const lesson of lessonsOf[this.chain[link]!]!) {
        start[lesson] = this.from[link]! + offset[lesson]!;
        option[lesson] = this.oldOption[lesson]!;
      }
    }
    return { start, option };
  }

  /** Takes a free room. If there is none, and sometimes anyway, a room's occupant joins the chain. */
  private placeInRoom(lesson: number, slot: number, back: number): boolean {
    const { board, random } = this;
    const { roomOptions, length, unitOf } = board.problem;
    const options = roomOptions[lesson]!;
    const wanted = options.length > 1 ? random.below(options.length) : 0;
    let option = board.freeOption(lesson, slot, back === 0 ? wanted : board.option[lesson]);
    if (option === NONE || (options[wanted]!.cost < options[option]!.cost && random.next() < 0.5)) {
      if (
        options[wanted]!.under !== board.leadOption(lesson) ||
        roomCost(options[wanted]!, slot) === Infinity
      )
        return false;
      option = wanted;
      for (let other; (other = board.blocker(options[option]!.resources, slot, length[lesson]!)) !== NONE;) {
        if (!this.enlist(unitOf[other]!, back)) return false;
      }
    }
    board.option[lesson] = option;
    board.placeLesson(lesson, slot);
    return true;
  }

  private enlist(unit: number, shift: number): boolean {
    const { board } = this;
    if (this.count === LONGEST_CHAIN) return false;
    for (let link = 0; link < this.count; link++) if (this.chain[link] === unit) return false;
    const lessons = board.problem.lessonsOf[unit]!;
    for (let i = 0; i < lessons.length; i++) this.oldOption[lessons[i]!] = board.option[lessons[i]!]!;
    this.chain[this.count] = unit;
    this.from[this.count] = board.unitStart[unit]!;
    this.shift[this.count++] = shift;
    this.change -= board.costOf(unit);
    board.lift(unit);
    return true;
  }
}
