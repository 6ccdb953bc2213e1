import { randomUUID } from 'node:crypto';
import { Binary, MongoServerError, type Collection, type Db } from 'mongodb';
import { same } from '../../domain/collections.js';
import { parsed, VersionConflict, type Document, type DocumentStore, type Page } from '../document-store.js';
import { StoreUnavailable } from '../failures.js';
import { partsOf, type Parts } from '../parts.js';

/** A document may hold 16 MB. */
const PART_BYTES = 8 * 2 ** 20;
const DUPLICATE_KEY = 11000;

interface Stored {
  /** The collection and the id, so that the one index that MongoDB always has serves every query. */
  _id: string;
  collection: string;
  version: number;
  /** As text, because MongoDB gives `$` and `.` in keys a meaning. */
  json: string | Parts;
}

export const isDuplicate = (error: unknown): boolean =>
  error instanceof MongoServerError && error.code === DUPLICATE_KEY;

const keyOf = (collection: string, id: string): string => `${collection}:${id}`;
const startingWith = (prefix: string): { $gte: string; $lt: string } => ({
  $gte: prefix,
  $lt: `${prefix}\u{10FFFF}`,
});

/** A write concern that was not met leaves the outcome open, just as a broken connection does. */
async function answered<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof StoreUnavailable ? error : new StoreUnavailable('MongoDB', error);
  }
}

/** Every write takes effect in one operation on one document, so it needs no transactions. */
export class MongoDocumentStore implements DocumentStore {
  private readonly documents: Collection<Stored>;
  private readonly parts: Collection<{ _id: string; bytes: Binary }>;

  constructor(database: Db) {
    this.documents = database.collection('documents');
    this.parts = database.collection('parts');
  }

  get<T>(collection: string, id: string): Promise<Document<T> | undefined> {
    return answered(async () => this.whole<T>(await this.documents.findOne({ _id: keyOf(collection, id) })));
  }

  list<T>(collection: string, prefix = '', { after, limit }: Page = {}): Promise<Document<T>[]> {
    const following = after === undefined ? {} : { $gt: keyOf(collection, after) };
    const _id = { ...startingWith(keyOf(collection, prefix)), ...following };
    return answered(async () => {
      const found = await this.documents.find({ _id }, { sort: { _id: 1 }, limit }).toArray();
      const all = await Promise.all(found.map((stored) => this.whole<T>(stored)));
      return all.filter((document) => document !== undefined);
    });
  }

  collections(): Promise<string[]> {
    return answered(() => this.documents.distinct('collection'));
  }

  async put(collection: string, id: string, value: unknown, expected?: number): Promise<void> {
    const text = JSON.stringify(value);
    const written = await answered(async () => {
      const json = await this.storeParts(text);
      const outcome = await this.write({ _id: keyOf(collection, id), collection, json }, expected);
      await this.dropParts(outcome ? outcome.replaced : json);
      return outcome !== null;
    });
    if (!written) throw new VersionConflict(`${collection}/${id} is not at version ${expected}`);
  }

  delete(collection: string, id: string): Promise<boolean> {
    return answered(async () => {
      const old = await this.documents.findOneAndDelete({ _id: keyOf(collection, id) });
      await this.dropParts(old?.json);
      return old !== null;
    });
  }

  /** Null if the document was not at the expected version. */
  private async write(
    { _id, ...fields }: Omit<Stored, 'version'>,
    expected?: number,
  ): Promise<{ replaced?: Stored['json'] } | null> {
    if (expected === 0) {
      try {
        await this.documents.insertOne({ _id, ...fields, version: 1 });
        return {};
      } catch (error) {
        if (isDuplicate(error)) return null;
        throw error;
      }
    }
    const old = await this.documents.findOneAndUpdate(
      expected ? { _id, version: expected } : { _id },
      { $set: fields, $inc: { version: 1 } },
      { upsert: !expected, returnDocument: 'before' },
    );
    return expected && !old ? null : { replaced: old?.json };
  }

  private async whole<T>(stored: Stored | null): Promise<Document<T> | undefined> {
    if (!stored) return undefined;
    const { _id, collection, version, json } = stored;
    const id = _id.slice(keyOf(collection, '').length);
    if (typeof json === 'string') return parsed({ id, version, value: json });
    const parts = await this.parts.find({ _id: startingWith(json.key) }, { sort: { _id: 1 } }).toArray();
    if (parts.length === json.count) {
      return parsed({
        id,
        version,
        value: Buffer.concat(parts.map(({ bytes }) => bytes.value())).toString(),
      });
    }
    // It was replaced while its parts were being read.
    const again = await this.documents.findOne({ _id });
    if (same(again?.json, json)) throw new Error(`parts of ${_id} are missing`);
    return this.whole(again);
  }

  private async storeParts(text: string): Promise<Stored['json']> {
    if (Buffer.byteLength(text) <= PART_BYTES) return text;
    const [key, parts] = [randomUUID(), partsOf(text, PART_BYTES)];
    for (const [index, bytes] of parts.entries()) {
      await this.parts.insertOne({
        _id: `${key}/${String(index).padStart(4, '0')}`,
        bytes: new Binary(bytes),
      });
    }
    return { key, count: parts.length };
  }

  private async dropParts(json?: Stored['json']): Promise<void> {
    if (typeof json === 'object') await this.parts.deleteMany({ _id: startingWith(json.key) });
  }
}
