import type { Booking, BookingsState } from '../../../bookings/domain/bookings.js';

/** What becomes of one booking. Without `from` it is new, and without `to` it is removed. */
export interface Revision {
  from?: Booking;
  to?: Booking;
}

export const isRetimed = ({ from, to }: Revision): boolean =>
  from?.date !== to?.date || from?.period !== to?.period || from?.length !== to?.length;

export function revisionsBetween(before: BookingsState, after: BookingsState): Revision[] {
  const revisions: Revision[] = [];
  if (before.bookings === after.bookings) return revisions;
  for (const to of after.bookings.values()) {
    const from = before.bookings.get(to.id);
    if (from !== to) revisions.push({ from, to });
  }
  for (const from of before.bookings.values()) if (!after.bookings.has(from.id)) revisions.push({ from });
  return revisions;
}
