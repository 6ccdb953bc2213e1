import { enableMapSet, Immer } from 'immer';
import type { Event, EventKind } from './event.js';

enableMapSet();
const immer = new Immer({ autoFreeze: false });

/** How some kinds of event change a state. A command uses one to see what its own events would leave. */
export class Evolution<S> {
  private readonly kinds = new Map<string, EventKind<S>>();

  constructor(kinds: readonly EventKind<S>[]) {
    for (const kind of kinds) {
      if (this.kinds.has(kind.type)) throw new Error(`Two events are called ${kind.type}`);
      this.kinds.set(kind.type, kind);
    }
  }

  kindOf(type: string): EventKind<S> {
    const kind = this.kinds.get(type);
    if (!kind) throw new Error(`The event ${type} is unknown; it was written by a newer Belfry`);
    return kind;
  }

  /** Applies events in place. For replay, while nobody else holds the state. */
  replay(state: S, events: readonly Event[]): void {
    for (const { type, data } of events) this.kindOf(type).evolve(state, data);
  }

  /** The state after the events. The given state stays as it is, and shares all that did not change. */
  evolve(state: S, events: readonly Event[]): S {
    return events.length === 0 ? state : immer.produce(state, (draft) => this.replay(draft as S, events));
  }

  /** Decides in steps, each of which sees the state that those before it leave. */
  inSteps(state: S, ...steps: ((state: S) => Event[])[]): Event[] {
    return steps.flatMap((step) => {
      const events = step(state);
      state = this.evolve(state, events);
      return events;
    });
  }
}
