import { bookingsOn, type Booking } from '../../bookings/domain/bookings.js';
import type { DutiesState } from '../../duties/domain/duties.js';
import { dutiesOn } from '../../duties/domain/on-date.js';
import { range } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, type Atom } from '../../school/domain/atoms.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { perDate } from '../../school/domain/per-date.js';
import { occurrencesOn } from '../../timetable/domain/occurrences.js';
import type { TimetableState } from '../../timetable/domain/timetable.js';
import { isTeaching, occurrenceKey, type Content, type Ref } from './decision.js';
import { weeklyGroundsOf } from './grounds.js';

/** An occurrence before any absence or decision. */
export interface Regular extends Ref {
  key: string;
  content: Content;
  atoms: ReadonlySet<Atom>;
  /** Those of its booking's `partGroupIds`. */
  partAtoms?: ReadonlySet<Atom>;
  /** Kept free for it, without teaching it. */
  observerIds?: Id[];
  booking?: Booking;
}

/** Whether a booking can displace it. Lessons give way, also those that are planned by date. */
export const givesWay = ({ content, booking }: Regular): boolean =>
  isTeaching(content) && !booking?.displaces;

export const atomsOfGroups = (state: Pick<TimetableState, 'groups'>, groupIds: Id[]): Set<Atom> =>
  new Set(groupIds.flatMap((id) => atomsOf(state).get(id) ?? []));

/** Lessons and duties follow from the weekly plans, which change less often than bookings do. */
const weeklyOn = perDate(weeklyGroundsOf, (state, date) => [
  ...lessonsOn(state, date),
  ...breakDutiesOn(state, date),
]);

const joined = derived(
  ({ weekly, booked }: { state: DutiesState; weekly: Regular[]; booked: Booking[] }) => [weekly, booked],
  ({ state, weekly, booked }) => [...weekly, ...booked.flatMap((booking) => periodsOf(state, booking))],
);

/** All that is planned for a date: lessons, duties and bookings. */
export const regularOn = (state: DutiesState, date: IsoDate): Regular[] =>
  joined({ state, weekly: weeklyOn(state, date), booked: bookingsOn(state, date) });

const regular = (ref: Ref, content: Content, atoms: ReadonlySet<Atom>): Regular => ({
  date: ref.date,
  period: ref.period,
  lessonId: ref.lessonId,
  key: occurrenceKey(ref),
  content,
  atoms,
});

function lessonsOn(state: TimetableState, date: IsoDate): Regular[] {
  return occurrencesOn(state, date).map(({ period, lesson, roomIds }) => {
    const { id: courseId, subjectId, teacherIds, groupIds, value, observerIds } = lesson.course;
    const content: Content = { kind: 'lesson', courseId, value, subjectId, teacherIds, groupIds, roomIds };
    return Object.assign(regular({ date, period, lessonId: lesson.id }, content, lesson.atoms), {
      observerIds,
    });
  });
}

function breakDutiesOn(state: DutiesState, date: IsoDate): Regular[] {
  const nobody = { courseId: null, subjectId: null, groupIds: [], roomIds: [] };
  return dutiesOn(state, date).map(({ id, period, title, teacherId, value }) =>
    regular(
      { date, period, lessonId: id },
      { ...nobody, kind: 'duty', title, value, teacherIds: [teacherId] },
      new Set(),
    ),
  );
}

function periodsOf(state: DutiesState, booking: Booking): Regular[] {
  const { id, kind, date, title, value, subjectId, teacherIds, groupIds, roomIds } = booking;
  const content: Content = { kind, title, courseId: null, value, subjectId, teacherIds, groupIds, roomIds };
  const atoms = atomsOfGroups(state, groupIds);
  const partAtoms = booking.partGroupIds && atomsOfGroups(state, booking.partGroupIds);
  return range(booking.length, booking.period).map((period) =>
    Object.assign(regular({ date, period, lessonId: id }, content, atoms), { booking, partAtoms }),
  );
}
