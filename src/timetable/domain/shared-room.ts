import { same } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Layout } from './layout.js';
import type { PlannedLesson } from './plan.js';
import { bindingsOf } from './rules/bindings.js';
import { maxRooms } from './rules/kinds/shared-rooms.js';
import type { Rule } from './rules/rule.js';
import type { Spot } from './timetable.js';

/** The rule by which some lessons have one room, whichever that turns out to be. */
export const oneRoomFor = (lessonIds: Id[]): Pick<Rule, 'kind' | 'lessons' | 'params'> => ({
  kind: maxRooms.name,
  lessons: { ids: lessonIds },
  params: { roomCount: 1 },
});

/** The spots of a lesson, and of all that hard rules keep in one room with it, once it is given these rooms. */
export function spotsInRooms(layout: Layout, lesson: PlannedLesson, roomIds: Id[]): Map<Id, Spot> {
  const sharing = new Set([lesson]);
  for (const each of sharing) {
    for (const { rule, lessons } of bindingsOf(layout.state).of(each)) {
      if (rule.kind !== maxRooms.name || rule.weight !== null || !same(rule.params, { roomCount: 1 }))
        continue;
      for (const other of lessons) sharing.add(other);
    }
  }
  return new Map([...sharing].map(({ id }) => [id, { slot: layout.placementOf(id).slot, roomIds }]));
}
