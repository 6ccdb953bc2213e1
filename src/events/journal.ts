import { hash as digest } from 'node:crypto';
import type { Commit } from './domain/commit.js';
import type { Event } from './domain/event.js';
import { joinMentions, withMentionsApart, type MentionFinder } from './domain/mentions.js';
import type { Model } from './domain/model.js';
import type { Keyring } from './keyring.js';
import type { EventLog, LogRecord } from './storage/event-log.js';

const FORMAT = 1;
const PAGE = 250;

/** Where a stream ends. */
export interface Head {
  revision: number;
  hash: string;
  at: string;
}

export const START: Head = { revision: 0, hash: '', at: '' };

export interface Entry {
  commit: Commit;
  head: Head;
}

interface Body extends Commit {
  format: number;
  previousHash: string;
  /** Some of its free text is stored in parts. */
  mentions?: true;
  events: (Event & { version: number })[];
}

export const sha256 = (body: string): string => digest('sha256', body);

export class DamagedLog extends Error {
  constructor(
    stream: string,
    readonly revision: number,
  ) {
    super(`The log of school ${stream} was altered or damaged at commit ${revision}`);
  }
}

/** One stream's commits as the domain sees them: chained, unsealed and in today's event versions. */
export class Journal<S> {
  constructor(
    private readonly log: EventLog,
    private readonly stream: string,
    private readonly keyring: Keyring,
    private readonly model: Model<S>,
  ) {}

  /** The hash covers the sealed text, so that it survives the erasure of a key. */
  async append(previous: Head, commit: Commit, find?: MentionFinder): Promise<Head> {
    const events = commit.events.map(({ type, data }) => ({
      type,
      version: this.model.versionOf(type),
      data,
    }));
    const stored: Body = { format: FORMAT, previousHash: previous.hash, ...commit, events };
    const parted = find ? withMentionsApart(stored, find) : stored;
    const body = await this.keyring.stringify(parted === stored ? stored : { ...parted, mentions: true });
    const { revision, commandId, at } = commit;
    const hash = sha256(body);
    await this.log.append(this.stream, { revision, commandId, hash, body });
    return { revision, hash, at };
  }

  /** The commits that follow `head`, up to `last`, in pages. Throws at the first that does not fit the chain. */
  async *after(head: Head, last = Infinity): AsyncGenerator<Entry[]> {
    while (head.revision < last) {
      const records = await this.log.read(this.stream, head.revision, Math.min(PAGE, last - head.revision));
      const entries: Entry[] = [];
      for (const record of records) {
        if (record.revision !== head.revision + 1) throw this.damaged(head.revision + 1);
        const commit = await this.open(record);
        // This commit fits its own hash, so the one before it was rewritten together with its hash.
        if (commit.previousHash !== head.hash) throw this.damaged(Math.max(1, head.revision));
        head = { revision: record.revision, hash: record.hash, at: commit.at };
        entries.push({ commit, head });
      }
      yield entries;
      if (records.length < PAGE) return;
    }
  }

  async at(revision: number): Promise<Commit | undefined> {
    const record = await this.record(revision);
    return record && this.open(record);
  }

  async ofCommand(commandId: string): Promise<Commit | undefined> {
    const record = await this.log.findCommand(this.stream, commandId);
    return record && this.open(record);
  }

  async headAt(revision: number): Promise<Head> {
    const record = await this.record(revision);
    if (!record) throw this.damaged(revision);
    return { revision, hash: record.hash, at: (await this.open(record)).at };
  }

  async holds(head: Head): Promise<boolean> {
    return (await this.record(head.revision))?.hash === head.hash;
  }

  private async record(revision: number): Promise<LogRecord | undefined> {
    const [record] = await this.log.read(this.stream, revision - 1, 1);
    return record?.revision === revision ? record : undefined;
  }

  private async open(record: LogRecord): Promise<Body> {
    if (sha256(record.body) !== record.hash) throw this.damaged(record.revision);
    const body = await this.keyring.parse<Body>(record.body);
    if (body.format > FORMAT) throw new Error(`Commit ${record.revision} was written by a newer Belfry`);
    if (body.revision !== record.revision || body.commandId !== record.commandId)
      throw this.damaged(record.revision);
    if (body.mentions) joinMentions(body);
    for (const event of body.events) event.data = this.model.upgrade(event.type, event.version, event.data);
    return body;
  }

  private damaged(revision: number): Error {
    return new DamagedLog(this.stream, revision);
  }
}
