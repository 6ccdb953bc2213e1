import type { RuleCost } from './rule-costs.js';

const REPORT_MS = 200;

export interface Progress {
  /** Those that are to have a place: all but the unplaced ones outside the scope. */
  lessons: number;
  /** In the best timetable so far. */
  placed: number;
  /** The best soft cost so far; null while lessons are still being placed. */
  cost: number | null;
  /** The dearest rules, if they were asked for. They may lag behind `cost`. */
  costs?: RuleCost[];
}

export interface Supervisor {
  report(progress: Progress): void;
  shouldStop(): boolean;
}

/** Keeps an eye on the clock and on the supervisor, if there is one. */
export class Watch {
  private reported = -Infinity;

  constructor(readonly supervisor?: Supervisor) {}

  get stopped(): boolean {
    return this.supervisor?.shouldStop() ?? false;
  }

  /** Whether there is time left before `until`. Now and then it reports the progress. */
  goOn(until: number, progress?: () => Progress): boolean {
    const now = performance.now();
    if (progress && this.supervisor && now - this.reported >= REPORT_MS) {
      this.supervisor.report(progress());
      this.reported = performance.now();
    }
    return now < until && !this.stopped;
  }
}

/** The moment at which this share of the time left until `deadline` is over. */
export const afterShare = (share: number, deadline: number): number =>
  performance.now() + share * (deadline - performance.now());

export const secondsUntil = (moment: number): number => Math.max(0, moment - performance.now()) / 1000;
