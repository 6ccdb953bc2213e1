import { bookingsOn } from '../../bookings/domain/bookings.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { runsOn } from '../../school/domain/weeks.js';
import type { When } from '../../substitution/domain/decision.js';
import { atomsOfGroups } from '../../substitution/domain/regular.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { lessonsOfAtoms, planOf } from '../../timetable/domain/plan.js';
import { placementOf } from '../../timetable/domain/timetable.js';
import { isInLesson, type Exam, type ExamsState } from './exams.js';

/** Tells whether an exam's pupils have a lesson at a time: of its subject, if it has one. It works out no whole day. */
export function ownLessonsOf(state: ExamsState, exam: Exam): (when: When) => boolean {
  const atoms = atomsOfGroups(state, exam.groupIds);
  const isOwn = ({ subjectId }: Pick<Exam, 'subjectId'>): boolean =>
    (exam.subjectId ?? subjectId) === subjectId;
  const lessons = lessonsOfAtoms(planOf(state), atoms).filter(({ course }) => isOwn(course));
  return ({ date, period }) => {
    const holds = (first: number, length: number): boolean => first <= period && period < first + length;
    const [timetableId, day] = [timetableOn(state, date)?.id ?? '', gridDayOn(state, date)];
    return (
      lessons.some(({ id, length, course }) => {
        const { slot } = placementOf(state, timetableId, id);
        return slot?.day === day && holds(slot.period, length) && runsOn(state, course.weeks, date);
      }) ||
      bookingsOn(state, date).some(
        (each) =>
          each.kind === 'lesson' &&
          isOwn(each) &&
          holds(each.period, each.length) &&
          [...atomsOfGroups(state, each.groupIds)].some((atom) => atoms.has(atom)),
      )
    );
  };
}

/** Whether an exam needs such a lesson on a date. Beyond the published timetables, nobody can tell. */
export const needsLesson = (state: ExamsState, exam: Exam, { date }: When): boolean =>
  isInLesson(exam) && !exam.pupilIds && timetableOn(state, date) !== undefined;
