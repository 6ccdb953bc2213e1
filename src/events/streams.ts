import type { Commit } from './domain/commit.js';
import { isPlan, planId } from './domain/plans.js';
import { missing } from './domain/refusal.js';
import { text } from './domain/text.js';
import { newId } from './ids.js';
import { Stream, type StreamSetup } from './stream.js';

type CommitListener<S> = (stream: Stream<S>, commit: Commit, before: S, after: S) => void;

/** The schools of this process, each loaded when it is asked for, and unloaded when it is idle. */
export class Streams<S> {
  private readonly loaded = new Map<string, Promise<Stream<S>>>();
  private readonly lastUsed = new Map<string, number>();
  private readonly listeners = new Set<CommitListener<S>>();

  constructor(private readonly setup: StreamSetup<S>) {}

  /** Hears of the commits of all loaded schools, without keeping any of them loaded. Returns how to stop. */
  onCommit(listener: CommitListener<S>): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  get size(): number {
    return this.loaded.size;
  }

  /** Of the schools, without their plans. */
  async ids(): Promise<string[]> {
    return (await this.setup.storage.log.streams()).filter((id) => !isPlan(id));
  }

  /** Oldest first. */
  async planIdsOf(schoolId: string): Promise<string[]> {
    const ids: string[] = [];
    for (let id; await this.exists((id = planId(schoolId, ids.length + 1)));) ids.push(id);
    return ids;
  }

  async exists(id: string): Promise<boolean> {
    return (await this.setup.storage.log.read(id, 0, 1)).length > 0;
  }

  async open(id: string): Promise<Stream<S>> {
    if (!this.loaded.has(id) && !(await this.exists(id))) {
      throw missing(text('There is no such school.', 'Diese Schule gibt es nicht.'), 'schoolId');
    }
    return this.create(id);
  }

  /** Does not count as a use. */
  ifLoaded(id: string): Promise<Stream<S>> | undefined {
    return this.loaded.get(id);
  }

  /** Opens a stream that may still be empty. It exists from its first commit on. */
  create(id: string = newId()): Promise<Stream<S>> {
    this.lastUsed.set(id, performance.now());
    let stream = this.loaded.get(id);
    if (!stream) {
      this.loaded.set(id, (stream = this.load(id)));
      stream.catch(() => this.loaded.delete(id));
    }
    return stream;
  }

  /** Unloads the schools that nobody has opened or listened to for that long. */
  async unloadIdle(idleMs: number): Promise<void> {
    for (const [id, loading] of [...this.loaded]) {
      const stream = await loading.catch(() => undefined);
      if (!stream || this.loaded.get(id) !== loading) continue;
      // One subscriber is this class.
      if (stream.subscribers > 1) this.lastUsed.set(id, performance.now());
      else if (performance.now() - this.lastUsed.get(id)! >= idleMs) {
        this.loaded.delete(id);
        this.lastUsed.delete(id);
        await stream.close();
      }
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.loaded.values()].map(async (stream) => (await stream).close()));
    this.loaded.clear();
  }

  private async load(id: string): Promise<Stream<S>> {
    const stream = await Stream.open(id, this.setup);
    stream.subscribe((...change) => this.listeners.forEach((listener) => listener(stream, ...change)));
    return stream;
  }
}
