import Big from 'big.js';
import { naturally } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { localTime } from '../../school/domain/local-time.js';
import { monthOf, monthsFrom } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import { total, written, ZERO, type Amount } from '../../statistics/domain/amounts.js';
import { employmentsIn } from '../../statistics/domain/statistics.js';
import { contractOf, fullPostOf } from './contracts.js';
import { TermConsolidated } from './events.js';
import { Loads, rounded } from './loads.js';
import type { Account, Adjustment, StaffingState } from './staffing.js';
import { stintsIn } from './stints.js';
import { openTerms, termsInOrder, type Span } from './terms.js';

const reckoned = derived(
  (state: StaffingState) => [state],
  () => new Map<string, Account[]>(),
);

/** Every teacher's, by code: as they were consolidated, or else as courses and contracts stand now. */
export function accountsOf(state: StaffingState, span: Span): Account[] {
  const consolidated = span.id && state.consolidatedAccounts.get(span.id);
  if (consolidated) return consolidated;
  const [known, key] = [reckoned(state), `${span.id} ${span.today}`];
  if (!known.has(key)) known.set(key, reckon(state, span));
  return known.get(key)!;
}

/** Weekly periods over a long term are more of them over a short one. */
function carriedInto(state: StaffingState, span: Span): Map<Id, Amount> {
  const previous = termsInOrder(state).findLast(({ from }) => span.id === null || from < span.from);
  if (!previous || !span.carries) return new Map();
  return new Map(
    accountsOf(state, { ...previous, today: span.today }).map(({ teacherId, closing }) => [
      teacherId,
      rounded(new Big(closing ?? 0).times(previous.weeks).div(span.weeks)),
    ]),
  );
}

function reckon(state: StaffingState, span: Span): Account[] {
  const [loads, stintsOf, opening] = [
    new Loads(state, span),
    stintsIn(state, span),
    carriedInto(state, span),
  ];
  const months = monthsFrom(monthOf(span.from), monthOf(span.to)).map((each) => employmentsIn(state, each));
  const applying = [...state.loadAdjustments.values()].filter(
    ({ termId }) => (termId ?? span.id) === span.id,
  );
  return [...state.teachers.keys()]
    .sort((a, b) => naturally(teacherCode(state, a), teacherCode(state, b)))
    .map((teacherId) => {
      const own = applying.filter((each) => each.teacherId === teacherId);
      const sumOf = (kind: Adjustment['kind']): Big =>
        total(own, (each) => (each.kind === kind ? each.amount : 0));
      const [additions, reductions] = [sumOf('addition'), sumOf('reduction')];
      const carried = sumOf('carried').plus(opening.get(teacherId) ?? 0);
      const share = total(months, (each) => each.get(teacherId)?.share ?? 1).div(months.length);
      const post = fullPostOf(state, teacherId);
      const contract = post && contractOf(post, share);
      const owed = contract === null ? null : additions.minus(reductions).plus(contract);
      const target = owed && owed.minus(state.staffingSettings.carryIntoTarget ? carried : ZERO);
      const teaching = loads.taughtIn(stintsOf(teacherId));
      const actual = total(teaching, ({ amount }) => amount);
      return {
        teacherId,
        share: rounded(share),
        contract,
        additions: written(additions),
        reductions: written(reductions),
        carried: written(carried),
        target: target && written(target),
        actual: written(actual),
        balance: target && written(actual.minus(target)),
        closing: owed && written(actual.minus(owed).plus(carried)),
        adjustments: own.map(({ kind, amount, why }) => ({ kind, amount, why })),
        teaching,
      };
    });
}

/** How much of each quota the reductions with its reason use. */
export function quotaUse(state: StaffingState, accounts: Account[]): Map<Id, Amount> {
  const reductions = accounts
    .flatMap(({ adjustments }) => adjustments)
    .filter(({ kind }) => kind === 'reduction');
  return new Map(
    [...state.reductionQuotas.values()].map(({ id, why }) => {
      const given = reductions.filter((each) => each.why.details?.toLowerCase() === why.toLowerCase());
      return [id, written(total(given, ({ amount }) => amount))];
    }),
  );
}

/** Stores the accounts of a term and of the open ones before it. */
export const consolidateTerm: Command<StaffingState, { termId: Id; early?: boolean }> = {
  name: 'ConsolidateTerm',
  decide(state, { termId, early }, { now }) {
    const term = found(state.staffingTerms, termId, 'termId');
    const today = localTime(now, state.timeZone).date;
    const due = openTerms(state).filter(({ from }) => from <= term.from);
    if (due.length > 0 && today < term.to && !early) {
      throw conflict(
        'not-over',
        text(`${term.name} is not over yet.`, `${term.name} ist noch nicht vorbei.`),
        {
          forceable: true,
        },
      );
    }
    return due.map((each) =>
      TermConsolidated.of({ termId: each.id, accounts: accountsOf(state, { ...each, today }) }),
    );
  },
};
