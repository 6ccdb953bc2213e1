import { isTaughtOn } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { actualDayOf } from '../../substitution/domain/actual-day.js';
import { isTeaching } from '../../substitution/domain/decision.js';
import type { SubstitutionState } from '../../substitution/domain/substitution.js';
import { absenceOfTeacher } from './teaching.js';

export interface AbsenceTally {
  teacherId: Id;
  reasonId: Id | null;
  /** School days on which they were away, wholly or in part. */
  days: number;
  /** Timetabled periods that they missed. */
  periods: number;
}

/** Adds a date to the tallies, by teacher and reason. */
export function tallyAbsences(
  state: SubstitutionState,
  date: IsoDate,
  tallies: Map<string, AbsenceTally>,
): void {
  if (!isTaughtOn(state, date)) return;
  const { absences, occurrences } = actualDayOf(state, date);
  const today = new Map<string, AbsenceTally>();
  for (const { kind, whoId, reasonId } of absences) {
    if (kind !== 'teacher') continue;
    const key = `${whoId} ${reasonId}`;
    today.set(key, tallies.get(key) ?? { teacherId: whoId!, reasonId, days: 0, periods: 0 });
  }
  for (const [key, each] of today) tallies.set(key, Object.assign(each, { days: each.days + 1 }));
  for (const occurrence of occurrences.filter(isTeaching)) {
    for (const teacherId of occurrence.planned?.teacherIds ?? []) {
      const absence = absenceOfTeacher(occurrence, teacherId);
      if (absence && !absence.bookingId) today.get(`${teacherId} ${absence.reasonId}`)!.periods++;
    }
  }
}
