import { bookingsOn, tableOfBookings, type Booking } from '../../../bookings/domain/bookings.js';
import { BookingReplanned, bookings } from '../../../bookings/domain/events.js';
import { addTo, groupBy, same, unique } from '../../../events/domain/collections.js';
import type { Context } from '../../../events/domain/command.js';
import type { Event } from '../../../events/domain/event.js';
import { Refusal } from '../../../events/domain/refusal.js';
import { text, type Text } from '../../../events/domain/text.js';
import type { CollegeState } from '../college.js';
import { departmentsOf, trespassOn } from '../rights/departments.js';
import { barredFrom, roomsClaimedBy } from '../rights/rooms.js';
import { clashAmong, hindranceOf, partiesOf, refusalFor, type Hindrance } from './hindrances.js';
import type { Revision } from '../../../bookings/domain/revision.js';

export const MOST_BOOKINGS = 2000;
export const MOST_DATES = 400;

/** How a command treats those of its bookings that do not fit. */
export interface Manner {
  /** Leaves them out. Otherwise one of them stops all. */
  keepWhatFits?: boolean;
  force?: boolean;
  /** Hears how many bookings the command makes, changes or removes, and why it leaves out others. */
  tell?: (outcome: { done: number; skipped: Text[] }) => void;
}

export function requireFew(count: number, dates = 1): void {
  if (count <= MOST_BOOKINGS && dates <= MOST_DATES) return;
  throw new Refusal(
    'too-large',
    'too-many',
    text(
      `One step can take up to ${MOST_BOOKINGS} bookings on ${MOST_DATES} dates.`,
      `Ein Schritt kann bis zu ${MOST_BOOKINGS} Termine an ${MOST_DATES} Tagen umfassen.`,
    ),
  );
}

const idsIn = (booking?: Booking): string[] =>
  booking ? [...partiesOf(booking), booking.subjectId ?? ''] : [];

/** The dates that they go to, after all have left their places, so that one can move to where another was. */
function liftedFor(state: CollegeState, revisions: Revision[]): CollegeState {
  const leaving = new Set(revisions.flatMap(({ from }) => from?.id ?? []));
  if (leaving.size === 0) return state;
  const staying = unique(revisions.flatMap(({ to }) => to?.date ?? []))
    .flatMap((date) => bookingsOn(state, date))
    .filter(({ id }) => !leaving.has(id));
  return { ...state, bookings: tableOfBookings(staying) };
}

/** The revisions that cannot be made, each with its refusal. */
function misfitsAmong(
  state: CollegeState,
  revisions: Revision[],
  { keepWhatFits, force }: Manner,
  { sender }: Context,
): Map<Revision, Refusal> {
  const misfits = new Map<Revision, Refusal>();
  const counts = (hindrance?: Hindrance): hindrance is Hindrance =>
    !!hindrance && (!force || !!hindrance.firm);
  const lifted = liftedFor(state, revisions);
  const own = departmentsOf(state, sender);
  for (const revision of revisions) {
    const { from, to } = revision;
    const barred =
      trespassOn(state, own, [...idsIn(from), ...idsIn(to)]) ??
      barredFrom(state, sender, roomsClaimedBy(revision));
    const hindrance = to && !barred ? hindranceOf(lifted, to, from) : undefined;
    const refusal = counts(hindrance) ? refusalFor(state, to!, hindrance) : barred;
    if (refusal) misfits.set(revision, refusal);
    if (refusal && !refusal.details.forceable && !keepWhatFits) throw refusal;
  }

  // One that cannot move stays where it is, and may then be in the way of another.
  for (let stayed = !force; stayed;) {
    stayed = false;
    const staying = [...misfits.keys()].flatMap(({ from }) => from ?? []);
    const placed = groupBy(staying, ({ date }) => [date]);
    for (const revision of revisions) {
      const { from, to } = revision;
      if (!to || misfits.has(revision)) continue;
      const clash = clashAmong(state, placed.get(to.date) ?? [], to, from);
      if (clash) misfits.set(revision, refusalFor(state, to, clash));
      else addTo(placed, to.date, to);
      stayed ||= !!keepWhatFits && !!clash && !!from;
    }
  }
  return misfits;
}

const eventOf = ({ from, to }: Revision): Event =>
  from && to ? BookingReplanned.of({ from, to }) : to ? bookings.Added.of(to) : bookings.Removed.of(from!);

/** The events that make these revisions: all, or those that fit. It refuses rather than do nothing. */
export function settle(state: CollegeState, wanted: Revision[], manner: Manner, context: Context): Event[] {
  const dateOf = ({ from, to }: Revision): string => (to ?? from)!.date;
  // By date, because only a few days are kept worked out at a time.
  const revisions = wanted
    .filter(({ from, to }) => !same(from, to))
    .sort((a, b) => dateOf(a).localeCompare(dateOf(b)));
  requireFew(revisions.length, new Set(revisions.map(dateOf)).size);
  const misfits = misfitsAmong(state, revisions, manner, context);
  const fitting = revisions.filter((revision) => !misfits.has(revision));
  const refusals = revisions.flatMap((revision) => misfits.get(revision) ?? []);
  if (refusals[0] && (!manner.keepWhatFits || fitting.length === 0)) throw refusals[0];
  manner.tell?.({ done: fitting.length, skipped: refusals.map((refusal) => refusal.text) });
  return fitting.map(eventOf);
}
