import { revisionsBetween } from '../../bookings/domain/revision.js';
import { same, unique } from '../../events/domain/collections.js';
import type { Change, Review } from '../../events/domain/command.js';
import { conflict, together, type Refusal } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { localTime, type LocalTime } from '../../school/domain/local-time.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { placementsOf, type Placements } from '../../timetable/domain/timetable.js';
import { touchesDate, type Absence } from './absence.js';
import { hasHappened } from './clock.js';
import { changeAbsence, clearDay, markAbsence, withdrawAbsence, withdrawCover } from './commands.js';
import { clashesOfDeciding, falloutOf, fittingAgain, type Casualty } from './consequences.js';
import { dayOf } from './day.js';
import { datesOf, type Decision } from './decision.js';
import { absencesFor } from './displacements.js';
import { mayLapse } from './edges.js';
import {
  AbsenceChanged,
  AbsenceMarked,
  AbsenceWithdrawn,
  DecisionMade,
  DecisionWithdrawn,
  standingCovers,
} from './events.js';
import { isRedated, isReplanned } from './grounds.js';
import { coversUnder, endLongTermCover } from './long-term.js';
import { obstaclesTo, refusalOf } from './obstacles.js';
import { requireReferences } from './references.js';
import { enter, strike, supposing, type SubstitutionState } from './substitution.js';
import { contentName, decisionName } from './wording.js';

type CoverChange = Change<SubstitutionState>;

/** Whoever sends one of these expects decisions to go with it. Accepting a teacher's report marks them absent. */
const SWEEPING = [markAbsence, changeAbsence, withdrawAbsence, withdrawCover, clearDay, endLongTermCover]
  .map(({ name }) => name)
  .concat('AnswerAbsenceReport');

/**
 * Keeps the cover plan true, whatever the command. A new decision must fit. One that no longer fits is
 * withdrawn in the same commit; unless that plainly follows from the command, the sender must force it.
 */
export const reviewCovers: Review<SubstitutionState> = (change) => {
  const { before, after, events, forced, command, context } = change;
  requireReferences(change);
  const objections = DecisionMade.among(events).flatMap((decision) => objectionsTo(change, decision));
  const replanned = isReplanned(before, after) || before.placements !== after.placements;
  const untouched = !isRedated(before, after) && before.standingCovers === after.standingCovers;
  if (untouched && (!replanned || after.decisions.size + after.standingCovers.size === 0)) return [];

  const now = localTime(context.now, after.timeZone);
  const changed = AbsenceChanged.among(events);
  const revisions = revisionsBetween(before, after);
  const [booked, unbooked] = [
    revisions.flatMap(({ to }) => to ?? []),
    revisions.flatMap(({ from }) => from ?? []),
  ];
  const marked = [
    ...AbsenceMarked.among(events),
    ...changed.map(({ to }) => to),
    ...booked.flatMap((each) => absencesFor(each)),
  ];
  const lifted = [
    ...AbsenceWithdrawn.among(events),
    ...changed.map(({ from }) => from),
    ...unbooked.flatMap((each) => absencesFor(each)),
  ];
  const rebooked = new Set([...booked, ...unbooked].map(({ date }) => date));
  const entered = DecisionMade.among(events);
  const withdrawn = DecisionWithdrawn.among(events).map(({ decision }) => decision);
  const touches = (absences: Absence[], date: IsoDate): boolean =>
    absences.some((each) => touchesDate(each, date));
  const replans = replannedDates(before, after);
  const dates = [...after.decisions.keys()].filter(
    (date) =>
      touches(marked, date) ||
      (date >= now.date && (replans(date) || rebooked.has(date) || touches(lifted, date))),
  );
  const fallout = falloutOf(
    before,
    after,
    unique([...dates, ...[...entered, ...withdrawn].flatMap(datesOf)]),
    now,
    clashesOfDeciding(after, entered, withdrawn),
  );

  // An undo names all that it brings back. Otherwise, what returns may save a decision that depends on it.
  const isUndo = command === 'Revert';
  const displaced = isUndo ? [] : displacedBy(lifted, after).filter((each) => mayReturn(change, each, now));
  const doomed = fallout.casualties.map(({ decision }) => decision);
  const fitting = displaced.length > 0 ? fittingAgain(fallout.state, [...displaced, ...doomed], now) : [];
  const casualties = fallout.casualties.filter(({ decision }) => !fitting.includes(decision));
  const state = fitting.reduce((each, decision) => supposing(each, enter, decision), fallout.state);

  if (!forced) {
    const [stranded] = fallout.stranded;
    if (stranded && objections.length === 0) objections.push(refusalOf(state, stranded.obstacle));
    // A booking that moves takes along what was decided because of it.
    const sweeps = ({ decision, obstacle }: Casualty): boolean =>
      SWEEPING.includes(command) ||
      (!obstacle.other &&
        obstacle.code !== 'substitute-absent' &&
        datesOf(decision).some((date) => unbooked.some((each) => each.date === date)));
    const surprise = casualties.find((each) => !sweeps(each) || hasHappened(before, each.decision, now));
    if (surprise) objections.push(withdrawalWarning(before, surprise, casualties.length - 1));
    if (objections.length > 0) throw together(objections);
  }
  const withdrawals = casualties.map(({ decision, obstacle: { code, whoId } }) => {
    const needless = code === 'no-vacancy' && marked.length === 0;
    return DecisionWithdrawn.of({
      decision,
      cause: needless ? null : { code, whoId, absenceIds: marked.map(({ id }) => id) },
    });
  });
  const made = [
    ...fitting.filter((decision) => !doomed.includes(decision)),
    ...(isUndo ? [] : longTermCovers(change, state, marked, now)),
  ];
  return [...withdrawals, ...made.map((decision) => DecisionMade.of(decision))];
};

