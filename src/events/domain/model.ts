import type { Command, Context, Review } from './command.js';
import type { Event, EventKind } from './event.js';
import { Evolution } from './evolution.js';
import type { MentionFinder } from './mentions.js';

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
export class Model<S> extends Evolution<S> {
  constructor(readonly definition: ModelDefinition<S>) {
    super(definition.events);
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
