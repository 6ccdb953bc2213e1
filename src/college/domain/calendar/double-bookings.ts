import { bookingsOn, type Booking } from '../../../bookings/domain/bookings.js';
import { bookingText } from '../../../bookings/domain/events.js';
import { range } from '../../../events/domain/collections.js';
import type { Change, Review } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict } from '../../../events/domain/refusal.js';
import { asIs, text } from '../../../events/domain/text.js';
import { gridDayOn } from '../../../school/domain/calendar.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { localTime } from '../../../school/domain/local-time.js';
import { bringerOf, dayOf, isHeld, type Entry } from '../../../substitution/domain/day.js';
import { isRedatedOn, isReplanned } from '../../../substitution/domain/grounds.js';
import { givesWay } from '../../../substitution/domain/regular.js';
import { entriesTaking } from '../../../substitution/domain/taken.js';
import { contentName } from '../../../substitution/domain/wording.js';
import { LessonMoved } from '../../../timetable/domain/events.js';
import { occurrencesOn, timetableOn, type Occurrence } from '../../../timetable/domain/occurrences.js';
import { planOn } from '../../../timetable/domain/past.js';
import { placementsOf } from '../../../timetable/domain/timetable.js';
import type { CollegeState } from '../college.js';
import { sharesOf } from '../references.js';
import { nameOf, partiesOf } from './hindrances.js';
import { CAREFUL } from './review.js';

interface DoubleBooking {
  booking: Booking;
  whoId: Id;
  other: Entry;
}

/** Exams have faults of their own, and may be written in a lesson. Decisions are judged by the cover plan. */
function mayShare(state: CollegeState, own: Entry, other: Entry, whoId: Id): boolean {
  const floats = ({ booking }: Entry): boolean =>
    state.councilRounds.get(booking?.ownerId ?? '')?.floatingIds.includes(whoId) ?? false;
  const admits = (exam: Entry, rival: Entry): boolean =>
    exam.content.kind === 'exam' && (rival.content.kind === 'exam' || givesWay(rival));
  return (
    admits(own, other) ||
    admits(other, own) ||
    !other.planned ||
    other.orphaned ||
    [own, other].some((entry) => floats(entry) || bringerOf(entry, whoId))
  );
}

/** By a key that says who is in which two places, and when. */
export function doubleBookingsOn(state: CollegeState, date: IsoDate): Map<string, DoubleBooking> {
  const found = new Map<string, DoubleBooking>();
  for (const own of dayOf(state, date).entries) {
    const { booking } = own;
    if (!booking || !isHeld(own)) continue;
    for (const whoId of partiesOf(booking)) {
      const all = entriesTaking(state, whoId, own);
      for (const other of all.includes(own) ? all : []) {
        if (other !== own && !mayShare(state, own, other, whoId))
          found.set(`${whoId} ${own.key} ${other.key}`, { booking, whoId, other });
      }
    }
  }
  return found;
}

/** A quick look at the weekly plan, which spares working out a whole year's days after each edit to it. */
export function meets(state: CollegeState, date: IsoDate, occurrences: Omit<Occurrence, 'date'>[]): boolean {
  return bookingsOn(state, date).some((booking) => {
    const during = occurrences.filter(
      ({ period }) => period >= booking.period && period < booking.period + booking.length,
    );
    if (booking.displaces || during.length === 0) return false;
    const shares = new Set(partiesOf(booking).flatMap((id) => sharesOf(state, id)));
    return during.some(({ lesson, roomIds }) =>
      [...lesson.course.teacherIds, ...lesson.atoms, ...roomIds].some((id) => shares.has(id)),
    );
  });
}

/** The periods that moves bring to a date, in whatever week. */
function movedTo(
  { after, events }: Change<CollegeState>,
  timetableId: Id,
  date: IsoDate,
): Omit<Occurrence, 'date'>[] {
  return LessonMoved.among(events).flatMap((move) => {
    const { slot, roomIds } = move.to;
    if (move.timetableId !== timetableId || slot?.day !== gridDayOn(after, date)) return [];
    const lesson = planOn(after, date).lessons.get(move.lessonId)!;
    return range(lesson.length, slot.period).map((period) => ({ period, lesson, roomIds }));
  });
}

function mayGainClash(change: Change<CollegeState>, date: IsoDate): boolean {
  const { before, after } = change;
  if (bookingsOn(after, date).every(({ kind }) => kind === 'exam')) return false;
  if (isRedatedOn(before, after, date)) return true;
  const id = timetableOn(after, date)?.id;
  if (id === undefined) return false;
  if (isReplanned(before, after)) return meets(after, date, occurrencesOn(after, date));
  return (
    placementsOf(before, id) !== placementsOf(after, id) && meets(after, date, movedTo(change, id, date))
  );
}

/**
 * A booking is checked when it is made, but its day goes on changing: a new timetable, a trip that is called
 * off, an exam, an undo. Unless forced, none of these puts anyone in two places from today on.
 */
export const keepBookingsApart: Review<CollegeState> = (change) => {
  const { command, before, after, forced, context } = change;
  if (forced || after.bookings.size === 0 || CAREFUL.includes(command)) return [];
  const today = localTime(context.now, after.timeZone).date;
  const added: DoubleBooking[] = [];
  const isFurther = ({ booking }: DoubleBooking): boolean =>
    booking !== added[0]!.booking && booking !== added[0]!.other.booking;
  for (const date of [...after.bookings.keys()].sort()) {
    if (date < today || !mayGainClash(change, date)) continue;
    const found = doubleBookingsOn(after, date);
    if (found.size > 0) for (const key of doubleBookingsOn(before, date).keys()) found.delete(key);
    for (const each of found.values()) added.push(each);
    if (added.some(isFurther)) break;
  }
  const [first] = added;
  if (!first) return [];
  const { en, de } = bookingText(after, first.booking);
  const [who, rival] = [nameOf(after, first.whoId), contentName(after, first.other.content)];
  const more = added.some(isFurther)
    ? text(' Further bookings would clash too.', ' Auch weitere Termine würden kollidieren.')
    : asIs('');
  throw conflict(
    'double-booking',
    text(
      `${en}: ${who} would also have ${rival} then.${more.en}`,
      `${de}: ${who} hätte dann auch ${rival}.${more.de}`,
    ),
    { forceable: true, about: [`booking:${first.booking.id}`] },
  );
};
