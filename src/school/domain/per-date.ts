import { derived } from '../../events/domain/derived.js';
import type { IsoDate } from './dates.js';

const MOST_DATES = 40;

/** Like `derived`, for a value that each date has. Only the latest few are kept, as reports walk through years. */
export function perDate<S, T>(
  parts: (state: S) => object[],
  compute: (state: S, date: IsoDate) => T,
): (state: S, date: IsoDate) => T {
  const cacheOf = derived(parts, () => new Map<IsoDate, T>());
  return (state, date) => {
    const cache = cacheOf(state);
    if (!cache.has(date)) {
      if (cache.size >= MOST_DATES) cache.delete(cache.keys().next().value!);
      cache.set(date, compute(state, date));
    }
    return cache.get(date)!;
  };
}
