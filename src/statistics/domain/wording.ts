import { text, type Language, type Text } from '../../events/domain/text.js';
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

/** "Cover: Maths 7b". */
export const entryText = (school: SchoolState, entry: LedgerEntry, language: Language): string =>
  [ENTRY_KIND_NAMES[entry.kind][language], entry.note?.details ?? contentName(school, entry)]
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
  pay: text('Pay', 'Betrag'),
};
