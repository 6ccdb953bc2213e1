import { enableMapSet, Immer } from 'immer';
import type { Command, Context, Review } from './command.js';
import type { Event, EventKind } from './event.js';
import type { MentionFinder } from './mentions.js';

enableMapSet();
const immer = new Immer({ autoFreeze: false });

export interface ModelDefinition<S> {
  /** Raise this when a part of the state changes its shape, or an event its topics: older snapshots are then ignored. */
  stateVersion: number;
  initial(): S;
  events: EventKind<S>[];
  reviews: Review<S>[];
  /** Whom free text may name. */
  mentions?(state: S): MentionFinder;
}

export interface Decision<S> {
  events: Event[];
  state: S;
}

/** The features' events and reviews, put together. Pure: it neither stores nor reads anything. */
export class Model<S> {
  private readonly kinds = new Map<string, EventKind<S>>();

  constructor(readonly definition: ModelDefinition<S>) {
    for (const kind of definition.events) {
      if (this.kinds.has(kind.type)) throw new Error(`Two events are called ${kind.type}`);
      this.kinds.set(kind.type, kind);
    }
  }

  kindOf(type: string): EventKind<S> {
    const kind = this.kinds.get(type);
    if (!kind) throw new Error(`The event ${type} is unknown; it was written by a newer Belfry`);
    return kind;
  }

  versionOf(type: string): number {
    return (this.kindOf(type).upgrades?.length ?? 0) + 1;
  }

  /** Brings stored data to the shape that today's code expects. */
  upgrade(type: string, version: number, data: unknown): unknown {
    const current = this.versionOf(type);
    if (version === current) return data;
    if (version > current) throw new Error(`Version ${version} of ${type} was written by a newer Belfry`);
    const steps = this.kindOf(type).upgrades!.slice(version - 1);
    return steps.reduce((older, step) => step(older as never), data);
  }

  /** Applies events in place. For replay, while nobody else holds the state. */
  replay(state: S, events: readonly Event[]): void {
    for (const { type, data } of events) this.kindOf(type).evolve(state, data);
  }

  /** The state after the events. The given state stays as it is, and shares all that did not change. */
  evolve(state: S, events: readonly Event[]): S {
    return events.length === 0 ? state : immer.produce(state, (draft) => this.replay(draft as S, events));
  }

  /** Decides a command and lets every feature review the outcome. */
  decide<I>(before: S, command: Command<S, I>, input: I, context: Context, force = false): Decision<S> {
    const forced = force || command.alwaysForced === true;
    const decided = command.decide(before, input, context);
    let events = decided;
    let after = this.evolve(before, events);
    for (const review of events.length > 0 ? this.definition.reviews : []) {
      const consequences = review({ command: command.name, before, after, decided, events, forced, context });
      events = events.concat(consequences);
      after = this.evolve(after, consequences);
    }
    return { events, state: after };
  }
}
