import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';
import { BLOCK, Column } from './column.js';
import type { Model } from './domain/model.js';
import { sha256, type Head } from './journal.js';
import type { Keyring } from './keyring.js';
import { cut, join, withMaps, withoutMaps, type Entries, type Part, type Piece } from './pieces.js';
import type { DocumentStore } from './storage/document-store.js';
import { TopicIndex } from './topic-index.js';

const SNAPSHOTS = 'snapshots';
const PIECES = 'snapshot-pieces';
/** How many pieces are fetched at once. */
const BATCH = 32;

/** Says that there is a snapshot, and where its table of contents is. */
export interface Mark {
  /** The `stateVersion`, and a hash of the names of the state's parts. */
  shape: string;
  head: Head;
  contents: string;
  /** It holds the topic index too, so a server can start from it. */
  indexed: boolean;
}

interface Contents {
  parts: Part<string>[];
  blocks: string[][];
}

export interface Snapshot<S> {
  head: Head;
  state: S;
  parts: Part[];
  /** For each column of the index, the pieces that hold its full blocks. */
  blocks: string[][];
}

/**
 * A stream's snapshots. Each is a list of pieces, and shares with the one before it all that did not
 * change, on disk and in memory. So one can be kept for every few thousand events of a school's life.
 */
export class Snapshots<S> {
  private readonly shape: string;

  constructor(
    private readonly documents: DocumentStore,
    private readonly stream: string,
    private readonly keyring: Keyring,
    { definition }: Model<S>,
  ) {
    this.shape = `${definition.stateVersion}:${idOf(Object.keys(definition.initial() as object).join())}`;
  }

  /** Those that today's code can use, oldest first. */
  async marks(): Promise<Mark[]> {
    const stored = await this.documents.list<Mark>(SNAPSHOTS, `${this.stream}/`);
    return stored.map(({ value }) => value).filter(({ shape, head }) => shape === this.shape && head);
  }

  async save(head: Head, state: S, earlier?: Snapshot<S>, topics?: TopicIndex): Promise<Snapshot<S>> {
    const parts = await cut(state as object, earlier?.parts ?? [], async (entries) =>
      this.store(await this.keyring.stringify(withoutMaps(entries), { repeatable: true })),
    );
    const blocks: string[][] = [];
    for (const [at, [column, length]] of (topics?.columnsAt(head.revision) ?? []).entries()) {
      const ids = [...(earlier?.blocks[at] ?? [])];
      for (let from = ids.length * BLOCK; from <= length; from += BLOCK) {
        ids.push(await this.store(column.bytes(from, Math.min(length, from + BLOCK))));
      }
      blocks.push(ids);
    }
    const named = parts.map((part) => ({ ...part, pieces: part.pieces.map(({ id }) => id) }));
    const contents = await this.store(JSON.stringify({ parts: named, blocks } satisfies Contents));
    const mark: Mark = { shape: this.shape, head, contents, indexed: topics !== undefined };
    await this.documents.put(SNAPSHOTS, `${this.stream}/${String(head.revision).padStart(12, '0')}`, mark);
    return { head, state, parts, blocks: fullOnes(blocks) };
  }

  /** Throws if a piece is missing or damaged. Pieces that an `other` snapshot holds are not read again. */
  async load({ head, contents }: Mark, other?: Snapshot<S>): Promise<Snapshot<S>> {
    const stored = await this.contents(contents);
    const known = new Map(other?.parts.flatMap(({ pieces }) => pieces.map((piece) => [piece.id, piece])));
    const parts: Part[] = [];
    for (const part of stored.parts) {
      parts.push({
        ...part,
        pieces: await inBatches(part.pieces, async (id) => known.get(id) ?? this.piece(id)),
      });
    }
    return { head, state: join<S>(parts), parts, blocks: fullOnes(stored.blocks) };
  }

  async topics({ contents }: Mark): Promise<TopicIndex> {
    const columns: Column[] = [];
    for (const ids of (await this.contents(contents)).blocks) {
      const column = new Column(ids.length);
      await inBatches([...ids.entries()], async ([at, id]) => column.restore(at, await this.fetch(id)));
      columns.push(column);
    }
    return new TopicIndex(...columns);
  }

  /** Deletes them all. They are made again as they are needed. */
  async discard(): Promise<void> {
    for (const { id } of await this.documents.list(SNAPSHOTS, `${this.stream}/`)) {
      await this.documents.delete(SNAPSHOTS, id);
    }
    // By the first byte of their hash, so that they are never all in memory.
    for (let byte = 0; byte < 256; byte++) {
      const prefix = `${this.stream}/${byte.toString(16).padStart(2, '0')}`;
      for (const { id } of await this.documents.list(PIECES, prefix)) await this.documents.delete(PIECES, id);
    }
  }

  private async piece(id: string): Promise<Piece> {
    const json = String(await this.fetch(id));
    const entries = await this.keyring.parse<Entries>(json);
    return { id, entries: json.includes('$map"') ? (withMaps(entries) as Entries) : entries };
  }

  private async contents(id: string): Promise<Contents> {
    return JSON.parse(String(await this.fetch(id))) as Contents;
  }

  private async store(content: string | Buffer): Promise<string> {
    const packed = (await promisify(deflate)(content, { level: 3 })).toString('base64');
    const id = idOf(packed);
    await this.documents.put(PIECES, `${this.stream}/${id}`, { packed });
    return id;
  }

  private async fetch(id: string): Promise<Buffer> {
    const packed = (await this.documents.get<{ packed?: string }>(PIECES, `${this.stream}/${id}`))?.value
      .packed;
    if (packed === undefined || idOf(packed) !== id) throw new Error(`its piece ${id} is missing or damaged`);
    return promisify(inflate)(Buffer.from(packed, 'base64'), { chunkSize: 2 ** 17 });
  }
}

const idOf = (text: string): string => sha256(text).slice(0, 32);

/** The last block of a column is never full, and may be empty. */
const fullOnes = (blocks: string[][]): string[][] => blocks.map((ids) => ids.slice(0, -1));

async function inBatches<I, T>(ids: readonly I[], read: (id: I) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let at = 0; at < ids.length; at += BATCH) {
    results.push(...(await Promise.all(ids.slice(at, at + BATCH).map(read))));
  }
  return results;
}
