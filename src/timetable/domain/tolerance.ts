import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { localTime } from '../../school/domain/local-time.js';
import { tolerances } from './events.js';
import { Layout } from './layout.js';
import { allFaults } from './rules/check.js';
import { withTeachersOf } from './teachers-on-date.js';
import { placementsOf, type TimetableState } from './timetable.js';

/** Accepts a fault at the `amount` that the sender saw. Nothing moves, and the rule goes on binding all else. */
export const tolerateFault: Command<TimetableState, { timetableId: Id; key: string; amount: number }> = {
  name: 'TolerateFault',
  decide(state, { timetableId, key, amount }, { now }) {
    found(state.timetables, timetableId, 'timetableId');
    if (state.tolerances.get(key)?.amount === amount) return [];
    const taught = withTeachersOf(state, timetableId, localTime(now, state.timeZone).date);
    const fault = allFaults(new Layout(taught, placementsOf(state, timetableId))).find(
      (each) => each.key === key,
    );
    if (fault?.amount !== amount) {
      throw conflict(
        'changed-meanwhile',
        text(
          'This fault has changed or gone meanwhile.',
          'Dieser Fehler hat sich inzwischen geändert oder ist behoben.',
        ),
        { about: [`timetable:${timetableId}`] },
      );
    }
    return tolerances.save(state, {
      id: key,
      amount,
      ruleKind: fault.rule.kind,
      lessonIds: fault.lessons.map(({ id }) => id),
    });
  },
};

export const stopTolerating: Command<TimetableState, { key: string }> = {
  name: 'StopTolerating',
  decide: (state, { key }) => [tolerances.Removed.of(found(state.tolerances, key, 'key'))],
};
