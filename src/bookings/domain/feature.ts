import type { Review } from '../../events/domain/command.js';
import type { Feature } from '../../events/domain/feature.js';
import { conflict } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { holidayOn } from '../../school/domain/calendar.js';
import { requireRecords, type Holder } from '../../timetable/domain/reviews/references.js';
import {
  allBookings,
  bookingName,
  emptyBookingsState,
  type Booking,
  type BookingsState,
} from './bookings.js';
import { BookingReplanned, bookings, bookingText } from './events.js';
import { revisionsBetween } from './revision.js';

function* holdersAmong(some: Iterable<Booking>, named: BookingsState): Generator<Holder> {
  for (const booking of some) {
    const { id, subjectId, teacherIds, groupIds, roomIds, displaces } = booking;
    yield {
      topic: `booking:${id}`,
      name: () => bookingName(named, booking),
      references: [
        ['subjects', [subjectId]],
        ['teachers', [...teacherIds, ...(displaces?.teacherIds ?? [])]],
        ['groups', [...groupIds, ...(displaces?.groupIds ?? [])]],
        ['rooms', [...roomIds, ...(displaces?.roomIds ?? [])]],
      ],
    };
  }
}

/** Like `keepReferences`, but it looks at all bookings only when something has gone that one could name. */
const keepWhatIsBooked: Review<BookingsState> = ({ before, after }) => {
  const anyGone = (['subjects', 'teachers', 'groups', 'rooms'] as const).some(
    (table) =>
      before[table] !== after[table] && [...before[table].keys()].some((id) => !after[table].has(id)),
  );
  const suspects = anyGone
    ? allBookings(after)
    : revisionsBetween(before, after).flatMap(({ to }) => to ?? []);
  requireRecords(before, after, holdersAmong(suspects, before));
  return [];
};

/** A holiday ends lessons and duties, but bookings stay, and are paid. So it asks first, unless they only take a room. */
const askBeforeHolidays: Review<BookingsState> = ({ before, after, forced }) => {
  if (forced || before.holidays === after.holidays) return [];
  const [first, ...more] = allBookings(after).filter(
    ({ kind, groupIds, extra, date }) =>
      (kind !== 'booking' || groupIds.length > 0 || extra) &&
      holidayOn(after, date) &&
      !holidayOn(before, date),
  );
  if (!first) return [];
  const { en, de } = bookingText(after, first);
  throw conflict(
    'booked-on-holiday',
    text(
      `This stays planned in the holiday: ${en}${more.length > 0 ? `, and ${more.length} more` : ''}.`,
      `Das bleibt in der schulfreien Zeit geplant: ${de}${more.length > 0 ? ` und ${more.length} weitere` : ''}.`,
    ),
    { forceable: true, about: [`booking:${first.id}`] },
  );
};

export const bookingsFeature: Feature<BookingsState> = {
  initial: emptyBookingsState,
  events: [...bookings.events, BookingReplanned],
  reviews: [keepWhatIsBooked, askBeforeHolidays],
};
