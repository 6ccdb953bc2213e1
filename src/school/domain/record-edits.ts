import { same } from '../../events/domain/collections.js';
import type { Command, Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { difference, type Records } from '../../events/domain/records.js';
import { conflict, found, invalid, type Refusal } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';

/** Additions, changes and removals in one table, made all at once or not at all. */
export interface Edits<F> {
  add?: Partial<F>[];
  /** `from` holds what the sender saw in each field of `to`. */
  change?: { id: Id; from: Partial<F>; to: Partial<F> }[];
  remove?: Id[];
}

/** One added or changed record. */
export interface Entry<F> {
  id: Id;
  fields: F;
  /** The fields that the edit sets. Only these are checked, so an import's oddities block no other edit. */
  written: Partial<F>;
  /** Where in the request those stand, such as `add.3`. */
  path: string;
}

/** How people edit a table whose records `R` they see as the fields `F`. */
export interface Editor<S, R, F> {
  records: Records<S, R>;
  /** The fields of a new record that states nothing. */
  blank(state: S): F;
  required: (keyof F & string)[];
  fieldsOf(record: R, state: S): F;
  recordOf(id: Id, fields: F, stored?: R): R;
  /** Throws if an entry makes no sense. `table` is as it will be after all the edits. */
  check(entry: Entry<F>, table: Map<Id, R>, state: S): void;
  /** What else follows, to be stored after the additions and changes and before the removals. */
  consequences?(state: S, entries: Entry<F>[], removed: R[], context: Context): Event[];
}

export const changedMeanwhile = (what: Text, topic: string): Refusal =>
  conflict(
    'changed-meanwhile',
    text(`Someone has changed this meanwhile: ${what.en}.`, `Das wurde inzwischen geändert: ${what.de}.`),
    { about: [topic] },
  );

const tidied = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value), (_, each: unknown) =>
    typeof each === 'string' ? each.trim().normalize('NFC') : each,
  );

/** Whether a stored value is the one that a sender saw. Text in requests is tidied, and imported text may not be. */
export const isAsSeen = (stored: unknown, seen: unknown): boolean => same(tidied(stored), tidied(seen));

const stated = <F>(fields: Partial<F>): Partial<F> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<F>;

export function editRecords<S, R extends { id: Id }, F extends object>(
  editor: Editor<S, R, F>,
): Command<S, Edits<F>> {
  const { records } = editor;
  return {
    name: `Edit${records.name}s`,
    decide(state, { add = [], change = [], remove = [] }, context) {
      requireOnce([...change.map(({ id }) => id), ...remove]);
      const stored = records.table(state);
      const removed = remove.map((id, index) => found(stored, id, `remove.${index}`));
      const entries = [
        ...add.map((fields, index) => added(editor, state, stated(fields), context.newId(), `add.${index}`)),
        ...change.map((each, index) => changed(editor, state, each, `change.${index}`)),
      ];
      const table = new Map(stored);
      for (const id of remove) table.delete(id);
      for (const { id, fields } of entries) table.set(id, editor.recordOf(id, fields, stored.get(id)));
      for (const entry of entries) editor.check(entry, table, state);

      const saves = entries.flatMap(({ id }): Event[] => {
        const [before, after] = [stored.get(id), table.get(id)!];
        if (!before) return [records.Added.of(after)];
        // With absent fields spelled out, so that an undo has a value to go back to.
        const differs = difference(editor.recordOf(id, editor.fieldsOf(before, state), before), after);
        return differs ? [records.Changed.of({ id, ...differs })] : [];
      });
      return [
        ...saves,
        ...(editor.consequences?.(state, entries, removed, context) ?? []),
        ...removed.map((record) => records.Removed.of(record)),
      ];
    },
  };
}

/** The fields that someone who types a row may leave out. */
const REQUIRED_NAMES: Record<string, Text> = {
  code: text('a code', 'ein Kürzel'),
  name: text('a name', 'einen Namen'),
  subjectId: text('a subject', 'ein Fach'),
  teacherId: text('a teacher', 'eine Lehrkraft'),
  classId: text('a class', 'eine Klasse'),
  groupIds: text('classes or groups', 'Klassen oder Gruppen'),
  level: text('a year', 'einen Jahrgang'),
  split: text('its periods', 'seine Stunden'),
  periods: text('its periods', 'seine Stunden'),
  amount: text('an amount', 'einen Betrag'),
  why: text('a reason', 'einen Grund'),
  from: text('a first day', 'einen ersten Tag'),
  to: text('a last day', 'einen letzten Tag'),
};

function added<S, R, F>(
  editor: Editor<S, R, F>,
  state: S,
  written: Partial<F>,
  id: Id,
  path: string,
): Entry<F> {
  const absent = editor.required.find((name) => written[name] === undefined);
  if (absent) {
    const { en, de } = REQUIRED_NAMES[absent] ?? text(`"${absent}"`, `„${absent}“`);
    throw invalid(`${path}.${absent}`, text(`A new entry needs ${en}.`, `Ein neuer Eintrag braucht ${de}.`));
  }
  const fields = { ...editor.blank(state), ...written };
  return { id, fields, written: fields, path };
}

function changed<S, R, F>(
  editor: Editor<S, R, F>,
  state: S,
  { id, from, to }: NonNullable<Edits<F>['change']>[number],
  path: string,
): Entry<F> {
  const { records } = editor;
  const record = found(records.table(state), id, `${path}.id`);
  const [current, written] = [editor.fieldsOf(record, state), stated(to)];
  for (const name of Object.keys(written) as (keyof F & string)[]) {
    if (from[name] === undefined) {
      const field = `${path}.from.${name}`;
      throw invalid(
        field,
        text(`${field} must say what you saw.`, `${field} muss den bisherigen Wert nennen.`),
      );
    }
    if (isAsSeen(current[name], from[name]) || same(current[name], written[name])) continue;
    throw changedMeanwhile(records.label(record, state), `${records.name.toLowerCase()}:${id}`);
  }
  return { id, fields: { ...current, ...written }, written, path: `${path}.to` };
}

function requireOnce(ids: Id[]): void {
  if (new Set(ids).size === ids.length) return;
  throw invalid(
    'change',
    text('An entry is changed or removed twice.', 'Ein Eintrag wird doppelt geändert oder entfernt.'),
  );
}

/** Checks ids that the sender named in `field`: each must exist, and be named once. */
export function requireAll(
  table: ReadonlyMap<Id, unknown>,
  ids: readonly Id[] | null | undefined,
  field: string,
): void {
  if (!ids) return;
  ids.forEach((id, index) => found(table, id, `${field}.${index}`));
  if (new Set(ids).size < ids.length)
    throw invalid(field, text('Something is named twice.', 'Etwas ist doppelt genannt.'));
}
