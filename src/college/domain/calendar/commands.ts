import { bookingsOn, isFreestanding, type Booking } from '../../../bookings/domain/bookings.js';
import { bookingText } from '../../../bookings/domain/events.js';
import { range, unique } from '../../../events/domain/collections.js';
import type { Command } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { found, invalid } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { addDays, isIsoDate } from '../../../school/domain/dates.js';
import { changedMeanwhile, isAsSeen } from '../../../school/domain/record-edits.js';
import { written } from '../../../statistics/domain/amounts.js';
import type { CollegeState } from '../college.js';
import { requireKnown } from '../references.js';
import { reservedRoom } from '../rights/rooms.js';
import { notAllowed } from '../rights/senders.js';
import { isJointWith } from './hindrances.js';
import type { Revision } from '../../../bookings/domain/revision.js';
import { selected, type Selection } from './selection.js';
import { datesOfSeries, type Series } from './series.js';
import { requireFew, settle, type Manner } from './settle.js';

export const LONGEST_TEXTS = { title: 120, type: 40, remark: 500 } as const;

/** What a planner enters for a booking. */
export interface Details extends Required<
  Omit<Booking, 'id' | 'kind' | 'ownerId' | 'displaces' | 'seriesId' | 'bookedBy' | 'partGroupIds'>
> {
  kind: 'lesson' | 'booking';
  /** Whether the lessons that its teachers, groups and rooms have then give way to it. */
  displaces: boolean;
}

const BLANK: Omit<Details, 'date' | 'period'> = {
  ...{ kind: 'lesson', length: 1, title: '', subjectId: null, teacherIds: [], groupIds: [], roomIds: [] },
  ...{ value: '1', extra: false, displaces: false, type: '', remark: '', rate: null },
};
const FIELDS = ['date', 'period', ...Object.keys(BLANK)] as (keyof Details)[];

const stated = (input: Partial<Details>): Partial<Details> =>
  Object.fromEntries(FIELDS.filter((key) => input[key] !== undefined).map((key) => [key, input[key]]));

export const detailsIn = (booking: Booking): Details =>
  ({ ...BLANK, ...stated({ ...booking, displaces: booking.displaces !== null } as Details) }) as Details;

function requireSound({ kind, date, subjectId, ...details }: Details): void {
  const { title, teacherIds, groupIds, roomIds } = details;
  if (!isIsoDate(date))
    throw invalid('date', text('That date is too far off.', 'Dieses Datum liegt zu fern.'));
  if (kind === 'lesson' && !subjectId)
    throw invalid('subjectId', text('A lesson needs a subject.', 'Unterricht braucht ein Fach.'));
  if (kind === 'lesson' && teacherIds.length + groupIds.length === 0) {
    throw invalid(
      'groupIds',
      text('A lesson needs a group or a teacher.', 'Unterricht braucht eine Gruppe oder eine Lehrkraft.'),
    );
  }
  if (kind === 'booking' && roomIds.length === 0)
    throw invalid('roomIds', text('A room booking needs a room.', 'Eine Raumbuchung braucht einen Raum.'));
  if (!title && !subjectId)
    throw invalid(
      'title',
      text('Say what the room is booked for.', 'Bitte angeben, wofür der Raum gebucht wird.'),
    );
  for (const [field, most] of Object.entries(LONGEST_TEXTS) as [keyof typeof LONGEST_TEXTS, number][]) {
    if ([...details[field]].length <= most) continue;
    throw invalid(
      field,
      text(`The text would pass ${most} characters.`, `Der Text wäre länger als ${most} Zeichen.`),
    );
  }
}

/** The booking with these details. `base` gives it the rest. */
function withDetails(base: Pick<Booking, 'id' | 'seriesId' | 'bookedBy'>, details: Details): Booking {
  requireSound(details);
  const [teacherIds, groupIds, roomIds] = [
    unique(details.teacherIds),
    unique(details.groupIds),
    unique(details.roomIds),
  ];
  return {
    ...base,
    ...details,
    ...{ ownerId: null, teacherIds, groupIds, roomIds },
    value: written(details.value),
    rate: details.rate && written(details.rate),
    displaces: details.displaces ? { teacherIds, groupIds, roomIds, counts: false } : null,
  };
}

const revised = (from: Booking, change: Partial<Details>): Revision => ({
  from,
  to: withDetails(from, { ...detailsIn(from), ...stated(change) }),
});

/** A lesson that its teachers already give there and then is held jointly: its groups join the other's. */
function addedOrJoined(state: CollegeState, to: Booking): Revision {
  const lecture = bookingsOn(state, to.date).find((other) => isFreestanding(other) && isJointWith(to, other));
  return lecture ? revised(lecture, { groupIds: [...lecture.groupIds, ...to.groupIds] }) : { to };
}

export type NewBooking = Pick<Details, 'date' | 'period'> & Partial<Details> & Manner & { series?: Series };

export const book: Command<CollegeState, NewBooking> = {
  name: 'Book',
  decide(state, input, context) {
    requireKnown(state, input);
    const { date: first, period, series } = input;
    const base = {
      ...(series && { seriesId: context.newId() }),
      ...(context.sender && { bookedBy: context.sender.id }),
    };
    const revisions = (series ? datesOfSeries(state, first, series) : [first]).map((date) =>
      addedOrJoined(
        state,
        withDetails({ id: context.newId(), ...base }, { ...BLANK, ...stated(input), date, period }),
      ),
    );
    return settle(state, revisions, input, context);
  },
};

