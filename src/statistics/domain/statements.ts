import Big from 'big.js';
import { addTo, groupBy, naturally } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { addMonths, monthOf, monthsFrom, type Month } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import { total, written, type Amount } from './amounts.js';
import { fromPosting } from './ledger.js';
import type { PolicyTerms } from './policy.js';
import { plusAndMinus, Reckoning } from './reckoning.js';
import { nextToClose, policyIn, SETTLED, yearOf } from './statistics.js';
import type { CountedEntry, LedgerEntry, Settled, Statement, StatisticsState } from './statistics.js';

/** How many closed months are searched for late changes. */
export const CORRECTED_MONTHS = 24;

const reckoningOf = derived(
  (state: StatisticsState) => [state],
  (state) => new Reckoning(state),
);

const settled = (figure: (name: keyof Settled) => Big.BigSource): Settled =>
  Object.fromEntries(SETTLED.map((name) => [name, written(figure(name))])) as Settled;

export const blankStatement = (teacherId: Id): Statement => ({
  teacherId,
  ...settled(() => 0),
  ...{ plus: '0', minus: '0', threshold: '0', offset: '0', waiting: '0' },
  weeks: [],
  entries: [],
  corrections: [],
});

const keyOf = ({ topic, date, period, lessonId, kind }: LedgerEntry): string =>
  [topic, date, period, lessonId, kind].join();

/** The entries that make what has been `stated` add up to what is `true` now. */
function lateEntries(now: CountedEntry[], stated: CountedEntry[]): CountedEntry[] {
  const signed = [
    ...now.map((entry) => ({ entry, sign: 1 })),
    ...stated.map((entry) => ({ entry, sign: -1 })),
  ];
  return [...groupBy(signed, ({ entry }) => [keyOf(entry)]).values()].flatMap((same) => {
    const [amount, counted] = (['amount', 'counted'] as const).map((field) =>
      written(total(same, ({ entry, sign }) => new Big(entry[field]).times(sign))),
    ) as [Amount, Amount];
    const { entry, sign } = same[0]!;
    return amount === '0' && counted === '0'
      ? []
      : [{ ...entry, amount, counted, ...(sign < 0 && { reverses: true }) }];
  });
}

/**
 * Adds what has changed in closed months. Each is reckoned again as a whole, so a late fourth lesson lifts
 * its own month over a cliff, and has no bearing on this month's threshold.
 */
function withCorrections(
  state: StatisticsState,
  month: Month,
  own: Statement,
  stated: Map<Month, Statement>,
): Statement {
  const entries: CountedEntry[] = [];
  const corrections: Statement['corrections'] = [];
  const statedEntries = groupBy(
    [...stated.values()].flatMap((each) => each.entries),
    ({ date }) => [monthOf(date)],
  );
  const statedCorrections = [...stated.values()].flatMap((each) => each.corrections);
  for (const past of monthsFrom(addMonths(month, -CORRECTED_MONTHS), addMonths(month, -1))) {
    if (!state.closedStatements.has(past)) continue;
    const blank = blankStatement(own.teacherId);
    const [now, then] = [
      reckoningOf(state).statements(past).get(own.teacherId) ?? blank,
      stated.get(past) ?? blank,
    ];
    const since = statedCorrections.filter((each) => each.month === past);
    const due = settled((name) => {
      const ofItsOwn = new Big(then[name]).minus(total(then.corrections, (each) => each[name]));
      return new Big(now[name]).minus(ofItsOwn).minus(total(since, (each) => each[name]));
    });
    const late = lateEntries(now.entries, statedEntries.get(past) ?? []);
    entries.push(...late);
    if (late.length > 0 || SETTLED.some((name) => due[name] !== '0'))
      corrections.push({ month: past, ...due });
  }
  const sums = settled((name) => total([own, ...corrections], (each) => each[name]));
  entries.push(...own.entries);
  return { ...own, ...sums, ...plusAndMinus(entries), entries, corrections };
}

/** A closed month's statements as they were closed, or an open one's as things stand. Teachers with nothing are left out. */
export function statementsOf(state: StatisticsState, month: Month): Statement[] {
  const closed = state.closedStatements.get(month);
  if (closed) return closed;
  const own = reckoningOf(state).statements(month);
  if (month !== nextToClose(state)) return [...own.values()];

  const recent = monthsFrom(addMonths(month, -CORRECTED_MONTHS), addMonths(month, -1));
  const stated = groupBy(
    recent.flatMap((past) => state.closedStatements.get(past)?.map((each) => [past, each] as const) ?? []),
    ([, { teacherId }]) => [teacherId],
  );
  return [...new Set([...state.teachers.keys(), ...own.keys(), ...stated.keys()])]
    .map((id) => withCorrections(state, month, own.get(id) ?? blankStatement(id), new Map(stated.get(id))))
    .filter(({ teacherId, corrections }) => own.has(teacherId) || corrections.length > 0);
}

/** By teacher, the later months whose statements correct a closed one. */
export function correctedIn(state: StatisticsState, month: Month): Map<Id, Month[]> {
  const later = new Map<Id, Month[]>();
  if (!state.closedStatements.has(month)) return later;
  for (const each of monthsFrom(addMonths(month, 1), nextToClose(state)!).slice(0, CORRECTED_MONTHS)) {
    for (const { teacherId, corrections } of statementsOf(state, each))
      if (corrections.some((correction) => correction.month === month)) addTo(later, teacherId, each);
  }
  return later;
}

export const statedPolicy = (state: StatisticsState, month: Month): PolicyTerms =>
  state.closedPolicies.get(month) ?? policyIn(state, month);

/** Every teacher's, by code. */
export function statementsOfAll(state: StatisticsState, month: Month): Statement[] {
  const statements = new Map(statementsOf(state, month).map((each) => [each.teacherId, each]));
  return [...new Set([...state.teachers.keys(), ...statements.keys()])]
    .sort((a, b) => naturally(teacherCode(state, a), teacherCode(state, b)))
    .map((id) => statements.get(id) ?? blankStatement(id));
}

export interface YearRow {
  teacherId: Id;
  openings: LedgerEntry[];
  opening: Amount;
  /** One for each month. */
  statements: Statement[];
  /** The opening balance and all months' balances. */
  total: Amount;
  payable: Amount;
}

/** The school year that a month is in, for every teacher. */
export function yearRows(state: StatisticsState, within: Month): { months: Month[]; rows: YearRow[] } {
  const first = yearOf(state, within);
  const months = monthsFrom(first, addMonths(first, 11));
  const byMonth = months.map(
    (month) => new Map(statementsOfAll(state, month).map((each) => [each.teacherId, each])),
  );
  const opened = [...state.postings.values()].filter(
    ({ kind, date }) => kind === 'opening' && months.includes(monthOf(date)),
  );
  const rows = [...new Set(byMonth.flatMap((each) => [...each.keys()]))].map((teacherId) => {
    const statements = byMonth.map((each) => each.get(teacherId) ?? blankStatement(teacherId));
    const openings = opened.filter((each) => each.teacherId === teacherId).map(fromPosting);
    const opening = total(openings, ({ amount }) => amount);
    return {
      teacherId,
      openings,
      opening: written(opening),
      statements,
      total: written(opening.plus(total(statements, ({ balance }) => balance))),
      payable: written(total(statements, ({ payable }) => payable)),
    };
  });
  return { months, rows };
}
