import type { Booking } from '../../../bookings/domain/bookings.js';
import { same } from '../../../events/domain/collections.js';
import type { Change, Review, Sender } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import type { Refusal } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { codeOf } from '../../../school/domain/names.js';
import { roomsBroughtBy } from '../../../substitution/domain/decision.js';
import { DecisionMade } from '../../../substitution/domain/events.js';
import { LessonMoved } from '../../../timetable/domain/events.js';
import { placementOf } from '../../../timetable/domain/timetable.js';
import { isRetimed, revisionsBetween, type Revision } from '../../../bookings/domain/revision.js';
import type { CollegeState } from '../college.js';
import { isLimited, notAllowed } from './senders.js';

export const reservedRoom = (state: CollegeState, roomId: Id): Refusal =>
  notAllowed(
    'room-reserved',
    text(
      `You are not among those who may book room ${codeOf(state.rooms, roomId)}.`,
      `Sie gehören nicht zu denen, die Raum ${codeOf(state.rooms, roomId)} buchen dürfen.`,
    ),
  );

/** Why a sender may not take these rooms, if so. */
export function barredFrom(
  state: CollegeState,
  sender: Sender | undefined,
  roomIds: Id[],
): Refusal | undefined {
  if (!isLimited(sender)) return undefined;
  const barred = roomIds.find((id) => state.roomBookers.get(id)?.includes(sender.id) === false);
  return barred === undefined ? undefined : reservedRoom(state, barred);
}

/** The rooms that a revision takes anew, and those in which it ends a plain room booking. */
export function roomsClaimedBy({ from, to }: Revision): Id[] {
  const retimed = isRetimed({ from, to });
  const onlyIn = (one?: Booking, other?: Booking): Id[] =>
    one?.roomIds.filter((id) => retimed || !other?.roomIds.includes(id)) ?? [];
  return [...onlyIn(to, from), ...(from?.kind === 'booking' ? onlyIn(from, to) : [])];
}

/** A copy of a timetable takes no room that the original did not have. */
function roomsMovedInto({ before, decided }: Change<CollegeState>): Id[] {
  return LessonMoved.among(decided).flatMap(({ lessonId, to }) => {
    const held = [...before.timetables.keys()]
      .map((id) => placementOf(before, id, lessonId))
      .flatMap(({ slot, roomIds }) => (same(slot, to.slot) ? roomIds : []));
    return to.slot ? to.roomIds.filter((id) => !held.includes(id)) : [];
  });
}

/** Whatever the command, a room with named people is taken only by them: by date, each week, or for a cover. */
export const keepRoomRights: Review<CollegeState> = (change) => {
  const { before, after, decided, context } = change;
  if (before.roomBookers.size === 0 || !isLimited(context.sender)) return [];
  const refusal = barredFrom(before, context.sender, [
    ...revisionsBetween(before, after).flatMap(roomsClaimedBy),
    ...roomsMovedInto(change),
    ...DecisionMade.among(decided).flatMap(({ steps }) => steps.flatMap(roomsBroughtBy)),
  ]);
  if (refusal) throw refusal;
  return [];
};
