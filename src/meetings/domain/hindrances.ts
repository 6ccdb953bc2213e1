import type { Booking } from '../../bookings/domain/bookings.js';
import { isUnavailable } from '../../duties/domain/fit.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import { codeOf, teacherCode } from '../../school/domain/names.js';
import type { Absence } from '../../substitution/domain/absence.js';
import { dayOf, type Entry } from '../../substitution/domain/day.js';
import { givesWay } from '../../substitution/domain/regular.js';
import { absencesKeeping, entriesTaking } from '../../substitution/domain/taken.js';
import { contentName } from '../../substitution/domain/wording.js';
import type { MeetingsState } from './meetings.js';

export type Party = Pick<Booking, 'teacherIds' | 'groupIds' | 'roomIds'>;
export type Time = Pick<Booking, 'date' | 'period' | 'length'>;

/** Hardest to get round first. A lesson can give way to a meeting; the others cannot. */
export const HINDRANCE_KINDS = ['booked', 'absent', 'unavailable', 'lesson'] as const;

/** Why a teacher, a group or a room is not free. */
export interface Hindrance {
  kind: (typeof HINDRANCE_KINDS)[number];
  table: 'teachers' | 'groups' | 'rooms';
  id: Id;
  entry?: Entry;
}

type Cause = Pick<Hindrance, 'kind' | 'entry'>;

const fromAbsence = (absence?: Absence): Cause[] =>
  absence ? [{ kind: absence.bookingId ? 'booked' : 'absent' }] : [];

const fromEntry = (entry: Entry): Cause => ({
  kind: givesWay(entry) ? 'lesson' : 'booked',
  entry,
});

const rank = ({ kind }: Cause): number => HINDRANCE_KINDS.indexOf(kind);

const lists = ({ teacherIds, roomIds }: Party, id: Id): boolean =>
  teacherIds.includes(id) || roomIds.includes(id);

/**
 * All that stands against a meeting, gravest first, and of each kind once for each participant. `ownId` is its booking.
 * A teacher or room that the cover plan has taken out of it is in nobody's way.
 */
export function hindrancesTo(
  state: MeetingsState,
  party: Party,
  { date, period, length }: Time,
  ownId: Id | null = null,
): Hindrance[] {
  const day = dayOf(state, date);
  const found = new Map<string, Hindrance>();
  const note = (table: Hindrance['table'], id: Id, causes: Cause[]): void => {
    for (const cause of causes)
      if (!found.has(`${id} ${cause.kind}`)) found.set(`${id} ${cause.kind}`, { ...cause, table, id });
  };
  // The breaks within a long meeting are part of it, so a duty in one is in the way.
  for (let at = period; at <= period + length - 1; at += 0.5) {
    const when = { date, period: at };
    const own = ownId ? day.entry({ date, period: Math.floor(at), lessonId: ownId }) : undefined;
    const stillIn = (id: Id): boolean => !own?.planned || !lists(own.planned, id) || lists(own.content, id);
    const taking = (id: Id): Cause[] => [
      ...entriesTaking(state, id, when)
        .filter(({ booking }) => booking?.id !== ownId)
        .map(fromEntry),
      ...absencesKeeping(state, id, when)
        .filter((absence) => absence?.bookingId !== ownId)
        .flatMap(fromAbsence),
    ];
    for (const id of party.teacherIds.filter(stillIn)) {
      note('teachers', id, taking(id));
      if (day.gridDay !== null && isUnavailable(state, id, day.gridDay, at))
        note('teachers', id, [{ kind: 'unavailable' }]);
    }
    for (const id of party.roomIds.filter(stillIn)) note('rooms', id, taking(id));
    for (const id of party.groupIds) note('groups', id, taking(id));
  }
  return [...found.values()].sort((a, b) => rank(a) - rank(b));
}

/** What stands against a meeting that is booked. Floating teachers are expected to be elsewhere at times. */
export function standingAgainst(state: MeetingsState, meeting: Booking): Hindrance[] {
  const floatingIds = state.councilRounds.get(meeting.ownerId ?? '')?.floatingIds ?? [];
  return hindrancesTo(state, meeting, meeting, meeting.id).filter(
    ({ kind, id }) =>
      !(meeting.displaces && kind === 'lesson') && (kind === 'absent' || !floatingIds.includes(id)),
  );
}

/** A class council meets without a teacher who is absent or has the day off, and without those who float. */
export const stopsCouncil = ({ kind, table, id }: Hindrance, floatingIds: Id[]): boolean =>
  table !== 'teachers' || (!floatingIds.includes(id) && (kind === 'booked' || kind === 'lesson'));

export function hindranceText(state: MeetingsState, { kind, table, id, entry }: Hindrance): Text {
  const who = table === 'teachers' ? teacherCode(state, id) : codeOf(state[table], id);
  const what = entry && contentName(state, entry.content);
  if (what && table === 'rooms')
    return text(`Room ${who} is taken by ${what}`, `Raum ${who} ist belegt durch ${what}`);
  if (what) return text(`${who} has ${what}`, `${who} hat ${what}`);
  if (table === 'rooms') return text(`Room ${who} is closed`, `Raum ${who} ist gesperrt`);
  if (kind === 'absent') return text(`${who} is absent`, `${who} ist abwesend`);
  return text(`${who} is not available`, `${who} ist nicht verfügbar`);
}
