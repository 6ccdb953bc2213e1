import { bookingName, type Booking } from '../../../bookings/domain/bookings.js';
import { bookingText } from '../../../bookings/domain/events.js';
import { range, same } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict, type Refusal } from '../../../events/domain/refusal.js';
import { inEachLanguage, text, type Text } from '../../../events/domain/text.js';
import { holidayOn } from '../../../school/domain/calendar.js';
import { codeOf } from '../../../school/domain/names.js';
import type { Absence } from '../../../substitution/domain/absence.js';
import { dayOf } from '../../../substitution/domain/day.js';
import { absenceTopic } from '../../../substitution/domain/displacements.js';
import { givesWay } from '../../../substitution/domain/regular.js';
import { absencesKeeping, entriesTaking } from '../../../substitution/domain/taken.js';
import { contentName, userName } from '../../../substitution/domain/wording.js';
import type { CollegeState } from '../college.js';
import { presenceOf } from '../presence.js';
import { sharesOf } from '../references.js';
import { isRetimed } from '../../../bookings/domain/revision.js';

/** Why a booking does not fit. */
export interface Hindrance {
  code: string;
  why: Text;
  /** Forcing does not overcome it. */
  firm?: boolean;
  /** The topic of what is in the way. */
  about?: string;
}

/** The time that something asks for, and what it does not have to share it with. */
export type Wish = Pick<Booking, 'id' | 'date' | 'period' | 'length'> & { displaces: object | null };

export function refusalFor(
  state: CollegeState,
  booking: Booking,
  { code, why, firm, about }: Hindrance,
): Refusal {
  const what = bookingText(state, booking);
  const said = inEachLanguage((language) => `${what[language]}: ${why[language]}`);
  return conflict(code, said, { forceable: !firm, about: about ? [about] : [] });
}

export const nameOf = (state: CollegeState, id: Id): string =>
  state.groups.has(id) ? codeOf(state.groups, id) : userName(state, id);

function taken(state: CollegeState, id: Id, by: string, about?: string): Hindrance {
  const who = nameOf(state, id);
  const why = state.rooms.has(id)
    ? text(`Room ${who} is taken by ${by}.`, `Raum ${who} ist belegt durch ${by}.`)
    : text(`${who} already has ${by}.`, `${who} hat schon ${by}.`);
  return { code: 'clash', why, about };
}

function absent(state: CollegeState, id: Id, absence: Absence): Hindrance {
  const [who, about] = [nameOf(state, id), absenceTopic(absence)];
  const cause = state.bookings.get(absence.from)?.get(absence.bookingId ?? '');
  if (cause) return taken(state, id, bookingName(state, cause), about);
  const why = state.rooms.has(id)
    ? text(`Room ${who} is closed.`, `Raum ${who} ist gesperrt.`)
    : text(`${who} is absent.`, `${who} ist abwesend.`);
  return { code: 'absent', why, about };
}

export function unpresent(
  state: CollegeState,
  { date, period, length }: Wish,
  id: Id,
): Hindrance | undefined {
  const statuses = range(length, period).map((each) => presenceOf(state, id, date, each));
  const who = nameOf(state, id);
  if (statuses.includes('away'))
    return {
      code: 'not-present',
      firm: true,
      why: text(`${who} is not present.`, `${who} ist nicht anwesend.`),
    };
  if (!statuses.includes('reluctant')) return undefined;
  return { code: 'reluctant', why: text(`${who} would rather not come.`, `${who} kommt dann nur ungern.`) };
}

/** What else a teacher, a group or a room has in that time, as the day really stands. */
export function clashOf(state: CollegeState, wish: Wish, id: Id): Hindrance | undefined {
  const other = range(wish.length, wish.period)
    .flatMap((period) => entriesTaking(state, id, { date: wish.date, period }))
    .find((entry) => entry.lessonId !== wish.id && !entry.orphaned && !(wish.displaces && givesWay(entry)));
  if (!other) return undefined;
  const about = `${other.booking ? 'booking' : 'lesson'}:${other.lessonId}`;
  return taken(state, id, contentName(state, other.content) || nameOf(state, id), about);
}

