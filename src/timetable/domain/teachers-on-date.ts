import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Course, Handover, TimetableState, Validity } from './timetable.js';

/** No handover is still to come on this day. */
const IN_THE_END = '9999-12-31';

const isAwaited = ({ since, from }: Handover, date: IsoDate): boolean => since <= date && date < from;

/** The course with the teachers that it has on a date. */
export const taughtOn = <C extends Pick<Course, 'id' | 'teacherIds'>>(
  course: C,
  handovers: readonly Handover[],
  date: IsoDate,
): C =>
  handovers.reduceRight((own, handover) => {
    const { leaverId, successorId, courseIds } = handover;
    if (!isAwaited(handover, date) || !courseIds.includes(own.id) || own.teacherIds.includes(leaverId))
      return own;
    return { ...own, teacherIds: own.teacherIds.map((id) => (id === successorId ? leaverId : id)) };
  }, course);

const interims = derived(
  (state: TimetableState) => [state.courses, state.handovers],
  () => new Map<string, Map<Id, Course>>(),
);

/** The state without the handovers that are still to come on a date. */
export function withTeachersOn<S extends TimetableState>(state: S, date: IsoDate): S {
  const awaited = [...state.handovers.values()].filter((handover) => isAwaited(handover, date));
  if (awaited.length === 0) return state;
  const [known, key] = [interims(state), awaited.map(({ id }) => id).join()];
  if (!known.has(key))
    known.set(key, new Map([...state.courses].map(([id, course]) => [id, taughtOn(course, awaited, date)])));
  return { ...state, courses: known.get(key)! };
}

/** The day by whose teachers a timetable is shown and judged: its next one. A draft has them as they will be in the end. */
export const teachingDayOf = (published: Validity | null | undefined, today: IsoDate): IsoDate =>
  !published ? IN_THE_END : published.from > today ? published.from : today;

/** The state with the teachers that a timetable has. */
export const withTeachersOf = <S extends TimetableState>(state: S, timetableId: Id, today: IsoDate): S =>
  withTeachersOn(state, teachingDayOf(state.timetables.get(timetableId)?.published, today));
