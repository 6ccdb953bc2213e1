import { bookingsOn, bookingWith, isFreestanding, type Booking } from '../../../bookings/domain/bookings.js';
import { bookingText } from '../../../bookings/domain/events.js';
import { unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict, invalid, missing } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { requireOrder } from '../../../school/domain/commands.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { changedMeanwhile } from '../../../school/domain/record-edits.js';
import type { CollegeState } from '../college.js';
import { matching, type Filter } from '../filter.js';

export interface Search extends Filter {
  from?: IsoDate;
  to?: IsoDate;
  /** Those that start in these periods. */
  fromPeriod?: number;
  toPeriod?: number;
  seriesId?: Id;
}

/** A booking, and where its sender saw it. */
export type Seen = Pick<Booking, 'id' | 'date' | 'period'>;

/** Either `picks`, or a search with a series or both dates. */
export interface Selection extends Search {
  picks?: Seen[];
}

/** The calendar's own bookings that match, in the order of time. */
export function search(state: CollegeState, query: Search, prefix = ''): Booking[] {
  const { from, to, fromPeriod = 0, toPeriod = Infinity, seriesId } = query;
  if (from && to) requireOrder(from, to, `${prefix}to`);
  const matches = matching(state, query, prefix);
  const within = ({ period }: Booking): boolean => fromPeriod <= period && period <= toPeriod;
  return [...state.bookings.keys()]
    .filter((date) => (from ?? date) <= date && date <= (to ?? date))
    .flatMap((date) => bookingsOn(state, date))
    .filter((each) => isFreestanding(each) && within(each) && (!seriesId || each.seriesId === seriesId))
    .filter(matches)
    .sort((a, b) => a.date.localeCompare(b.date) || a.period - b.period);
}

function picked(state: CollegeState, { id, date, period }: Seen): Booking {
  const booking = bookingWith(state, id, date);
  if (!booking) {
    throw conflict('gone', text('That booking has been removed.', 'Dieser Termin wurde entfernt.'), {
      about: [`booking:${id}`],
    });
  }
  const what = bookingText(state, booking);
  if (!isFreestanding(booking)) {
    throw conflict(
      'planned-elsewhere',
      text(
        `${what.en} can only be changed on the page where it was planned.`,
        `${what.de} lässt sich nur auf der Seite ändern, auf der es geplant wurde.`,
      ),
    );
  }
  if (booking.date !== date || booking.period !== period) throw changedMeanwhile(what, `booking:${id}`);
  return booking;
}

/** Refuses a selection that holds nothing, or that could mean everything by mistake. */
export function selected(state: CollegeState, { picks, ...query }: Selection): Booking[] {
  const isSearch = Object.values(query).some((value) => value !== undefined);
  if (picks ? isSearch : !query.seriesId && !(query.from && query.to)) {
    throw invalid(
      'which',
      text(
        'Either pick bookings, or search with a series or a first and last date.',
        'Bitte entweder Termine auswählen oder mit einer Serie oder erstem und letztem Datum suchen.',
      ),
    );
  }
  const chosen = picks ? unique(picks.map((pick) => picked(state, pick))) : search(state, query, 'which.');
  if (chosen.length > 0) return chosen;
  throw missing(text('No booking matches.', 'Kein Termin passt dazu.'), 'which');
}
