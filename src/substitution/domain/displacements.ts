import { bookingsOn, type Booking, type BookingsState } from '../../bookings/domain/bookings.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Absence } from './absence.js';

/** Those whom a booking displaces are absent from their lessons, for as long as the booking is where it is. */
export const absencesFor = derived(
  (booking: Booking) => [booking],
  ({ id, date, period, length, displaces }): Absence[] => {
    if (!displaces) return [];
    const span = { from: date, fromPeriod: period, to: date, toPeriod: period + length - 1 };
    const common = { ...span, periods: null, weekdays: null, reasonId: null, note: null, released: false };
    const absent = (kind: Absence['kind'], ids: Id[], counts = false): Absence[] =>
      ids.map((whoId) => ({ ...common, id: `${id}/${whoId}`, kind, whoId, counts, bookingId: id }));
    return [
      ...absent('teacher', displaces.teacherIds),
      ...absent('group', displaces.groupIds, displaces.counts),
      ...absent('room', displaces.roomIds),
    ];
  },
);

export const displacementsOn = (state: BookingsState, date: IsoDate): Absence[] =>
  bookingsOn(state, date).flatMap((booking) => absencesFor(booking));

/** The history topic of an absence, or of the booking that it stands for. */
export const absenceTopic = ({ id, bookingId }: Absence): string =>
  bookingId ? `booking:${bookingId}` : `absence:${id}`;
