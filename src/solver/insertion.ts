import { roomCost, type Board } from './board.js';
import type { Constraint } from './constraint.js';
import { NONE } from './problem.js';
import type { Random } from './random.js';
import { RoomMatching } from './room-matching.js';

/** Of a unit's price, if it only has to go next door. */
const ROOM_CHANGE_SHARE = 0.05;

/**
 * Puts a unit at a slot by lifting whatever is in its way, so that the board again breaks no hard rule.
 * `lifted[0..count)` and `liftedFrom` hold the units lifted and their slots, so that it can be taken back,
 * and `liftedFor` the constraint that asked for each, if any did.
 */
export class Insertion {
  readonly lifted: Int32Array;
  readonly liftedFrom: Int32Array;
  readonly liftedFor: (Constraint | null)[];
  readonly matching: RoomMatching;
  count = 0;
  /** While set, soft constraints are held to their allowances too, and no unit's slot and rooms may cost more than this. */
  dearest: Float64Array | null = null;
  /** While set, a lesson takes its `homeOption` if that is free. */
  homing = false;
  private total = 0;
  private readonly dayPrice: Float64Array;
  /** By unit: its hard constraints that depend on the choice of room. */
  private readonly roomRules: Constraint[][];

  constructor(
    private readonly board: Board,
    /** By unit: how much it hurts to take it from its slot, and from its room. */
    private readonly price: Float64Array,
    private readonly rehousing: Float64Array,
    private readonly random: Random,
  ) {
    this.lifted = new Int32Array(price.length);
    this.liftedFrom = new Int32Array(price.length);
    this.liftedFor = new Array<null>(price.length).fill(null);
    this.matching = new RoomMatching(board);
    this.dayPrice = new Float64Array(board.days);
    this.roomRules = board.problem.hard.map((own) => own.filter(({ aboutRooms }) => aboutRooms));
  }

  /** Returns the price of all that it lifted, or Infinity if that reaches `limit` or nothing helps. */
  insert(unit: number, slot: number, limit: number): number {
    const { board } = this;
    const { lessonsOf, offset, hard, soft, startCost } = board.problem;
    this.count = 0;
    this.total = 0;
    this.matching.forget();
    for (let other; (other = board.blockingUnit(unit, slot)) !== NONE;)
      this.lift(other, this.price[other]!, null);

    const lessons = lessonsOf[unit]!;
    let leeway = this.dearest ? this.dearest[unit]! - startCost[unit]![slot]! : Number.MAX_VALUE;
    for (let i = 0; i < lessons.length; i++) {
      const lesson = lessons[i]!;
      if (!this.clearRoom(lesson, slot + offset[lesson]!, leeway)) return Infinity;
      board.placeLesson(lesson, slot + offset[lesson]!);
      leeway -= roomCost(board.roomsOf(lesson), slot + offset[lesson]!);
    }
    const kept =
      this.enforce(hard[unit]!, unit, limit) && (!this.dearest || this.enforce(soft[unit]!, unit, limit));
    return kept ? this.total : Infinity;
  }

  /** Lifts other units until the constraints are within their allowances. False if that fails or reaches `limit`. */
  private enforce(constraints: Constraint[], keep: number, limit: number): boolean {
    for (let i = 0; i < constraints.length; i++) {
      const constraint = constraints[i]!;
      for (
        let breach;
        this.total < limit && (breach = constraint.breach(this.board)) > constraint.allowance;
      ) {
        const culprit = this.culprit(constraint, breach, keep);
        if (culprit === NONE) return false;
        this.lift(
          culprit,
          constraint.aboutRooms ? this.roomPrice(culprit) : this.price[culprit]!,
          constraint,
        );
      }
    }
    return this.total < limit;
  }

  takeBack(unit: number): void {
    this.board.lift(unit);
    this.matching.takeBack();
    while (this.count-- > 0) this.board.place(this.lifted[this.count]!, this.liftedFrom[this.count]!);
  }

  private lift(unit: number, price: number, cause: Constraint | null): void {
    this.lifted[this.count] = unit;
    this.liftedFor[this.count] = cause;
    this.liftedFrom[this.count++] = this.board.unitStart[unit]!;
    this.total += price;
    this.board.lift(unit);
  }

  /** A unit that is pinned in time can still be lifted to find another room, if it has a choice. */
  private roomPrice(unit: number): number {
    const price = this.price[unit]!;
    if (price < Infinity) return price;
    const { lessonsOf, roomOptions } = this.board.problem;
    const lessons = lessonsOf[unit]!;
    for (let i = 0; i < lessons.length; i++)
      if (roomOptions[lessons[i]!]!.length > 1) return this.rehousing[unit]!;
    return Infinity;
  }

  /** Chooses the lesson's rooms: free ones, or those whose occupants can go next door, or else those that are cheapest to clear. */
  private clearRoom(lesson: number, slot: number, leeway: number): boolean {
    const { board } = this;
    const { roomOptions, length, unitOf } = board.problem;
    const options = roomOptions[lesson]!;
    if (this.homing && this.homeIsFree(lesson, slot)) {
      board.option[lesson] = board.problem.homeOption[lesson]!;
      return true;
    }
    const ruled = this.roomRules[unitOf[lesson]!]!.length > 0 && options.length > 1;
    // Rooms are wished for best first. Among virtual ones and those behind them, chance decides.
    const anyOrder = options[0]!.resources.length === 0 || board.problem.lead[lesson] !== NONE;
    const from = anyOrder && options.length > 1 ? this.random.below(options.length) : 0;
    let best = ruled ? NONE : board.freeOption(lesson, slot, from);
    if (best !== NONE && roomCost(options[best]!, slot) > leeway) best = NONE;
    if (best === NONE && !ruled) best = this.matching.makeRoom(lesson, slot, leeway);
    if (best === NONE) best = this.cheapestRoom(lesson, slot, ruled, leeway);
    if (best === NONE) return false;
    for (let other; (other = board.blocker(options[best]!.resources, slot, length[lesson]!)) !== NONE;) {
      if (unitOf[other] === unitOf[lesson]) return false;
      this.lift(unitOf[other]!, this.evictionPrice(other, ruled), null);
    }
    board.option[lesson] = best;
    return true;
  }

