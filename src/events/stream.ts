import { setTimeout as sleep } from 'node:timers/promises';
import { Archive, EVENTS_PER_SNAPSHOT, type Version } from './archive.js';
import type { Clock } from './clock.js';
import type { Command, Context } from './domain/command.js';
import type { Commit } from './domain/commit.js';
import type { Event } from './domain/event.js';
import { isMentionKey } from './domain/mentions.js';
import type { Decision, Model } from './domain/model.js';
import { personal, withoutDetails } from './domain/personal.js';
import { conflict, type Refusal } from './domain/refusal.js';
import { text } from './domain/text.js';
import { newId } from './ids.js';
import { Journal, START, type Head } from './journal.js';
import { Keyring } from './keyring.js';
import { Snapshots } from './snapshots.js';
import { RevisionConflict } from './storage/event-log.js';
import type { Storage } from './storage/storage.js';
import { TopicIndex } from './topic-index.js';
import { Turns } from './turns.js';

const MOST_ATTEMPTS = 8;

export interface StreamSetup<S> {
  storage: Storage;
  model: Model<S>;
  clock: Clock;
  /** Hears of failures in work that no caller waits for. */
  report(error: unknown): void;
}

/** Who sends a command, and how. */
export interface Envelope {
  actor: string;
  /** What the actor may do. Without it, no department or room right limits the command. */
  permissions?: readonly string[];
  commandId?: string;
  reason?: string;
  force?: boolean;
  reverts?: number;
  /** For made-up history, as in the demo school: when it is to have happened. Never taken from a request. */
  at?: Date;
}

export interface Outcome {
  /** The commit's revision, or the stream's if there was nothing to change. */
  revision: number;
  commit?: Commit;
  /** The command id was known, and this is its first result. */
  repeated: boolean;
}

export type Listener<S> = (commit: Commit, before: S, after: S) => void;

/** Other servers won the race for the log too often in a row. Nothing was stored. */
export class StreamBusy extends Error {}

/** One school: its current state, and the one way to change it. */
export class Stream<S> {
  readonly journal: Journal<S>;
  readonly keyring: Keyring;
  readonly model: Model<S>;
  private readonly archive: Archive<S>;
  private readonly listeners = new Set<Listener<S>>();
  private current: Version<S>;
  private index = new TopicIndex();
  private eventsSinceSnapshot = 0;
  /** So that each decision sees every commit before it. */
  private readonly turns = new Turns();
  private unfollow?: () => void;

  private constructor(
    readonly id: string,
    private readonly setup: StreamSetup<S>,
  ) {
    const { storage, model } = setup;
    this.model = model;
    this.keyring = new Keyring(storage.documents, id);
    this.journal = new Journal(storage.log, id, this.keyring, model);
    const snapshots = new Snapshots<S>(storage.documents, id, this.keyring, model);
    this.archive = new Archive(snapshots, this.journal, model, (error) => setup.report(error));
    this.current = { head: START, state: model.definition.initial() };
  }

  static async open<S>(id: string, setup: StreamSetup<S>): Promise<Stream<S>> {
    const stream = new Stream(id, setup);
    await stream.load();
    stream.unfollow = setup.storage.log.follow(id, () => stream.inBackground(() => stream.catchUp()));
    // Whatever was appended between loading and following would otherwise wait for the next commit.
    stream.inBackground(() => stream.catchUp());
    return stream;
  }

  /** Never changes: each commit makes a new state, so a reader may keep this one as long as it likes. */
  get state(): S {
    return this.current.state;
  }

  get revision(): number {
    return this.current.head.revision;
  }

  get subscribers(): number {
    return this.listeners.size;
  }

  get topics(): TopicIndex {
    return this.index;
  }

