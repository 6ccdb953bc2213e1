import { Board, type Assignment } from './board.js';
import { Chain } from './chain.js';
import type { Constraint } from './constraint.js';
import { Construction } from './construction.js';
import { NONE, type Problem } from './problem.js';
import type { Random } from './random.js';

const TEMPERATURE = 0.15;
/** After each round, a broken constraint's penalty rises by this much, and the others keep this share of their rise. */
const RISE = 0.2;
const KEPT = 0.99;
/** A constraint that is still broken at this penalty is beyond any one move. */
const HOPELESS = 80;
/** The share of moves that start from a lesson of a broken constraint. */
const FOCUS = 0.6;
const MOVES_PER_ROUND = 1000;
const STEPS_PER_ROUND = 100;

/**
 * A second way to a complete timetable, for schools whose rules on gaps and days leave the construction no room.
 * It places everything without clashes, whatever the other rules say, and then swaps chains of lessons until those
 * are kept too. A constraint that stays broken weighs ever more, so the search cannot settle anywhere else.
 *
 * - Each hard constraint's `known` is its `distance`, and `penalty` what each unit of that weighs.
 * - `broken` has those whose `known` was above 0 when the round began.
 */
export class Untangling {
  readonly board: Board;
  fewestBroken = Infinity;
  private readonly filling: Construction;
  private readonly chain: Chain;
  private readonly hard: Constraint[];
  private movable: Int32Array | null = null;
  private broken: Constraint[] = [];
  private breaches = Infinity;
  private unplaced = 0;

  constructor(
    private readonly problem: Problem,
    start: Assignment,
    private readonly random: Random,
  ) {
    const none = problem.hard.map(() => []);
    this.board = new Board({ ...problem, hard: none, soft: none });
    this.filling = new Construction(this.board, random);
    this.restartFrom(start);
    this.chain = new Chain(this.board, random);
    this.hard = problem.constraints.filter(({ hard }) => hard);
  }

  get done(): boolean {
    return this.breaches === 0;
  }

  get trapped(): boolean {
    return this.broken.some(({ penalty }) => penalty > HOPELESS);
  }

  restartFrom(start: Assignment): void {
    this.filling.resumeFrom(start);
    this.movable = null;
    this.broken = [];
  }

  /** One round. */
  run(): void {
    if (!this.filling.done) return this.filling.run(STEPS_PER_ROUND);
    const movable = (this.movable ??= this.begin());
    const { chain, random, problem } = this;
    if (movable.length === 0) return;
    this.reweigh();
    this.fewestBroken = Math.min(this.fewestBroken, this.broken.length + this.unplaced);
    for (let move = 0; move < MOVES_PER_ROUND && !this.done; move++) {
      const unit =
        this.broken.length > 0 && random.next() < FOCUS
          ? problem.unitOf[random.pick(random.pick(this.broken).lessons)]!
          : movable[random.below(movable.length)]!;
      if (this.board.unitStart[unit] === NONE) continue;
      const tolerated = -TEMPERATURE * Math.log(1 - random.next());
      if (
        chain.move(unit, random.pick(problem.starts[unit]!)) &&
        chain.weigh(problem.hard, tolerated) <= tolerated
      )
        this.breaches += chain.keep();
      else chain.takeBack();
    }
  }

  private begin(): Int32Array {
    // A unit that fits nowhere even so is a breach that stays.
    this.breaches = this.unplaced = this.filling.missing().length;
    for (const each of this.hard) {
      each.penalty = 1;
      this.breaches += each.known = each.distance(this.board);
    }
    return this.board.placedUnits();
  }

  private reweigh(): void {
    this.broken = [];
    for (const each of this.hard) {
      if (each.known > 0 && each.lessons.length > 0) this.broken.push(each);
      each.penalty = each.known > 0 ? each.penalty + RISE : 1 + (each.penalty - 1) * KEPT;
    }
  }
}
