import { unique } from '../../events/domain/collections.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { LocalTime } from '../../school/domain/local-time.js';
import { hasHappened, isOver } from './clock.js';
import { datesOf, inOrder, occurrenceKey, type Decision } from './decision.js';
import { storedDecision } from './events.js';
import { obstacleKey, obstaclesTo, type Obstacle } from './obstacles.js';
import { decisionsOn, enter, strike, supposing, type SubstitutionState } from './substitution.js';

export interface Casualty {
  decision: Decision;
  obstacle: Obstacle;
}

/** What speaks against a decision now and did not before. A clash that was forced stays tolerated. */
function newObstacles(before: SubstitutionState, after: SubstitutionState, decision: Decision): Obstacle[] {
  const obstacles = obstaclesTo(after, decision);
  if (obstacles.length === 0) return obstacles;
  const old = storedDecision(before, decision.steps[0]!.date, decision.id);
  if (!old) return obstacles.filter(({ other }) => !other);
  const tolerated = obstaclesTo(before, old).map(obstacleKey);
  return obstacles.filter((obstacle) => !tolerated.includes(obstacleKey(obstacle)));
}

/**
 * Tells the clashes that a planner brings about by deciding, and that cost no decision: one that a new decision
 * is forced into, and one that was there before a decision that is now taken back.
 */
export function clashesOfDeciding(
  after: SubstitutionState,
  made: Decision[],
  withdrawn: Decision[],
): (casualty: Casualty) => boolean {
  const forced = made.flatMap((decision) => obstaclesTo(after, decision));
  return ({ decision, obstacle: { step, other } }) => {
    if (!other) return false;
    const key = occurrenceKey(step);
    const hid = (later: Decision): boolean =>
      [decision, ...other.edits.map((edit) => edit.decision)].every((each) => inOrder(each, later) < 0) &&
      later.steps.some((each) => [key, other.key].includes(occurrenceKey(each)));
    return (
      forced.some((each) => each.other?.key === key && occurrenceKey(each.step) === other.key) ||
      withdrawn.some(hid)
    );
  };
}

export interface Fallout {
  state: SubstitutionState;
  /** Must go, in this order. */
  casualties: Casualty[];
  /** Stay although a part that is still to come now clashes: they have begun, or the clash is the planner's to force. */
  stranded: Casualty[];
}

/**
 * Follows a change through the decisions on these dates, and from them to other dates. What has happened
 * stays whatever changes, unless the teacher who is to have done it was not there.
 */
export function falloutOf(
  before: SubstitutionState,
  after: SubstitutionState,
  dates: IsoDate[],
  now: LocalTime,
  mayStay: (casualty: Casualty) => boolean,
): Fallout {
  const fallout: Fallout = { state: after, casualties: [], stranded: [] };
  const pending = new Set(dates.toSorted());
  const seen = new Set<IsoDate>();
  const fatal = ({ decision, obstacle }: Casualty): boolean =>
    !hasHappened(before, decision, now) ||
    (obstacle.code === 'substitute-absent' && isOver(before, obstacle.step, now));
  const troubles = (date: IsoDate): Casualty[] =>
    decisionsOn(fallout.state, date).flatMap((decision) =>
      newObstacles(before, fallout.state, decision).map((obstacle) => ({ decision, obstacle })),
    );

  // Misfits go first, on all dates, and clashes then one by one, latest first: either may clear the others.
  for (const clashes of [false, true]) {
    for (const date of pending) {
      pending.delete(date);
      seen.add(date);
      const all = troubles(date).filter((each) => fatal(each) && !mayStay(each));
      const misfits = all.filter(({ obstacle }) => !obstacle.other);
      for (const casualty of misfits.length > 0 || !clashes ? misfits : all.slice(-1)) {
        if (fallout.casualties.at(-1)?.decision === casualty.decision) continue;
        fallout.casualties.push(casualty);
        fallout.state = supposing(fallout.state, strike, casualty.decision);
        for (const each of datesOf(casualty.decision)) pending.add(each);
      }
    }
    for (const date of seen) pending.add(date);
  }
  fallout.stranded = [...seen]
    .flatMap(troubles)
    .filter(({ obstacle }) => obstacle.other && !isOver(before, obstacle.step, now));
  return fallout;
}

/** Those of the lapsed decisions that fit again, without disturbing any that were made since. */
export function fittingAgain(state: SubstitutionState, lapsed: Decision[], now: LocalTime): Decision[] {
  return unique(lapsed)
    .sort(inOrder)
    .filter((decision) => {
      if (hasHappened(state, decision, now)) return false;
      const next = supposing(state, enter, decision);
      if (obstaclesTo(next, decision).length > 0) return false;
      const others = datesOf(decision).flatMap((date) => decisionsOn(state, date));
      if (others.some((other) => newObstacles(state, next, other).length > 0)) return false;
      state = next;
      return true;
    });
}
