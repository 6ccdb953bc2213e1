import { groupBy } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import type { Personal } from '../../../events/domain/personal.js';
import { conflict } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import type { RolloverState } from '../rollover.js';
import { tableOf, type Row } from './parts.js';

// A teacher who is hired in May is often entered twice, under two ids: in the running school, and in the plan.

/** Past days may name these, so a plan never removes them from the school. Each has a code of its own. */
export const LASTING = ['teachers', 'groups', 'subjects', 'rooms', 'buildings'] as const;

const CODED = [...LASTING, 'pupils'] as const;

/** Someone who has been erased has neither. */
const namesIn = (row: Row): { code?: string; name?: string } =>
  (row['personal'] as Personal<object> | undefined)?.details ?? (row as object);

const codesOf = (row: Row): string[] => [namesIn(row).code ?? []].flat();

/** For each record that the plan has added, the school's own with the same code. */
export function twinsOf(base: RolloverState, school: RolloverState, plan: RolloverState): Map<Id, Id> {
  const twins = new Map<Id, Id>();
  for (const name of CODED) {
    const [old, own, planned] = [tableOf(base, name), tableOf(school, name), tableOf(plan, name)];
    const byCode = groupBy(own.values(), (row) => (planned.has(row.id) ? [] : codesOf(row)));
    for (const row of [...planned.values()].filter(({ id }) => !old.has(id))) {
      const twin = byCode.get(namesIn(row).code ?? '')?.shift();
      // Pupils' codes are often running numbers, which a leaver or another newcomer may have too.
      const mistaken =
        name === 'pupils' && twin && (old.has(twin.id) || namesIn(twin).name !== namesIn(row).name);
      if (twin && !mistaken) twins.set(row.id, twin.id);
    }
  }
  return twins;
}

/** The value with other ids, also within those that are put together, such as `attendance:ID`. */
export function withIds<T>(value: T, ids: ReadonlyMap<Id, Id>): T {
  if (typeof value === 'string') return value.replace(/[^:/]+/g, (part) => ids.get(part) ?? part) as T;
  if (typeof value !== 'object' || value === null || ids.size === 0) return value;
  if (Array.isArray(value)) return value.map((each: unknown) => withIds(each, ids)) as T;
  if (value instanceof Map) return new Map(withIds([...value], ids)) as T;
  return Object.fromEntries(withIds(Object.entries(value), ids)) as T;
}

/** Two records can come to share a code, though neither side has it twice. */
export function requireOwnCodes(merged: RolloverState, ...sides: RolloverState[]): void {
  for (const name of CODED) {
    const [all, ...each] = [merged, ...sides].map((state) => groupBy(tableOf(state, name).values(), codesOf));
    for (const [code, { length }] of all!) {
      if (length === 1 || each.some((side) => (side.get(code)?.length ?? 0) >= length)) continue;
      throw conflict(
        'code-taken',
        text(
          `The plan and the running school use the code ${code} for different things. Rename one of them.`,
          `Planung und laufendes Schuljahr verwenden das Kürzel ${code} für Verschiedenes. Bitte eines umbenennen.`,
        ),
      );
    }
  }
}
