import type { Id } from '../../events/domain/event.js';
import { ownerOf, personalParts, withoutDetails } from '../../events/domain/personal.js';

function mentions(value: unknown, ids: readonly unknown[]): boolean {
  if (typeof value !== 'object' || value === null) return ids.includes(value);
  return Object.entries(value).some(([key, child]) => ids.includes(key) || mentions(child, ids));
}

/** A table holds records, lists of them, or further tables. */
const recordsIn = (value: unknown): unknown[] =>
  value instanceof Map || Array.isArray(value)
    ? [...(value as unknown[]).values()].flatMap(recordsIn)
    : [value];

/** Each record of the state that names a person, whichever feature keeps it, without other people's details. */
export function recordsAbout(state: object, personIds: readonly Id[]): Record<string, unknown[]> {
  const tables = Object.entries(state).map(([name, table]) => {
    const records = recordsIn(table).filter((record) => mentions(record, personIds));
    const others = personalParts(records)
      .map(({ $person }) => $person)
      .filter((key) => !personIds.includes(ownerOf(key)));
    return [name, withoutDetails(records, new Set(others))] as const;
  });
  return Object.fromEntries(tables.filter(([, records]) => records.length > 0));
}
