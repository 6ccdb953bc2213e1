import type { Id } from '../../events/domain/event.js';
import type { Booking, BookingsState } from './bookings.js';

/** What becomes of one booking. Without `from` it is new, and without `to` it is removed. */
export interface Revision {
  from?: Booking;
  to?: Booking;
}

export const isRetimed = ({ from, to }: Revision): boolean =>
  from?.date !== to?.date || from?.period !== to?.period || from?.length !== to?.length;

/** The bookings of `state` that `other` has not, or has otherwise. Days that both share are not looked into. */
function onlyIn(state: BookingsState, other: BookingsState): Map<Id, Booking> {
  const found = new Map<Id, Booking>();
  for (const [date, day] of state.bookings) {
    const counterpart = other.bookings.get(date);
    if (counterpart === day) continue;
    for (const [id, booking] of day) if (counterpart?.get(id) !== booking) found.set(id, booking);
  }
  return found;
}

export function revisionsBetween(before: BookingsState, after: BookingsState): Revision[] {
  if (before.bookings === after.bookings) return [];
  const [left, come] = [onlyIn(before, after), onlyIn(after, before)];
  return [...new Set([...come.keys(), ...left.keys()])].map((id) => ({
    from: left.get(id),
    to: come.get(id),
  }));
}
