import type { Command, Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { groups } from '../../school/domain/events.js';
import { editGroups } from '../../school/domain/master-data.js';
import { requireAll } from '../../school/domain/record-edits.js';
import type { Group } from '../../school/domain/school.js';
import { lessonsByCourse } from './course-edits.js';
import { couplings, courses, lessons } from './events.js';
import type { Course, TimetableState } from './timetable.js';

export interface CourseCopy {
  fromClassId: Id;
  toClassIds: Id[];
  withTeachers: boolean;
}

/**
 * Gives classes the courses of another, with the divisions and couplings that those need. Courses that
 * are shared with further classes are left out, and so are those that a class has already.
 */
export const copyCourses: Command<TimetableState, CourseCopy> = {
  name: 'CopyCourses',
  decide(state, { fromClassId, toClassIds, withTeachers }, context) {
    const source = found(state.groups, fromClassId, 'fromClassId');
    requireAll(state.groups, toClassIds, 'toClassIds');
    if (toClassIds.includes(fromClassId))
      throw invalid(
        'toClassIds',
        text('Choose another class to copy to.', 'Bitte eine andere Klasse als Ziel wählen.'),
      );
    return toClassIds.flatMap((id) => copyTo(state, source, state.groups.get(id)!, withTeachers, context));
  },
};

const keyOf = ({ subjectId, groupIds, weeks }: Course): string =>
  JSON.stringify([subjectId, groupIds.toSorted(), weeks]);

function copyTo(
  state: TimetableState,
  source: Group,
  target: Group,
  withTeachers: boolean,
  context: Context,
): Event[] {
  const partsOf = ({ id }: Group): Group[] =>
    [...state.groups.values()].filter(({ partOf }) => partOf?.classId === id);
  const twinCode = ({ code }: Group): string =>
    code.includes(source.code) ? code.replace(source.code, () => target.code) : `${target.code} ${code}`;
  const alike = (own: Group, other: Group): boolean =>
    other.code === twinCode(own) ||
    (own.name !== '' && own.name === other.name && own.partOf!.division === other.partOf!.division);
  const [parts, existing] = [partsOf(source), partsOf(target)];
  const add = parts
    .filter((part) => !existing.some((other) => alike(part, other)))
    .map((part) => ({
      code: twinCode(part),
      name: part.name,
      kind: part.kind,
      partOf: { classId: target.id, division: part.partOf!.division },
    }));
  const events = editGroups.decide(state, { add }, context);
  const twins = [...existing, ...groups.Added.among(events)];
  const copies = new Map([
    [source.id, target.id],
    ...parts.map((part) => [part.id, twins.find((other) => alike(part, other))!.id] as const),
  ]);

  const taught = new Set([...state.courses.values()].map(keyOf));
  const [courseCopies, lessonCopies] = [new Map<Id, Id>(), new Map<Id, Id>()];
  for (const course of state.courses.values()) {
    if (course.groupIds.length === 0 || !course.groupIds.every((id) => copies.has(id))) continue;
    const groupIds = course.groupIds.map((id) => copies.get(id)!);
    if (taught.has(keyOf({ ...course, groupIds }))) continue;
    const courseId = context.newId();
    courseCopies.set(course.id, courseId);
    const teacherIds = withTeachers ? course.teacherIds : [];
    events.push(
      courses.Added.of({
        ...course,
        id: courseId,
        groupIds,
        teacherIds,
        observerIds: [],
        size: null,
        ...(course.partOf && { partOf: courseCopies.get(course.partOf) ?? null }),
      }),
    );
    for (const lesson of lessonsByCourse(state).get(course.id) ?? []) {
      lessonCopies.set(lesson.id, context.newId());
      events.push(lessons.Added.of({ ...lesson, id: lessonCopies.get(lesson.id)!, courseId, ref: null }));
    }
  }
  for (const coupling of state.couplings.values()) {
    const copied = coupling.parts.flatMap(({ lessonId, offset }) =>
      lessonCopies.has(lessonId) ? [{ lessonId: lessonCopies.get(lessonId)!, offset }] : [],
    );
    if (copied.length > 1) events.push(couplings.Added.of({ id: context.newId(), parts: copied }));
  }
  return events;
}
