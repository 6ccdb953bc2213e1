import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { unique } from './domain/collections.js';
import { isPersonal, personalParts, type Personal } from './domain/personal.js';
import { schoolOf } from './domain/plans.js';
import { create, type DocumentStore } from './storage/document-store.js';

const KEYS = 'keys';
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** `key` is null once destroyed, which tells an erased person from a lost key. */
interface KeyDocument {
  key: string | null;
}

/** Turns data into JSON in which all personal details are sealed, and back. One key for each person. */
export class Keyring {
  private readonly keys = new Map<string, Buffer | null>();
  private listed?: Promise<void>;
  /** A school and its plans have the same keys, so that destroying one erases in all. */
  private readonly school: string;

  constructor(
    private readonly documents: DocumentStore,
    stream: string,
  ) {
    this.school = schoolOf(stream);
  }

  /**
   * Makes the keys that are missing, and stores them before anything is sealed with them. With `repeatable`,
   * equal values give equal text, at the price of showing which of one key's details are equal.
   */
  async stringify(value: unknown, { repeatable = false } = {}): Promise<string> {
    const people = unique(personalParts(value).map((part) => part.$person));
    if (people.length === 0) return JSON.stringify(value);
    for (const person of people) if (!this.keys.has(person)) await this.load(person, true);
    return this.sealed(value, repeatable);
  }

  async parse<T>(json: string): Promise<T> {
    const value = JSON.parse(json) as T;
    // Without the opening quote, the search stops at each dollar sign instead of at each string.
    for (const part of json.includes('$person"') ? personalParts(value) : []) {
      if (!this.keys.has(part.$person)) await (this.listed ??= this.loadAll());
      if (!this.keys.has(part.$person)) await this.load(part.$person, false);
      const plain = this.open(part as Personal<string>);
      part.details = plain?.includes('$person"') ? await this.parse(plain) : plain && JSON.parse(plain);
    }
    return value;
  }

  /** The names of all keys, destroyed or not. */
  async names(): Promise<string[]> {
    const stored = await this.documents.list(KEYS, `${this.school}/`);
    return stored.map(({ id }) => id.slice(this.school.length + 1));
  }

  /** Whether some details in the value could not be stored, because their key has been destroyed. */
  async wouldLose(value: unknown): Promise<boolean> {
    for (const { $person, details } of personalParts(value)) {
      if (!this.keys.has($person)) await this.load($person, true);
      if (details !== null && this.keys.get($person) === null) return true;
    }
    return false;
  }

  /** Drops this server's copies of keys that have been destroyed. */
  forget(keys: Iterable<string>): void {
    for (const key of keys) this.keys.set(key, null);
  }

  /** Destroys a key. What it sealed reads as null from then on; the log stays as it is. */
  async erase(person: string): Promise<void> {
    await this.documents.put(KEYS, `${this.school}/${person}`, { key: null } satisfies KeyDocument);
    this.keys.set(person, null);
  }

  /** One query, where a replay would otherwise make one for each key. */
  private async loadAll(): Promise<void> {
    try {
      for (const { id, value } of await this.documents.list<KeyDocument>(KEYS, `${this.school}/`)) {
        this.remember(id.slice(this.school.length + 1), value);
      }
    } catch (error) {
      this.listed = undefined;
      throw error;
    }
  }

  /** Never replaces what is known: a key may have been destroyed while it was being read. */
  private remember(name: string, { key }: KeyDocument): void {
    if (!this.keys.has(name)) this.keys.set(name, key === null ? null : Buffer.from(key, 'base64'));
  }

  private async load(person: string, makeIfMissing: boolean): Promise<void> {
    const id = `${this.school}/${person}`;
    if (makeIfMissing) await create(this.documents, KEYS, id, { key: randomBytes(32).toString('base64') });
    const stored = await this.documents.get<KeyDocument>(KEYS, id);
    if (!stored) throw new Error(`The key ${id} is missing; restore the documents together with the log`);
    this.remember(person, stored.value);
  }

  private sealed(value: unknown, repeatable: boolean): string {
    return JSON.stringify(value, (_, part: unknown) =>
      isPersonal(part) ? { $person: part.$person, details: this.seal(part, repeatable) } : part,
    );
  }

  private seal({ $person, details }: Personal<unknown>, repeatable: boolean): string | null {
    const key = this.keys.get($person);
    if (!key || details === null) return null;
    const plain = this.sealed(details, repeatable);
    const nonce = repeatable
      ? createHmac('sha256', key).update(`nonce ${plain}`).digest().subarray(0, NONCE_BYTES)
      : randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, key, nonce);
    const sealed = Buffer.concat([cipher.update(plain), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString('base64');
  }

  private open({ $person, details }: Personal<string>): string | null {
    const key = this.keys.get($person);
    if (!key || details === null) return null;
    const bytes = Buffer.from(details, 'base64');
    const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const plain = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]);
    return plain.toString();
  }
}
