import { range, same, unique } from '../../events/domain/collections.js';
import { defineEvent, type EventKind } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { text, type Text } from '../../events/domain/text.js';
import { dateText } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { codesOf, teacherCode } from '../../school/domain/names.js';
import {
  allBookings,
  bookingName,
  bookingWith,
  dropBooking,
  putBooking,
  type Booking,
  type BookingsState,
} from './bookings.js';

/** The history topic of one period of one date. */
export const datedTopic = (date: string, period: number): string => `dated:${date}:${period}`;

/** "Law B1 on Mon, 2 Nov 2026, period 1–2". */
export function bookingText(state: BookingsState, booking: Booking): Text {
  const [name, date] = [bookingName(state, booking), dateText(booking.date)];
  const ends = unique([booking.period, booking.period + booking.length - 1]);
  const periods = ends.map((period) => periodName(state.grid, period)).join('–');
  return text(`${name} on ${date.en}, period ${periods}`, `${name} am ${date.de}, Stunde ${periods}`);
}

function inFull(booking: Booking, state: BookingsState): Text {
  const { teacherIds, roomIds, type, remark } = booking;
  const more = [
    ...teacherIds.map((id) => teacherCode(state, id)),
    codesOf(state.rooms, roomIds),
    type,
    remark,
  ];
  const said = more.filter(Boolean).join(', ');
  const { en, de } = bookingText(state, booking);
  return said ? text(`${en} (${said})`, `${de} (${said})`) : text(en, de);
}

const topicsOf = ({ date, period, length, teacherIds, groupIds, roomIds }: Booking): string[] => [
  `date:${date}`,
  ...range(length, period).map((each) => datedTopic(date, each)),
  ...teacherIds.map((id) => `teacher:${id}`),
  ...groupIds.map((id) => `group:${id}`),
  ...roomIds.map((id) => `room:${id}`),
];

export const bookings = defineRecords<BookingsState, Booking>({
  name: 'Booking',
  table: (state) => new Map(allBookings(state).map((each) => [each.id, each])),
  rows: (state) => ({
    get: (id) => bookingWith(state, id),
    has: (id) => bookingWith(state, id) !== undefined,
    set: (_, booking) => putBooking(state, booking),
    delete(id) {
      const stored = bookingWith(state, id);
      if (stored) dropBooking(state, stored);
    },
  }),
  label: inFull,
  about: topicsOf,
});

/** Holds both versions whole, so that it is in the history of the periods and rooms that it leaves and takes. */
export const BookingReplanned: EventKind<BookingsState, { from: Booking; to: Booking }> = defineEvent({
  type: 'BookingReplanned',
  evolve: (state, { from, to }) => putBooking(state, to, from.date),
  opposite: ({ from, to }) => BookingReplanned.of({ from: to, to: from }),
  stands: (state, { to }) => same(state.bookings.get(to.date)?.get(to.id), to),
  topics: ({ from, to }) => unique([`booking:${to.id}`, ...topicsOf(from), ...topicsOf(to)]),
  describe({ from, to }, state) {
    const [was, is] = [inFull(from, state), inFull(to, state)];
    const figures = (label: string, field: 'value' | 'rate'): string =>
      same(from[field], to[field]) ? '' : `; ${label} ${from[field] ?? '–'} → ${to[field] ?? '–'}`;
    const now = (language: keyof Text): string => (same(was, is) ? '' : ` → ${is[language]}`);
    return text(
      `Changed ${was.en}${now('en')}${figures('value', 'value')}${figures('rate', 'rate')}`,
      `Geändert: ${was.de}${now('de')}${figures('Wert', 'value')}${figures('Satz', 'rate')}`,
    );
  },
});
