import { range } from '../events/domain/collections.js';
import type { Assignment, Board } from './board.js';
import { Insertion } from './insertion.js';
import { NONE } from './problem.js';
import type { Random } from './random.js';
import { Rivals } from './rivals.js';

/** The next unit is drawn from this many at the top of the stack, so that no hard knot holds up the rest. */
const WINDOW = 50;
/** Shares of a unit's own price: the noise on each slot, and the surcharge for going back where it came from. */
const NOISE = 0.2;
const RETURN = 0.15;
/** This share of the steps has so much noise that any slot may win, which breaks up circles of cheap swaps. */
const WILD_SHARE = 0.02;
const WILD_NOISE = 10;
/** How many of a unit's forced entries `habit` looks back on. */
const HABIT_MEMORY = 60;
/** After this many steps for each unit without progress, the board is cleared. Each time, it waits longer. */
const PATIENCE = 60;
const PATIENCE_GROWTH = 1.5;
const KEPT_ON_CLEARING = 0.1;
/** After this many forced entries for each unit, all prices fall to FADE of what they were. */
const MEMORY = 200;
const FADE = 0.6;
/** In a repair, a unit that is still at home is this much dearer to displace. */
const HOME_FACTOR = 3;
const MOST_FAILURES = 10;

/**
 * Finds a complete timetable. It places the hardest units first; one that fits nowhere takes the slot
 * where it displaces least, and the displaced are placed again. The board never breaks a hard rule.
 *
 * - `pending` is a stack of the units that are off the board.
 * - `learned[unit]` starts at the unit's periods, and grows by as many each time that it fits
 *   nowhere. So awkward units come to be left alone.
 * - `price[unit]` is what it costs to displace the unit from its slot: `learned`, or Infinity for a pin.
 * - `left[unit]` is the slot that it was last displaced from.
 * - `habit[unit * slots + slot]` is the share of its recent forced entries that went there. It makes the slot dearer.
 * - `floor` and `extra` are scratch space, by index into the starts of the unit being placed.
 */
