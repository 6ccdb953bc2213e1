import type { Owner } from '../../../src/timetable/domain/availability';
import type { Placement } from '../../../src/timetable/domain/timetable';
import type { School } from '../school/school';
import type { Lesson } from './lessons';

export const VIEW_KINDS = ['class', 'teacher', 'room', 'group'] as const;
export type ViewKind = (typeof VIEW_KINDS)[number];

/** Whose timetable a grid shows. */
export interface View {
  kind: ViewKind;
  id: string;
}

export const ownerOf = ({ kind, id }: View): Owner => ({
  type: kind === 'teacher' ? 'teachers' : kind === 'room' ? 'rooms' : 'groups',
  id,
});

export const ownersOf = (school: School, kind: ViewKind): { id: string; code: string; name: string }[] =>
  kind === 'teacher'
    ? school.teachers
    : kind === 'room'
      ? school.rooms
      : school.groups.filter((group) => (group.kind === 'class') === (kind === 'class'));

export const ownerIdsOf = (kind: ViewKind, { course }: Lesson, placement?: Placement): string[] =>
  ({
    class: course.classIds,
    group: course.groupIds,
    teacher: course.teacherIds,
    room: placement?.roomIds ?? [],
  })[kind];

/** A group's grid has every lesson that some of its pupils attend. */
export const shows = (view: View, lesson: Lesson, placement?: Placement): boolean =>
  view.kind === 'group' ? lesson.meets(view.id) : ownerIdsOf(view.kind, lesson, placement).includes(view.id);

/** A view that shows the lesson: the current one if it does, or else one of the same kind if there is one. */
export function viewShowing(current: View, lesson: Lesson, placement?: Placement): View {
  if (shows(current, lesson, placement)) return current;
  const views = [...(current.kind === 'group' ? [] : [current.kind]), ...VIEW_KINDS].flatMap((kind) =>
    ownerIdsOf(kind, lesson, placement).map((id) => ({ kind, id })),
  );
  return views[0] ?? current;
}

/** The view that the address asks for, or else the first that `isTaught`. */
export function viewFrom(
  school: School,
  kind: string | null,
  id: string | null,
  isTaught: (view: View) => boolean = () => true,
): View {
  const chosen =
    VIEW_KINDS.find((each) => each === kind) ??
    VIEW_KINDS.find((each) => ownersOf(school, each).length > 0) ??
    'class';
  const owners = ownersOf(school, chosen);
  const owner =
    owners.find((each) => each.id === id) ??
    owners.find((each) => isTaught({ kind: chosen, id: each.id })) ??
    owners[0];
  return { kind: chosen, id: owner?.id ?? '' };
}