/** A move concerns only the dates on which its timetable is in force, and its old or new day is taught. */
function replannedDates(before: SubstitutionState, after: SubstitutionState): (date: IsoDate) => boolean {
  if (isReplanned(before, after)) return () => true;
  return (date) => {
    const [timetableId = '', day] = [timetableOn(after, date)?.id, gridDayOn(after, date)];
    const [old, now] = [placementsOf(before, timetableId), placementsOf(after, timetableId)];
    const differs = (some: Placements, others: Placements): boolean => {
      for (const [id, placement] of some)
        if (placement.slot?.day === day && others.get(id) !== placement) return true;
      return false;
    };
    return old !== now && (differs(old, now) || differs(now, old));
  };
}

/** Refuses a new decision that does not fit, and returns what could be forced. */
function objectionsTo({ after, forced, command }: CoverChange, decision: Decision): Refusal[] {
  const obstacles = obstaclesTo(after, decision);
  const misfit = obstacles.find(({ other }) => !other);
  if (misfit) throw refusalOf(after, misfit);
  if (forced) return [];
  if (obstacles[0]) return [refusalOf(after, obstacles[0])];
  if (decision.kind !== 'cancel' || command === 'Revert') return [];
  const [step] = decision.steps as [Decision['steps'][0]];
  const day = dayOf(supposing(after, strike, decision), step.date);
  if (mayLapse(after, day, day.entry(step)!)) return [];
  const what = contentName(after, step.content);
  return [
    conflict(
      'inner-period',
      text(
        `${what} is not in a period that the class may lose.`,
        `${what} liegt in keiner Stunde, die für die Klasse entfallen darf.`,
      ),
      { forceable: true },
    ),
  ];
}

function withdrawalWarning(state: SubstitutionState, { decision }: Casualty, more: number): Refusal {
  const what = decisionName(state, decision);
  return conflict(
    'withdraws-cover',
    text(
      `This withdraws ${what.en}${more ? `, and ${more} more` : ''}.`,
      `Dadurch entfällt ${what.de}${more ? ` und ${more} weitere` : ''}.`,
    ),
    { forceable: true, about: [`decision:${decision.id}`] },
  );
}

/** The decisions that lapsed when these absences were entered, or when others were that have gone since. */
function displacedBy(lifted: Absence[], state: SubstitutionState): Decision[] {
  const lapses = lifted.length > 0 ? [...state.lapses.values()].flat() : [];
  return lapses.flatMap(({ decision, cause: { absenceIds } }) => {
    const outlived = absenceIds.length > 0 && !absenceIds.some((id) => state.absences.has(id));
    const frees = (absence: Absence): boolean =>
      absenceIds.includes(absence.id) ||
      (outlived && datesOf(decision).some((date) => touchesDate(absence, date)));
    return lifted.some(frees) ? [decision] : [];
  });
}

/** Not if its long-term cover has ended, nor if it fitted before the change too: then it was left out for another reason. */
const mayReturn = ({ before, after }: CoverChange, decision: Decision, now: LocalTime): boolean =>
  (!decision.standingId || after.standingCovers.has(decision.standingId)) &&
  fittingAgain(before, [decision], now).length === 0;

/** Lets long-term covers fill what a new absence, a newly published timetable or their own start leaves to them. */
function longTermCovers(
  { before, events, context }: CoverChange,
  state: SubstitutionState,
  marked: Absence[],
  now: LocalTime,
): Decision[] {
  const started = standingCovers.Added.among(events).map(({ id }) => id);
  const inForce = ({ timetables }: SubstitutionState): unknown =>
    [...timetables.values()].flatMap(({ id, published }) => (published ? [[id, published]] : []));
  const republished = !same(inForce(before), inForce(state));
  const made: Decision[] = [];
  for (const terms of state.standingCovers.values()) {
    const earlier = started.includes(terms.id) ? undefined : before;
    const whole = !earlier || republished;
    for (const { from, to } of whole ? [terms] : marked.filter(({ whoId }) => whoId === terms.absentId)) {
      const span = { from: from > terms.from ? from : terms.from, to: to < terms.to ? to : terms.to };
      for (const decision of coversUnder(state, { ...terms, ...span }, now, () => context.newId(), earlier)) {
        made.push({ ...decision, standingId: terms.id });
        state = supposing(state, enter, decision);
      }
    }
  }
  return made;
}
