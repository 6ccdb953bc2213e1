import type { Event } from './domain/event.js';
import type { Model } from './domain/model.js';
import { withoutDetails } from './domain/personal.js';
import { START, type Head, type Journal } from './journal.js';
import type { Snapshot, Snapshots } from './snapshots.js';
import { StoreUnavailable } from './storage/failures.js';
import type { TopicIndex } from './topic-index.js';
import { Turns } from './turns.js';

export const EVENTS_PER_SNAPSHOT = 4000;
const REMEMBERED_STATES = 4;

export interface Version<S> {
  head: Head;
  state: S;
}

/**
 * A stream's earlier states, from the nearest snapshot and the commits after it. Snapshots only save
 * time: one that cannot be used counts as absent, and is made again.
 */
export class Archive<S> {
  private readonly turns = new Turns();
  private newest?: Snapshot<S>;
  /** The states last asked for, since a page asks for the same one several times. */
  private recent: Version<S>[] = [];

  constructor(
    private readonly snapshots: Snapshots<S>,
    private readonly journal: Journal<S>,
    private readonly model: Model<S>,
    private readonly report: (error: unknown) => void,
  ) {}

  /** The newest snapshot from which a server can start. */
  async start(): Promise<(Version<S> & { topics: TopicIndex }) | undefined> {
    for (const mark of (await this.snapshots.marks()).reverse()) {
      if (!mark.indexed || !(await this.journal.holds(mark.head))) continue;
      try {
        const topics = await this.snapshots.topics(mark);
        this.newest = await this.snapshots.load(mark);
        return { head: mark.head, state: this.newest.state, topics };
      } catch (error) {
        if (error instanceof StoreUnavailable) throw error;
        // Older snapshots share the damaged piece as a rule, so trying each would take longer than the log.
        return undefined;
      }
    }
    return undefined;
  }

  keep({ head, state }: Version<S>, topics: TopicIndex): void {
    this.turns
      .take(async () => (this.newest = await this.snapshots.save(head, state, this.newest, topics)))
      .catch(this.report);
  }

  at(revision: number): Promise<Version<S>> {
    return this.turns.take(async () => {
      const version =
        this.recent.find(({ head }) => head.revision === revision) ?? (await this.rebuild(revision));
      this.recent = [version, ...this.recent.filter((each) => each !== version)].slice(0, REMEMBERED_STATES);
      return version;
    });
  }

  /** Drops from memory what these keys had sealed. */
  forget(keys: ReadonlySet<string>): void {
    this.turns
      .take(() => {
        this.recent = [];
        this.newest = withoutDetails(this.newest, keys);
      })
      .catch(this.report);
  }

  /** Deletes every snapshot, and reads a state from the log alone. */
  reread(revision: number): Promise<S> {
    return this.turns.take(async () => {
      [this.newest, this.recent] = [undefined, []];
      await this.snapshots.discard();
      const state = this.model.definition.initial();
      for await (const entries of this.journal.after(START, revision))
        for (const { commit } of entries) this.model.replay(state, commit.events);
      return state;
    });
  }

  idle(): Promise<void> {
    return this.turns.idle();
  }

  private async rebuild(revision: number): Promise<Version<S>> {
    const remembered = this.recent
      .filter(({ head }) => head.revision < revision)
      .sort((a, b) => b.head.revision - a.head.revision)[0];
    let snapshot = await this.nearest(remembered?.head.revision ?? 0, revision);
    let { head, state } = snapshot ?? remembered ?? { head: START, state: this.model.definition.initial() };
    let events: Event[] = [];
    for await (const entries of this.journal.after(head, revision)) {
      for (const entry of entries) {
        head = entry.head;
        for (const event of entry.commit.events) events.push(event);
        if (events.length < EVENTS_PER_SNAPSHOT) continue;
        [state, events] = [this.model.evolve(state, events), []];
        if (head.revision !== this.newest?.head.revision)
          snapshot = await this.snapshots.save(head, state, snapshot);
      }
    }
    return { head, state: this.model.evolve(state, events) };
  }

  private async nearest(after: number, revision: number): Promise<Snapshot<S> | undefined> {
    const marks = await this.snapshots.marks();
    const mark = marks.findLast(({ head }) => after < head.revision && head.revision <= revision);
    if (!mark || !(await this.journal.holds(mark.head))) return undefined;
    return this.snapshots.load(mark, this.newest).catch(() => undefined);
  }
}
