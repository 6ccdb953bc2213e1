import type { Feature } from '../../events/domain/feature.js';
import { keepReferences, type Holder } from '../../timetable/domain/reviews/references.js';
import { bookingName, emptyBookingsState, type BookingsState } from './bookings.js';
import { BookingReplanned, bookings } from './events.js';

function* holdersIn(state: BookingsState, named: BookingsState): Generator<Holder> {
  for (const booking of state.bookings.values()) {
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

export const bookingsFeature: Feature<BookingsState> = {
  initial: emptyBookingsState,
  events: [...bookings.events, BookingReplanned],
  reviews: [keepReferences(['bookings'], holdersIn)],
};
