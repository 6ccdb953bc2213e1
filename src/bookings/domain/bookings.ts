import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { teachingName, codesOf } from '../../school/domain/names.js';
import { emptyTimetableState, type TimetableState } from '../../timetable/domain/timetable.js';

export const BOOKING_KINDS = ['lesson', 'exam', 'meeting', 'booking'] as const;

/** Whose weekly lessons give way to a booking. They need not take part in it. */
export interface Displacement {
  /** Their lessons become vacancies. */
  teacherIds: Id[];
  /** Their lessons lapse, which frees those who teach them. */
  groupIds: Id[];
  /** The lessons in them need another room. */
  roomIds: Id[];
  /** Whether the lessons that lapse count as minus for their teachers. */
  counts: boolean;
}

/**
 * Teachers, groups and rooms, taken on one date. Exams, meetings and dated lessons all reach the cover plan,
 * the displays, the calendars and the ledger as bookings.
 */
export interface Booking {
  id: Id;
  kind: (typeof BOOKING_KINDS)[number];
  /** The exam, meeting or other record that it follows from. Null if it is planned in the calendar. */
  ownerId: Id | null;
  date: IsoDate;
  /** The first period, from 0. */
  period: number;
  length: number;
  /** May be empty if it has a subject. */
  title: string;
  subjectId: Id | null;
  teacherIds: Id[];
  groupIds: Id[];
  roomIds: Id[];
  /** What one period counts for, as a decimal. */
  value: string;
  /** Whether it is on top of its teachers' load, and so plus in their ledger. A substitute is paid either way. */
  extra: boolean;
  displaces: Displacement | null;
  /** Groups of which only some pupils take part. It lapses only if these are away too. */
  partGroupIds?: Id[];
  /** Shared by those that were booked as one series. */
  seriesId?: Id;
  /** The account or token that booked it in the calendar. */
  bookedBy?: Id;
  /** A free label, such as "lab" or "excursion". */
  type?: string;
  remark?: string;
  /** The pay for one period, as a decimal, in place of its teachers' own rates. */
  rate?: string | null;
}

export interface BookingsState extends TimetableState {
  /** By date, so that a change copies one day, and what has been worked out for the others holds. No day is empty. */
  bookings: Map<IsoDate, Map<Id, Booking>>;
}

export const emptyBookingsState = (): BookingsState => ({ ...emptyTimetableState(), bookings: new Map() });

const NONE: Booking[] = [];

type Booked = Pick<BookingsState, 'bookings'>;

const listOf = derived(
  (day: Map<Id, Booking>) => [day],
  (day) => [...day.values()],
);

export function bookingsOn(state: Booked, date: IsoDate): Booking[] {
  const day = state.bookings.get(date);
  return day ? listOf(day) : NONE;
}

export const allBookings = ({ bookings }: Booked): Booking[] =>
  NONE.concat(...[...bookings.values()].map(listOf));

/** It is quicker with the date on which it is expected. */
export function bookingWith({ bookings }: Booked, id: Id, likelyOn = ''): Booking | undefined {
  const expected = bookings.get(likelyOn)?.get(id);
  if (expected) return expected;
  for (const day of bookings.values()) if (day.has(id)) return day.get(id);
  return undefined;
}

function enter({ bookings }: Booked, booking: Booking): void {
  const day = bookings.get(booking.date);
  if (day) day.set(booking.id, booking);
  else bookings.set(booking.date, new Map([[booking.id, booking]]));
}

/** In place. It leaves whatever date it had, so that no event can store it twice. */
export function putBooking(state: Booked, booking: Booking, likelyOn = booking.date): void {
  const stored = bookingWith(state, booking.id, likelyOn);
  if (stored && stored.date !== booking.date) dropBooking(state, stored);
  enter(state, booking);
}

/** In place. */
export function dropBooking({ bookings }: Booked, { id, date }: Booking): void {
  const day = bookings.get(date);
  if (day?.delete(id) && day.size === 0) bookings.delete(date);
}

/** For a state that is only supposed. */
export function tableOfBookings(some: Booking[]): Booked['bookings'] {
  const booked: Booked = { bookings: new Map() };
  for (const booking of some) enter(booked, booking);
  return booked.bookings;
}

/** Whether it is a school day, or pupils come all the same for something that is booked. */
export const isTaughtOn = (state: BookingsState, date: IsoDate): boolean =>
  gridDayOn(state, date) !== null || bookingsOn(state, date).some(({ groupIds }) => groupIds.length > 0);

/** The nearest such date after `date`, or before it. Null if there is none within a year. */
export function taughtDayFrom(state: BookingsState, date: IsoDate, direction: 1 | -1 = 1): IsoDate | null {
  for (let days = 1; days <= 366; days++) {
    const other = addDays(date, days * direction);
    if (isTaughtOn(state, other)) return other;
  }
  return null;
}

/** Whether the calendar may edit it. */
export const isFreestanding = ({ kind, ownerId }: Booking): boolean =>
  ownerId === null && (kind === 'lesson' || kind === 'booking');

export const bookingName = (
  state: TimetableState,
  { title, subjectId, groupIds, roomIds }: Booking,
): string =>
  title || (subjectId ? teachingName(state, { subjectId, groupIds }) : codesOf(state.rooms, roomIds));
