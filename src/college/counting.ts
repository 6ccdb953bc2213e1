import { setImmediate as breathe } from 'node:timers/promises';
import type { Counting } from './domain/reports/query.js';

/** Other requests get their turn between its steps. */
export async function inTurns<T>(counting: Counting<T>): Promise<T> {
  for (;;) {
    const step = counting.next();
    if (step.done) return step.value;
    await breathe();
  }
}
