import type { Model } from './domain/model.js';
import { DamagedLog, Journal, START, type Head } from './journal.js';
import { Keyring } from './keyring.js';
import { Snapshots, type Mark, type Snapshot } from './snapshots.js';
import { StoreUnavailable } from './storage/failures.js';
import type { Storage } from './storage/storage.js';
import { TopicIndex } from './topic-index.js';

export interface Verification {
  /** How many were found sound. */
  commits: number;
  events: number;
  snapshots: number;
  /** Of the last sound commit. It vouches for all before it. */
  hash: string;
  /** The first commit that is not as it was written. */
  altered: number | null;
  /** A sentence for each; empty if all is sound. */
  faults: string[];
}

/**
 * Checks a school's hash chain, replays it from zero, and compares the state and the topic index with
 * each snapshot on the way. Every view is computed from those two. It stores nothing.
 */
export async function verifySchool<S>(storage: Storage, model: Model<S>, id: string): Promise<Verification> {
  const keyring = new Keyring(storage.documents, id);
  const snapshots = new Snapshots<S>(storage.documents, id, keyring, model);
  const marks = new Map((await snapshots.marks()).map((mark) => [mark.head.revision, mark]));
  const result: Verification = { commits: 0, events: 0, snapshots: 0, hash: '', altered: null, faults: [] };
  const [state, topics] = [model.definition.initial(), new TopicIndex()];
  let previous: Snapshot<S> | undefined;

  async function compare(mark: Mark, head: Head): Promise<void> {
    if (mark.head.hash !== head.hash) throw new Error('it was made from other commits than the log holds');
    previous = await snapshots.load(mark, previous);
    const part = Object.keys(state as object).find(
      (key) => !equal(state[key as keyof S], previous!.state[key as keyof S]),
    );
    if (part) throw new Error(`its ${part} differ from what the log gives`);
    if (mark.indexed && !sameIndex(topics, await snapshots.topics(mark), head.revision)) {
      throw new Error('its index differs from what the log gives');
    }
    result.snapshots++;
  }

  try {
    for await (const entries of new Journal(storage.log, id, keyring, model).after(START)) {
      for (const { commit, head } of entries) {
        model.replay(state, commit.events);
        topics.add(model, commit);
        Object.assign(result, { commits: head.revision, hash: head.hash });
        result.events += commit.events.length;
        const mark = marks.get(head.revision);
        if (!mark) continue;
        await compare(mark, head).catch((error: Error) => {
          if (error instanceof StoreUnavailable) throw error;
          result.faults.push(
            `The snapshot of school ${id} at commit ${head.revision} is wrong: ${error.message}`,
          );
        });
      }
    }
  } catch (error) {
    if (error instanceof StoreUnavailable) throw error;
    if (error instanceof DamagedLog) return { ...result, altered: error.revision, faults: [error.message] };
    return { ...result, faults: [`School ${id} cannot be replayed: ${(error as Error).message}`] };
  }
  const furthest = Math.max(0, ...marks.keys());
  if (furthest <= result.commits) return result;
  const cut = `The log of school ${id} ends at commit ${result.commits}, but it once reached commit ${furthest}`;
  return { ...result, altered: result.commits + 1, faults: [cut, ...result.faults] };
}

function sameIndex(a: TopicIndex, b: TopicIndex, revision: number): boolean {
  const theirs = b.columnsAt(revision);
  return a.columnsAt(revision).every(([column, length], at) => {
    const [other] = theirs[at]!;
    return other.length === length && column.bytes(0, length).equals(other.bytes(0, length));
  });
}

/** Like `same`, but it knows maps, and takes a field that is undefined for a missing one, as JSON does. */
function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a instanceof Map || b instanceof Map) {
    if (!(a instanceof Map && b instanceof Map) || a.size !== b.size) return false;
    for (const [key, value] of a) if (!b.has(key) || !equal(value, b.get(key))) return false;
    return true;
  }
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) if (!equal(left[key], right[key])) return false;
  for (const key in right) if (left[key] === undefined && right[key] !== undefined) return false;
  return true;
}
