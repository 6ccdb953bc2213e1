import { setImmediate as breathe } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';

const ENTRIES_AT_ONCE = 500;

/** A `T` on its way to another thread. A map may take up several parcels in a row. */
export type Parcels<T> = [part: keyof T, bytes: Uint8Array][];

function* piecesOf(value: unknown): Generator<unknown, void, void> {
  if (!(value instanceof Map) || value.size === 0) return yield value;
  const entries = [...(value as Map<unknown, unknown>)];
  for (let from = 0; from < entries.length; from += ENTRIES_AT_ONCE)
    yield new Map(entries.slice(from, from + ENTRIES_AT_ONCE));
}

/**
 * Copies a state for another thread, and lets requests be answered meanwhile: a large school in one piece would
 * hold them up for a tenth of a second. Nobody may change it until then.
 */
export async function packed<T extends object>(state: T): Promise<Parcels<T>> {
  const parcels: Parcels<T> = [];
  for (const part of Object.keys(state) as (keyof T)[]) {
    for (const piece of piecesOf(state[part])) {
      parcels.push([part, serialize(piece)]);
      await breathe();
    }
  }
  return parcels;
}

export function unpacked<T>(parcels: Parcels<T>): T {
  const state = {} as Record<keyof T, unknown>;
  for (const [part, bytes] of parcels) {
    const [begun, piece] = [state[part], deserialize(bytes) as unknown];
    if (begun instanceof Map) (piece as Map<unknown, unknown>).forEach((value, key) => begun.set(key, value));
    else state[part] = piece;
  }
  return state as T;
}
