import { groupBy, same, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { teachers } from '../../school/domain/events.js';
import { teachingName } from '../../school/domain/names.js';
import { editCourses } from '../../timetable/domain/course-edits.js';
import { assignments } from './events.js';
import { coursesIn, type Scope } from './scope.js';
import { assignmentOf, plainAssignment, type Assignment, type StaffingState } from './staffing.js';
import { objectionTo } from './suitability.js';

export interface Reassignment {
  courseId: Id;
  /** The teachers that the sender saw. */
  from: Id[];
  to: Id[];
}

/** `anyway` passes over qualifications and wishes, but never over a lock. */
export const assignTeachers: Command<StaffingState, { changes: Reassignment[]; anyway?: boolean }> = {
  name: 'AssignTeachers',
  decide(state, { changes, anyway }, context) {
    const change = changes.map(({ courseId, from, to }, index) => ({
      id: found(state.courses, courseId, `changes.${index}.courseId`).id,
      from: { teacherIds: from },
      to: { teacherIds: to },
    }));
    const events = editCourses.decide(state, { change }, context);
    const changed = changes
      .map(({ courseId, to }) => ({ course: state.courses.get(courseId)!, to }))
      .filter(({ course, to }) => !same(course.teacherIds, to));
    const locked = changed.find(({ course }) => assignmentOf(state, course.id).locked)?.course;
    if (locked) {
      const name = teachingName(state, locked);
      throw conflict(
        'locked',
        text(`The staffing of ${name} is locked.`, `Die Besetzung von ${name} ist gesperrt.`),
        {
          about: [`assignment:${locked.id}`],
        },
      );
    }
    for (const { course, to } of anyway ? [] : changed) {
      const objection = to
        .map((id) => !course.teacherIds.includes(id) && objectionTo(state, id, course))
        .find(Boolean);
      if (objection) throw conflict('unsuited', objection, { forceable: true });
    }
    return events;
  },
};

export interface Filling extends Scope {
  /** Null opens the courses. */
  teacherId: Id | null;
  /** Whether courses that have a teacher are given away too. Locked ones never are. */
  replace?: boolean;
  anyway?: boolean;
}

/** Gives a subject, a year or a class to a teacher, which staffs the courses below it. */
export const assignBelow: Command<StaffingState, Filling> = {
  name: 'AssignBelow',
  decide(state, { teacherId, replace, anyway, ...scope }, context) {
    const to = teacherId ? [found(state.teachers, teacherId, 'teacherId').id] : [];
    const free = coursesIn(state, scope).filter(
      ({ id, teacherIds }) =>
        !assignmentOf(state, id).locked && (replace || !teacherId || teacherIds.length === 0),
    );
    // A class teacher gets those of the class's subjects that are theirs, unless none is.
    const suited = free.filter((course) => !teacherId || !objectionTo(state, teacherId, course));
    const changes = (suited.length > 0 ? suited : free).map(({ id, teacherIds }) => ({
      courseId: id,
      from: teacherIds,
      to,
    }));
    return assignTeachers.decide(state, { changes, anyway }, context);
  },
};

/** An assignment that says nothing is not stored. */
export function noting(state: StaffingState, assignment: Assignment): Event[] {
  if (!same(assignment, plainAssignment(assignment.id))) return assignments.save(state, assignment);
  const stored = state.assignments.get(assignment.id);
  return stored ? [assignments.Removed.of(stored)] : [];
}

export const lockAssignments: Command<StaffingState, { courseIds: Id[]; locked: boolean }> = {
  name: 'LockAssignments',
  decide: (state, { courseIds, locked }) =>
    unique(courseIds).flatMap((id) =>
      noting(state, { ...assignmentOf(state, found(state.courses, id, 'courseIds').id), locked }),
    ),
};

/** Most files name no qualifications, so teachers can be given those of what they teach. */
export const deriveQualifications: Command<StaffingState, object> = {
  name: 'DeriveQualifications',
  decide: (state) =>
    [...groupBy(state.courses.values(), ({ teacherIds }) => teacherIds)].flatMap(([id, taught]) => {
      const teacher = state.teachers.get(id)!;
      const subjectIds = unique([...teacher.subjectIds, ...taught.map(({ subjectId }) => subjectId)]);
      return teachers.save(state, { ...teacher, subjectIds });
    }),
};
