import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { emptyDutiesState, type DutiesState } from '../../duties/domain/duties.js';
import { touchesDate, USUAL_REASONS, type Absence, type AbsenceReason } from './absence.js';
import { datesOf, inOrder, type Decision } from './decision.js';
import {
  USUAL_SETTINGS,
  type ClassProfile,
  type CoverSettings,
  type StandingCover,
  type TeacherProfile,
} from './settings.js';

/** Why a decision stopped fitting. */
export interface Cause {
  code: string;
  /** The teacher or room that it was about. */
  whoId: Id | null;
  /** The absences whose entry brought this about. Withdrawing them brings the decision back. */
  absenceIds: Id[];
}

export interface Lapse {
  decision: Decision;
  cause: Cause;
}

export interface Release {
  status: 'draft' | 'published';
  /** By occurrence, how each change stood when the day was published. */
  seen: Record<string, string>;
}

export interface SubstitutionState extends DutiesState {
  absences: Map<Id, Absence>;
  absenceReasons: Map<Id, AbsenceReason>;
  /** By date, in order. A decision is listed under every date that it touches; other dates have no entry. */
  decisions: Map<IsoDate, Decision[]>;
  /** Decisions that stopped fitting, by the date of their first step. */
  lapses: Map<IsoDate, Lapse[]>;
  /** A day with no entry is live: its changes show at once, and none is marked new. */
  releases: Map<IsoDate, Release>;
  coverSettings: CoverSettings;
  teacherProfiles: Map<Id, TeacherProfile>;
  classProfiles: Map<Id, ClassProfile>;
  standingCovers: Map<Id, StandingCover>;
}

export const emptySubstitutionState = (): SubstitutionState => ({
  ...emptyDutiesState(),
  absences: new Map(),
  absenceReasons: new Map(USUAL_REASONS.map((reason) => [reason.id, reason])),
  decisions: new Map(),
  lapses: new Map(),
  releases: new Map(),
  coverSettings: USUAL_SETTINGS,
  teacherProfiles: new Map(),
  classProfiles: new Map(),
  standingCovers: new Map(),
});

const NONE: Decision[] = [];

export const absencesOn = (state: SubstitutionState, date: IsoDate): Absence[] =>
  [...state.absences.values()].filter((absence) => touchesDate(absence, date));

export const decisionsOn = (state: Pick<SubstitutionState, 'decisions'>, date: IsoDate): Decision[] =>
  state.decisions.get(date) ?? NONE;

export function setList<T>(lists: Map<IsoDate, T[]>, date: IsoDate, list: T[]): void {
  if (list.length > 0) lists.set(date, list);
  else lists.delete(date);
}

export function enter(decisions: SubstitutionState['decisions'], decision: Decision): void {
  for (const date of datesOf(decision))
    decisions.set(date, [...decisionsOn({ decisions }, date), decision].sort(inOrder));
}

export function strike(decisions: SubstitutionState['decisions'], decision: Decision): void {
  for (const date of datesOf(decision)) {
    const others = decisionsOn({ decisions }, date).filter(({ id }) => id !== decision.id);
    setList(decisions, date, others);
  }
}

/** The state as it would be with one decision more (`enter`) or less (`strike`). */
export function supposing(
  state: SubstitutionState,
  edit: typeof enter,
  decision: Decision,
): SubstitutionState {
  const decisions = new Map(state.decisions);
  edit(decisions, decision);
  return { ...state, decisions };
}
