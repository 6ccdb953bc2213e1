/** Deep equality of JSON data. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => same(value, (b as Record<string, unknown>)[key]))
  );
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export function range(length: number, first = 0): number[] {
  const numbers: number[] = [];
  for (let i = 1; i <= length; i++) numbers.push(first + i - 1);
  return numbers;
}

export const sum = <T>(items: readonly T[], amount: (item: T) => number): number =>
  items.reduce((total, item) => total + amount(item), 0);

export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Like `Map.groupBy`, but an item may belong under several keys. */
export function groupBy<T, K>(items: Iterable<T>, keysOf: (item: T) => Iterable<K>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) for (const key of keysOf(item)) addTo(groups, key, item);
  return groups;
}

export function* pairs<T>(items: readonly T[]): Generator<[T, T]> {
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) yield [items[i]!, items[j]!];
  }
}

const collator = /* @__PURE__ */ once(() => new Intl.Collator('en', { numeric: true, sensitivity: 'base' }));

/** The order people expect of codes: 5a before 10a, Ä beside A. */
export const naturally = (a: string, b: string): number => collator().compare(a, b);

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
