import Big from 'big.js';
import { bookingsOn, type Booking } from '../../bookings/domain/bookings.js';
import { bookings } from '../../bookings/domain/events.js';
import { unique } from '../../events/domain/collections.js';
import type { Event } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { most, written } from '../../statistics/domain/amounts.js';
import { turnoutOf } from './candidates.js';
import { shortName, type ExamsState, type Season } from './exams.js';
import { bookedFor, EXAM_BOOKING, postsOn, type Post } from './posts.js';

export const isExamBooking = (id: string | undefined): boolean => id?.startsWith(EXAM_BOOKING) ?? false;

function bookingOfPost(state: ExamsState, post: Post): Booking {
  const { period, exams } = post;
  const first = exams[0]!;
  // In extra time, the rest of the group is back in its lessons.
  const running = exams.filter(({ start, length }) => period < start.period + length);
  const lapsing = running.filter(({ lessonsLapse }) => lessonsLapse);
  const groupsOf = (some: typeof exams): string[] =>
    unique(some.flatMap((exam) => turnoutOf(state, exam).wholeGroupIds));
  const groupIds = groupsOf(running);
  const present = [...groupsOf(exams), ...exams.flatMap((exam) => turnoutOf(state, exam).partGroupIds)];
  const { id, date, teacherIds, roomIds } = bookedFor(post);
  const value = written(exams.map((exam) => new Big(exam.value)).reduce(most));
  return {
    id,
    kind: 'exam',
    ownerId: first.id,
    date,
    period,
    length: 1,
    title: exams.length > 1 ? unique(exams.map((exam) => shortName(state, exam))).join(' + ') : first.title,
    subjectId: exams.every(({ subjectId }) => subjectId === first.subjectId) ? first.subjectId : null,
    teacherIds,
    groupIds,
    partGroupIds: unique(present).filter((groupId) => !groupIds.includes(groupId)),
    roomIds,
    value,
    extra: value !== '0',
    displaces: {
      teacherIds,
      groupIds: groupsOf(lapsing),
      roomIds,
      counts: lapsing.length > 0 && lapsing.every(({ lapsesCount }) => lapsesCount),
    },
  };
}

const lessonFreeDay = (state: ExamsState, season: Season, date: IsoDate): Booking => ({
  id: `${EXAM_BOOKING}${date}:${season.id}`,
  kind: 'exam',
  ownerId: season.id,
  date,
  period: 0,
  length: state.grid.periods.length,
  title: season.name,
  subjectId: null,
  teacherIds: [],
  groupIds: [],
  roomIds: [],
  value: '0',
  extra: false,
  displaces: { teacherIds: [], groupIds: season.freeGroupIds, roomIds: [], counts: false },
});

function dueOn(state: ExamsState, date: IsoDate): Booking[] {
  const seasons = [...state.examSeasons.values()].filter(
    ({ from, to, freeGroupIds }) =>
      freeGroupIds.length > 0 && from <= date && date <= to && gridDayOn(state, date) !== null,
  );
  return [
    ...postsOn(state, date).map((post) => bookingOfPost(state, post)),
    ...seasons.map((season) => lessonFreeDay(state, season, date)),
  ];
}

const storedOn = (state: ExamsState, date: IsoDate): Booking[] =>
  bookingsOn(state, date).filter(({ id }) => isExamBooking(id));

/** The events after which the bookings of these dates are those that their exams call for. */
export const rebook = (state: ExamsState, dates: readonly IsoDate[]): Event[] =>
  dates.flatMap((date) => {
    const due = dueOn(state, date);
    const stale = storedOn(state, date).filter(({ id }) => !due.some((booking) => booking.id === id));
    return [
      ...stale.map((booking) => bookings.Removed.of(booking)),
      ...due.flatMap((each) => bookings.save(state, each)),
    ];
  });

/** The school as it would be on these dates with its exams, but with nobody invigilating. */
export function uninvigilated(state: ExamsState, dates: readonly IsoDate[]): ExamsState {
  const bare: ExamsState = { ...state, invigilations: new Map() };
  const booked = new Map(state.bookings);
  for (const date of dates) {
    const all = [...bookingsOn(state, date).filter(({ id }) => !isExamBooking(id)), ...dueOn(bare, date)];
    if (all.length > 0) booked.set(date, new Map(all.map((each) => [each.id, each])));
    else booked.delete(date);
  }
  return { ...bare, bookings: booked };
}
