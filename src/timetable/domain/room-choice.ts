import { sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Layout } from './layout.js';
import { weeksMeet, type PlannedLesson } from './plan.js';
import { roomBindingsOf, roomFaultsOf } from './rules/check.js';
import { virtualRoomsOf } from './rules/kinds/virtual-room.js';

/**
 * The rooms that the rules wish for a lesson, best first: those that all wishes name, or failing that,
 * those that all hard wishes name. Empty if no rule cares.
 */
export function wishedRooms(layout: Layout, lesson: PlannedLesson): Id[] {
  const wishes = roomBindingsOf(layout.state, lesson).flatMap((binding) => {
    const rooms = binding.kind.roomWish?.(binding, lesson, layout);
    return rooms ? [{ rooms, hard: binding.rule.weight === null }] : [];
  });
  const common = (some: typeof wishes): Id[] =>
    some[0]?.rooms.filter((room) => some.every(({ rooms }) => rooms.includes(room))) ?? [];
  const ofAll = common(wishes);
  return ofAll.length > 0 ? ofAll : common(wishes.filter(({ hard }) => hard));
}

/** A room, followed by a free real one from each of its sets if it is virtual. */
export function withRealRooms(layout: Layout, lesson: PlannedLesson, room: Id): Id[] {
  const sets = virtualRoomsOf(layout.state).get(room);
  if (!sets) return [room];
  const others = layout.placed([lesson]).flatMap((own) => layout.during(own));
  const taken = new Set(others.flatMap((other) => (weeksMeet(lesson, other.lesson) ? other.roomIds : [])));
  const real: Id[] = [];
  for (const set of sets) {
    const unused = set.filter((id) => !real.includes(id));
    real.push(...[...unused.filter((id) => !taken.has(id)), ...unused].slice(0, 1));
  }
  return [room, ...real];
}

/** The rooms that break the fewest rules where the lesson now is. Its `current` ones win a tie. */
export function roomsFor(layout: Layout, lesson: PlannedLesson, current: Id[]): Id[] {
  const { slot } = layout.placementOf(lesson.id);
  const wished = wishedRooms(layout, lesson).map((room) => withRealRooms(layout, lesson, room));
  // A lesson that was given a room by hand must not lose it unnoticed: the clash is reported instead.
  if (wished.length === 0) return current;

  let best = { roomIds: current, hard: Infinity, cost: Infinity };
  for (const roomIds of [...(current.length > 0 ? [current] : []), ...wished, []]) {
    const faults = roomFaultsOf(layout.with([[lesson.id, { slot, roomIds }]]), lesson);
    const [hard, cost] = [sum(faults, (fault) => Number(fault.hard)), sum(faults, (fault) => fault.cost)];
    if (hard < best.hard || (hard === best.hard && cost < best.cost)) best = { roomIds, hard, cost };
    if (hard === 0 && cost === 0) break;
  }
  return best.roomIds;
}
