import { same } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Personal } from '../../events/domain/personal.js';
import { EVERY_WEEK } from '../../school/domain/weeks.js';
import type { SchoolFile } from './school-file.js';

function only<R extends object>(record: R, fields: string[] | undefined): Partial<R> {
  if (!fields) return record;
  return Object.fromEntries(Object.entries(record).filter(([field]) => fields.includes(field))) as Partial<R>;
}

/** The stored record, with the fields that a file states laid over it. No list of fields means all. */
export function merged<R extends { id: Id; personal?: Personal<object> }>(
  stored: R | undefined,
  ofFile: R,
  stated: string[] | undefined,
): R {
  if (!stored) return ofFile;
  const record = { ...stored, ...only(ofFile, stated) };
  if (!stored.personal) return record;
  // Whoever has been erased stays so.
  if (!stored.personal.details || !ofFile.personal?.details) return { ...record, personal: stored.personal };
  const details = { ...stored.personal.details, ...only(ofFile.personal.details, stated) };
  return { ...record, personal: { ...stored.personal, details } };
}

/**
 * The fields of a record that its file states. A FET file states all, but for those that hold what its reader has to
 * make up: FET knows no weeks, no values and no kinds of group, and seldom a name besides the code.
 */
export function statedIn(
  { scope }: SchoolFile,
  record: { id: Id; personal?: Personal<object> },
): string[] | undefined {
  if (scope) return scope.stated.get(record.id);
  const fields: Record<string, unknown> = { ...record, ...record.personal?.details };
  const madeUp: Record<string, unknown> = {
    name: fields['code'],
    weeks: EVERY_WEEK,
    value: '1',
    kind: fields['kind'],
  };
  return Object.keys(fields).filter((field) => !(field in madeUp && same(fields[field], madeUp[field])));
}
