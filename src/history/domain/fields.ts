import { same } from '../../events/domain/collections.js';
import { isPersonal, type Personal } from '../../events/domain/personal.js';
import { text, type Language } from '../../events/domain/text.js';
import type { TimetableState } from '../../timetable/domain/timetable.js';
import { fieldName, MOST_LISTED, valueText } from './values.js';

export interface FieldChange {
  field: string;
  before: string;
  after: string;
}

export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isPersonal(value);

/** A person's details count as fields of their record. */
const fieldsOf = (record: object): Record<string, unknown> => {
  const { personal, ...others } = record as { personal?: Personal<object> };
  return { ...personal?.details, ...others };
};

/** Of two long lists, only what each has alone, since their beginnings may well read alike. */
function sidesOf(was: unknown, is: unknown): { sides: unknown[]; unchanged: number } {
  if (!Array.isArray(was) || !Array.isArray(is) || Math.max(was.length, is.length) <= MOST_LISTED)
    return { sides: [was, is], unchanged: 0 };
  const without = (list: unknown[], others: unknown[]): unknown[] => {
    const known = new Set(others.map((each) => JSON.stringify(each)));
    return list.filter((each) => !known.has(JSON.stringify(each)));
  };
  const gone = without(was, is);
  return { sides: [gone, without(is, was)], unchanged: was.length - gone.length };
}

/** Where two versions of a record differ, in a school's words. A record within it is compared field by field too. */
export function fieldChanges(
  state: TimetableState,
  before: object,
  after: object,
  language: Language,
  within?: string,
): FieldChange[] {
  const [old, now] = [fieldsOf(before), fieldsOf(after)];
  return Object.keys({ ...old, ...now }).flatMap((key) => {
    const [was, is, field] = [old[key] ?? null, now[key] ?? null, fieldName(key, within, language)];
    if (same(was, is)) return [];
    if (isRecord(was) && isRecord(is) && key !== 'weeks')
      return fieldChanges(state, was, is, language, key).map((each) => ({
        ...each,
        field: `${field}, ${each.field}`,
      }));
    const { sides, unchanged } = sidesOf(was, is);
    const rest = text(` (${unchanged} unchanged)`, ` (${unchanged} unverändert)`)[language];
    const [from, to] = sides.map((side) => valueText(state, key, side, language)) as [string, string];
    return [{ field: unchanged > 0 ? field + rest : field, before: from, after: to }];
  });
}
