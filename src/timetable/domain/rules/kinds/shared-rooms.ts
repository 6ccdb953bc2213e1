import { unique } from '../../../../events/domain/collections.js';
import { counted, text, type Text } from '../../../../events/domain/text.js';
import { eachPair, nameOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

// Both go by a lesson's first room, and pass over lessons without one.

export const maxRooms = defineRuleKind({
  name: 'max-rooms',
  title: text('Most different rooms', 'Höchstzahl verschiedener Räume'),
  scope: 'set',
  params: { roomCount: 'count' },
  breach: 'room',
  aboutRooms: true,
  describe: ({ roomCount }) =>
    text(
      `Lessons use at most ${counted(roomCount, 'room')} between them`,
      `Stunden nutzen zusammen höchstens ${counted(roomCount, 'Raum', 'Räume')}`,
    ),
  check({ lessons, params: { roomCount: most } }, layout) {
    const housed = layout.placed(lessons).filter(({ roomIds }) => roomIds.length > 0);
    const used = unique(housed.map(({ roomIds }) => roomIds[0])).length;
    if (used <= most) return [];
    const say = (name = nameOf(layout, housed[0]!.lesson)): Text =>
      text(
        `${name} and the lessons tied to it use ${counted(used, 'room')}; the limit is ${most}.`,
        `${name} und die damit verbundenen Stunden nutzen ${counted(used, 'Raum', 'Räume')}; erlaubt: ${most}.`,
      );
    return [{ lessons: housed.map(({ lesson }) => lesson), amount: used - most, say }];
  },
});

export const sameRoomIfAdjacent = defineRuleKind({
  name: 'same-room-if-adjacent',
  title: text('Same room if adjacent', 'Gleicher Raum, wenn hintereinander'),
  scope: 'week',
  params: {},
  breach: 'pair',
  aboutRooms: true,
  describe: () =>
    text(
      'Lessons that follow each other stay in one room',
      'Aufeinander folgende Stunden bleiben in einem Raum',
    ),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) =>
        a.day === b.day &&
        (a.end === b.start || b.end === a.start) &&
        a.roomIds.length > 0 &&
        b.roomIds.length > 0 &&
        a.roomIds[0] !== b.roomIds[0],
      ({ en, de }) => text(`${en} should stay in one room.`, `${de} sollen im selben Raum bleiben.`),
    ),
});
