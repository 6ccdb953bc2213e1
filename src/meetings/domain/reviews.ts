import { bookingWith, type Booking } from '../../bookings/domain/bookings.js';
import { BookingReplanned, bookings, bookingText } from '../../bookings/domain/events.js';
import { same } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import { conflict } from '../../events/domain/refusal.js';
import { inEachLanguage, listed, text } from '../../events/domain/text.js';
import { localTime } from '../../school/domain/local-time.js';
import { isOver } from '../../substitution/domain/clock.js';
import { bookCouncils, bookMeeting, cancelMeetings, changeMeeting } from './commands.js';
import { hindranceText, standingAgainst, stopsCouncil, type Hindrance } from './hindrances.js';
import type { MeetingsState } from './meetings.js';

const PLANNING = [bookMeeting, changeMeeting, bookCouncils].map(({ name }) => name);

function stopping(state: MeetingsState, meeting: Booking): Hindrance[] {
  const round = state.councilRounds.get(meeting.ownerId ?? '');
  return standingAgainst(state, meeting).filter((each) => !round || stopsCouncil(each, round.floatingIds));
}

/** Unless forced, a meeting lies on no past day, and takes nobody who is not free. What stood against it before may stay. */
export const keepMeetingsFree: Review<MeetingsState> = ({
  command,
  before,
  after,
  decided,
  forced,
  context,
}) => {
  if (forced || !PLANNING.includes(command)) return [];
  const today = localTime(context.now, after.timeZone).date;
  for (const meeting of [
    ...bookings.Added.among(decided),
    ...BookingReplanned.among(decided).map(({ to }) => to),
  ]) {
    const [old, what] = [bookingWith(before, meeting.id), bookingText(after, meeting)];
    if (meeting.date < today && meeting.date !== old?.date)
      throw conflict(
        'backdated',
        text(`${what.en} lies in the past.`, `${what.de} liegt in der Vergangenheit.`),
        { forceable: true },
      );
    const stays = old?.date === meeting.date && old.period === meeting.period && old.length >= meeting.length;
    const known = stays ? stopping(before, old) : [];
    const added = stopping(after, meeting).filter(
      ({ id, kind }) => !known.some((each) => each.id === id && each.kind === kind),
    );
    if (added.length === 0) continue;
    throw conflict(
      'not-free',
      inEachLanguage(
        (each) => `${what[each]}: ${listed(added.map((one) => hindranceText(after, one)[each]))}.`,
      ),
      {
        forceable: true,
        about: added.flatMap(({ entry }) => (entry?.booking ? [`booking:${entry.booking.id}`] : [])),
      },
    );
  }
  return [];
};

/** Nobody takes away by mistake the plus for a meeting that has been attended. */
export const askBeforeRewriting: Review<MeetingsState> = ({ command, before, decided, forced, context }) => {
  if (forced || ![cancelMeetings.name, changeMeeting.name].includes(command)) return [];
  const now = localTime(context.now, before.timeZone);
  const gist = ({ date, length, extra }: Booking): unknown[] => [date, length, extra];
  const recast = BookingReplanned.among(decided).filter(
    ({ from, to }) =>
      !same(gist(from), gist(to)) || from.teacherIds.some((id) => !to.teacherIds.includes(id)),
  );
  const paid = [...bookings.Removed.among(decided), ...recast.map(({ from }) => from)].find(
    (each) => each.extra && isOver(before, each, now),
  );
  if (!paid) return [];
  const { en, de } = bookingText(before, paid);
  throw conflict(
    'meeting-over',
    text(
      `${en} has taken place. This changes what its teachers are credited with.`,
      `${de} hat schon stattgefunden. Das ändert, was den Lehrkräften angerechnet wird.`,
    ),
    { forceable: true },
  );
};
