import type { Assignment, Board } from './board.js';
import { Chain } from './chain.js';
import type { Random } from './random.js';

const EPSILON = 1e-9;

/**
 * Lowers the soft cost by simulated annealing over chains. Between moves, each soft constraint's `known` is its
 * breach, and `cost` is the board's.
 */
export class Improvement {
  cost: number;
  bestCost: number;
  private saved: Assignment | null = null;
  private readonly movable: Int32Array;
  private readonly chain: Chain;
  private readonly hottest: number;
  private readonly coldest: number;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    const { constraints, startCost, roomOptions } = board.problem;
    const soft = constraints.filter(({ hard }) => !hard);
    for (const each of soft) [each.known, each.penalty] = [each.breach(board), each.weight];
    this.cost = this.bestCost = board.cost();
    this.movable = board.placedUnits();
    this.chain = new Chain(board, random);

    const weights = [
      ...soft.map(({ weight }) => weight),
      ...startCost.map((costs) => costs.find((cost) => cost > 0 && cost < Infinity) ?? 0),
      ...roomOptions.map((options) => options.at(-1)?.cost ?? 0),
    ]
      .filter((weight) => weight > 0)
      .sort((a, b) => a - b);
    this.hottest = (weights[weights.length >> 1] ?? 1) / 3;
    this.coldest = (weights[0] ?? 1) / 20;
  }

  get done(): boolean {
    return this.bestCost < EPSILON || this.movable.length === 0;
  }

  get best(): Assignment {
    return this.saved ?? this.board.save();
  }

  /** `progress` runs from 0 to 1 over the time allowed, and sets the temperature. */
  run(moves: number, progress: number): void {
    const { board, chain, random } = this;
    const temperature = this.hottest * (this.coldest / this.hottest) ** progress;
    while (moves-- > 0 && !this.done) {
      const unit = this.movable[random.below(this.movable.length)]!;
      const slot = random.pick(board.problem.starts[unit]!);
      const tolerated = -temperature * Math.log(1 - random.next());
      const change =
        chain.move(unit, slot) && chain.keepsHardRules()
          ? chain.change + chain.weigh(board.problem.soft, tolerated - chain.change)
          : Infinity;
      if (change > tolerated - EPSILON) chain.takeBack();
      else this.keep(change);
    }
  }

  private keep(change: number): void {
    // The best board is copied only when the search is about to leave it.
    if (change > EPSILON && !this.saved) this.saved = this.chain.beforeMove();
    this.chain.keep();
    this.cost += change;
    if (this.cost > this.bestCost - EPSILON) return;
    this.bestCost = this.cost;
    this.saved = null;
  }
}
