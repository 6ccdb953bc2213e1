import type { Command, Context } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { localTime, type LocalTime } from '../../school/domain/local-time.js';
import { teacherCode } from '../../school/domain/names.js';
import { requireSpan } from './absence-commands.js';
import { touchesDate } from './absence.js';
import { hasHappened, isOver } from './clock.js';
import { dayOf } from './day.js';
import { decisionFor } from './decide.js';
import { isTeaching, refOf, substituteOf, type Decision, type Vacancy } from './decision.js';
import { mayLapse } from './edges.js';
import { DecisionMade, DecisionWithdrawn, standingCovers } from './events.js';
import { atomsOfGroups } from './regular.js';
import type { StandingCover } from './settings.js';
import { paidEdit } from './sketch.js';
import { enter, supposing, type SubstitutionState } from './substitution.js';

type Terms = Omit<StandingCover, 'id'>;

/** Whether the terms are about a lesson of these groups. */
function reach(state: SubstitutionState, terms: Terms, groupIds: Id[]): boolean {
  if (terms.groupIds.length === 0) return true;
  const pupils = atomsOfGroups(state, terms.groupIds);
  return [...atomsOfGroups(state, groupIds)].some((atom) => pupils.has(atom));
}

function suits(state: SubstitutionState, { kind, substituteId }: Terms, vacancy: Vacancy): boolean {
  const day = dayOf(state, vacancy.date);
  const entry = day.vacancy(vacancy)?.entry;
  if (!entry) return false;
  if (substituteId) return state.teachers.has(substituteId) && day.isFree(substituteId, vacancy.period);
  const unattended = entry.content.teacherIds.every((id) => day.missing(entry, id));
  if (!isTeaching(entry.content) || !unattended) return false;
  return kind === 'independent' || (!paidEdit(entry) && mayLapse(state, day, entry));
}

/**
 * A decision for each open vacancy that the terms reach and suit, and that is not over. One that they suited
 * `earlier` too has been left open, perhaps by withdrawing just this decision, and stays so.
 */
export function coversUnder(
  state: SubstitutionState,
  terms: Terms,
  now: LocalTime | null,
  newId: Context['newId'],
  earlier?: SubstitutionState,
): Decision[] {
  const { kind, absentId, substituteId } = terms;
  const absences = [...state.absences.values()].filter(({ whoId }) => whoId === absentId);
  const decisions: Decision[] = [];
  for (let date = terms.from; date <= terms.to; date = addDays(date, 1)) {
    if (date < (now?.date ?? date) || !absences.some((absence) => touchesDate(absence, date))) continue;
    const open = dayOf(state, date)
      .vacancies()
      .filter((each) => each.absentId === absentId && reach(state, terms, each.entry.content.groupIds))
      .filter((each) => !now || !isOver(state, each, now));
    // A cancellation lays a new edge open, at either end of the day.
    for (const vacancy of kind === 'cancel' ? [...open, ...open.toReversed()] : open) {
      if (!suits(state, terms, vacancy) || (earlier && suits(earlier, terms, vacancy))) continue;
      const measure = { kind, ...refOf(vacancy), absentId, ...(substituteId && { substituteId }) };
      decisions.push(decisionFor(state, measure, newId()));
      state = supposing(state, enter, decisions.at(-1)!);
    }
  }
  return decisions;
}

function requireTerms(
  state: SubstitutionState,
  { kind, absentId, substituteId, groupIds, from, to }: Terms,
): void {
  found(state.teachers, absentId, 'absentId');
  if ((kind === 'cover') !== (substituteId !== null))
    throw invalid(
      'substituteId',
      text(
        'A cover needs a substitute, and nothing else takes one.',
        'Nur zu einer Vertretung gehört eine Lehrkraft, und zwar immer.',
      ),
    );
  if (substituteId) found(state.teachers, substituteId, 'substituteId');
  for (const id of groupIds) found(state.groups, id, 'groupIds');
  requireSpan(from, to);
  if (absentId === substituteId)
    throw invalid(
      'substituteId',
      text('Nobody can cover for themselves.', 'Niemand kann sich selbst vertreten.'),
    );
}

/** One substitute takes all of a teacher's open vacancies on a day, as far as they are free. */
export const coverWholeDay: Command<SubstitutionState, { date: IsoDate; absentId: Id; substituteId: Id }> = {
  name: 'CoverWholeDay',
  decide(state, { date, absentId, substituteId }, context) {
    const terms: Terms = { kind: 'cover', absentId, substituteId, groupIds: [], from: date, to: date };
    requireTerms(state, terms);
    const decisions = coversUnder(state, terms, null, () => context.newId());
    if (decisions.length > 0) return decisions.map((decision) => DecisionMade.of(decision));
    const [who, absent] = [teacherCode(state, substituteId), teacherCode(state, absentId)];
    throw conflict(
      'nothing-to-cover',
      text(
        `${who} is free in none of the open periods of ${absent}.`,
        `${who} hat in keiner offenen Stunde von ${absent} frei.`,
      ),
    );
  },
};

/** `reviewCovers` makes the decisions, now and whenever the teacher is marked absent again. */
export const startLongTermCover: Command<
  SubstitutionState,
  Partial<Terms> & Pick<Terms, 'absentId' | 'from' | 'to'>
> = {
  name: 'StartLongTermCover',
  decide(state, { kind = 'cover', absentId, substituteId = null, groupIds = [], from, to }, context) {
    const terms = { kind, absentId, substituteId, groupIds, from, to };
    requireTerms(state, terms);
    return [standingCovers.Added.of({ id: context.newId(), ...terms })];
  },
};

/** Ends it, with the like decisions for that teacher that are still to come. */
export const endLongTermCover: Command<SubstitutionState, { standingId: Id }> = {
  name: 'EndLongTermCover',
  decide(state, { standingId }, context) {
    const terms = found(state.standingCovers, standingId, 'standingId');
    const now = localTime(context.now, state.timeZone);
    const covers = [...state.decisions]
      .filter(([date]) => terms.from <= date && date <= terms.to)
      .flatMap(([date, decisions]) => decisions.filter(({ vacancy }) => vacancy?.date === date))
      .filter(
        (each) =>
          each.kind === terms.kind &&
          each.vacancy!.absentId === terms.absentId &&
          substituteOf(each) === terms.substituteId,
      )
      .filter(
        (each) => reach(state, terms, each.steps[0]!.content.groupIds) && !hasHappened(state, each, now),
      );
    return [
      standingCovers.Removed.of(terms),
      ...covers.map((decision) => DecisionWithdrawn.of({ decision, cause: null })),
    ];
  },
};