export class Construction {
  /** The board with the fewest units missing so far. */
  readonly best: Assignment;
  /** By unit: how often it fitted nowhere. */
  readonly stuck: Int32Array;
  readonly insertion: Insertion;
  steps = 0;
  fewestPending = 0;
  private pending: number[] = [];
  private readonly periods: Float64Array;
  private readonly learned: Float64Array;
  private readonly price: Float64Array;
  private readonly left: Int32Array;
  private readonly failures: Uint8Array;
  private readonly rivals: Rivals;
  private readonly floor: Float64Array;
  private readonly extra: Float64Array;
  private readonly habit: Float32Array;
  private forced = 0;
  /** Since the board was last cleared: the fewest units pending, and the step by which there have to be fewer. */
  private lowest = Infinity;
  private due = 0;
  private patience = 0;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    const { pinned, length, unitOf } = board.problem;
    const units = pinned.length;
    this.periods = new Float64Array(units);
    length.forEach((own, lesson) => (this.periods[unitOf[lesson]!]! += own));
    this.learned = new Float64Array(units);
    this.price = new Float64Array(units);
    this.left = new Int32Array(units);
    this.stuck = new Int32Array(units);
    this.failures = new Uint8Array(units);
    this.rivals = new Rivals(board);
    this.insertion = new Insertion(board, this.price, this.learned, random);
    this.floor = new Float64Array(board.slots);
    this.extra = new Float64Array(board.slots);
    this.habit = new Float32Array(units * board.slots);
    this.best = board.save();
    this.restart();
  }

  /** Whether every unit that can be placed at all is on the board. */
  get done(): boolean {
    return this.pending.length === 0;
  }

  /** Clears the board and all that was learned. Pins, and units whose home is free, go straight to their places. */
  restart(wanted: (unit: number) => boolean = () => true): void {
    const { board, insertion } = this;
    const { pinned, starts, home, startCost } = board.problem;
    const units = range(pinned.length);
    for (const unit of units) board.lift(unit);
    this.learned.set(this.periods);
    this.left.fill(NONE);
    this.habit.fill(0);
    this.lowest = Infinity;
    this.patience = PATIENCE * units.length;
    this.failures.fill(0);
    for (const unit of units) this.setPrice(unit);

    const difficulty = units.map((unit) => this.difficultyOf(unit) * (1 + this.random.next() / 10));
    const hardestFirst = units
      .filter((unit) => starts[unit]!.length > 0 && wanted(unit))
      .sort((a, b) => pinned[b]! - pinned[a]! || difficulty[b]! - difficulty[a]!);
    const settle = (unit: number): boolean => {
      const slot = pinned[unit] ? starts[unit]![0]! : home[unit]!;
      if (slot === NONE || startCost[unit]![slot] === Infinity) return false;
      if (insertion.insert(unit, slot, Number.MIN_VALUE) > 0) insertion.takeBack(unit);
      this.setPrice(unit);
      return board.unitStart[unit] !== NONE;
    };
    insertion.homing = true;
    this.pending = hardestFirst.filter((unit) => !settle(unit)).reverse();
    insertion.homing = false;
    this.keepAsBest();
  }

  /** Goes on from the board as it is, with these units to place. */
  resume(units: number[]): void {
    this.pending = units;
    this.lowest = this.patience = Infinity;
    this.failures.fill(0);
    this.keepAsBest();
  }

  /** Goes on from that assignment, with all that it lacks to place. */
  resumeFrom(assignment: Assignment): void {
    this.board.restore(assignment);
    this.resume(this.missing());
  }

  run(steps: number, mostPending = Infinity): void {
    const { pending } = this;
    for (; steps > 0 && pending.length > 0 && pending.length <= mostPending; steps--) {
      const top = pending.length - 1;
      const at = top - this.random.below(Math.min(top + 1, WINDOW));
      const unit = pending[at]!;
      pending[at] = pending[top]!;
      pending.pop();
      this.step(unit);
      if (pending.length < this.fewestPending) this.keepAsBest();
      if (pending.length < this.lowest) {
        this.lowest = pending.length;
        this.due = this.steps + this.patience;
      } else if (this.steps > this.due) this.clear();
    }
  }

  /** Goes back to the best board, and adds every unit that fits into it without displacing another. */
  giveUp(): void {
    this.board.restore(this.best);
    this.pending = this.missing().filter((unit) => !this.insertCheapest(unit, Number.MIN_VALUE));
    this.keepAsBest();
  }

  /** The units that could have a slot and have none. */
  missing(): number[] {
    const { unitStart, problem } = this.board;
    return range(unitStart.length).filter(
      (unit) => unitStart[unit] === NONE && problem.starts[unit]!.length > 0,
    );
  }

  /** Starts again with the units that have turned out hardest. In a repair, units that are still at home stay. */
  private clear(): void {
    const { board, learned, pending } = this;
    const { pinned, home, moveCost } = board.problem;
    board.unitStart.forEach((slot, unit) => {
      if (slot === NONE || pinned[unit] || (moveCost > 0 && slot === home[unit])) return;
      board.lift(unit);
      pending.push(unit);
    });
    pending.sort((a, b) => learned[a]! - learned[b]!);
    this.fade(KEPT_ON_CLEARING);
    this.lowest = Infinity;
    this.patience *= PATIENCE_GROWTH;
  }

  private fade(share: number): void {
    for (let unit = 0; unit < this.learned.length; unit++) {
      this.learned[unit] = Math.max(this.periods[unit]!, this.learned[unit]! * share);
      this.setPrice(unit);
    }
  }

  private keepAsBest(): void {
    this.fewestPending = this.pending.length;
    this.best.start.set(this.board.start);
    this.best.option.set(this.board.option);
  }

  private step(unit: number): void {
    const { insertion, learned, habit, board } = this;
    this.steps++;
    if (!this.insertCheapest(unit)) {
      // No slot works even with all else lifted. That can be bad luck with rooms, but not for long.
      this.stuck[unit]!++;
      if (++this.failures[unit]! < MOST_FAILURES) this.pending.push(unit);
      else this.fewestPending--;
      return;
    }
    this.failures[unit] = 0;
    for (let i = 0; i < insertion.count; i++) {
      const cause = insertion.liftedFor[i];
      if (cause) cause.blame++;
      this.pending.push(insertion.lifted[i]!);
      this.left[insertion.lifted[i]!] = insertion.liftedFrom[i]!;
    }
    if (insertion.count > 0) learned[unit]! += this.periods[unit]!;
    this.setPrice(unit);
    if (insertion.count === 0) return;
    this.stuck[unit]!++;
    const row = unit * board.slots;
    for (let at = row; at < row + board.slots; at++) habit[at]! *= 1 - 1 / HABIT_MEMORY;
    habit[row + board.unitStart[unit]!]! += 1 / HABIT_MEMORY;
    if (++this.forced % (MEMORY * learned.length) === 0) this.fade(FADE);
  }

  private setPrice(unit: number): void {
    const { pinned, home, moveCost } = this.board.problem;
    const atHome = moveCost > 0 && this.board.unitStart[unit] === home[unit];
    this.price[unit] = pinned[unit] ? Infinity : this.learned[unit]! * (atHome ? HOME_FACTOR : 1);
  }

  /** Tries slots in the order of a lower bound on their price, until none can beat the best, or `limit`. */
  private insertCheapest(unit: number, limit = Infinity): boolean {
    const { board, floor, extra, insertion } = this;
    const starts = board.problem.starts[unit]!;
    this.estimate(unit);
    let best = NONE;
    let least = limit;
    for (let inserted = NONE; ;) {
      let next = 0;
      for (let i = 1; i < starts.length; i++) if (floor[i]! < floor[next]!) next = i;
      const finished = floor[next]! >= least;
      if (finished && inserted === best) return best !== NONE;
      if (inserted !== NONE) insertion.takeBack(unit);
      if (finished) break;
      floor[next] = Infinity;
      inserted = starts[next]!;
      const lifted = insertion.insert(unit, inserted, Math.max(Number.MIN_VALUE, least - extra[next]!));
      if (lifted === 0) return true;
      if (lifted === Infinity) continue;
      least = lifted + extra[next]!;
      best = inserted;
    }
    if (best === NONE) return false;
    if (insertion.insert(unit, best, Infinity) < Infinity) return true;
    insertion.takeBack(unit);
    return false;
  }

  /** Fills `floor` and `extra`. Slots that look free come first, and among them those with the least soft cost. */
  private estimate(unit: number): void {
    const { floor, extra, rivals, random, habit } = this;
    const starts = this.board.problem.starts[unit]!;
    const costs = this.board.problem.startCost[unit]!;
    const own = this.learned[unit]!;
    const left = this.left[unit]!;
    const row = unit * this.board.slots;
    const noise = 0.5 + own * (random.next() < WILD_SHARE ? WILD_NOISE : NOISE);
    const dearest = this.insertion.dearest ? this.insertion.dearest[unit]! : Infinity;
    rivals.weigh(unit, this.price, this.insertion.dearest !== null);
    for (let i = 0, weighed = false; i < starts.length; i++) {
      const slot = starts[i]!;
      const chance = random.next();
      extra[i] = chance * noise + own * (habit[row + slot]! + (slot === left ? RETURN : 0));
      floor[i] = costs[slot]! > dearest ? Infinity : rivals.price[slot]! + extra[i]!;
      if (rivals.price[slot]! > 0 || costs[slot]! > dearest) continue;
      if (!weighed) rivals.weighSoft(unit);
      weighed = true;
      const cost = costs[slot]! + rivals.softCost[slot]!;
      floor[i] = 0.2 * chance + (0.8 * cost) / (1 + cost) - 1;
    }
  }

  /** How many periods compete with the unit, for each slot that it can take. */
  private difficultyOf(unit: number): number {
    const { lessonsOf, length, starts } = this.board.problem;
    const longest = lessonsOf[unit]!.reduce((most, lesson) => Math.max(most, length[lesson]!), 0);
    return (this.rivals.countOf(unit) * longest) / Math.max(1, starts[unit]!.length);
  }
}
