import { bookingsOn } from '../../bookings/domain/bookings.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { runsOn } from '../../school/domain/weeks.js';
import { stepsOn } from '../../substitution/domain/as-held.js';
import type { When } from '../../substitution/domain/decision.js';
import { atomsOfGroups } from '../../substitution/domain/regular.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { lessonsOfAtoms, planOf } from '../../timetable/domain/plan.js';
import { placementOf } from '../../timetable/domain/timetable.js';
import { isInLesson, type Exam, type ExamsState } from './exams.js';

/**
 * Tells whether an exam's pupils have a lesson at a time, after the published cover plan: of its subject, if it has one.
 * It works out no whole day.
 */
export function ownLessonsOf(state: ExamsState, exam: Exam): (when: When) => boolean {
  const atoms = atomsOfGroups(state, exam.groupIds);
  const isOwn = ({ subjectId }: Pick<Exam, 'subjectId'>): boolean =>
    (exam.subjectId ?? subjectId) === subjectId;
  const lessons = lessonsOfAtoms(planOf(state), atoms).filter(({ course }) => isOwn(course));
  const isTheirs = (lesson: Pick<Exam, 'subjectId' | 'groupIds'>): boolean =>
    isOwn(lesson) && [...atomsOfGroups(state, lesson.groupIds)].some((atom) => atoms.has(atom));
  return ({ date, period }) => {
    const holds = (first: number, length: number): boolean => first <= period && period < first + length;
    const [timetableId, day] = [timetableOn(state, date)?.id ?? '', gridDayOn(state, date)];
    const steps = stepsOn(state, date, false).filter((step) => step.period === period);
    const stays = (id: string): boolean =>
      !steps.some(({ action, lessonId }) => action === 'drop' && lessonId === id);
    return (
      lessons.some(({ id, length, course }) => {
        const { slot } = placementOf(state, timetableId, id);
        return (
          slot?.day === day && holds(slot.period, length) && runsOn(state, course.weeks, date) && stays(id)
        );
      }) ||
      bookingsOn(state, date).some(
        (each) =>
          each.kind === 'lesson' && holds(each.period, each.length) && isTheirs(each) && stays(each.id),
      ) ||
      steps.some(
        ({ action, content, lessonId }) =>
          action === 'add' && content.kind !== 'gap' && isTheirs(content) && stays(lessonId),
      )
    );
  };
}

/** Whether an exam needs such a lesson on a date. Beyond the published timetables, nobody can tell. */
export const needsLesson = (state: ExamsState, exam: Exam, { date }: When): boolean =>
  isInLesson(exam) && !exam.pupilIds && timetableOn(state, date) !== undefined;
