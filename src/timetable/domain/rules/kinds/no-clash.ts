import type { Id } from '../../../../events/domain/event.js';
import { text, type Text } from '../../../../events/domain/text.js';
import { codeOf, codesOf, teacherCode } from '../../../../school/domain/names.js';
import type { Layout, Placed } from '../../layout.js';
import { sharePupils, weeksMeet, type PlannedLesson } from '../../plan.js';
import { nameOf } from '../findings.js';
import { defineRuleKind, type Finding, type RuleKind } from '../rule-kind.js';
import { virtualRoomsOf } from './virtual-room.js';

/** The first id that both have. It runs for any two lessons that are on at once, so it makes no closure. */
function commonId(
  own: readonly Id[],
  others: readonly Id[],
  except?: ReadonlyMap<Id, unknown>,
): Id | undefined {
  for (const id of own) if (others.includes(id) && !except?.has(id)) return id;
  return undefined;
}

/** `shared` names what two lessons cannot both have at once, if anything. `say` speaks of the second. */
function clashKind<T>(
  name: string,
  description: Text,
  shared: (own: Placed, other: Placed, layout: Layout) => T | undefined | false,
  say: (what: T, other: PlannedLesson, layout: Layout) => Text,
): RuleKind<Record<string, never>> {
  const finding = (what: T, own: PlannedLesson, other: PlannedLesson, layout: Layout): Finding => ({
    lessons: [own, other],
    amount: 1,
    key: own.id < other.id ? `${own.id}+${other.id}` : `${other.id}+${own.id}`,
    say: () => say(what, other, layout),
  });
  return defineRuleKind({
    name,
    title: description,
    scope: 'lesson',
    params: {},
    breach: 'pair',
    describe: () => description,
    check({ lessons }, layout) {
      const findings: Finding[] = [];
      const all = layout.placed(lessons);
      for (const own of all) {
        for (const other of layout.during(own)) {
          const what = shared(own, other, layout);
          if (what && weeksMeet(own.lesson, other.lesson))
            findings.push(finding(what, own.lesson, other.lesson, layout));
        }
      }
      if (all.length === 1) return findings;
      // Two of the lessons that clash are found from both sides.
      const seen = new Set<string | undefined>();
      return findings.filter(({ key }) => !seen.has(key) && seen.add(key));
    },
  });
}

export const teacherClash = clashKind(
  'teacher-clash',
  text('A teacher teaches one lesson at a time', 'Eine Lehrkraft hat nur eine Stunde zugleich'),
  (own, other) => commonId(own.lesson.busyIds, other.lesson.busyIds),
  (teacherId, other, layout) => {
    const [who, what] = [teacherCode(layout.state, teacherId), nameOf(layout, other)];
    return text(`${who} already teaches ${what} then.`, `${who} unterrichtet dann schon ${what}.`);
  },
);

export const pupilClash = clashKind(
  'pupil-clash',
  text('Pupils have one lesson at a time', 'Lernende haben nur eine Stunde zugleich'),
  (own, other) => sharePupils(own.lesson, other.lesson),
  (_, { course: { groupIds, subjectId } }, { state }) => {
    const [who, what] = [codesOf(state.groups, groupIds), codeOf(state.subjects, subjectId)];
    return text(`${who} already has ${what} then.`, `${who} hat dann schon ${what}.`);
  },
);

export const roomClash = {
  ...clashKind(
    'room-clash',
    text('A room holds one lesson at a time', 'In einem Raum ist nur eine Stunde zugleich'),
    (own, other, { state }) =>
      commonId(own.roomIds, other.roomIds) && commonId(own.roomIds, other.roomIds, virtualRoomsOf(state)),
    (roomId, other, layout) => {
      const [room, what] = [codeOf(layout.state.rooms, roomId), nameOf(layout, other)];
      return text(`Room ${room} is taken by ${what} then.`, `Raum ${room} ist dann durch ${what} belegt.`);
    },
  ),
  aboutRooms: true,
};
