import type { Commit } from '../events/domain/commit.js';
import type { Event } from '../events/domain/event.js';
import type { Language } from '../events/domain/text.js';
import type { Stream } from '../events/stream.js';
import { actorTopic, kindOf, kindTopic, revertedTopic } from '../events/topic-index.js';
import { NAMELESS } from '../school/domain/names.js';
import { HEADLINES } from './domain/headlines.js';
import { sentenceOf, timetableOf } from './domain/sentences.js';
import { undoStack } from './domain/undo-stack.js';
import type { AuthorDto, EntryDto, HistoryPageDto, UndoDto } from './history.dto.js';

const LINES = 6;
const UNDO_DEPTH = 100;
const AFTER_FOUNDING = 2;
/** How many entries of one request may be told with the state of their own time, which is dear. */
const LOOKS_BACK = 12;

export interface Selection {
  /** An event is selected if it has one topic of each list. */
  about: string[][];
  actor?: string;
  first?: number;
  last?: number;
  limit?: number;
  lines?: number;
}

/** A school's commits, told in sentences. */
export class Chronicle<S> {
  private readonly names = new Map<string, Promise<string>>();
  private looksBack = 0;

  constructor(
    private readonly stream: Stream<S>,
    private readonly language: Language,
    private readonly nameOf: (actor: string) => Promise<string>,
  ) {}

  async page({
    about,
    actor,
    first,
    last = Infinity,
    limit = 50,
    lines,
  }: Selection): Promise<HistoryPageDto> {
    const lists = actor === undefined ? about : [[actorTopic(actor)], ...about];
    const selects = this.selector(about);
    const entries: EntryDto[] = [];
    // The index knows commits, not events: an import can touch both a teacher and a room without joining them.
    for (;;) {
      const [revision] = this.stream.topics.find(lists, { first, last, limit: 1 });
      if (revision === undefined) return { entries, next: null };
      last = revision - 1;
      const commit = await this.commit(revision);
      const events = commit.events.filter((event) => selects(event, commit));
      if (events.length === 0) continue;
      if (entries.length === limit) return { entries, next: entries.at(-1)!.revision };
      entries.push(await this.told(commit, events, lines));
    }
  }

  async latestAbout(topics: readonly string[]): Promise<EntryDto | undefined> {
    return topics.length > 0 ? (await this.page({ about: [[...topics]], limit: 1 })).entries[0] : undefined;
  }

  /** Passes over changes that a colleague has taken back, and those in `without`. */
  async undoOf(actor: string, without: readonly number[] = []): Promise<UndoDto> {
    const own = this.stream.topics
      .find([[actorTopic(actor)]], { first: AFTER_FOUNDING, limit: UNDO_DEPTH })
      .reverse();
    const { undo, redo } = undoStack(await Promise.all(own.map((revision) => this.commit(revision))));
    const top = async (stack: number[]): Promise<EntryDto | null> => {
      const revision = stack.findLast((each) => !without.includes(each) && !this.isReverted(each));
      return revision ? this.entry(revision) : null;
    };
    return { undo: await top(undo), redo: await top(redo) };
  }

  async entry(revision: number): Promise<EntryDto> {
    return this.told(await this.commit(revision));
  }

  async authors(): Promise<AuthorDto[]> {
    const authors: AuthorDto[] = [];
    for (const revision of this.stream.topics.oneOfEachActor()) {
      const { actor } = await this.commit(revision);
      authors.push({ id: actor, name: await this.name(actor) });
    }
    return authors;
  }

  private selector(about: readonly string[][]): (event: Event, commit: Commit) => boolean {
    const sets = about.map((topics) => new Set(topics));
    return ({ type, data }, { actor, reverts = 0 }) => {
      if (sets.length === 0) return true;
      const own = this.stream.model.kindOf(type).topics(data);
      const topics = [...own, kindTopic(kindOf(own)), actorTopic(actor), revertedTopic(reverts)];
      return sets.every((wanted) => topics.some((topic) => wanted.has(topic)));
    };
  }

  private async told(commit: Commit, events = commit.events, lines = LINES): Promise<EntryDto> {
    const { revision, command, actor, at, reason, forced = false, reverts = null } = commit;
    return {
      revision,
      at,
      by: await this.name(actor),
      headline: HEADLINES.get(command)?.[this.language] ?? null,
      timetable: timetableOf(this.stream.state, events),
      lines: await this.tell(revision, events.slice(0, lines)),
      more: Math.max(0, events.length - lines),
      reason: reason?.details ?? null,
      forced,
      reverts,
      reverted: this.isReverted(revision),
    };
  }

  /** Things go by today's names. What has been removed goes by the name that it had. */
  private async tell(revision: number, events: readonly Event[]): Promise<string[]> {
    const say = (state: S): string[] =>
      events.map((event) => sentenceOf(this.stream.model, state, event, this.language));
    const gaps = (line: string): number => line.split(NAMELESS).length - 1;
    let lines = say(this.stream.state);
    if (!lines.some(gaps) || this.looksBack++ >= LOOKS_BACK) return lines;
    for (const then of [Math.max(1, revision - 1), revision]) {
      const older = say(await this.stream.stateAt(then));
      lines = lines.map((line, at) => (gaps(older[at]!) < gaps(line) ? older[at]! : line));
    }
    return lines;
  }

  /** A change stands again once its undo has been taken back. */
  private isReverted(revision: number): boolean {
    let reverted = false;
    for (let latest: number | undefined = revision; ; reverted = !reverted) {
      [latest] = this.stream.topics.find([[revertedTopic(latest)]], { first: latest, limit: 1 });
      if (latest === undefined) return reverted;
    }
  }

  private name(actor: string): Promise<string> {
    if (!this.names.has(actor)) this.names.set(actor, this.nameOf(actor));
    return this.names.get(actor)!;
  }

  private async commit(revision: number): Promise<Commit> {
    return (await this.stream.journal.at(revision))!;
  }
}
