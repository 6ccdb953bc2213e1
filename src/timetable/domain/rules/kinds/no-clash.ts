import { text, type Text } from '../../../../events/domain/text.js';
import { codeOf, codesOf, teacherCode } from '../../../../school/domain/names.js';
import type { Layout, Placed } from '../../layout.js';
import { sharePupils, weeksMeet } from '../../plan.js';
import { nameOf } from '../findings.js';
import { defineRuleKind, type Finding, type RuleKind } from '../rule-kind.js';
import { virtualRoomsOf } from './virtual-room.js';

/** `clash` returns a sentence about the second lesson if the two cannot be on at once. */
function clashKind(
  name: string,
  description: Text,
  clash: (own: Placed, other: Placed, layout: Layout) => (() => Text) | null,
): RuleKind<Record<string, never>> {
  return defineRuleKind({
    name,
    title: description,
    scope: 'lesson',
    params: {},
    breach: 'pair',
    describe: () => description,
    check({ lessons }, layout) {
      const findings = new Map<string, Finding>();
      for (const own of layout.placed(lessons)) {
        for (const other of layout.during(own)) {
          const say = weeksMeet(own.lesson, other.lesson) && clash(own, other, layout);
          if (!say) continue;
          const key = [own.lesson.id, other.lesson.id].sort().join('+');
          if (!findings.has(key))
            findings.set(key, { lessons: [own.lesson, other.lesson], amount: 1, key, say });
        }
      }
      return [...findings.values()];
    },
  });
}

export const teacherClash = clashKind(
  'teacher-clash',
  text('A teacher teaches one lesson at a time', 'Eine Lehrkraft hat nur eine Stunde zugleich'),
  (own, other, layout) => {
    const shared = own.lesson.busyIds.find((id) => other.lesson.busyIds.includes(id));
    if (!shared) return null;
    return () => {
      const [who, what] = [teacherCode(layout.state, shared), nameOf(layout, other.lesson)];
      return text(`${who} already teaches ${what} then.`, `${who} unterrichtet dann schon ${what}.`);
    };
  },
);

export const pupilClash = clashKind(
  'pupil-clash',
  text('Pupils have one lesson at a time', 'Lernende haben nur eine Stunde zugleich'),
  (own, other, { state }) => {
    if (!sharePupils(own.lesson, other.lesson)) return null;
    return () => {
      const { groupIds, subjectId } = other.lesson.course;
      const [who, what] = [codesOf(state.groups, groupIds), codeOf(state.subjects, subjectId)];
      return text(`${who} already has ${what} then.`, `${who} hat dann schon ${what}.`);
    };
  },
);

export const roomClash = {
  ...clashKind(
    'room-clash',
    text('A room holds one lesson at a time', 'In einem Raum ist nur eine Stunde zugleich'),
    (own, other, layout) => {
      const shared = own.roomIds.find(
        (id) => other.roomIds.includes(id) && !virtualRoomsOf(layout.state).has(id),
      );
      if (!shared) return null;
      return () => {
        const [room, what] = [codeOf(layout.state.rooms, shared), nameOf(layout, other.lesson)];
        return text(`Room ${room} is taken by ${what} then.`, `Raum ${room} ist dann durch ${what} belegt.`);
      };
    },
  ),
  aboutRooms: true,
};
