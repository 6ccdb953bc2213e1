import { inThread } from '../threads/threads.js';
import type { minimiseHere, Solution } from './highs.js';
import type { Programme } from './programme.js';

export type { Solution };

/** Solves a programme with HiGHS, on a worker thread. Null if it has no solution, or none was found in time. */
export const minimise = ({ variables, limits }: Programme, seconds: number): Promise<Solution | null> =>
  inThread<typeof minimiseHere>('optimisation/highs.js', 'minimiseHere', { variables, limits }, seconds);
