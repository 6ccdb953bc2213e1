import type { Id } from '../events/domain/event.js';
import { run } from './bits.js';
import type { Board } from './board.js';
import { NONE } from './problem.js';

/** The fast form of one binding of a rule, where the rule is about more than one lesson. */
export abstract class Constraint {
  readonly hard: boolean;
  /** The rules that it stands for. */
  ruleIds: Id[] = [];
  /** The breach that the search has to put up with. */
  allowance = 0;
  /** For the search's own use: the last breach counted, what each weighs, when it was last looked at, and how often it was in the way. */
  known = 0;
  penalty = 0;
  stamp = 0;
  blame = 0;

  constructor(
    /** The lessons whose placement matters to it. */
    readonly lessons: Int32Array,
    /** The cost of each breach; Infinity if hard. */
    readonly weight: number,
    /** Whether their rooms matter too. */
    readonly aboutRooms = false,
  ) {
    this.hard = weight === Infinity;
  }

  /**
   * If soft, the number of times that the rule's check charges the weight. If hard, any measure of how far
   * it is from being kept. Lifting a lesson never raises a hard one.
   */
  abstract breach(board: Board): number;

  /** What a search that swaps lessons lowers: 0 if it is kept, and otherwise the more, the further it is from that. */
  distance(board: Board): number {
    return Math.max(0, this.breach(board) - (this.hard ? this.allowance : 0));
  }

  /** The breach if a placed lesson were lifted. Leaves the board as it was. */
  breachWithout(board: Board, lesson: number): number {
    const slot = board.start[lesson]!;
    board.start[lesson] = NONE;
    const breach = this.breach(board);
    board.start[lesson] = slot;
    return breach;
  }

  /** Whether lifting a placed lesson, with others, could help at all. */
  concerns(_board: Board, _lesson: number): boolean {
    return true;
  }
}

/** Judges two placed lessons by their days, first periods and lengths. */
export type PairAmount = (
  dayA: number,
  a: number,
  lengthA: number,
  dayB: number,
  b: number,
  lengthB: number,
) => number;

/** A `PairAmount` for lessons of two given lengths, as tables that fill as they are needed. */
export class PairTest {
  private readonly rows: (Int16Array | null)[];
  private readonly lists: (Int32Array | null)[];

  constructor(
    private readonly amount: PairAmount,
    private readonly lengthA: number,
    private readonly lengthB: number,
    private readonly slots: number,
    private readonly periods: number,
  ) {
    this.rows = new Array<null>(slots).fill(null);
    this.lists = new Array<null>(2 * slots).fill(null);
  }

  /** By the second lesson's slot, the breach when the first is at `a`. */
  row(a: number): Int16Array {
    return this.rows[a] ?? this.fillRow(a);
  }

  /** The slots at which the first lesson (side 0) or the second (side 1) is at fault when the other is at `other`. */
  faulty(side: number, other: number): Int32Array {
    return this.lists[2 * other + side] ?? this.fillList(side, other);
  }

  private fillRow(a: number): Int16Array {
    const { periods, lengthA, lengthB } = this;
    const row = (this.rows[a] = new Int16Array(this.slots));
    for (let b = 0; b < row.length; b++) {
      const amount = this.amount(
        Math.floor(a / periods),
        a % periods,
        lengthA,
        Math.floor(b / periods),
        b % periods,
        lengthB,
      );
      if (amount > 0) row[b] = amount;
    }
    return row;
  }

  private fillList(side: number, other: number): Int32Array {
    const slots: number[] = [];
    for (let own = 0; own < this.slots; own++)
      if ((side === 0 ? this.row(own)[other]! : this.row(other)[own]!) > 0) slots.push(own);
    return (this.lists[2 * other + side] = new Int32Array(slots));
  }
}

export class PairConstraint extends Constraint {
  constructor(
    readonly first: number,
    readonly second: number,
    weight: number,
    readonly test: PairTest,
  ) {
    super(Int32Array.of(first, second), weight);
  }

  breach({ start }: Board): number {
    const a = start[this.first]!;
    const b = start[this.second]!;
    return a === NONE || b === NONE ? 0 : this.test.row(a)[b]!;
  }
}

/**
 * Judges a person's week. Day d's taken periods are `masks[first + d]`, its closed ones `closed[d]`;
 * `spare` periods are still unplaced.
 */
export type WeekAmount = (masks: Int32Array, first: number, closed: Int32Array, spare: number) => number;

export class WeekConstraint extends Constraint {
  /** The periods of a day that it looks at. */
  part = -1;

  constructor(
    lessons: Int32Array,
    weight: number,
    readonly resource: number,
    private readonly closed: Int32Array,
    private readonly amount: WeekAmount,
  ) {
    super(lessons, weight);
  }

  /** Whether a complete week with these masks keeps it. */
  keptBy(masks: Int32Array): boolean {
    return this.amount(masks, 0, this.closed, 0) <= 0;
  }

  override concerns({ start, periods, problem }: Board, lesson: number): boolean {
    return (run(start[lesson]! % periods, problem.length[lesson]!) & this.part) !== 0;
  }

  breach(board: Board): number {
    const amount = this.amount(
      board.mask,
      this.resource * board.days,
      this.closed,
      board.spare[this.resource]!,
    );
    return amount > 0 ? amount : 0;
  }

  override breachWithout(board: Board, lesson: number): number {
    const { mask, days } = board;
    const slot = board.start[lesson]!;
    const day = board.dayOf[slot]!;
    const length = board.problem.length[lesson]!;
    const first = this.resource * days;
    const whole = mask[first + day]!;
    mask[first + day] = whole & ~run(slot - day * board.periods, length);
    const amount = this.amount(mask, first, this.closed, board.spare[this.resource]! + length);
    mask[first + day] = whole;
    return amount > 0 ? amount : 0;
  }
}
