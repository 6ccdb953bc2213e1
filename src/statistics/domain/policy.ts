import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import type { Month } from '../../school/domain/months.js';
import { COUNT_KINDS } from '../../substitution/domain/decision.js';
import type { Amount } from './amounts.js';

/** The kinds of entry that a policy weighs. */
export const WEIGHED_KINDS = [...COUNT_KINDS, 'scheduled'] as const;
export type WeighedKind = (typeof WEIGHED_KINDS)[number];

export const THRESHOLD_MODES = ['cliff', 'allowance'] as const;
export const THRESHOLD_TESTS = ['gross', 'net'] as const;
export const PART_TIME_MODES = ['same', 'pro-rata', 'none'] as const;
export const CARRY_MODES = ['all', 'unpaid', 'minus', 'none'] as const;

/** How a month's entries turn into periods to be paid. */
export interface PolicyTerms {
  name: string;
  threshold: Amount;
  /** Above a cliff, all periods are paid. Above an allowance, only those beyond it. */
  mode: (typeof THRESHOLD_MODES)[number];
  /** Whether a cliff is compared with the plus alone, or with what is left after the minus. */
  test: (typeof THRESHOLD_TESTS)[number];
  /** The threshold of part-time teachers. */
  partTime: (typeof PART_TIME_MODES)[number];
  /** Whether part-time teachers lose the periods that are cancelled or whose class is away. */
  partTimeLoses: boolean;
  /** For how many further months a minus that is left over reduces overtime. */
  offsetMonths: number;
  /** For how many months overtime waits to be paid, and can be cancelled by minus. */
  waitMonths: number;
  /** The most that one week adds, and the most that it takes. */
  weeklyPlus: Amount | null;
  weeklyMinus: Amount | null;
  /** Kinds that are not listed count once. */
  weights: { kind: WeighedKind; factor: Amount }[];
  /** Periods lost to absences with these reasons do not count. */
  ignoredReasonIds: Id[];
  /** What a period pays. */
  rate: Amount | null;
  /** What of a year's total opens the next. */
  carry: (typeof CARRY_MODES)[number];
  /** It came from a preset, and the school has not yet checked it against the rules in force. */
  unchecked: boolean;
}

/** Its id is the month from which it applies, until the next one's. */
export interface Policy extends PolicyTerms {
  id: Month;
}

export const PLAIN: PolicyTerms = {
  name: '',
  threshold: '0',
  mode: 'cliff',
  test: 'net',
  partTime: 'same',
  partTimeLoses: true,
  offsetMonths: 0,
  waitMonths: 0,
  weeklyPlus: null,
  weeklyMinus: null,
  weights: [],
  ignoredReasonIds: [],
  rate: null,
  carry: 'all',
  unchecked: false,
};

const GERMAN_STATE: PolicyTerms = { ...PLAIN, threshold: '3', carry: 'none', unchecked: true };

export const PRESETS = {
  plain: { title: text('Every period counts', 'Jede Stunde zählt'), terms: PLAIN },
  nrw: {
    title: text('North Rhine-Westphalia', 'Nordrhein-Westfalen'),
    terms: { ...GERMAN_STATE, test: 'gross', partTime: 'none', partTimeLoses: false },
  },
  bavaria: {
    title: text('Bavaria', 'Bayern'),
    terms: { ...GERMAN_STATE, waitMonths: 3, weights: [{ kind: 'supervision', factor: '0' }] },
  },
} satisfies Record<string, { title: Text; terms: PolicyTerms }>;
