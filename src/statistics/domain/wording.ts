import { text, type Language, type Text } from '../../events/domain/text.js';
import { LOCALES } from '../../school/domain/dates.js';
import type { SchoolState } from '../../school/domain/school.js';
import { contentName, COUNT_NAMES } from '../../substitution/domain/wording.js';
import type { CounterReset, EntryKind, LedgerEntry } from './statistics.js';

export const ENTRY_KIND_NAMES: Record<EntryKind, Text> = {
  ...COUNT_NAMES,
  scheduled: text('Scheduled', 'Planmäßig'),
  duty: text('Duty', 'Aufsicht'),
  correction: text('Correction', 'Korrektur'),
  opening: text('Opening balance', 'Übertrag'),
  credit: text('Credit', 'Anrechnung'),
};

export const COUNTER_NAMES: Record<CounterReset['counter'], Text> = {
  first: text('Counter 1', 'Zähler 1'),
  second: text('Counter 2', 'Zähler 2'),
};

/** "August" for 8. */
export const calendarMonth = (month: number, language: Language): string =>
  new Date(2001, month - 1).toLocaleDateString(LOCALES[language], { month: 'long' });

/** An exact decimal as people write it. */
export const decimalText = (amount: string): Text => text(amount, amount.replace('.', ','));

const REVERSED = text('No longer counts', 'Zählt nicht mehr');

/** "Cover: Maths 7b". */
export const entryText = (school: SchoolState, entry: LedgerEntry, language: Language): string =>
  [
    entry.reverses && REVERSED[language],
    ENTRY_KIND_NAMES[entry.kind][language],
    entry.note?.details ?? contentName(school, entry),
  ]
    .filter(Boolean)
    .join(': ');

/** A statement's figures, in the order in which they follow from each other. */
export const FIGURE_NAMES = {
  plus: text('Plus', 'Plus'),
  minus: text('Minus', 'Minus'),
  balance: text('Balance', 'Saldo'),
  duties: text('Duties', 'Aufsichten'),
  credit: text('Credit', 'Anrechnung'),
  offset: text('Set off against earlier minus', 'Mit früherem Minus verrechnet'),
  threshold: text('Threshold', 'Schwelle'),
  waiting: text('Not yet payable', 'Noch nicht fällig'),
  payable: text('Payable', 'Zu vergüten'),
  pay: text('Pay', 'Vergütung'),
};

type Figure = keyof typeof FIGURE_NAMES;

/** The figures that one teacher's statement shows. */
export const figuresOf = (statement: Record<Figure, string>): Figure[] =>
  (Object.keys(FIGURE_NAMES) as Figure[]).filter(
    (name) => statement[name] !== '0' || name === 'balance' || name === 'payable',
  );

/** Whether a teacher belongs on a month's list. */
export const hasContent = (
  statement: Record<Figure, string> & Record<'entries' | 'corrections', unknown[]>,
): boolean =>
  statement.entries.length + statement.corrections.length > 0 ||
  statement.payable !== '0' ||
  statement.waiting !== '0';
