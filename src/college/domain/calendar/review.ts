import { allBookings, isFreestanding } from '../../../bookings/domain/bookings.js';
import type { Change, Review } from '../../../events/domain/command.js';
import { localTime } from '../../../school/domain/local-time.js';
import type { CollegeState } from '../college.js';
import { book, changeBookings, copyBookings, moveBookings, replaceInBookings } from './commands.js';
import { beyondGrid, hindranceOf, partiesOf, refusalFor, unpresent } from './hindrances.js';
import { revisionsBetween } from '../../../bookings/domain/revision.js';

/** These have checked each booking already, to be able to keep what fits. */
export const CAREFUL = [book, changeBookings, copyBookings, moveBookings, replaceInBookings].map(
  ({ name }) => name,
);

/** A shorter day, or less presence, must not leave a booking outside. Presence binds only from today on. */
function requireNoneStranded({ before, after, context }: Change<CollegeState>): void {
  const today = localTime(context.now, after.timeZone).date;
  for (const booking of allBookings(after)) {
    if (!isFreestanding(booking)) continue;
    const [was, is] = [before, after].map((state) =>
      booking.date < today
        ? beyondGrid(state, booking)
        : [beyondGrid(state, booking), ...partiesOf(booking).map((id) => unpresent(state, booking, id))].find(
            (each) => each?.firm,
          ),
    );
    if (is && !was) throw refusalFor(before, booking, { ...is, firm: false, about: `booking:${booking.id}` });
  }
}

/** Unless forced, an undo cannot double-book any more than the calendar can. */
export const keepBookingsSound: Review<CollegeState> = (change) => {
  const { command, before, after, forced } = change;
  if (forced || CAREFUL.includes(command)) return [];
  for (const { from, to } of revisionsBetween(before, after)) {
    const hindrance = to && isFreestanding(to) && hindranceOf(after, to, from);
    if (hindrance) throw refusalFor(after, to, { ...hindrance, firm: false });
  }
  if (before.presences !== after.presences || before.grid !== after.grid) requireNoneStranded(change);
  return [];
};
