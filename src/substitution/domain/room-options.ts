import { sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Slot } from '../../school/domain/grid.js';
import { boundRooms, roomUnavailable } from '../../timetable/domain/rules/kinds/room-unavailable.js';
import type { Traits } from './criteria.js';
import type { Entry } from './day.js';
import { containsPupils } from './edges.js';
import { swapsForRoom } from './indirect.js';
import { measureFor, optionOf, type Option, type Situation } from './option.js';
import { claimOf } from './sketch.js';
import { specialRooms, suitableRooms } from './special-rooms.js';
import type { SubstitutionState } from './substitution.js';

/** How many pupils an occurrence has; 0 if that is not known. */
export const headcountOf = (state: SubstitutionState, { content, edits }: Entry): number =>
  (edits.length === 0 && content.courseId ? state.courses.get(content.courseId)?.size : null) ??
  sum(content.groupIds, (id) => state.groups.get(id)?.size ?? 0);

/** The rooms that hard rules close in the vacancy's slot. */
function closedRooms({ state, staff, vacancy }: Situation): Set<Id> {
  const closing = [...state.rules.values()].filter(
    ({ kind, enabled, weight, params }) =>
      kind === roomUnavailable.name &&
      enabled &&
      weight === null &&
      (params['slots'] as Slot[]).some(
        ({ day, period }) => day === staff.day.gridDay && period === vacancy.period,
      ),
  );
  return new Set(closing.flatMap((rule) => boundRooms(rule, [...state.rooms.keys()])));
}

/** Every free room, for a lesson whose own is closed. If none suits its subject, it may also wait for its own. */
export function roomOptions(situation: Situation): Option[] {
  const { state, staff, vacancy } = situation;
  const { entry, period } = vacancy;
  const [lost, closed, pupils] = [
    state.rooms.get(vacancy.absentId),
    closedRooms(situation),
    headcountOf(state, entry),
  ];
  const suitable = suitableRooms(state, vacancy);
  // Where points are equal, another subject's specialist room comes last.
  const rooms = [...state.rooms.values()]
    .sort((a, b) => +specialRooms(state).has(a.id) - +specialRooms(state).has(b.id))
    .filter(({ id }) => id !== lost?.id && staff.day.isFree(id, period))
    .map(({ id, capacity, buildingId }) => {
      const traits: Traits = {};
      const uses = staff.day.listing(id);
      const hosts = uses.some(({ content }) => content.subjectId === entry.content.subjectId);
      if (suitable ? suitable.includes(id) : hosts) traits['subject-room'] = 1;
      else if (suitable) traits.unsuitable = 1;
      const isClassroom = !specialRooms(state).has(id);
      if (isClassroom && uses.some((other) => entry.atoms.size > 0 && containsPupils(other, entry)))
        traits['own-room'] = 1;
      if (buildingId && lost?.buildingId)
        traits[buildingId === lost.buildingId ? 'same-building' : 'other-site'] = 1;
      if (pupils > (capacity ?? Infinity)) traits['too-small'] = 1;
      if (closed.has(id)) traits.unavailable = 1;
      return optionOf(situation, measureFor(situation, 'room', { roomIds: [id] }), traits, {
        claims: [claimOf(id, vacancy)],
      });
    });
  const mustWait = suitable && !rooms.some(({ traits }) => traits['subject-room'] && !traits.unavailable);
  return mustWait ? [...rooms, ...swapsForRoom(situation)] : rooms;
}