  /** Hears of each commit once it is durable, in order, whichever server made it. Returns how to stop. */
  subscribe(listener: Listener<S>): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Resolves once the commit is durable. Throws a `Refusal` if the domain says no. */
  execute<I>(command: Command<S, I>, input: I, envelope: Envelope): Promise<Outcome> {
    const identified = { ...envelope, commandId: envelope.commandId ?? newId() };
    return this.turns.take(async () => {
      for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        try {
          return await this.attempt(command, input, identified);
        } catch (error) {
          if (!(error instanceof RevisionConflict)) throw error;
          await sleep(Math.random() * 2 ** attempt);
        }
      }
      throw new StreamBusy(`School ${this.id} is being changed too fast by other servers`);
    });
  }

  /** What a command would do now. Stores nothing. */
  preview<I>(command: Command<S, I>, input: I): Decision<S> {
    return this.model.decide(this.state, command, input, this.context());
  }

  /** The state as it was known at a moment (ISO 8601). */
  async stateAsOf(moment: string): Promise<{ revision: number; state: S }> {
    const revision = this.index.revisionAt(Date.parse(moment));
    return { revision, state: await this.stateAt(revision) };
  }

  /** The state that a commit left. */
  async stateAt(revision: number): Promise<S> {
    return revision >= this.revision ? this.state : (await this.archive.at(revision)).state;
  }

  async close(): Promise<void> {
    this.unfollow?.();
    await this.turns.idle();
    await this.archive.idle();
  }

  private async load(): Promise<void> {
    const snapshot = await this.archive.start();
    if (snapshot) [this.current, this.index] = [snapshot, snapshot.topics];
    const erased: string[] = [];
    for await (const entries of this.journal.after(this.current.head)) {
      const events = entries.flatMap(({ commit }) => commit.events);
      // A snapshot's state shares its parts with the archive, and so may not be changed in place.
      if (!snapshot) this.model.replay(this.state, events);
      const state = snapshot ? this.model.evolve(this.state, events) : this.state;
      for (const { commit, head } of entries) this.advance(commit, head, state);
      erased.push(...this.erasedBy(events).filter((key) => snapshot ?? !isMentionKey(key)));
    }
    // Another server may have destroyed a key after this one had read it.
    this.current = { head: this.current.head, state: await this.forget(erased, this.state, this.revision) };
    this.snapshotIfDue();
  }

  private async attempt<I>(
    command: Command<S, I>,
    input: I,
    { actor, permissions, commandId, reason, force, reverts, at }: Envelope & { commandId: string },
  ): Promise<Outcome> {
    // A refusal never meets the expected revision, so it must not be decided on a stale state.
    await this.catchUp();
    const earlier = await this.journal.ofCommand(commandId);
    if (earlier) return repeated(earlier, command.name, actor);

    const context = { ...this.context(at), sender: permissions && { id: actor, permissions } };
    const { events, state } = this.model.decide(this.state, command, input, context, force);
    if (events.length === 0) return { revision: this.revision, repeated: false };
    if (await this.keyring.wouldLose(events)) throw erasedAlready();

    const commit: Commit = {
      revision: this.revision + 1,
      command: command.name,
      commandId,
      actor,
      at: context.now,
      ...(reason ? { reason: personal(actor, reason) } : {}),
      ...(force ? { forced: true } : {}),
      ...(reverts ? { reverts } : {}),
      events,
    };
    const head = await this.journal.append(
      this.current.head,
      commit,
      this.model.definition.mentions?.(state),
    );
    await this.publish(commit, head, state);
    return { revision: commit.revision, commit, repeated: false };
  }

  private async catchUp(): Promise<void> {
    for await (const entries of this.journal.after(this.current.head)) {
      for (const { commit, head } of entries)
        await this.publish(commit, head, this.model.evolve(this.state, commit.events));
    }
  }

  private advance(commit: Commit, head: Head, state: S): void {
    this.index.add(this.model, commit);
    this.current = { head, state };
    this.eventsSinceSnapshot += commit.events.length;
  }

  private erasedBy(events: readonly Event[]): string[] {
    return events.flatMap(({ type, data }) => this.model.kindOf(type).erases?.(data) ?? []);
  }

  private async forget(erased: readonly string[], state: S, revision: number): Promise<S> {
    if (erased.length === 0) return state;
    const keys = new Set(erased);
    this.keyring.forget(keys);
    // In a state, and so in a snapshot, a mention is plain text. Only the log knows where it was.
    if (erased.some(isMentionKey)) {
      this.eventsSinceSnapshot = 0;
      return this.archive.reread(revision);
    }
    this.archive.forget(keys);
    return withoutDetails(state, keys);
  }

  private async publish(commit: Commit, head: Head, evolved: S): Promise<void> {
    const [before, state] = [
      this.state,
      await this.forget(this.erasedBy(commit.events), evolved, head.revision),
    ];
    this.advance(commit, head, state);
    for (const listener of this.listeners) {
      // The commit is durable, and its sender must hear so even if a projection fails.
      try {
        listener(commit, before, state);
      } catch (error) {
        this.setup.report(error);
      }
    }
    this.snapshotIfDue();
  }

  private snapshotIfDue(): void {
    if (this.eventsSinceSnapshot < EVENTS_PER_SNAPSHOT) return;
    this.eventsSinceSnapshot = 0;
    this.archive.keep(this.current, this.index);
  }

  private context(at = this.setup.clock.now()): Context {
    const now = at.toISOString();
    return { now: now > this.current.head.at ? now : this.current.head.at, newId };
  }

  private inBackground(work: () => Promise<void>): void {
    this.turns.take(work).catch((error: unknown) => this.setup.report(error));
  }
}

const erasedAlready = (): Refusal =>
  conflict(
    'erased',
    text(
      'The details of this person have been erased, so no new ones can be stored for them.',
      'Die Daten dieser Person wurden gelöscht; für sie lassen sich keine neuen speichern.',
    ),
  );

function repeated(commit: Commit, command: string, actor: string): Outcome {
  if (commit.command === command && commit.actor === actor)
    return { revision: commit.revision, commit, repeated: true };
  throw conflict(
    'command-id-taken',
    text(
      'This commandId has been used for a different edit. Send a new one.',
      'Diese commandId wurde schon für eine andere Änderung verwendet. Bitte eine neue senden.',
    ),
    { field: 'commandId' },
  );
}
