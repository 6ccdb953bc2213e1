import type { Id } from '../../../../events/domain/event.js';
import { text } from '../../../../events/domain/text.js';
import { codesOf } from '../../../../school/domain/names.js';
import { eachLesson, periodsIn, slotSet } from '../findings.js';
import type { Rule } from '../rule.js';
import { defineRuleKind } from '../rule-kind.js';
import { names } from '../selectors.js';

export const boundRooms = ({ whom }: Rule, roomIds: readonly Id[]): Id[] =>
  roomIds.filter((id) => names(whom, id));

export const roomUnavailable = defineRuleKind({
  name: 'room-unavailable',
  title: text('Room closed', 'Raum gesperrt'),
  binds: ['rooms'],
  scope: 'lesson',
  params: { slots: 'slots' },
  breach: 'period',
  aboutRooms: true,
  describe: () => text('A room is closed at certain times', 'Ein Raum ist zu bestimmten Zeiten gesperrt'),
  check: (binding, layout) =>
    eachLesson(
      binding,
      layout,
      (placed) =>
        boundRooms(binding.rule, placed.roomIds).length * periodsIn(slotSet(binding.params.slots), placed),
      (_, { roomIds }) => {
        const rooms = codesOf(layout.state.rooms, boundRooms(binding.rule, roomIds));
        return text(`Room ${rooms} is closed then.`, `Raum ${rooms} ist dann gesperrt.`);
      },
    ),
});
