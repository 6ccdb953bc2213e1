import type { Id } from '../../events/domain/event.js';
import type { TimetableState } from '../../timetable/domain/timetable.js';
import { loosely } from './school-file.js';

/** The school without some subjects and their lessons, such as placeholders. A code may end in `*`. */
export function withoutSubjects<S extends TimetableState>(state: S, codes: string[]): S {
  if (codes.length === 0) return state;
  const unwanted = (code: string): boolean =>
    codes
      .map(loosely)
      .some((each) =>
        each.endsWith('*') ? loosely(code).startsWith(each.slice(0, -1)) : loosely(code) === each,
      );
  const keeping = <R extends { id: Id }>(table: Map<Id, R>, change: (record: R) => R | false): Map<Id, R> =>
    new Map(
      [...table.values()].flatMap((record) => change(record) || []).map((record) => [record.id, record]),
    );

  const subjects = keeping(state.subjects, (subject) => !unwanted(subject.code) && subject);
  const courses = keeping(state.courses, (course) => subjects.has(course.subjectId) && course);
  const lessons = keeping(state.lessons, (lesson) => courses.has(lesson.courseId) && lesson);
  return {
    ...state,
    subjects,
    courses,
    lessons,
    teachers: keeping(state.teachers, (each) => ({
      ...each,
      subjectIds: each.subjectIds.filter((id) => subjects.has(id)),
    })),
    rules: keeping(state.rules, (rule) => {
      const subjectIds = rule.lessons.subjectIds?.filter((id) => subjects.has(id));
      if (subjectIds?.length === 0 || (rule.lessons.subjectId && !subjects.has(rule.lessons.subjectId)))
        return false;
      return subjectIds ? { ...rule, lessons: { ...rule.lessons, subjectIds } } : rule;
    }),
    couplings: keeping(state.couplings, ({ id, parts }) => {
      const left = parts.filter(({ lessonId }) => lessons.has(lessonId));
      return left.length > 1 && { id, parts: left };
    }),
  };
}