  private homeIsFree(lesson: number, slot: number): boolean {
    const { board } = this;
    const { roomOptions, homeOption, length } = board.problem;
    const option = homeOption[lesson] === NONE ? null : roomOptions[lesson]![homeOption[lesson]!]!;
    return (
      option?.under === board.leadOption(lesson) &&
      roomCost(option, slot) < Infinity &&
      board.blocker(option.resources, slot, length[lesson]!) === NONE
    );
  }

  /** Unless the lesson that wants the room is `ruled`, the matching has failed already. */
  private evictionPrice(lesson: number, ruled: boolean): number {
    const { board } = this;
    const unit = board.problem.unitOf[lesson]!;
    const price = this.roomPrice(unit);
    if (!ruled && this.matching.triesAllOf(lesson)) return price;
    const movable = this.roomRules[unit]!.length === 0 && board.problem.roomOptions[lesson]!.length > 1;
    const free = movable ? board.freeOption(lesson, board.start[lesson]!) : NONE;
    if (
      free === NONE ||
      (this.dearest && board.problem.roomOptions[lesson]![free]!.cost > this.dearest[unit]!)
    )
      return price;
    return price * ROOM_CHANGE_SHARE;
  }

  /** With `ruled`, a room that breaks a rule about rooms is priced as if the lesson had to displace itself. */
  private cheapestRoom(lesson: number, slot: number, ruled: boolean, leeway: number): number {
    const { board } = this;
    const { roomOptions, length, unitOf } = board.problem;
    const options = roomOptions[lesson]!;
    const unit = unitOf[lesson]!;
    const under = board.leadOption(lesson);
    const from = options.length > 1 ? this.random.below(options.length) : 0;
    let best = NONE;
    let least = Infinity;
    if (ruled) board.markPeople(lesson, slot, lesson);
    for (let i = 0; i < options.length && least > 0; i++) {
      const index = (from + i) % options.length;
      const option = options[index]!;
      const cost = roomCost(option, slot);
      if (cost > leeway || option.under !== under) continue;
      let price = cost > options[0]!.cost ? 1e-3 : 0;
      for (let r = 0, last = NONE; r < option.resources.length; r++) {
        for (let at = option.resources[r]! * board.slots + slot, end = at + length[lesson]!; at < end; at++) {
          const other = board.occupant[at]!;
          if (other !== NONE && other !== last)
            price += unitOf[other] === unit ? Infinity : this.evictionPrice(other, ruled);
          last = other;
        }
      }
      if (price < least && ruled) price += this.roomBreach(lesson, slot, index) * this.rehousing[unit]!;
      if (price >= least) continue;
      least = price;
      best = index;
    }
    if (ruled) board.markPeople(lesson, slot, NONE);
    return best;
  }

  /** By how much the rules about rooms would be broken, whoever is in that room now. Its people must be marked. */
  private roomBreach(lesson: number, slot: number, index: number): number {
    const { board } = this;
    const rules = this.roomRules[board.problem.unitOf[lesson]!]!;
    let breach = 0;
    board.option[lesson] = index;
    board.start[lesson] = slot;
    for (let i = 0; i < rules.length; i++)
      breach += Math.max(0, rules[i]!.breach(board) - rules[i]!.allowance);
    board.start[lesson] = NONE;
    return breach;
  }

  /** The unit whose lifting mends most for its price. If none helps by itself, one from the cheapest day. */
  culprit(constraint: Constraint, breach: number, keep: number): number {
    const { board, dayPrice } = this;
    const { lessons, aboutRooms } = constraint;
    const { start, dayOf } = board;
    const { unitOf } = board.problem;
    const excess = breach - constraint.allowance;
    let best = NONE;
    let least = Infinity;
    for (let i = 0; i < lessons.length; i++) {
      const lesson = lessons[i]!;
      const unit = unitOf[lesson]!;
      if (unit === keep || start[lesson] === NONE) continue;
      const price = aboutRooms ? this.roomPrice(unit) : this.price[unit]!;
      if (price >= least * excess) continue;
      const gain = Math.min(excess, breach - constraint.breachWithout(board, lesson));
      if (gain <= 0 || price / gain >= least) continue;
      least = price / gain;
      best = unit;
    }
    if (best !== NONE) return best;

    for (let day = 0; day < dayPrice.length; day++) dayPrice[day] = 0;
    for (let i = 0; i < lessons.length; i++) {
      const lesson = lessons[i]!;
      const unit = unitOf[lesson]!;
      if (start[lesson] === NONE || !constraint.concerns(board, lesson)) continue;
      // A day with a pin, or with the unit being placed, cannot be emptied, so it comes last.
      dayPrice[dayOf[start[lesson]!]!]! += unit === keep ? 1e12 : Math.min(1e12, this.price[unit]!);
    }
    for (let i = 0; i < lessons.length; i++) {
      const lesson = lessons[i]!;
      const unit = unitOf[lesson]!;
      if (start[lesson] === NONE || unit === keep || this.price[unit] === Infinity) continue;
      if (dayPrice[dayOf[start[lesson]!]!]! >= least || !constraint.concerns(board, lesson)) continue;
      least = dayPrice[dayOf[start[lesson]!]!]!;
      best = unit;
    }
    return best;
  }
}
