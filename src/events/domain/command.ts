import type { Event, Id } from './event.js';

/** The person or program that sends a command. */
export interface Sender {
  /** The id of an account or a token. */
  id: Id;
  permissions: readonly string[];
}

/** All that a decision may know of the world outside the state. */
export interface Context {
  /** The moment of the commit, in ISO 8601 and UTC. */
  now: string;
  newId(): Id;
  /** Missing where Belfry acts by itself, or for whoever runs the server. */
  sender?: Sender;
}

export interface Command<S, I> {
  name: string;
  /** Returns the facts that follow from the input, or throws a `Refusal`. */
  decide(state: S, input: I, context: Context): Event[];
  /** Set where the sender reports what is so, and must be heard even if it breaks rules or plans. */
  alwaysForced?: boolean;
}

/** A decided command, before it is stored. */
export interface Change<S> {
  /** The command's name. */
  command: string;
  before: S;
  after: S;
  /** The command's own events. */
  decided: readonly Event[];
  /** Those, and the consequences that reviews have added so far. */
  events: readonly Event[];
  forced: boolean;
  context: Context;
}

/** A feature's say in every command: it may throw a `Refusal`, or return consequences to commit with it. */
export type Review<S> = (change: Change<S>) => Event[];
