import { defineRecords } from '../../events/domain/records.js';
import { text } from '../../events/domain/text.js';
import { dateText } from '../../school/domain/dates.js';
import { bookingName, type Booking, type BookingsState } from './bookings.js';

export const bookings = defineRecords<BookingsState, Booking>({
  name: 'Booking',
  table: (state) => state.bookings,
  label(booking, state) {
    const [name, date] = [bookingName(state, booking), dateText(booking.date)];
    return text(`${name} on ${date.en}`, `${name} am ${date.de}`);
  },
  about: ({ date, teacherIds, groupIds, roomIds }) => [
    `date:${date}`,
    ...teacherIds.map((id) => `teacher:${id}`),
    ...groupIds.map((id) => `group:${id}`),
    ...roomIds.map((id) => `room:${id}`),
  ],
});
