import type { Booking } from '../../bookings/domain/bookings.js';
import { BookingReplanned, bookings, bookingText } from '../../bookings/domain/events.js';
import { same, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { codeOf } from '../../school/domain/names.js';
import { changedMeanwhile, isAsSeen, requireAll } from '../../school/domain/record-edits.js';
import { councilOf, untaught } from './councils.js';
import { requireParty } from './free-time.js';
import type { Party, Time } from './hindrances.js';
import { councilRounds, meetingsOf, type MeetingsState } from './meetings.js';

export interface MeetingFields extends Party, Time {
  title: string;
  /** Whether the lessons of its teachers, groups and rooms give way to it. */
  displace: boolean;
  /** Whether each period is plus for the teachers who attend. */
  extra: boolean;
}

export function fieldsOf(booking: Booking): MeetingFields {
  const { title, date, period, length, teacherIds, groupIds, roomIds, extra, displaces } = booking;
  return { title, date, period, length, teacherIds, groupIds, roomIds, extra, displace: displaces !== null };
}

type Own = Pick<Booking, 'id' | 'ownerId'>;

/** Floating teachers keep their lessons. */
function bookingOf(state: MeetingsState, own: Own, fields: MeetingFields, floatingIds: Id[] = []): Booking {
  const { title, date, period, length, teacherIds, groupIds, roomIds, displace, extra } = fields;
  requireParty(state, fields);
  if (period + length > state.grid.periods.length)
    throw invalid(
      'period',
      text(
        'The meeting would end after the last period.',
        'Die Konferenz würde nach der letzten Stunde enden.',
      ),
    );
  const bound = teacherIds.filter((id) => !floatingIds.includes(id));
  return {
    ...{ id: own.id, kind: 'meeting', ownerId: own.ownerId, title, date, period, length },
    ...{ subjectId: null, teacherIds, groupIds, roomIds, value: '1', extra },
    displaces: displace ? { teacherIds: bound, groupIds, roomIds, counts: false } : null,
  };
}

const meetingIn = (state: MeetingsState, id: Id, field: string): Booking =>
  found(new Map(meetingsOf(state).map((each) => [each.id, each])), id, field);

export const bookMeeting: Command<MeetingsState, MeetingFields> = {
  name: 'BookMeeting',
  decide: (state, fields, context) => [
    bookings.Added.of(bookingOf(state, { id: context.newId(), ownerId: null }, fields)),
  ],
};

/** `from` is the meeting as the sender saw it. */
export const changeMeeting: Command<
  MeetingsState,
  { meetingId: Id; from: MeetingFields; to: MeetingFields }
> = {
  name: 'ChangeMeeting',
  decide(state, { meetingId, from, to }) {
    const old = meetingIn(state, meetingId, 'meetingId');
    const round = state.councilRounds.get(old.ownerId ?? '');
    if (round && to.extra && to.teacherIds.some((id) => round.floatingIds.includes(id))) {
      throw invalid(
        'to.extra',
        text(
          'A council with floating teachers cannot count as plus: they would be paid for several at once.',
          'Eine Konferenz mit Springern kann nicht als Plus zählen: Sie würden für mehrere zugleich bezahlt.',
        ),
      );
    }
    const changed = bookingOf(state, old, to, round?.floatingIds);
    if (same(old, changed)) return [];
    if (!isAsSeen(fieldsOf(old), from))
      throw changedMeanwhile(bookingText(state, old), `booking:${meetingId}`);
    return [BookingReplanned.of({ from: old, to: changed })];
  },
};

/** A round goes with its last council. */
export const cancelMeetings: Command<MeetingsState, { meetingIds: Id[] }> = {
  name: 'CancelMeetings',
  decide(state, { meetingIds }) {
    const cancelled = unique(meetingIds).map((id, index) => meetingIn(state, id, `meetingIds.${index}`));
    const left = meetingsOf(state).filter((each) => !cancelled.includes(each));
    const emptied = [...state.councilRounds.values()].filter(
      ({ id }) => !left.some(({ ownerId }) => ownerId === id),
    );
    return [
      ...cancelled.map((each) => bookings.Removed.of(each)),
      ...emptied.map((each) => councilRounds.Removed.of(each)),
    ];
  },
};

export interface CouncilsBooking {
  title: string;
  length: number;
  floatingIds: Id[];
  displace: boolean;
  councils: { classId: Id; date: IsoDate; period: number; roomId: Id | null }[];
}

/** The pupils do not attend, so a council takes its class's teachers, and not the class. */
export const bookCouncils: Command<MeetingsState, CouncilsBooking> = {
  name: 'BookCouncils',
  decide(state, { title, length, floatingIds, displace, councils }, context) {
    requireAll(state.teachers, floatingIds, 'floatingIds');
    requireAll(
      state.groups,
      councils.map(({ classId }) => classId),
      'councils',
    );
    if (councils.length === 0) return [];
    const round = { id: context.newId(), title, floatingIds };
    const booked = councils.map(({ classId, date, period, roomId }, index) => {
      const { teacherIds } = councilOf(state, classId, date);
      if (teacherIds.length === 0) throw untaught(state, [classId], `councils.${index}.classId`);
      const fields = {
        ...{
          title: `${title} ${codeOf(state.groups, classId)}`,
          date,
          period,
          length,
          displace,
          extra: false,
        },
        ...{ teacherIds, groupIds: [], roomIds: roomId ? [roomId] : [] },
      };
      return bookingOf(state, { id: context.newId(), ownerId: round.id }, fields, floatingIds);
    });
    return [councilRounds.Added.of(round), ...booked.map((each) => bookings.Added.of(each))];
  },
};
