import type { Id } from '../../events/domain/event.js';
import type { Personal } from '../../events/domain/personal.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { addMonths, monthOf, type Month } from '../../school/domain/months.js';
import { emptySubstitutionState, type SubstitutionState } from '../../substitution/domain/substitution.js';
import type { Amount } from './amounts.js';
import { PLAIN, WEIGHED_KINDS, type Policy, type PolicyTerms } from './policy.js';

/** An opening balance belongs to a year and to no month. Credits are totalled apart. */
export const POSTING_KINDS = ['correction', 'opening', 'credit'] as const;

/** A ledger entry that someone made by hand, or by carrying a year over. */
export interface Posting {
  id: Id;
  teacherId: Id;
  date: IsoDate;
  kind: (typeof POSTING_KINDS)[number];
  amount: Amount;
  note: Personal<string> | null;
}

/** A weekly plus for a lesson beyond the teacher's load, or a weekly minus for a period held in reserve. */
export interface ScheduledCount {
  id: Id;
  teacherId: Id;
  /** 1 is Monday. */
  weekday: number;
  period: number;
  from: IsoDate;
  to: IsoDate;
  amount: Amount;
}

/** A teacher's share of a full post, and own rate, from a month on. */
export interface Employment {
  id: Id;
  teacherId: Id;
  from: Month;
  share: Amount;
  rate: Amount | null;
}

export const ENTRY_KINDS = [...WEIGHED_KINDS, 'duty', ...POSTING_KINDS] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** A signed, decimal amount of a teacher's time, with its date and its cause. */
export interface LedgerEntry {
  teacherId: Id;
  date: IsoDate;
  period: number | null;
  kind: EntryKind;
  amount: Amount;
  /** The history topic of what caused it. */
  topic: string;
  lessonId: Id | null;
  /** That of a duty or a booking. */
  title?: string;
  subjectId: Id | null;
  groupIds: Id[];
  reasonId: Id | null;
  note: Personal<string> | null;
  /** It takes back an entry of a closed month. */
  reverses?: boolean;
}

export interface CountedEntry extends LedgerEntry {
  /** What the policy makes of the amount. */
  counted: Amount;
}

export const SETTLED = ['balance', 'duties', 'credit', 'payable', 'pay'] as const;

/** The figures that a late change corrects. */
export type Settled = Record<(typeof SETTLED)[number], Amount>;

/** One teacher's month. Plus, minus and the settled figures include late changes. */
export interface Statement extends Settled {
  teacherId: Id;
  plus: Amount;
  minus: Amount;
  /** The teacher's own. */
  threshold: Amount;
  /** The minus of earlier months that was set against this one's balance. */
  offset: Amount;
  /** Earned, but not yet payable. */
  waiting: Amount;
  weeks: { start: IsoDate; net: Amount; counted: Amount }[];
  /** Those dated in an earlier month are late changes to it. */
  entries: CountedEntry[];
  corrections: (Settled & { month: Month })[];
}

export interface Closing {
  month: Month;
  policy: PolicyTerms;
  statements: Statement[];
}

export const COUNTERS = ['first', 'second'] as const;

export interface CounterReset {
  id: Id;
  counter: (typeof COUNTERS)[number];
  /** Null is everyone. */
  teacherId: Id | null;
  /** The counter stands at `value` at the end of this day. */
  date: IsoDate;
  value: Amount;
  /** Of two resets on one day, the higher holds. */
  number: number;
}

export interface StatisticsState extends SubstitutionState {
  policies: Map<Month, Policy>;
  employments: Map<Id, Employment>;
  postings: Map<Id, Posting>;
  scheduledCounts: Map<Id, ScheduledCount>;
  /** Without gaps. Lists, so that a snapshot sees how large each is. */
  closedStatements: Map<Month, Statement[]>;
  closedPolicies: Map<Month, PolicyTerms>;
  counterResets: Map<Id, CounterReset>;
  /** The month in which the school year starts; 1 is January. */
  yearStart: number;
}

export const emptyStatisticsState = (): StatisticsState => ({
  ...emptySubstitutionState(),
  policies: new Map(),
  employments: new Map(),
  postings: new Map(),
  scheduledCounts: new Map(),
  closedStatements: new Map(),
  closedPolicies: new Map(),
  counterResets: new Map(),
  yearStart: 8,
});

export function policyIn(state: StatisticsState, month: Month): PolicyTerms {
  const from = [...state.policies.keys()]
    .filter((each) => each <= month)
    .sort()
    .at(-1);
  const { id: _from, ...terms } = state.policies.get(from ?? '') ?? { ...PLAIN, id: '' };
  return terms;
}

/** By teacher. Whoever is missing works full time at the policy's rate. */
export const employmentsIn = (state: StatisticsState, month: Month): Map<Id, Employment> =>
  new Map(
    [...state.employments.values()]
      .filter(({ from }) => from <= month)
      .sort((a, b) => a.from.localeCompare(b.from))
      .map((each) => [each.teacherId, each]),
  );

/** The first month of the school year that a month is in. */
export const yearOf = ({ yearStart }: Pick<StatisticsState, 'yearStart'>, month: Month): Month =>
  addMonths(month, -((Number(month.slice(5)) - yearStart + 12) % 12));

/** The first month of the overtime year that begins nearest to a date. */
export const yearNearest = (state: Pick<StatisticsState, 'yearStart'>, date: IsoDate): Month =>
  yearOf(state, addMonths(monthOf(date), 5));

/** Oldest first. */
export const closedMonths = (state: StatisticsState): Month[] => [...state.closedStatements.keys()].sort();

/** The month that is to be closed next; undefined until the school has closed its first. */
export function nextToClose(state: StatisticsState): Month | undefined {
  const last = closedMonths(state).at(-1);
  return last && addMonths(last, 1);
}

/** Whether closing a month would leave no gap: it is the first to be closed, or lies next to a closed one. */
export const isNextInOrder = ({ closedStatements: closed }: StatisticsState, month: Month): boolean =>
  !closed.has(month) && (closed.size === 0 || [-1, 1].some((step) => closed.has(addMonths(month, step))));
