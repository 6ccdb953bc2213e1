import type { Id } from '../events/domain/event.js';
import type { Explanation } from '../solver/explain.js';
import type { Progress } from '../solver/watch.js';
import type { Choice } from '../timetable/domain/choices.js';
import type { Spot } from '../timetable/domain/timetable.js';

export const RUN_STATUSES = ['running', 'finished', 'accepted', 'interrupted', 'failed'] as const;

const MOST_POINTS = 60;

export interface CurvePoint {
  /** Since the start. */
  seconds: number;
  unplaced: number;
  cost: number | null;
}

/** A school's latest solver run. */
export interface Run {
  id: Id;
  timetableId: Id;
  /** The revision of the snapshot that it works on. */
  revision: number;
  /** The actor who started it. Their name is looked up when it is shown, so that an erasure reaches it. */
  actor: string;
  startedAt: string;
  seconds: number;
  status: (typeof RUN_STATUSES)[number];
  progress: Progress;
  curve: CurvePoint[];
}

export type ShownRun = Omit<Run, 'actor'> & { startedBy: string };

export interface StoredRun {
  run: Run;
  spots: [Id, Spot][] | null;
  choices?: Choice[];
  /** Its texts name teachers by `masked` codes. */
  explanation?: Explanation;
}

/** The curve's last point is always the latest. The points before it thin out evenly as the run goes on. */
export function extended(
  curve: CurvePoint[],
  seconds: number,
  { lessons, placed, cost }: Progress,
): CurvePoint[] {
  const points = [...curve, { seconds: Math.round(seconds * 10) / 10, unplaced: lessons - placed, cost }];
  if (points.length <= MOST_POINTS) return points;
  const spans = points.slice(2).map((point, index) => point.seconds - points[index]!.seconds);
  return points.toSpliced(spans.indexOf(Math.min(...spans)) + 1, 1);
}
