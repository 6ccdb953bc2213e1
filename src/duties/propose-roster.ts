import { inThread } from '../threads/threads.js';
import { boardOf, type Board } from './domain/board.js';
import { emptyDutiesState, type DutiesState } from './domain/duties.js';
import type { planRoster, RosterChanges, Task } from './plan-roster.js';

/** Large, and of no concern to a roster, so not copied to the thread. */
const LEFT_OUT = ['pupils', 'bookings', 'formerSpots', 'formerDuties'];

/** Plans a roster on a worker thread. `outcome` is the roster as it would then be. */
export async function proposeRoster(
  state: DutiesState,
  task: Task,
): Promise<RosterChanges & { outcome: Board }> {
  const parts = Object.entries(emptyDutiesState()).map(([part, empty]: [string, unknown]) => [
    part,
    LEFT_OUT.includes(part) ? empty : state[part as keyof DutiesState],
  ]);
  const copied = Object.fromEntries(parts) as DutiesState;
  const changes = await inThread<typeof planRoster>('duties/plan-roster.js', 'planRoster', copied, task);
  const current = boardOf(state, task.roster, task.kind, task.today);
  const outcome = current.with([
    ...current.duties.filter(({ id }) => !changes.remove.includes(id)),
    ...changes.add.map((duty) => ({ ...duty, id: '', rosterId: task.roster.id, pinned: false })),
  ]);
  return { ...changes, outcome };
}
