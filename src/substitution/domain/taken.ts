import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { Absence } from './absence.js';
import { dayOf, type Entry } from './day.js';
import type { When } from './decision.js';
import type { SubstitutionState } from './substitution.js';

// What whoever books something asks of a day, alike for a teacher, a group and a room.

/** What takes a teacher, a room, or any pupil of a group. */
export function entriesTaking(state: SubstitutionState, id: Id, { date, period }: When): Entry[] {
  const [day, atoms] = [dayOf(state, date), atomsOf(state).get(id)];
  return atoms ? day.heldFor(atoms).filter((entry) => entry.period === period) : day.occupying(id, period);
}

/** Why a teacher or a room is away, or each part of a group: undefined for one that is there. */
export function absencesKeeping(
  state: SubstitutionState,
  id: Id,
  { date, period }: When,
): (Absence | undefined)[] {
  const [day, atoms] = [dayOf(state, date), atomsOf(state).get(id)];
  return atoms?.map((atom) => day.absenceOfAtom(atom, period)) ?? [day.awayBy(id, period)];
}
