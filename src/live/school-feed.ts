import type { Clock } from '../events/clock.js';
import type { Stream } from '../events/stream.js';
import { kindsIn } from '../events/topic-index.js';
import { displayOf, profileFor, type Display } from '../publishing/domain/display.js';
import type { DisplayProfile } from '../publishing/domain/profiles.js';
import { publishesTheSame } from '../publishing/domain/published-day.js';
import type { PublishingState } from '../publishing/domain/publishing.js';
import { editsBetween } from './domain/patch.js';
import type { Channel, CommitNotice, DisplayEdits } from './domain/protocol.js';

const LONGEST_REST_MS = 250;

export type School = Stream<PublishingState>;
export type Broadcast = (room: string, event: string, payload: unknown) => void;

export interface Listener {
  actor: string;
  channels: Channel[];
  /** The display profile that it asked for. */
  profileId?: string;
  join(room: string): void;
  leave(room: string): void;
  send(event: string, payload: unknown): void;
}

/** All who watch one profile get the same messages, made once. */
interface Showing {
  profile: DisplayProfile;
  display: Display;
  watchers: number;
}

export const roomOf = (schoolId: string, name: string): string => `${schoolId}/${name}`;

/** What is pushed about one school, for as long as anyone listens. */
export class SchoolFeed {
  /** Each with what it is shown, if it is on the display channel. */
  private readonly listeners = new Map<Listener, Showing | null>();
  private readonly showings = new Map<string, Showing>();
  private readonly unsubscribe: () => void;
  private shown: PublishingState;
  /** Calls off the refresh that is waiting, if one is. */
  private pending?: () => void;
  private restUntil = 0;

  constructor(
    private readonly school: School,
    private readonly clock: Clock,
    private readonly broadcast: Broadcast,
    private readonly report: (error: unknown) => void,
  ) {
    this.shown = school.state;
    this.unsubscribe = school.subscribe((commit) => {
      const notice: CommitNotice = { revision: commit.revision, kinds: kindsIn(school.model, commit) };
      broadcast(roomOf(school.id, 'commit'), 'commit', notice);
      this.pending ??= this.refreshSoon();
    });
  }

  get empty(): boolean {
    return this.listeners.size === 0;
  }

  add(listener: Listener): void {
    const { id, revision } = this.school;
    this.listeners.set(listener, null);
    for (const channel of listener.channels) {
      if (channel === 'display') this.place(listener);
      else listener.join(roomOf(id, channel));
      if (channel === 'commit') listener.send(channel, { revision, kinds: [] } satisfies CommitNotice);
      if (channel === 'plan') listener.send(channel, { revision });
    }
  }

  remove(listener: Listener): void {
    this.unplace(listener);
    this.listeners.delete(listener);
  }

  /** With `timePassed`, also if no commit has changed anything: periods elapse, and days turn over. */
  refresh({ timePassed = false } = {}): void {
    this.pending?.();
    this.pending = undefined;
    const [before, { id, state, revision }] = [this.shown, this.school];
    const changed = !publishesTheSame(before, state);
    this.shown = state;
    if (!changed && !timePassed) return;
    try {
      if (before.screens !== state.screens || before.displayProfiles !== state.displayProfiles)
        this.placeAgain();
      for (const showing of this.showings.values()) {
        const display = displayOf(state, showing.profile, this.clock.now());
        const message: DisplayEdits = { revision, edits: editsBetween(showing.display, display) };
        showing.display = display;
        if (message.edits.length > 0) this.broadcast(this.roomOf(showing), 'display-edits', message);
      }
      if (changed) this.broadcast(roomOf(id, 'plan'), 'plan', { revision });
    } catch (error) {
      this.report(error);
    }
  }

  close(): void {
    this.pending?.();
    this.unsubscribe();
  }

  /**
   * Later, so that the sender has its answer first, and a burst of commits is one message. After each push
   * it rests for as long as that took, so that a crowd of displays cannot starve the planners.
   */
  private refreshSoon(): () => void {
    const refresh = (): void => {
      const start = performance.now();
      this.refresh();
      const end = performance.now();
      this.restUntil = end + Math.min(LONGEST_REST_MS, end - start);
    };
    const rest = this.restUntil - performance.now();
    if (rest >= 1) {
      const timer = setTimeout(refresh, rest);
      return () => clearTimeout(timer);
    }
    const immediate = setImmediate(refresh);
    return () => clearImmediate(immediate);
  }

  private roomOf({ profile }: Showing): string {
    return roomOf(this.school.id, `display/${profile.id}`);
  }

  /** Goes by the state that was last shown, so that a newcomer's display is what the next edits apply to. */
  private place(listener: Listener): void {
    if (this.pending) this.refresh();
    const profile = profileFor(this.shown, listener.actor, listener.profileId);
    const showing = this.showings.get(profile.id) ?? {
      profile,
      display: displayOf(this.shown, profile, this.clock.now()),
      watchers: 0,
    };
    showing.watchers++;
    this.showings.set(profile.id, showing);
    this.listeners.set(listener, showing);
    listener.join(this.roomOf(showing));
    listener.send('display', showing.display);
  }

  private unplace(listener: Listener): void {
    const showing = this.listeners.get(listener);
    if (!showing) return;
    listener.leave(this.roomOf(showing));
    if (--showing.watchers === 0) this.showings.delete(showing.profile.id);
  }

  private placeAgain(): void {
    const moved = [...this.listeners]
      .filter(
        ([{ actor, profileId }, showing]) =>
          showing && showing.profile !== profileFor(this.shown, actor, profileId),
      )
      .map(([listener]) => listener);
    for (const listener of moved) this.unplace(listener);
    for (const listener of moved) this.place(listener);
  }
}
