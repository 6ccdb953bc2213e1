import { same, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { changedMeanwhile, editRecords, requireAll } from '../../school/domain/record-edits.js';
import type { When } from '../../substitution/domain/decision.js';
import { exams } from './events.js';
import { BLANK_EXAM, companionsOf, MOST_EXAMS, MOST_IN_SEASON } from './exams.js';
import type { Exam, ExamsState, Seats } from './exams.js';
import { sharingAnExam } from './shared-exams.js';

export type ExamFields = Omit<Exam, 'id' | 'togetherId' | 'headcounts'>;

function requireReferences(state: ExamsState, written: Partial<ExamFields>, path: string): void {
  const { subjectId, seasonId, groupIds, pupilIds, teacherIds, rooms, allowedRoomIds } = written;
  if (subjectId) found(state.subjects, subjectId, `${path}.subjectId`);
  if (seasonId) found(state.examSeasons, seasonId, `${path}.seasonId`);
  requireAll(state.groups, groupIds, `${path}.groupIds`);
  requireAll(state.pupils, pupilIds, `${path}.pupilIds`);
  requireAll(state.teachers, teacherIds, `${path}.teacherIds`);
  requireAll(
    state.rooms,
    rooms?.map(({ roomId }) => roomId),
    `${path}.rooms`,
  );
  requireAll(state.rooms, allowedRoomIds, `${path}.allowedRoomIds`);
}

function requireWithinDay({ grid }: ExamsState, start: When | null, length: number, field: string): void {
  if ((start?.period ?? 0) + length <= grid.periods.length) return;
  throw invalid(
    field,
    text('The exam would run beyond the last period.', 'Die Prüfung ginge über die letzte Stunde hinaus.'),
  );
}

function requireOriginal(id: Id, resitOf: Id, table: Map<Id, Exam>, field: string): void {
  const seen = new Set([id]);
  for (let next: Id | null = resitOf; next !== null; next = found(table, next, field).resitOf) {
    if (seen.has(next))
      throw invalid(
        field,
        text('An exam cannot be its own resit.', 'Eine Prüfung kann nicht ihr eigener Nachtermin sein.'),
      );
    seen.add(next);
  }
}

function requireRoomForMore(table: Map<Id, Exam>, seasonId: Id | null, field: string): void {
  let inSeason = 0;
  if (seasonId !== null && table.size > MOST_IN_SEASON)
    for (const exam of table.values()) inSeason += Number(exam.seasonId === seasonId);
  if (table.size <= MOST_EXAMS && inSeason <= MOST_IN_SEASON) return;
  throw invalid(
    field,
    text(
      `A school may have ${MOST_EXAMS} exams, and a season ${MOST_IN_SEASON}.`,
      `Eine Schule darf ${MOST_EXAMS} Prüfungen haben, eine Prüfungsphase ${MOST_IN_SEASON}.`,
    ),
  );
}

export const editExams = editRecords<ExamsState, Exam, ExamFields>({
  records: exams,
  blank: () => BLANK_EXAM,
  required: [],
  fieldsOf: (exam) => exam,
  recordOf: (id, fields, stored) => ({ ...BLANK_EXAM, ...stored, ...fields, id }),
  check({ id, fields, written, path }, table, state) {
    requireReferences(state, written, path);
    if (!fields.title && !fields.subjectId)
      throw invalid(
        `${path}.title`,
        text('Give the exam a subject or a title.', 'Bitte Fach oder Titel angeben.'),
      );
    if (
      (written.groupIds ?? written.pupilIds) !== undefined &&
      (fields.pupilIds ?? fields.groupIds).length === 0
    )
      throw invalid(
        `${path}.groupIds`,
        text('Say who sits the exam.', 'Bitte angeben, wer die Prüfung schreibt.'),
      );
    if (written.start ?? written.length)
      requireWithinDay(state, fields.start, fields.length, `${path}.length`);
    if (written.resitOf) requireOriginal(id, written.resitOf, table, `${path}.resitOf`);
    if (written.seasonId !== undefined) requireRoomForMore(table, written.seasonId, `${path}.seasonId`);
  },
});

/**
 * One exam for each course, with its subject, groups and teachers; courses of one subject and the same groups share one.
 * A term's tests that have no rooms are written in the lesson.
 */
export const examineCourses: Command<ExamsState, { courseIds: Id[]; seasonId: Id | null; length: number }> = {
  name: 'ExamineCourses',
  decide(state, { courseIds, seasonId, length }, context) {
    requireAll(state.courses, courseIds, 'courseIds');
    const season = state.examSeasons.get(seasonId ?? '');
    const lessonsLapse = !season?.inOwnLessons || season.rooms.length > 0;
    const add = sharingAnExam(courseIds.map((id) => state.courses.get(id)!)).map((courses) => {
      const { subjectId, groupIds, size } = courses[0]!;
      const teacherIds = unique(courses.flatMap((course) => course.teacherIds));
      return { subjectId, groupIds, teacherIds, size, seasonId, length, lessonsLapse };
    });
    return editExams.decide(state, { add }, context);
  },
};

/** They all take the start of a pinned one, or else of the first that has one. */
export const joinExams: Command<ExamsState, { examIds: Id[]; together: boolean }> = {
  name: 'JoinExams',
  decide(state, { examIds, together }, context) {
    requireAll(state.exams, examIds, 'examIds');
    const named = examIds.map((id) => state.exams.get(id)!);
    if (!together) return named.flatMap((exam) => exams.save(state, { ...exam, togetherId: null }));
    const all = unique([...named, ...named.flatMap((exam) => companionsOf(state, exam))]);
    if (all.length < 2)
      throw invalid('examIds', text('Choose two exams or more.', 'Bitte mindestens zwei Prüfungen wählen.'));
    const placed = all.filter(({ start }) => start);
    const start = (placed.find(({ pinned }) => pinned) ?? placed[0])?.start ?? null;
    const togetherId = all.find((exam) => exam.togetherId)?.togetherId ?? context.newId();
    return all.flatMap((exam) =>
      exams.save(state, { ...exam, togetherId, start: isPinned(exam) ? exam.start : start }),
    );
  },
};

export const isPinned = ({ pinned, start }: Exam): boolean => pinned && start !== null;

export interface Placing {
  examId: Id;
  /** What the sender saw. */
  from: When | null;
  start: When | null;
  rooms: Seats[];
}

/** Accepts the scheduler's proposal, unless someone has moved or pinned one of its exams meanwhile. */
export const placeExams: Command<ExamsState, Placing[]> = {
  name: 'PlaceExams',
  decide(state, placings) {
    requireAll(
      state.exams,
      placings.map(({ examId }) => examId),
      'placings',
    );
    return placings.flatMap(({ examId, from, start, rooms }, index) => {
      const exam = state.exams.get(examId)!;
      if (!same(exam.start, start) && (isPinned(exam) || !same(exam.start, from)))
        throw changedMeanwhile(exams.label(exam, state), `exam:${examId}`);
      requireReferences(state, { rooms }, `placings.${index}`);
      requireWithinDay(state, start, exam.length, `placings.${index}.start`);
      return exams.save(state, { ...exam, start, rooms });
    });
  },
};
