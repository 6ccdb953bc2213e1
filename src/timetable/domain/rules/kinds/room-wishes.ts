import { groupBy, unique } from '../../../../events/domain/collections.js';
import { derived } from '../../../../events/domain/derived.js';
import type { Id } from '../../../../events/domain/event.js';
import { text } from '../../../../events/domain/text.js';
import { codesOf } from '../../../../school/domain/names.js';
import { planOf } from '../../plan.js';
import type { TimetableState } from '../../timetable.js';
import { eachLesson } from '../findings.js';
import { defineRuleKind, type RuleKind } from '../rule-kind.js';
import type { ParamSpec } from '../rule.js';
import { names, selectedLessons } from '../selectors.js';
import { namedRooms } from './virtual-room.js';

/** Whether a lesson has a room, and only rooms that are wished for. */
export const meetsWish = (wish: readonly Id[], roomIds: readonly Id[]): boolean =>
  roomIds.length > 0 && roomIds.every((id) => wish.includes(id));

type Wish<P extends ParamSpec> = Required<
  Pick<RuleKind<P>, 'name' | 'title' | 'params' | 'describe' | 'roomWish'>
> &
  Pick<RuleKind, 'binds'>;

const wishKind = <const P extends ParamSpec>(wish: Wish<P>): RuleKind<P> =>
  defineRuleKind({
    ...wish,
    scope: 'lesson',
    breach: 'lesson',
    aboutRooms: true,
    check: (binding, layout) =>
      eachLesson(
        binding,
        layout,
        ({ lesson, roomIds }) => {
          const rooms = wish.roomWish(binding, lesson, layout);
          return rooms !== null && !meetsWish(rooms, namedRooms(layout.state, roomIds));
        },
        (name, { lesson }) => {
          const rooms = codesOf(layout.state.rooms, wish.roomWish(binding, lesson, layout)!);
          return text(`${name} belongs in room ${rooms}.`, `${name} gehört in Raum ${rooms}.`);
        },
      ),
  });

export const courseRooms = wishKind({
  name: 'course-rooms',
  title: text('Room wishes', 'Raumwünsche'),
  params: {},
  describe: () => text('A course uses the rooms wished for it', 'Ein Unterricht nutzt seine Wunschräume'),
  roomWish: (_, { course }) => (course.roomWishes.length > 0 ? course.roomWishes : null),
});

export const allowedRooms = wishKind({
  name: 'allowed-rooms',
  title: text('Allowed rooms', 'Erlaubte Räume'),
  params: { rooms: 'rooms' },
  describe: () => text('Lessons take place in certain rooms', 'Stunden finden in bestimmten Räumen statt'),
  roomWish: ({ params }) => params.rooms,
});

const allowedRoomRules = derived(
  (state: TimetableState) => [planOf(state), state.rules],
  (state) =>
    groupBy(state.rules.values(), (rule) =>
      rule.enabled && rule.kind === allowedRooms.name ? selectedLessons(state, rule) : [],
    ),
);

/**
 * Binds only lessons of that teacher or group alone, whose room nothing else demands or pins. Where
 * weighted rules wish for other rooms, those will do too.
 */
export const homeRooms = wishKind({
  name: 'home-rooms',
  title: text('Home rooms', 'Stammräume'),
  binds: ['teachers', 'groups'],
  params: { rooms: 'rooms' },
  describe: () =>
    text('Other lessons take place in the home room', 'Übrige Stunden finden im Stammraum statt'),
  roomWish({ rule: { whom }, params }, lesson, layout) {
    const owners = whom?.type === 'teachers' ? lesson.course.teacherIds : lesson.course.groupIds;
    if (owners.length !== 1 || !names(whom, owners[0]!)) return null;
    if (lesson.course.roomWishes.length > 0 || layout.placementOf(lesson.id).roomsPinned) return null;
    const others = allowedRoomRules(layout.state).get(lesson);
    if (!others) return params.rooms;
    if (others.some(({ weight }) => weight === null)) return null;
    return unique([...others.flatMap((rule) => rule.params['rooms'] as Id[]), ...params.rooms]);
  },
});
