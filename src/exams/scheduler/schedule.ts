import { Random } from '../../solver/random.js';
import { anneal } from './anneal.js';
import { Board } from './board.js';
import { placeAll } from './place.js';
import type { Problem, Progress } from './problem.js';

/** A plan with no clash, spread as far as the budget allows. An exam that found no place has the slot `NONE`. */
export function schedule(problem: Problem, progress: Progress, seed: number): Board {
  const [board, random] = [new Board(problem), new Random(seed)];
  placeAll(board, random, progress);
  anneal(board, random, progress);
  return board;
}
