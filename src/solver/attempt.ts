import type { Id } from '../events/domain/event.js';
import type { Layout } from '../timetable/domain/layout.js';
import type { Spot } from '../timetable/domain/timetable.js';
import type { Adjustments } from './adjustments.js';
import { Board, placedIn } from './board.js';
import { compile } from './compile.js';
import { Construction } from './construction.js';
import type { Random } from './random.js';
import type { Scope } from './scope.js';
import { spotsOf } from './spots.js';

const STEPS_PER_ROUND = 100;

export interface Effort {
  stepsPerLesson: number;
  random: Random;
  goOn(): boolean;
}

export interface Attempt {
  spots: [Id, Spot][];
  placed: number;
}

/** A short construction, to see how far one gets with other rules or other courses. */
export function attempt(
  layout: Layout,
  scope: Scope | undefined,
  adjustments: Adjustments,
  effort: Effort,
): Attempt {
  const problem = compile(layout, scope, adjustments);
  const board = new Board(problem);
  const construction = new Construction(board, effort.random);
  const most = effort.stepsPerLesson * problem.pinned.length;
  do construction.run(STEPS_PER_ROUND);
  while (!construction.done && construction.steps < most && effort.goOn());
  if (!construction.done) construction.giveUp();
  return { spots: spotsOf(board, problem, layout), placed: placedIn(board, problem) };
}
