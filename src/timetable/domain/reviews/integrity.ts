import type { Review } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict } from '../../../events/domain/refusal.js';
import { text, type Text } from '../../../events/domain/text.js';
import { atomsOf } from '../../../school/domain/atoms.js';
import { fitsGrid, slotName } from '../../../school/domain/grid.js';
import { detailsOf, teacherCode, teachingName } from '../../../school/domain/names.js';
import { LessonMoved, LessonPinned } from '../events.js';
import { courseName, lessonName } from '../names.js';
import { describeRule } from '../rules/catalogue.js';
import { referencesOf } from '../rules/references.js';
import { placementKey, placementOf, type Course, type TimetableState } from '../timetable.js';
import { requireRecords, stillNeeded, TABLES, type Holder, type References } from './references.js';

const STRUCTURE = [...TABLES, 'grid', 'couplings', 'rules', 'timetables', 'handovers'] as const;

/** No record may point to one that does not exist, and no lesson may lie outside the grid. Not even by force. */
export const keepIntegrity: Review<TimetableState> = ({ before, after, events }) => {
  if (STRUCTURE.every((part) => before[part] === after[part])) {
    const touched = [...LessonMoved.among(events), ...LessonPinned.among(events)];
    for (const { timetableId, lessonId } of touched) requirePlacement(after, timetableId, lessonId);
    return [];
  }
  requireRecords(before, after, holdersIn(after, before));
  atomsOf(after);
  for (const [timetableId, placements] of after.placements) {
    for (const lessonId of placements.keys()) requirePlacement(after, timetableId, lessonId, before);
  }
  return [];
};

const namedBy = (course: Course): References => [
  ['subjects', [course.subjectId]],
  ['teachers', course.teacherIds],
  ['groups', course.groupIds],
];

/** Names come from `named`, in which the missing record may still exist. */
function* holdersIn(state: TimetableState, named: TimetableState): Generator<Holder> {
  const holder = (topic: string, name: Holder['name'], ...references: References): Holder => ({
    topic,
    name,
    references,
  });
  for (const { id, code, includes, partOf, roomWishes = [] } of state.groups.values())
    yield holder(
      `group:${id}`,
      () => code,
      ['groups', [...includes, partOf?.classId]],
      ['rooms', roomWishes],
    );
  for (const { id, subjectIds, roomWishes = [] } of state.teachers.values())
    yield holder(
      `teacher:${id}`,
      () => teacherCode(state, id),
      ['subjects', subjectIds],
      ['rooms', roomWishes],
    );
  for (const pupil of state.pupils.values())
    yield holder(`pupil:${pupil.id}`, () => detailsOf(pupil).name, ['groups', pupil.groupIds]);
  for (const { id, code, roomWishes = [] } of state.subjects.values())
    yield holder(`subject:${id}`, () => code, ['rooms', roomWishes]);
  for (const { id, code, buildingId } of state.rooms.values())
    yield holder(`room:${id}`, () => code, ['buildings', [buildingId]]);
  for (const { id, code, travel = [] } of state.buildings.values())
    yield holder(`building:${id}`, () => code, ['buildings', travel.map(({ buildingId }) => buildingId)]);
  for (const course of state.courses.values()) {
    const more: References = [
      ['teachers', course.observerIds ?? []],
      ['teachers', course.teacherPool ?? []],
      ['rooms', course.roomWishes],
    ];
    yield holder(`course:${course.id}`, () => teachingName(named, course), ...namedBy(course), ...more);
  }
  for (const { id, courseId } of state.lessons.values())
    yield holder(`lesson:${id}`, () => courseName(named, courseId), ['courses', [courseId]]);
  for (const { id, parts } of state.couplings.values())
    yield holder(`coupling:${id}`, () => text('a coupling', 'eine Kopplung'), [
      'lessons',
      parts.map(({ lessonId }) => lessonId),
    ]);
  for (const rule of state.rules.values()) {
    const name = (): Text => text(`the rule "${describeRule(rule).en}"`, `Regel „${describeRule(rule).de}“`);
    yield holder(`rule:${rule.id}`, name, ...referencesOf(rule));
  }
  for (const [timetableId, placements] of state.placements) {
    const name = (): string => named.timetables.get(timetableId)?.name ?? '';
    yield holder(`timetable:${timetableId}`, name, [
      'rooms',
      [...placements.values()].flatMap(({ roomIds }) => roomIds),
    ]);
  }
  const past = (): Text => text('lessons on past days', 'Stunden an vergangenen Tagen');
  for (const { courses } of state.formerTeaching)
    yield holder('teaching:former', past, ...courses.flatMap(namedBy));
  for (const { id, leaverId, successorId } of state.handovers.values())
    yield holder(`handover:${id}`, () => text('a handover', 'eine Übergabe'), [
      'teachers',
      [leaverId, successorId],
    ]);
  for (const [key, spots] of state.formerSpots)
    yield holder(key, past, ['rooms', spots.flatMap(({ roomIds }) => roomIds)]);
}

function requirePlacement(state: TimetableState, timetableId: Id, lessonId: Id, named = state): void {
  const { slot, roomIds } = placementOf(state, timetableId, lessonId);
  const [lesson, timetable] = [state.lessons.get(lessonId), state.timetables.get(timetableId)];
  const topic = placementKey(timetableId, lessonId);
  if (!lesson || !timetable || !roomIds.every((id) => state.rooms.has(id)))
    throw stillNeeded(lessonName(named, lessonId), topic);
  if (!slot || fitsGrid(state.grid, slot, lesson.length)) return;
  const [name, where] = [lessonName(named, lessonId), slotName(named.grid, slot)];
  throw conflict(
    'in-use',
    text(
      `${name} lies at ${where} in ${timetable.name}, and would be outside the grid.`,
      `${name} liegt in ${timetable.name} auf ${where} und läge dann außerhalb des Rasters.`,
    ),
    { about: [topic] },
  );
}
