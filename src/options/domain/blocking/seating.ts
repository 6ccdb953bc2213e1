import { assign, SIDE } from './assignment.js';
import type { Matching } from './matching.js';
import { NONE, type Problem } from './problem.js';

// What a pupil's seats cost. Each kind outweighs all of those below it that one pupil can gather.
const LOST_PIN = 1e14;
/** By rank. */
const MOVE = [1e8, 2.5e9, 6e10, 1.5e12];
const UNMET_BY_RANK = 1e6;
const OVER_LIMIT = 1e4;

const costs = new Float64Array(SIDE * SIDE);
const courseAt = new Int32Array(SIDE * SIDE);
const columnOf = new Int32Array(SIDE);

/** Pupils in courses. Seating a pupil meets as many of their choices as the blocks allow, and evens out sizes. */
export class Seating {
  /** By pupil and choice, the course. */
  readonly seats: number[][];
  readonly sizes: Int32Array;

  /** Seated `gently`, pupils keep the seats that they have in the problem where they can, exam courses above all. */
  constructor(
    private readonly problem: Problem,
    private readonly matching: Matching,
    private readonly gently: boolean,
  ) {
    const { courses, pupils } = problem;
    this.sizes = new Int32Array(courses.length);
    this.seats = pupils.map((choices) => choices.map(() => NONE));
    this.load(pupils.map((choices) => choices.map(({ seat }) => seat)));
  }

  load(seats: number[][]): void {
    this.sizes.fill(0);
    seats.forEach((own, pupil) =>
      own.forEach((course, choice) => {
        this.seats[pupil]![choice] = course;
        if (course !== NONE) this.sizes[course]!++;
      }),
    );
  }

  /** Gives one pupil the best seats, given everybody else's. `jitter` is added to each seat's cost, to break ties. */
  seat(pupil: number, jitter: () => number = () => 0): void {
    const { problem, matching, sizes, gently } = this;
    const choices = problem.pupils[pupil]!;
    const seats = this.seats[pupil]!;
    // The columns are the blocks, and one more for each choice that must stay unmet.
    const columns = problem.blocks + matching.unmetOf(pupil);
    for (let row = 0; row < choices.length; row++) {
      const { offer, rank, seat, pinned } = choices[row]!;
      const leaving = gently && seat !== NONE ? MOVE[rank]! : 0;
      const at = row * SIDE;
      if (seats[row] !== NONE) sizes[seats[row]!]!--;
      for (let block = 0; block < problem.blocks; block++) costs[at + block] = Infinity;
      for (let column = problem.blocks; column < columns; column++) {
        costs[at + column] = pinned ? LOST_PIN : leaving + UNMET_BY_RANK * rank;
        courseAt[at + column] = pinned ? seat : NONE;
      }
      for (const course of matching.sections[offer]!) {
        const block = matching.blocks[course]!;
        if (block === NONE || (pinned && course !== seat)) continue;
        const size = sizes[course]!;
        const crowding =
          2 * (size - matching.shares[course]!) + (size >= problem.courses[course]!.most ? OVER_LIMIT : 0);
        const cost = (course === seat ? 0 : leaving) + crowding + jitter();
        if (cost >= costs[at + block]!) continue;
        costs[at + block] = cost;
        courseAt[at + block] = course;
      }
    }
    assign(costs, choices.length, columns, columnOf);
    for (let row = 0; row < choices.length; row++) {
      const course = (seats[row] = courseAt[row * SIDE + columnOf[row]!]!);
      if (course !== NONE) sizes[course]!++;
    }
  }
}
