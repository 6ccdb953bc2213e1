/**
 * Details about one person. Wherever this shape occurs in an event or a snapshot, `details` is stored
 * sealed with that person's key, and reads as null once the key has been destroyed.
 */
export interface Personal<T> {
  $person: string;
  details: T | null;
}

export const personal = <T>(personId: string, details: T): Personal<T> => ({ $person: personId, details });

/**
 * Details that are kept for a limited time, such as an absence's note. They have a key of their own for
 * the month of `date`, which is destroyed when the retention time is over, or with the person's.
 */
export const expiring = <T>(personId: string, date: string, details: T): Personal<T> =>
  personal(`${personId}/${date.slice(0, 7)}`, details);

export const ownerOf = (key: string): string => key.split('/')[0]!;

/** The month of a key that `expiring` made; undefined for any other. */
export const monthOfKey = (key: string): string | undefined => /\/(\d{4}-\d\d)$/.exec(key)?.[1];

export const isPersonal = (value: unknown): value is Personal<unknown> =>
  typeof value === 'object' && value !== null && '$person' in value;

/** Every `Personal` within JSON data, also within another. */
export function personalParts(value: unknown, parts: Personal<unknown>[] = []): Personal<unknown>[] {
  if (isPersonal(value)) parts.push(value);
  if (typeof value === 'object' && value !== null) {
    for (const child of Object.values(value)) personalParts(child, parts);
  }
  return parts;
}

/** The value as it reads once these keys are destroyed. It shares all that they do not concern. */
export function withoutDetails<T>(value: T, keys: ReadonlySet<string>): T {
  if (typeof value !== 'object' || value === null) return value;
  if (isPersonal(value)) return keys.has(value.$person) ? { ...value, details: null } : value;
  const before: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const after = before.map(([key, child]) => [key, withoutDetails(child, keys)] as const);
  if (after.every(([, child], index) => child === before[index]![1])) return value;
  if (value instanceof Map) return new Map(after) as T;
  return (Array.isArray(value) ? after.map(([, child]) => child) : Object.fromEntries(after)) as T;
}
