import type { Board } from './board.js';
import { Construction } from './construction.js';
import type { Random } from './random.js';
import { Untangling } from './untangling.js';

const STEPS_PER_ROUND = 200;
/** The construction has the field to itself for this many steps for each unit, which is enough for most schools. */
const HEAD_START = 200;
/** Untangling may do this many times the construction's `work`. At 3, the two take about the same time. */
const PROMISING = 3;
const UNPROMISING = 0.2;
/** How much work it gets for each unit before it is judged. */
const PROBATION = 5000;

/** Looks for a complete timetable in two ways, by turns. Turns are counted and not timed, so a seed has one result. */
export class Completion {
  readonly construction: Construction;
  private untangling: Untangling | null = null;
  /** The work that untangling is owed. */
  private credit = 0;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    this.construction = new Construction(board, random);
  }

  /** One round of either. */
  run(): void {
    const { board, construction, untangling } = this;
    if (untangling && this.credit > 0) {
      const { work } = untangling.board;
      untangling.run();
      this.credit -= 1 + untangling.board.work - work;
      if (untangling.done) construction.resumeFrom(untangling.board);
      else if (untangling.trapped) untangling.restartFrom(construction.best);
      return;
    }
    const { work, problem, unitStart } = board;
    construction.run(STEPS_PER_ROUND);
    if (untangling) {
      const promising = untangling.fewestBroken <= construction.fewestPending + 1;
      this.credit += (board.work - work) * (promising ? PROMISING : UNPROMISING);
    } else if (
      !construction.done &&
      construction.steps > HEAD_START * unitStart.length &&
      problem.moveCost === 0
    ) {
      // Not in a repair, since it moves lessons freely.
      this.untangling = new Untangling(problem, construction.best, this.random);
      this.credit = PROBATION * unitStart.length;
    }
  }
}
