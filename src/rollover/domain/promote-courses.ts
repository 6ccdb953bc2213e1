import { groupBy, same, unique } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { noting } from '../../staffing/domain/assign.js';
import { allClasses } from '../../staffing/domain/classes.js';
import { fullPostOf } from '../../staffing/domain/contracts.js';
import { assignmentOf, plainAssignment, type Assignment } from '../../staffing/domain/staffing.js';
import { rotationIsDue, suitabilityOf } from '../../staffing/domain/suitability.js';
import { courseFields, editCourses, type CourseFields } from '../../timetable/domain/course-edits.js';
import { courses } from '../../timetable/domain/events.js';
import type { Course } from '../../timetable/domain/timetable.js';
import type { Promotion } from './promote-groups.js';
import type { NewYear, RolloverState } from './rollover.js';
import { structureOf } from './structure.js';

// Courses stay with their class's code, since they are what that year is taught. `old` is the school before the
// step, and `state` the school so far.

/** Empty classes lose their courses. Pupils bring along those that their next class could not otherwise have. */
export function adaptCourses(
  old: RolloverState,
  state: RolloverState,
  promotion: Promotion,
  context: Context,
): Event[] {
  const { classesOf } = structureOf(state);
  const isEmpty = (groupId: Id): boolean =>
    classesOf([groupId]).length > 0 && classesOf([groupId]).every((id) => promotion.empty.has(id));
  const thinned = [...state.courses.values()]
    .filter(({ groupIds }) => groupIds.some(isEmpty))
    .map(({ id, groupIds }) => ({
      id,
      from: { groupIds },
      to: { groupIds: groupIds.filter((each) => !isEmpty(each)) },
    }));
  const edits = {
    add: [...old.courses.values()].flatMap((course) => broughtAlong(state, course, promotion)),
    change: thinned.filter(({ to }) => to.groupIds.length > 0),
    remove: thinned.filter(({ to }) => to.groupIds.length === 0).map(({ id }) => id),
  };
  const distinct = edits.add.filter(
    (each, index) => edits.add.findIndex((other) => same(other, each)) === index,
  );
  return editCourses.decide(state, { ...edits, add: distinct }, context);
}

/** A curriculum knows no divisions, so courses of parts come along. Without one, a class with no courses takes all. */
function broughtAlong(state: RolloverState, course: Course, { next }: Promotion): Partial<CourseFields>[] {
  if (course.groupIds.length === 0 || !course.groupIds.every((id) => next.has(id))) return [];
  const groupIds = unique(course.groupIds.map((id) => next.get(id)!));
  const { classesOf } = structureOf(state);
  const classIds = classesOf(groupIds);
  const present = [...state.courses.values()].filter((each) =>
    classesOf(each.groupIds).some((id) => classIds.includes(id)),
  );
  const curriculum = allClasses(state).find(({ id }) => id === classIds[0])?.curriculum;
  const row = curriculum?.get(course.subjectId);
  const wanted = curriculum?.size
    ? row &&
      !same(groupIds, classIds.slice(0, 1)) &&
      !present.some(({ subjectId }) => subjectId === course.subjectId)
    : present.length === 0;
  const { subjectId, tags, weeks, split, value, roomType } = courseFields(course, state);
  return wanted
    ? [{ subjectId, groupIds, tags, value, roomType, weeks: row?.weeks ?? weeks, split: row?.split ?? split }]
    : [];
}

/** For each course, the one that its pupils had last year: for the same groups, or else for the same classes. */
function forerunners(old: RolloverState, state: RolloverState, { next }: Promotion): Map<Id, Course> {
  const found = new Map<Id, Course>();
  const used = new Set<Course>();
  for (const reduce of ['leavesOf', 'classesOf'] as const) {
    const keyOf = ({ subjectId }: Course, ids: Id[]): string => [subjectId, ...unique(ids).sort()].join();
    const waiting = groupBy(old.courses.values(), (course) => {
      const before = structureOf(old)[reduce](course.groupIds);
      const ids = before.flatMap((id) => next.get(id) ?? []);
      return used.has(course) || ids.length === 0 ? [] : [keyOf(course, ids)];
    });
    for (const course of state.courses.values()) {
      const earlier =
        !found.has(course.id) &&
        waiting.get(keyOf(course, structureOf(state)[reduce](course.groupIds)))?.shift();
      if (!earlier) continue;
      found.set(course.id, earlier);
      used.add(earlier);
    }
  }
  return found;
}

/** Each class's courses get the teachers that its pupils had, or are opened. */
export function passOnTeachers(
  old: RolloverState,
  state: RolloverState,
  year: NewYear,
  promotion: Promotion,
): Event[] {
  const earlier = forerunners(old, state, promotion);
  const stays = (id: Id): boolean =>
    !!state.teachers.get(id)!.personal.details && fullPostOf(state, id) !== '0';
  return [...state.courses.values()].flatMap((stored) => {
    const { observerIds, teacherPool } = stored;
    const course = {
      ...stored,
      observerIds: observerIds?.filter(stays),
      teacherPool: teacherPool?.filter(stays),
    };
    if (structureOf(state).classesOf(course.groupIds).length === 0)
      return courses.save(state, { ...course, teacherIds: course.teacherIds.filter(stays) });
    const former = earlier.get(course.id);
    const assignment = former?.teacherIds.length
      ? continued(old, former, course.id)
      : plainAssignment(course.id);
    const goesOn = (id: Id): boolean => {
      const { qualification, wish } = suitabilityOf(state, id, course);
      const due = rotationIsDue(state, course.subjectId, assignment.years);
      return (
        assignment.locked ||
        (year.keepTeachers && !due && qualification !== 'other-years' && wish !== 'refuses')
      );
    };
    const teacherIds = assignment.formerTeacherIds.filter(
      (id) => stays(id) && goesOn(id) && !course.observerIds?.includes(id),
    );
    return [
      ...courses.save(state, { ...course, teacherIds }),
      ...noting(state, { ...assignment, locked: assignment.locked && teacherIds.length > 0 }),
    ];
  });
}

function continued(old: RolloverState, { id, teacherIds }: Course, courseId: Id): Assignment {
  const { locked, formerTeacherIds, years } = assignmentOf(old, id);
  const unbroken = formerTeacherIds.some((each) => teacherIds.includes(each));
  return { id: courseId, locked, formerTeacherIds: teacherIds, years: unbroken ? years + 1 : 1 };
}
