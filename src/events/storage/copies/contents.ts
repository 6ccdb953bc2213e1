import { createHash } from 'node:crypto';
import { isPlan } from '../../domain/plans.js';
import { everyDocument } from '../document-store.js';
import type { LogRecord } from '../event-log.js';
import { LEASES } from '../leases.js';
import type { Storage } from '../storage.js';

const PAGE = 200;

/** Holds a mark while a store is being filled. */
export const UNFINISHED = 'unfinished-copy';
/** What can be rebuilt, or means nothing in another place. */
const LEFT_OUT = ['snapshots', 'snapshot-pieces', LEASES, UNFINISHED];
/** Each of these is written before whatever refers to it, so read last they hold all that the rest needs. */
const LAST = ['accounts', 'keys'];

export type Item = ({ stream: string } & LogRecord) | { collection: string; id: string; value: unknown };

/**
 * All that a store holds, in an order that is the same for every adapter. Servers may write meanwhile:
 * documents that follow the log, such as how far mail has got, are read before it, and keys after it.
 */
export async function* contentsOf({ log, documents }: Storage): AsyncGenerator<Item> {
  async function* collections(names: string[]): AsyncGenerator<Item> {
    for (const collection of names) {
      for await (const { id, value } of everyDocument(documents, collection)) yield { collection, id, value };
    }
  }

  const names = await documents.collections();
  yield* collections(names.filter((name) => !LEFT_OUT.includes(name) && !LAST.includes(name)).sort());
  for (const stream of (await log.streams()).sort()) {
    for (let after = 0, more = true; more; after += PAGE) {
      const page = await log.read(stream, after, PAGE);
      for (const { revision, commandId, hash, body } of page)
        yield { stream, revision, commandId, hash, body };
      more = page.length === PAGE;
    }
  }
  yield* collections(LAST);
}

/** Equal for two stores only if they hold the same. */
export interface Summary {
  schools: number;
  commits: number;
  documents: number;
  sha256: string;
}

export class Tally {
  private readonly counts = { schools: 0, commits: 0, documents: 0 };
  private readonly hash = createHash('sha256');

  /** Returns the item as a line of JSON. */
  add(item: Item): string {
    const line = `${JSON.stringify(item)}\n`;
    this.hash.update(line);
    this.counts['stream' in item ? 'commits' : 'documents']++;
    if ('stream' in item && item.revision === 1 && !isPlan(item.stream)) this.counts.schools++;
    return line;
  }

  get summary(): Summary {
    return { ...this.counts, sha256: this.hash.copy().digest('hex') };
  }
}

export async function summaryOf(items: AsyncIterable<Item>): Promise<Summary> {
  const tally = new Tally();
  for await (const item of items) tally.add(item);
  return tally.summary;
}
