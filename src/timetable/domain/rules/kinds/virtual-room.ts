import { derived } from '../../../../events/domain/derived.js';
import type { Id } from '../../../../events/domain/event.js';
import { text } from '../../../../events/domain/text.js';
import { codeOf } from '../../../../school/domain/names.js';
import type { TimetableState } from '../../timetable.js';
import { eachLesson } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

/**
 * A virtual room stands for one real room from each of several sets, and so can be used by several
 * lessons at once. A lesson in it lists it first, and then its real rooms.
 */
export const virtualRoom = defineRuleKind({
  name: 'virtual-room',
  title: text('Room made of several rooms', 'Raum aus mehreren Räumen'),
  scope: 'lesson',
  binds: ['rooms'],
  params: { sets: 'roomSets' },
  breach: 'lesson',
  aboutRooms: true,
  describe: () =>
    text('A room stands for one room from each set', 'Ein Raum steht für je einen Raum aus jeder Auswahl'),
  check: (binding, layout) =>
    eachLesson(
      binding,
      layout,
      ({ roomIds }) =>
        virtualRoomsOf(layout.state).get(roomIds[0] ?? '') === binding.params.sets &&
        !fillsSets(binding.params.sets, roomIds.slice(1)),
      (name, { roomIds }) => {
        const room = codeOf(layout.state.rooms, roomIds[0]!);
        return text(
          `${name} needs a room from each set of ${room}.`,
          `${name} braucht einen Raum aus jeder Auswahl von ${room}.`,
        );
      },
    ),
});

/** Whether the rooms can be dealt out to the sets, one each. A set whose room is taken asks its holder to move on. */
function fillsSets(sets: readonly Id[][], real: readonly Id[]): boolean {
  const holders = new Map<Id, Id[]>();
  const deal = (set: Id[], asked: Set<Id>): boolean =>
    real.some((id) => {
      if (!set.includes(id) || asked.has(id)) return false;
      const holder = holders.get(id);
      asked.add(id);
      return (!holder || deal(holder, asked)) && Boolean(holders.set(id, set));
    });
  return real.length === sets.length && sets.every((set) => deal(set, new Set()));
}

/** Each virtual room's sets. */
export const virtualRoomsOf = derived(
  (state: TimetableState) => [state.rules],
  (state): ReadonlyMap<Id, Id[][]> =>
    new Map(
      [...state.rules.values()]
        .filter(({ kind, enabled }) => enabled && kind === 'virtual-room')
        .flatMap(({ whom, params }) =>
          (whom?.ids ?? []).map((id) => [id, params['sets'] as Id[][]] as const),
        ),
    ),
);

/** The rooms that wishes and seats go by: a virtual room, without the real ones behind it. */
export const namedRooms = (state: TimetableState, roomIds: readonly Id[]): readonly Id[] =>
  roomIds.length > 1 && virtualRoomsOf(state).has(roomIds[0]!) ? roomIds.slice(0, 1) : roomIds;
