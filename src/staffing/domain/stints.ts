import Big from 'big.js';
import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { addDays, datesFrom, type IsoDate } from '../../school/domain/dates.js';
import { runsOn } from '../../school/domain/weeks.js';
import { planOn } from '../../timetable/domain/past.js';
import { planOf, type PlannedLesson } from '../../timetable/domain/plan.js';
import type { Course, TimetableState } from '../../timetable/domain/timetable.js';
import type { Span } from './terms.js';

/** The days of a term on which a teacher has the same lessons. */
export interface Stint {
  lessons: readonly PlannedLesson[];
  /** How much of a course's term lies in it, from 0 to 1. */
  partOf(course: Course): Big;
}

export const wholeTerm = (lessons: readonly PlannedLesson[]): Stint => ({
  lessons,
  partOf: () => new Big(1),
});

/** For each course that is handed over after the term's first day, the last day before that. */
function evesIn(state: TimetableState, span: Span): Map<Id, IsoDate> {
  const later = [...state.handovers.values()].filter(({ from }) => from > span.from);
  return new Map(
    [...groupBy(later, ({ courseIds }) => courseIds)].map(([courseId, own]) => [
      courseId,
      addDays(own.map(({ from }) => from).sort()[0]!, -1),
    ]),
  );
}

/**
 * Each teacher's stints. Only a handover divides a term: until then any other change of teacher is staffing,
 * which holds for the whole of it.
 */
export function stintsIn(state: TimetableState, span: Span): (teacherId: Id) => Stint[] {
  const [plan, eves] = [planOf(state), evesIn(state, span)];
  if (eves.size === 0) return (teacherId) => [wholeTerm(plan.byTeacher.get(teacherId) ?? [])];

  const schoolDays = datesFrom(span.from, span.to).filter((date) => gridDayOn(state, date) !== null);
  const days = schoolDays.length > 0 ? schoolDays : [span.from];
  const handed = plan.all.filter(({ courseId }) => eves.has(courseId));
  const teachersOn = (date: IsoDate): Id[][] =>
    handed.map(({ id, course }) => {
      const eve = eves.get(course.id)!;
      return (planOn(state, date < eve ? eve : date).lessons.get(id)?.course ?? course).teacherIds;
    });
  const stretches = [...groupBy(days, (date) => [JSON.stringify(teachersOn(date))]).values()].map(
    (dates) => ({
      teachers: teachersOn(dates[0]!),
      partOf: ({ weeks }: Course): Big => {
        const [own, all] = [dates, days].map(
          (each) => each.filter((date) => runsOn(state, weeks, date)).length,
        );
        return all ? new Big(own!).div(all) : new Big(dates.length).div(days.length);
      },
    }),
  );
  return (teacherId) => {
    const kept = (plan.byTeacher.get(teacherId) ?? []).filter(({ courseId }) => !eves.has(courseId));
    const stints = stretches.map(({ teachers, partOf }) => ({
      lessons: [...kept, ...handed.filter((_, index) => teachers[index]!.includes(teacherId))],
      partOf,
    }));
    return stints.some(({ lessons }) => lessons.length > kept.length) ? stints : [wholeTerm(kept)];
  };
}
