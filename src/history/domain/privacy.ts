import type { Command } from '../../events/domain/command.js';
import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { monthOfKey } from '../../events/domain/personal.js';
import { counted, text } from '../../events/domain/text.js';
import { localTime } from '../../school/domain/local-time.js';
import { addMonths, monthOf, monthText } from '../../school/domain/months.js';
import type { HistoryState } from './history.js';

// None of these can be undone: a planner may revert changes, but only an admin decides on personal details.
const FINAL = { opposite: () => null, stands: () => true };

const PersonErased = defineEvent<HistoryState, { personIds: Id[]; keys: string[] }>({
  type: 'PersonErased',
  ...FINAL,
  evolve: () => undefined,
  erases: ({ keys }) => keys,
  topics: ({ personIds }) => personIds.flatMap((id) => [`erasure:${id}`, `teacher:${id}`]),
  describe: () => text("Erased a person's details", 'Daten einer Person gelöscht'),
});

const RetentionSet = defineEvent<HistoryState, { months: number | null }>({
  type: 'RetentionSet',
  ...FINAL,
  evolve: (state, { months }) => void (state.retentionMonths = months),
  topics: () => ['privacy:retention'],
  describe: ({ months }) =>
    months === null
      ? text('Absence notes are kept for good', 'Notizen zu Abwesenheiten bleiben unbegrenzt erhalten')
      : text(
          `Absence notes are kept for ${counted(months, 'month')}`,
          `Notizen zu Abwesenheiten bleiben ${counted(months, 'Monat', 'Monate')} erhalten`,
        ),
});

const NotesExpired = defineEvent<HistoryState, { before: string; keys: string[] }>({
  type: 'NotesExpired',
  ...FINAL,
  evolve: (state, { before }) => void (state.notesKeptFrom = before),
  erases: ({ keys }) => keys,
  topics: () => ['erasure:notes'],
  describe: ({ before }) =>
    text(
      `Erased the absence notes from before ${monthText(before).en}`,
      `Notizen zu Abwesenheiten vor ${monthText(before).de} gelöscht`,
    ),
});

export const privacyEvents: EventKind<HistoryState>[] = [PersonErased, RetentionSet, NotesExpired];

export const recordErasure: Command<HistoryState, { personIds: Id[]; keys: string[] }> = {
  name: 'ErasePerson',
  alwaysForced: true,
  decide: (_, erasure) => [PersonErased.of(erasure)],
};

export const recordExpiry: Command<HistoryState, { before: string; keys: string[] }> = {
  name: 'ExpireNotes',
  alwaysForced: true,
  decide: (state, expiry) => (expiry.before > state.notesKeptFrom ? [NotesExpired.of(expiry)] : []),
};

export const setRetention: Command<HistoryState, number | null> = {
  name: 'SetRetention',
  decide: (state, months) => (months === state.retentionMonths ? [] : [RetentionSet.of({ months })]),
};

/** Of a school's keys, those whose retention time has ended since notes were last erased. */
export function expiryDue(
  state: HistoryState,
  keys: readonly string[],
  now: Date,
): { before: string; keys: string[] } {
  if (state.retentionMonths === null) return { before: '', keys: [] };
  const before = addMonths(monthOf(localTime(now, state.timeZone).date), -state.retentionMonths);
  const due = (month?: string): boolean =>
    month !== undefined && state.notesKeptFrom <= month && month < before;
  return { before, keys: keys.filter((key) => due(monthOfKey(key))) };
}
