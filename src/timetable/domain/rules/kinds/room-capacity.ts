import { sum } from '../../../../events/domain/collections.js';
import type { Id } from '../../../../events/domain/event.js';
import { text } from '../../../../events/domain/text.js';
import { codesOf } from '../../../../school/domain/names.js';
import type { SchoolState } from '../../../../school/domain/school.js';
import { eachLesson } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';
import { namedRooms } from './virtual-room.js';

/** A lesson in several rooms spreads over them. One in none has no limit. */
export const seatsIn = (school: SchoolState, roomIds: readonly Id[]): number =>
  roomIds.length > 0 ? sum(roomIds, (id) => school.rooms.get(id)?.capacity ?? Infinity) : Infinity;

export const roomCapacity = defineRuleKind({
  name: 'room-capacity',
  title: text('Seats', 'Sitzplätze'),
  scope: 'lesson',
  params: {},
  breach: 'lesson',
  aboutRooms: true,
  describe: () => text('A room has a seat for every pupil', 'Ein Raum hat Plätze für alle'),
  check: (binding, layout) =>
    eachLesson(
      binding,
      layout,
      ({ lesson, roomIds }) => lesson.size > seatsIn(layout.state, namedRooms(layout.state, roomIds)),
      (name, { lesson, ...placed }) => {
        const roomIds = namedRooms(layout.state, placed.roomIds);
        const [rooms, seats] = [codesOf(layout.state.rooms, roomIds), seatsIn(layout.state, roomIds)];
        return text(
          `${name} has ${lesson.size} pupils, but room ${rooms} seats ${seats}.`,
          `${name} hat ${lesson.size} Lernende, Raum ${rooms} aber nur ${seats} Plätze.`,
        );
      },
    ),
});
