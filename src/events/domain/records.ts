import { same } from './collections.js';
import { defineEvent, type Event, type EventKind, type Id } from './event.js';
import { text, type Text } from './text.js';

export interface Difference<R> {
  from: Partial<R>;
  to: Partial<R>;
}

/** The fields in which two records differ, or null if there are none. */
export function difference<R extends object>(before: R, after: Partial<R>): Difference<R> | null {
  const changed = (Object.keys(after) as (keyof R)[]).filter(
    (key) => after[key] !== undefined && !same(before[key], after[key]),
  );
  const pick = (record: Partial<R>): Partial<R> =>
    Object.fromEntries(changed.map((key) => [key, record[key]])) as Partial<R>;
  return changed.length > 0 ? { from: pick(before), to: pick(after) } : null;
}

export interface Rows<R> {
  get(id: Id): R | undefined;
  has(id: Id): boolean;
  set(id: Id, record: R): unknown;
  delete(id: Id): unknown;
}

export interface RecordDefinition<S, R> {
  /** Such as `Room`, which gives `RoomAdded`, `RoomChanged`, `RoomRemoved` and the topic `room:ID`. */
  name: string;
  table(state: S): Map<Id, R>;
  /** Where single records are kept, if `table` is only a view of them. */
  rows?(state: S): Rows<R>;
  /** Such as "room 104". */
  label(record: R, state: S): Text;
  /** Further topics of its being added or removed. */
  about?(record: R): string[];
}

export interface Records<S, R> extends RecordDefinition<S, R> {
  Added: EventKind<S, R>;
  Changed: EventKind<S, Difference<R> & { id: Id }>;
  Removed: EventKind<S, R>;
  events: EventKind<S>[];
  /** The events, if any, after which the state holds this record. */
  save(state: S, record: R): Event[];
}

/** The three events of a list of master data. */
export function defineRecords<S, R extends { id: Id }>(definition: RecordDefinition<S, R>): Records<S, R> {
  const { name } = definition;
  const table = (state: S): Rows<R> => definition.rows?.(state) ?? definition.table(state);
  const topics = ({ id }: { id: Id }): string[] => [`${name.toLowerCase()}:${id}`];
  const allTopics = (record: R): string[] => [...topics(record), ...(definition.about?.(record) ?? [])];
  const sentence = (record: R | undefined, state: S, en: string, de: string): Text => {
    const label = record ? definition.label(record, state) : text('…', '…');
    return text(`${en} ${label.en}`, `${label.de} ${de}`);
  };

  const Added: EventKind<S, R> = defineEvent({
    type: `${name}Added`,
    evolve: (state, record) => void table(state).set(record.id, record),
    opposite: (record) => Removed.of(record),
    stands: (state, record) => same(table(state).get(record.id), record),
    topics: allTopics,
    describe: (record, state) => sentence(record, state, 'Added', 'angelegt'),
  });
  const Removed: EventKind<S, R> = defineEvent({
    type: `${name}Removed`,
    evolve: (state, { id }) => void table(state).delete(id),
    opposite: (record) => Added.of(record),
    stands: (state, { id }) => !table(state).has(id),
    topics: allTopics,
    describe: (record, state) => sentence(record, state, 'Removed', 'entfernt'),
  });
  const Changed: Records<S, R>['Changed'] = defineEvent({
    type: `${name}Changed`,
    evolve: (state, { id, to }) => void table(state).set(id, { ...table(state).get(id)!, ...to }),
    opposite: ({ id, from, to }) => Changed.of({ id, from: to, to: from }),
    stands: (state, { id, to }) => table(state).has(id) && !difference(table(state).get(id)!, to),
    topics,
    describe: ({ id }, state) => sentence(table(state).get(id), state, 'Changed', 'geändert'),
  });

  function save(state: S, record: R): Event[] {
    const before = table(state).get(record.id);
    if (!before) return [Added.of(record)];
    const changed = difference(before, record);
    return changed ? [Changed.of({ id: record.id, ...changed })] : [];
  }

  return { ...definition, Added, Changed, Removed, events: [Added, Changed, Removed], save };
}
