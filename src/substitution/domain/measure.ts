import { unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { isBreak } from '../../school/domain/grid.js';
import { dayOf, type Entry } from './day.js';
import { occurrenceKey, type DecisionKind, type Ref, type When } from './decision.js';
import { alreadyDecided } from './obstacles.js';
import type { SubstitutionState } from './substitution.js';

/** What a planner asks for. Which fields it needs depends on its kind; see `RECIPES`. */
export interface Measure {
  kind: DecisionKind;
  date: IsoDate;
  period: number;
  lessonId?: Id;
  /** The teacher or room whose vacancy it answers; for `release`, the teacher to take out. */
  absentId?: Id;
  substituteId?: Id;
  subjectId?: Id;
  roomIds?: Id[];
  groupIds?: Id[];
  teacherIds?: Id[];
  /** The further occurrences of a merge, chain, swap, exchange of rooms or split pair. */
  others?: Ref[];
  /** Two occurrences of another class that change places, to free a teacher for a cover or a pull. */
  exchange?: Ref[];
  to?: When;
  /** What it counts for the teacher who steps in, if not the usual. */
  value?: string;
  pupilRemark?: string;
  staffRemark?: string;
}

const ASKED = {
  lessonId: text('the lesson', 'die Stunde'),
  absentId: text('who is absent', 'die abwesende Lehrkraft'),
  substituteId: text('a substitute', 'eine Vertretung'),
  groupIds: text('a class', 'eine Klasse'),
  teacherIds: text('a teacher', 'eine Lehrkraft'),
  others: text('another lesson', 'eine weitere Stunde'),
  exchange: text('the lessons to exchange', 'die zu tauschenden Stunden'),
  to: text('the new time', 'die neue Zeit'),
};

export function needed<K extends keyof typeof ASKED>(measure: Measure, field: K): NonNullable<Measure[K]> {
  const value = measure[field];
  if (value !== undefined && !(Array.isArray(value) && value.length === 0)) return value;
  throw invalid(field, text(`Name ${ASKED[field].en}.`, `Nennen Sie ${ASKED[field].de}.`));
}

export function requirePeriod(
  state: SubstitutionState,
  period: number | null | undefined,
  field: string,
): void {
  if ((period ?? -1) < state.grid.periods.length) return;
  throw invalid(field, text('The day has no such period.', 'Diese Stunde gibt es nicht.'));
}

const FOR_BREAKS: DecisionKind[] = ['cover', 'mind', 'no-action', 'cancel', 'release', 'extra', 'note'];

/** Everything that a measure names must exist, and no occurrence may be named twice. */
export function requireKnown(state: SubstitutionState, measure: Measure): void {
  const { substituteId, subjectId, roomIds, groupIds, teacherIds, lessonId } = measure;
  if (substituteId) found(state.teachers, substituteId, 'substituteId');
  if (subjectId) found(state.subjects, subjectId, 'subjectId');
  for (const id of roomIds ?? []) found(state.rooms, id, 'roomIds');
  for (const id of groupIds ?? []) found(state.groups, id, 'groupIds');
  for (const id of teacherIds ?? []) found(state.teachers, id, 'teacherIds');
  requirePeriod(state, measure.period, 'period');
  requirePeriod(state, measure.to?.period, 'to.period');
  const inBreak = [measure, measure.to, ...(measure.others ?? []), ...(measure.exchange ?? [])].some(
    (when) => when && isBreak(when.period),
  );
  if (inBreak && !FOR_BREAKS.includes(measure.kind))
    throw invalid('kind', text('That cannot be done in a break.', 'Das geht in einer Pause nicht.'));
  const refs = [
    ...(lessonId ? [{ ...measure, lessonId }] : []),
    ...(measure.others ?? []),
    ...(measure.exchange ?? []),
  ];
  const lists = { others: refs.map(occurrenceKey), roomIds, groupIds, teacherIds };
  for (const [field, ids = []] of Object.entries(lists)) {
    if (unique(ids).length < ids.length)
      throw invalid(field, text('Something is named twice.', 'Etwas ist doppelt genannt.'));
  }
}

/** The occurrence that a measure names, which must still be in its period. */
export function entryAt(state: SubstitutionState, ref: Ref): Entry {
  const entry = dayOf(state, ref.date).entry(ref);
  if (entry?.ending)
    throw alreadyDecided(
      state,
      entry.edits.findLast(({ step }) => step.action === 'drop')!,
    );
  if (entry && !entry.orphaned) return entry;
  throw conflict(
    'no-occurrence',
    text('That lesson does not take place then.', 'Diese Stunde findet dann nicht statt.'),
    {
      about: [`lesson:${ref.lessonId}`],
    },
  );
}
