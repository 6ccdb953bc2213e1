import { groupBy, range, same } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { newId } from '../events/ids.js';
import type { Weeks } from '../school/domain/weeks.js';
import type { Choice } from '../timetable/domain/choices.js';
import { lessonsByCourse, resplit, totalOf } from '../timetable/domain/course-edits.js';
import type { Layout } from '../timetable/domain/layout.js';
import type { Course, Lesson, TimetableState } from '../timetable/domain/timetable.js';
import { frozenBy, type Scope } from './scope.js';

/** One way to teach a course. */
export interface Variant {
  split: number[];
  /** By lesson. */
  teacherIds: Id[][];
  weeks: Weeks;
}

/** A course that leaves the solver a choice. Each list may be empty. */
export interface OpenCourse {
  course: Course;
  lessons: Lesson[];
  present: Variant;
  splits: number[][];
  pool: Id[];
  weeks: Weeks[];
}

/** A course with a frozen lesson has no choices. One whose lessons are pinned, coupled or singled out by a rule keeps its split. */
export function openCourses(layout: Layout, scope: Scope = {}): OpenCourse[] {
  const { state, plan } = layout;
  const frozen = frozenBy(scope, layout);
  const listing = groupBy(state.rules.values(), ({ lessons }) => lessons.ids ?? []);
  return [...state.courses.values()].flatMap((course) => {
    const stored = lessonsByCourse(state).get(course.id) ?? [];
    const lessons = stored.map(({ id }) => plan.lessons.get(id)!);
    if (lessons.length === 0 || lessons.some((lesson) => frozen.has(lesson))) return [];
    const split = lessons.map(({ length }) => length);
    const tied = lessons.some(({ id, coupling }) => {
      const { timePinned, roomsPinned } = layout.placementOf(id);
      return coupling || timePinned || roomsPinned || !same(listing.get(id), listing.get(lessons[0]!.id));
    });
    const others = (tied ? [] : (course.otherSplits ?? []))
      .map(({ lengths }) => lengths)
      .filter(
        (other) => totalOf(other) === totalOf(split) && Math.max(...other) <= state.grid.periods.length,
      );
    const open = {
      course,
      lessons: stored,
      present: { split, teacherIds: split.map(() => course.teacherIds), weeks: course.weeks },
      splits: others.length > 0 ? [split, ...others] : [],
      pool: course.teacherPool ?? [],
      weeks: course.anyWeek ? shiftsOf(course.weeks) : [],
    };
    return open.splits.length + open.pool.length + open.weeks.length > 0 ? [open] : [];
  });
}

function shiftsOf(own: Weeks): Weeks[] {
  if (own.kind !== 'rotation') return [];
  const { length, weeks } = own;
  return range(length).map((shift) => ({
    ...own,
    weeks: weeks.map((week) => (week + shift) % length).sort(),
  }));
}

/** Puts a pool teacher in the place of the first one who is from the pool, or beside the others if none is. */
export function withTeacher(teacherIds: Id[], id: Id, pool: Id[]): Id[] {
  if (teacherIds.includes(id)) return teacherIds;
  const seat = teacherIds.findIndex((each) => pool.includes(each));
  return seat < 0 ? [...teacherIds, id] : teacherIds.with(seat, id);
}

/** The variants that differ from `now` in one respect, with a list for each respect. */
export function neighboursOf({ course, splits, pool, weeks }: OpenCourse, now: Variant): Variant[][] {
  const staffed = (id: Id, only?: number): Variant => ({
    ...now,
    teacherIds: now.teacherIds.map((own, lesson) =>
      (only ?? lesson) === lesson
        ? withTeacher(only === undefined ? now.teacherIds[0]! : own, id, pool)
        : own,
    ),
  });
  return [
    splits.map((split) => ({ ...now, split, teacherIds: split.map(() => now.teacherIds[0]!) })),
    pool.map((id) => staffed(id)),
    course.poolByLesson ? pool.flatMap((id) => now.split.map((_, lesson) => staffed(id, lesson))) : [],
    weeks.map((each) => ({ ...now, weeks: each })),
  ]
    .map((variants) => variants.filter((variant) => !same(variant, now)))
    .filter(({ length }) => length > 0);
}

/** The split that a course gives up becomes one of its others. A course that is parted between teachers has no others. */
export function choiceOf(
  state: TimetableState,
  { course, lessons: before, present }: OpenCourse,
  variant: Variant,
): Choice {
  const { kept } = resplit(state, course.id, variant.split, { newId });
  const parts = [...groupBy(kept, ({ position }) => [variant.teacherIds[position]!.join()]).values()];
  const otherSplits = (parts.length > 1 ? [] : (course.otherSplits ?? [])).map(({ lengths }) => ({
    lengths: same(lengths, variant.split) ? present.split : lengths,
  }));
  const courses = parts.map((lessons, index) => ({
    ...course,
    ...(course.otherSplits && { otherSplits }),
    ...(index > 0 && { id: newId(), partOf: course.partOf ?? course.id }),
    teacherIds: variant.teacherIds[lessons[0]!.position]!,
    weeks: variant.weeks,
  }));
  const lessons = parts.flatMap((own, index) =>
    own.map((lesson, position) => ({ ...lesson, position, courseId: courses[index]!.id })),
  );
  return { from: { course, lessons: before }, to: { courses, lessons } };
}