type Bulk<More = object> = Command<CollegeState, Manner & More & { which: Selection }>;

/** `seen` holds what the sender saw. A detail that it names is changed only if it is still so. */
export const changeBookings: Bulk<{ to: Partial<Details>; seen?: Partial<Details> }> = {
  name: 'ChangeBookings',
  decide(state, { which, to, seen = {}, ...manner }, context) {
    requireKnown(state, to, 'to.');
    const revisions = selected(state, which).map((booking) => {
      const now = detailsIn(booking);
      if (FIELDS.some((key) => seen[key] !== undefined && !isAsSeen(now[key], seen[key])))
        throw changedMeanwhile(bookingText(state, booking), `booking:${booking.id}`);
      return revised(booking, to);
    });
    return settle(state, revisions, manner, context);
  },
};

interface Shift {
  days: number;
  periods?: number;
}

const shifted = (booking: Booking, { days, periods = 0 }: Shift, times = 1): Revision =>
  revised(booking, { date: addDays(booking.date, days * times), period: booking.period + periods * times });

export const moveBookings: Bulk<Shift> = {
  name: 'MoveBookings',
  decide: (state, input, context) =>
    settle(
      state,
      selected(state, input.which).map((each) => shifted(each, input)),
      input,
      context,
    ),
};

/** Each of `times` copies lies one shift beyond the one before. A booking's copies are a series of their own. */
export const copyBookings: Bulk<Shift & { times?: number }> = {
  name: 'CopyBookings',
  decide(state, { which, times = 1, ...input }, context) {
    const originals = selected(state, which);
    requireFew(originals.length * times);
    const by = context.sender && { bookedBy: context.sender.id };
    const copies = originals.flatMap(({ seriesId: _, ...original }) => {
      const series = times > 1 && { seriesId: context.newId() };
      return range(times, 1).map((time) => ({
        to: { ...shifted(original, input, time).to!, id: context.newId(), ...series, ...by },
      }));
    });
    return settle(state, copies, input, context);
  },
};

export const removeBookings: Bulk = {
  name: 'RemoveBookings',
  decide: (state, input, context) =>
    settle(
      state,
      selected(state, input.which).map((from) => ({ from })),
      input,
      context,
    ),
};

export const REPLACEABLE = ['teacher', 'group', 'room', 'subject', 'text'] as const;

export interface Replacement {
  field: (typeof REPLACEABLE)[number];
  /** An id, or part of a text in any letter case. */
  find: string;
  /** Null takes it out. */
  replacement: string | null;
}

function replaced(details: Details, { field, find, replacement }: Replacement): Partial<Details> {
  if (field === 'subject') return details.subjectId === find ? { subjectId: replacement } : {};
  if (field !== 'text')
    return {
      [`${field}Ids`]: details[`${field}Ids`].flatMap((id) => (id === find ? (replacement ?? []) : id)),
    };
  const pattern = new RegExp(find.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'giu');
  const swap = (words: string): string => words.replace(pattern, () => replacement ?? '').trim();
  return { title: swap(details.title), type: swap(details.type), remark: swap(details.remark) };
}

export const replaceInBookings: Bulk<Replacement> = {
  name: 'ReplaceInBookings',
  decide(state, input, context) {
    const { field } = input;
    for (const name of ['find', 'replacement'] as const)
      if (field !== 'text' && input[name]) found(state[`${field}s`] as Map<Id, unknown>, input[name], name);
    const swap = { ...input, replacement: input.replacement || null };
    const revisions = selected(state, input.which).map((each) =>
      revised(each, replaced(detailsIn(each), swap)),
    );
    return settle(state, revisions, input, context);
  },
};

type RoomWish = Pick<NewBooking, 'date' | 'period' | 'length' | 'title' | 'series' | 'keepWhatFits' | 'tell'>;

/** For those who are no planners: only a room for which they are named, and never by force. */
export const bookOwnRoom: Command<CollegeState, RoomWish & { roomId: Id }> = {
  name: book.name,
  decide(state, { roomId, date, period, length, title, series, keepWhatFits, tell }, context) {
    found(state.rooms, roomId, 'roomId');
    if (!state.roomBookers.get(roomId)?.includes(context.sender?.id ?? '')) throw reservedRoom(state, roomId);
    const wish = { date, period, length, title, series, keepWhatFits, tell };
    return book.decide(state, { ...wish, kind: 'booking', roomIds: [roomId] }, context);
  },
};

export const cancelOwnRoom: Command<CollegeState, Pick<Manner, 'tell'> & { which: Selection }> = {
  name: removeBookings.name,
  decide(state, { which, tell }, context) {
    if (
      selected(state, which).every((each) => each.kind === 'booking' && each.bookedBy === context.sender?.id)
    )
      return removeBookings.decide(state, { which, tell }, context);
    throw notAllowed(
      'not-your-booking',
      text('You may only cancel rooms that you booked.', 'Sie dürfen nur eigene Raumbuchungen stornieren.'),
    );
  },
};
