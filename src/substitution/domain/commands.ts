import Big from 'big.js';
import { same } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { actualDayOf, fingerprintOf, isChange } from './actual-day.js';
import { hasHappened } from './clock.js';
import { decisionFor, inTurn } from './decide.js';
import type { Decision, Vacancy } from './decision.js';
import { DayReleased, DecisionAmended, DecisionMade, DecisionWithdrawn, storedDecision } from './events.js';
import type { Measure } from './measure.js';
import { decisionsOn, type Release, type SubstitutionState } from './substitution.js';

export { changeAbsence, markAbsence, withdrawAbsence, type AbsenceReport } from './absence-commands.js';

/** Makes all of them, each in the state that those before it leave, or none. */
export const makeDecisions: Command<SubstitutionState, { measures: Measure[] }> = {
  name: 'MakeDecisions',
  decide: (state, { measures }, context) =>
    inTurn(state, 'measures', measures, (current, measure) => decisionFor(current, measure, context.newId())),
};

/** The commonest decision. */
export const assignCover: Command<SubstitutionState, Vacancy & { substituteId: Id }> = {
  name: 'AssignCover',
  decide(state, { date, period, lessonId, absentId, substituteId }, context) {
    found(state.teachers, absentId, 'absentId');
    const measure = { kind: 'cover' as const, date, period, lessonId, absentId, substituteId };
    return [DecisionMade.of(decisionFor(state, measure, context.newId()))];
  },
};

function standing(state: SubstitutionState, date: IsoDate, id: Id): Decision {
  const decision = storedDecision(state, date, id);
  if (decision) return decision;
  throw conflict('gone', text('That decision no longer stands.', 'Diese Entscheidung gilt nicht mehr.'), {
    about: [`decision:${id}`],
  });
}

/** `reviewCovers` withdraws what depends on it. */
export const withdrawCover: Command<SubstitutionState, { date: IsoDate; coverId: Id }> = {
  name: 'WithdrawDecision',
  decide: (state, { date, coverId }) => [
    DecisionWithdrawn.of({ decision: standing(state, date, coverId), cause: null }),
  ],
};

/** Withdraws all of a day's decisions of which nothing has happened yet. */
export const clearDay: Command<SubstitutionState, { date: IsoDate }> = {
  name: 'ClearDay',
  decide: (state, { date }, { now }) =>
    decisionsOn(state, date)
      .filter((decision) => !hasHappened(state, decision, localTime(now, state.timeZone)))
      .toReversed()
      .map((decision) => DecisionWithdrawn.of({ decision, cause: null })),
};

export interface Amendment {
  date: IsoDate;
  coverId: Id;
  pupilRemark?: string;
  staffRemark?: string;
  /** One for each of the decision's counts, in their order. */
  amounts?: string[];
}

export const amendDecision: Command<SubstitutionState, Amendment> = {
  name: 'AmendDecision',
  decide(state, { date, coverId, pupilRemark, staffRemark, amounts }) {
    const from = standing(state, date, coverId);
    const { length } = from.counts;
    if (amounts && amounts.length !== length)
      throw invalid(
        'amounts',
        text(`This decision has ${length} amounts.`, `Diese Entscheidung hat ${length} Werte.`),
      );
    const to = {
      ...from,
      counts: from.counts.map((count, index) => ({
        ...count,
        amount: new Big(amounts?.[index] ?? count.amount).toFixed(),
      })),
      remarks: { pupils: pupilRemark ?? from.remarks.pupils, staff: staffRemark ?? from.remarks.staff },
    };
    return same(from, to) ? [] : [DecisionAmended.of({ from, to })];
  },
};

/** Publishing a day again clears its new marks. */
export const releaseDay: Command<SubstitutionState, { date: IsoDate; status: Release['status'] }> = {
  name: 'ReleaseDay',
  decide(state, { date, status }) {
    const changes = status === 'draft' ? [] : actualDayOf(state, date).occurrences.filter(isChange);
    const to = { status, seen: Object.fromEntries(changes.map((each) => [each.key, fingerprintOf(each)])) };
    const from = state.releases.get(date) ?? null;
    return same(from, to) ? [] : [DayReleased.of({ date, from, to })];
  },
};
