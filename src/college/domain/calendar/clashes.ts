import type { Booking } from '../../../bookings/domain/bookings.js';
import { groupBy, unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import { found } from '../../../events/domain/refusal.js';
import { requireOrder } from '../../../school/domain/commands.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { contentName } from '../../../substitution/domain/wording.js';
import { occurrencesOn, timetableOn } from '../../../timetable/domain/occurrences.js';
import type { CollegeState } from '../college.js';
import type { Counting } from '../reports/query.js';
import { doubleBookingsOn, meets } from './double-bookings.js';

/** A booking that lies on weekly lessons. */
export interface Clash {
  booking: Booking;
  /** The teachers, groups and rooms that would be in two places. */
  whoIds: Id[];
  lessons: string[];
}

export interface ClashQuery {
  /** It is supposed to be published from `from` until `until`. Without it, the timetables count that are published. */
  timetableId?: Id;
  from?: IsoDate;
  until?: IsoDate;
}

/** The bookings from today on that clash with weekly lessons, in the order of time. */
export function* clashesOf(real: CollegeState, query: ClashQuery, today: IsoDate): Counting<Clash[]> {
  const { timetableId, from = today, until = null } = query;
  if (until) requireOrder(from, until, 'until');
  const state = { ...real, timetables: new Map(real.timetables) };
  if (timetableId) {
    const timetable = found(real.timetables, timetableId, 'timetableId');
    state.timetables.set(timetableId, { ...timetable, published: { from, until } });
  }
  const clashes: Clash[] = [];
  for (const date of [...state.bookings.keys()].sort()) {
    if (date < today || date < from || date > (until ?? date)) continue;
    if (timetableId && timetableOn(state, date)?.id !== timetableId) continue;
    yield;
    if (!meets(state, date, occurrencesOn(state, date))) continue;
    const weekly = [...doubleBookingsOn(state, date).values()].filter(({ other }) => other.content.courseId);
    const own = [...groupBy(weekly, ({ booking }) => [booking])].map(([booking, all]) => ({
      booking,
      whoIds: unique(all.map(({ whoId }) => whoId)),
      lessons: unique(all.map(({ other }) => contentName(state, other.content))),
    }));
    clashes.push(...own.sort((a, b) => a.booking.period - b.booking.period));
  }
  return clashes;
}