/** A group is absent only if all of it is, as a lesson goes on for the rest. */
function absenceOf(state: CollegeState, wish: Wish, id: Id): Hindrance | undefined {
  for (const period of range(wish.length, wish.period)) {
    const causes = absencesKeeping(state, id, { date: wish.date, period });
    if (causes.every((each) => each && each.bookingId !== wish.id)) return absent(state, id, causes[0]!);
  }
  return undefined;
}

/** The weightiest reason why one teacher, group or room cannot be had then. */
export function hindranceTo(state: CollegeState, wish: Wish, id: Id): Hindrance | undefined {
  const presence = unpresent(state, wish, id);
  return presence?.firm ? presence : (clashOf(state, wish, id) ?? absenceOf(state, wish, id) ?? presence);
}

export const partiesOf = ({ groupIds, teacherIds, roomIds }: Booking): Id[] => [
  ...groupIds,
  ...teacherIds,
  ...roomIds,
];

/** Those whom a booking takes that it did not have already. What was wrong before may stay. */
function newcomersTo(to: Booking, from?: Booking): Id[] {
  const stays = from && !isRetimed({ from, to }) && !!from.displaces === !!to.displaces;
  return partiesOf(to).filter((id) => !stays || !partiesOf(from).includes(id));
}

function closureOf(state: CollegeState, { date, period, length }: Booking): Hindrance | undefined {
  const name = holidayOn(state, date)?.name;
  if (name)
    return { code: 'holiday', why: text(`That is a holiday (${name}).`, `Das ist schulfrei (${name}).`) };
  const closed = range(length, period).some((each) => dayOf(state, date).absenceOf('school:', each));
  return closed
    ? { code: 'closed', why: text('The school is closed.', 'Die Schule ist geschlossen.') }
    : undefined;
}

export const beyondGrid = ({ grid }: CollegeState, { period, length }: Booking): Hindrance | undefined =>
  period >= 0 && period + length <= grid.periods.length
    ? undefined
    : {
        code: 'beyond-grid',
        firm: true,
        why: text('The day has no such period.', 'Diese Stunde gibt es nicht.'),
      };

/** Why a booking, which was `from` until now, does not fit. What cannot be forced comes first. */
export function hindranceOf(state: CollegeState, to: Booking, from?: Booking): Hindrance | undefined {
  const all = [
    beyondGrid(state, to),
    to.kind === 'lesson' && isRetimed({ from, to }) ? closureOf(state, to) : undefined,
    ...newcomersTo(to, from).map((id) => hindranceTo(state, to, id)),
  ];
  return all.find((each) => each?.firm) ?? all.find(Boolean);
}

const takenBy = derived(
  ({ state, booking }: { state: CollegeState; booking: Booking }) => [booking, state.groups],
  ({ state, booking }) => partiesOf(booking).flatMap((id) => sharesOf(state, id)),
);

/** Like `hindranceOf`, against bookings of the same date that are not in the state. */
export function clashAmong(
  state: CollegeState,
  others: Booking[],
  to: Booking,
  from?: Booking,
): Hindrance | undefined {
  const wanted = new Map(
    newcomersTo(to, from).flatMap((id) => sharesOf(state, id).map((share) => [share, id])),
  );
  for (const other of others) {
    if (other.period >= to.period + to.length || to.period >= other.period + other.length) continue;
    if (!to.displaces !== !other.displaces && (to.displaces ? other : to).kind === 'lesson') continue;
    const shared = wanted.get(takenBy({ state, booking: other }).find((share) => wanted.has(share)) ?? '');
    if (shared) return taken(state, shared, bookingName(state, other));
  }
  return undefined;
}

/** Whether a lesson brings nothing to another but its groups. */
export function isJointWith(one: Booking, other: Booking): boolean {
  const gist = ({
    kind,
    period,
    length,
    title,
    subjectId,
    teacherIds,
    roomIds,
    ...more
  }: Booking): unknown[] => [
    [kind, period, length, title, subjectId, teacherIds.toSorted(), roomIds.toSorted()],
    [more.value, more.rate ?? null, more.extra, !more.displaces],
  ];
  return (
    one.kind === 'lesson' &&
    one.teacherIds.length > 0 &&
    (['type', 'remark'] as const).every((field) => !one[field] || one[field] === other[field]) &&
    !one.groupIds.some((id) => other.groupIds.includes(id)) &&
    same(gist(one), gist(other))
  );
}
