import { useMemo } from 'react';
import { naturally, once } from '../../../src/events/domain/collections';
import { listed } from '../../../src/events/domain/text';
import { atomsOf } from '../../../src/school/domain/atoms';
import { weekLetter } from '../../../src/school/domain/calendar';
import { captionLine } from '../../../src/school/domain/names';
import { taughtOn } from '../../../src/timetable/domain/teachers-on-date';
import type { Dto } from '../api/types';
import { byId, useSchool } from '../school/school';

/** The kinds of change that alter what is taught. */
export const COURSE_KINDS = [
  'course',
  'lesson',
  'coupling',
  'handover',
  'group',
  'subject',
  'teacher',
  'room',
];

/** A lesson with the words that the page shows for it. */
export interface Lesson {
  id: string;
  length: number;
  course: Dto['CourseDto'];
  /** "Maths 7b". */
  name: string;
  /** "Maths 7b #2 (MÜL)", which tells it from the other lessons of its course. */
  label: string;
  subject: string;
  groups: string;
  teachers: string;
  /** "A", if it does not run every week. */
  weeks: string;
  /** The lessons that move with it, itself included, each with its distance from it in periods. */
  movesWith: { lessonId: string; offset: number }[];
  /** Whether some of a group's pupils are in it. */
  meets: (groupId: string) => boolean;
}

export type Lessons = ReadonlyMap<string, Lesson>;

export const codesIn = (records: ReadonlyMap<string, { code: string }>, ids: readonly string[]): string =>
  listed(ids.flatMap((id) => records.get(id)?.code ?? []));

export const lessonOptions = (lessons: Lessons): { value: string; label: string }[] =>
  [...lessons.values()]
    .map(({ id, label }) => ({ value: id, label }))
    .sort((a, b) => naturally(a.label, b.label));

/** With a date, they have that day's teachers, whatever handovers are still to come. */
export function useLessons(
  { courses, lessons, couplings, handovers }: Dto['CoursesDto'],
  date?: string,
): Lessons {
  const { subjects, groups, teachers } = useSchool();
  return useMemo(() => {
    const known = {
      courses: byId(date ? courses.map((course) => taughtOn(course, handovers, date)) : courses),
      subjects: byId(subjects),
      groups: byId(groups),
      teachers: byId(teachers),
    };
    const atoms = atomsOf({ groups: known.groups });
    const coupled = new Map(
      couplings.flatMap(({ parts }) => parts.map((part) => [part.lessonId, { parts, own: part.offset }])),
    );
    return byId(
      lessons.map(({ id, length, courseId, position }): Lesson => {
        const course = known.courses.get(courseId)!;
        const [subject, groups] = [
          codesIn(known.subjects, [course.subjectId]),
          codesIn(known.groups, course.groupIds),
        ];
        const { parts, own } = coupled.get(id) ?? { parts: [{ lessonId: id, offset: 0 }], own: 0 };
        const [name, teachers] = [captionLine(subject, groups), codesIn(known.teachers, course.teacherIds)];
        const pupils = once(() => new Set(course.groupIds.flatMap((groupId) => atoms.get(groupId) ?? [])));
        return {
          id,
          length,
          course,
          name,
          label: `${name} #${position + 1}${length > 1 ? ` ×${length}` : ''}${teachers && ` (${teachers})`}`,
          meets: (groupId) => !!atoms.get(groupId)?.some((atom) => pupils().has(atom)),
          subject,
          groups,
          teachers,
          weeks: course.weeks.kind === 'set' ? '…' : (course.weeks.weeks?.map(weekLetter).join('') ?? ''),
          movesWith: parts.map(({ lessonId, offset }) => ({ lessonId, offset: offset - own })),
        };
      }),
    );
  }, [courses, lessons, couplings, handovers, date, subjects, groups, teachers]);
}
