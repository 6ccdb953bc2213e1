import type { Change, Command, Context, Review } from './command.js';
import type { Event, EventKind } from './event.js';
import { Evolution } from './evolution.js';
import type { MentionFinder } from './mentions.js';
import { Refusal, together } from './refusal.js';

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

  /** Decides a command and lets every feature review the outcome. A refusal that can be forced also says what else forcing would do. */
  decide<I>(before: S, command: Command<S, I>, input: I, context: Context, force = false): Decision<S> {
    const forced = force || command.alwaysForced === true;
    const decided = command.decide(before, input, context);
    const objections: Refusal[] = [];
    const heard = (review: Review<S>, change: Change<S>): Event[] => {
      try {
        return review(change);
      } catch (error) {
        if (change.forced || !(error instanceof Refusal && error.details.forceable)) throw error;
        const consequences = review({ ...change, forced: true });
        // Features often see one clash in words of their own, so a further objection counts only if more follows from it.
        if (objections.length === 0 || consequences.length > 0) objections.push(error);
        return consequences;
      }
    };
    let events = decided;
    let after = this.evolve(before, events);
    for (const review of events.length > 0 ? this.definition.reviews : []) {
      const consequences = heard(review, {
        command: command.name,
        before,
        after,
        decided,
        events,
        forced,
        context,
      });
      events = events.concat(consequences);
      after = this.evolve(after, consequences);
    }
    if (objections.length > 0) throw together(objections);
    return { events, state: after };
  }
}
