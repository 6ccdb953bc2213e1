import type Big from 'big.js';
import type { Id } from '../../../events/domain/event.js';
import { atomsOf, type Atom } from '../../../school/domain/atoms.js';
import { datesFrom } from '../../../school/domain/dates.js';
import { most, ZERO } from '../../../statistics/domain/amounts.js';
import { atomsOfGroups } from '../../../substitution/domain/regular.js';
import type { CollegeState } from '../college.js';
import { matching } from '../filter.js';
import { heldOn, rowKeysOf } from './held.js';
import type { Counting, Dates, Dimension, ReportQuery } from './query.js';

/** A group's hours by row, whose keys are joined with line breaks. Rows in which it has none are left out. */
export type PupilHours = (groupId: Id) => Map<string, Big>;

/** Counts hours as pupils get them: a lab that is given to two halves of a class is two hours each, not four. */
export function* pupilHours(
  state: CollegeState,
  query: ReportQuery,
  { from, to }: Dates,
  dimensions: readonly Dimension[],
): Counting<PupilHours> {
  const matches = matching(state, query);
  const audiences = new Map<string, { row: string; groupIds: Id[]; hours: Big }>();
  for (const date of datesFrom(from, to)) {
    const counted = new Set<string>();
    for (const held of heldOn(state, date, query.everything).filter(matches)) {
      for (const row of rowKeysOf(state, held, dimensions).map((keys) => keys.join('\n'))) {
        const key = `${held.groupIds.join()} ${row}`;
        if (counted.has(`${held.period} ${key}`)) continue;
        counted.add(`${held.period} ${key}`);
        const hours = (audiences.get(key)?.hours ?? ZERO).plus(held.value);
        audiences.set(key, { row, groupIds: held.groupIds, hours });
      }
    }
    yield;
  }

  const byAtom = new Map<Atom, Map<string, Big>>();
  for (const { row, groupIds, hours } of audiences.values()) {
    for (const atom of atomsOfGroups(state, groupIds)) {
      const rows = byAtom.get(atom) ?? new Map<string, Big>();
      byAtom.set(atom, rows.set(row, hours.plus(rows.get(row) ?? ZERO)));
    }
  }
  return (groupId) => {
    const rows = new Map<string, Big>();
    for (const atom of atomsOf(state).get(groupId) ?? [])
      for (const [row, hours] of byAtom.get(atom) ?? []) rows.set(row, most(hours, rows.get(row) ?? ZERO));
    return rows;
  };
}
