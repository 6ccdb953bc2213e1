import type { Id } from '../../events/domain/event.js';
import { found } from '../../events/domain/refusal.js';
import type { Course } from '../../timetable/domain/timetable.js';
import { classesOf, taughtClasses, type SchoolClass } from './classes.js';
import type { StaffingState } from './staffing.js';

/** A part of the matrix: all that meets every condition given. `{}` is the school. */
export interface Scope {
  level?: number;
  classId?: Id;
  subjectId?: Id;
  courseId?: Id;
}

export function classesIn(state: StaffingState, { level, classId, subjectId }: Scope): SchoolClass[] {
  if (classId) found(state.groups, classId, 'classId');
  if (subjectId) found(state.subjects, subjectId, 'subjectId');
  return taughtClasses(state).filter(
    (each) => (classId ?? each.id) === each.id && (level ?? each.level) === each.level,
  );
}

export function coursesIn(state: StaffingState, scope: Scope): Course[] {
  const classes = new Set(classesIn(state, scope));
  const anyClass = scope.level === undefined && !scope.classId;
  return (scope.courseId ? [found(state.courses, scope.courseId, 'courseId')] : [...state.courses.values()])
    .filter(({ subjectId }) => (scope.subjectId ?? subjectId) === subjectId)
    .filter((course) => anyClass || classesOf(state, course).some((each) => classes.has(each)));
}
