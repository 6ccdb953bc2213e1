import { groupBy, range } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import { datesFrom, type IsoDate } from '../../school/domain/dates.js';
import { localTime, type LocalTime } from '../../school/domain/local-time.js';
import { hasStarted } from '../../substitution/domain/clock.js';
import type { When } from '../../substitution/domain/decision.js';
import { occurrencesOn } from '../../timetable/domain/occurrences.js';
import { planOn } from '../../timetable/domain/past.js';
import { earliestDate } from './checks.js';
import { editExams } from './commands.js';
import { exams } from './events.js';
import { BLANK_EXAM, isInLesson, isPlaced, type Exam, type ExamsState, type PlacedExam } from './exams.js';
import { faultsOfNew, namesOf } from './faults.js';
import { invigilationsByExam } from './posts.js';
import { requireDates, type Dates } from './roster.js';

/** Periods of one course that follow each other on a date. */
export interface Block extends When {
  courseId: Id;
  length: number;
}

function blocksOn(state: ExamsState, teacherId: Id, date: IsoDate): Block[] {
  const own = occurrencesOn(state, date).filter(({ lesson }) => lesson.course.teacherIds.includes(teacherId));
  const blocks: Block[] = [];
  for (const [courseId, taught] of groupBy(own, ({ lesson: { course } }) =>
    course.groupIds[0] ? [course.id] : [],
  )) {
    for (const { period } of taught) {
      const last = blocks.at(-1);
      if (last?.courseId === courseId && last.period + last.length === period) last.length++;
      else blocks.push({ courseId, date, period, length: 1 });
    }
  }
  return blocks.sort((a, b) => a.period - b.period);
}

function testIn(state: ExamsState, { courseId, date, period, length }: Block): Omit<PlacedExam, 'id'> {
  const { subjectId, groupIds, teacherIds, size } = planOn(state, date).all.find(
    ({ course }) => course.id === courseId,
  )!.course;
  const start = { date, period };
  return { ...BLANK_EXAM, subjectId, groupIds, teacherIds, size, length, start, lessonsLapse: false };
}

function obstacleTo(state: ExamsState, test: PlacedExam): Text | null {
  const [fault] = faultsOfNew(state, test);
  if (!fault) return null;
  const others = namesOf(
    state,
    fault.exams.filter((exam) => exam !== test),
  );
  if (!others) return fault.say();
  return fault.kind === 'week-limit'
    ? text(`That week is full: ${others}.`, `Die Woche ist voll: ${others}.`)
    : text(`Already on that day: ${others}.`, `An dem Tag schon: ${others}.`);
}

/** A teacher's lessons that are far enough ahead for a test, each with what stands against one. */
export function lessonsForTests(
  state: ExamsState,
  teacherId: Id,
  dates: Dates,
  now: LocalTime,
): (Block & { test: PlacedExam; obstacle: Text | null })[] {
  requireDates(dates);
  return datesFrom(dates.from, dates.to)
    .filter((date) => date >= earliestDate(state, now.date))
    .flatMap((date) => blocksOn(state, teacherId, date))
    .filter((block) => !hasStarted(state, block, now))
    .map((block) => {
      const test = { ...testIn(state, block), id: '' };
      return { ...block, test, obstacle: obstacleTo(state, test) };
    });
}

/** It is checked like any exam. */
export const setClassTest: Command<ExamsState, Block & { teacherId: Id; title?: string }> = {
  name: 'SetClassTest',
  decide(state, { teacherId, title = '', ...block }, context) {
    const taught = blocksOn(state, teacherId, block.date)
      .filter(({ courseId }) => courseId === block.courseId)
      .flatMap(({ period, length }) => range(length, period));
    const isLate = hasStarted(state, block, localTime(context.now, state.timeZone));
    if (isLate || !range(block.length, block.period).every((period) => taught.includes(period)))
      throw conflict(
        'not-own-lesson',
        text(
          'A test can only be set in a lesson of your own that has not begun.',
          'Eine Klassenarbeit lässt sich nur in eine eigene Stunde legen, die noch nicht begonnen hat.',
        ),
      );
    return editExams.decide(state, { add: [{ ...testIn(state, block), title }] }, context);
  },
};

/** Whether it is a test in the teacher's own lesson that is still to come, and that no planner has taken in hand. */
export const mayWithdraw = (state: ExamsState, exam: Exam, teacherId: Id, now: LocalTime): boolean =>
  exam.teacherIds.includes(teacherId) &&
  isInLesson(exam) &&
  isPlaced(exam) &&
  !hasStarted(state, exam.start, now) &&
  !(exam.pinned || exam.seasonId || exam.togetherId || invigilationsByExam(state).has(exam.id));

export const withdrawClassTest: Command<ExamsState, { examId: Id; teacherId: Id }> = {
  name: 'WithdrawClassTest',
  decide(state, { examId, teacherId }, { now }) {
    const exam = found(state.exams, examId, 'examId');
    if (mayWithdraw(state, exam, teacherId, localTime(now, state.timeZone))) return [exams.Removed.of(exam)];
    throw conflict(
      'not-own-test',
      text('Only a planner can remove this exam.', 'Diese Prüfung kann nur die Planung entfernen.'),
    );
  },
};
