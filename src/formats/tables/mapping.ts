import { once, range } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { columnsOf, KIND_NAMES, TABLE_KINDS, type ColumnName, type KindName } from '../domain/table-kinds.js';
import type { Dialogue } from '../input/dialogue.js';
import type { Document } from '../input/document.js';
import { faultAt } from '../input/place.js';
import { Row, type Value } from '../input/row.js';
import { plain } from '../input/spellings.js';
import { listsPupils, withSubjectColumns } from './pupil-columns.js';

/** A table whose columns are understood. */
export interface Mapped<K extends KindName = KindName> {
  kind: K;
  rows: Row[];
  has(column: ColumnName<K>): boolean;
  /** Empty if the table has no such column. */
  cell: (row: Row, column: ColumnName<K>) => Value;
  /** Of a column that repeats. */
  cells: (row: Row, column: ColumnName<K>) => { header: string; value: Value }[];
}

const IGNORED = '-';

/** "Kuerzel", "Kürzel:" and "KÜRZEL (2026)" are one header. */
const keyOf = (header: string): string =>
  plain(header.slice(0, 80).replace(/ \(.*/, '')).replace(/([aou])e/g, '$1');

/** Undoes the ways in which CSV exports keep a cell from being taken for a formula or a number. */
const unguarded = (cell: string): string =>
  cell.replace(/^="(.*)"$/, '$1').replace(/^'(?=[ ']*[=+\-@＝＋－＠])/, '');

/** For each kind, its columns by every header that they go by. */
const KNOWN = once(
  () =>
    new Map(
      KIND_NAMES.map((kind) => [
        kind,
        columnsOf(kind).map(([name, { label, also, repeats }]) => ({
          name,
          repeats,
          keys: [label.en, label.de, ...also].map(keyOf),
        })),
      ]),
    ),
);

/** The field of each column under this header row, as far as it is recognised. */
function fieldsOf(kind: KindName, top: Row, below: Row[]): (string | undefined)[] {
  const { cells } = top;
  const headers = cells.map(keyOf);
  const fields = cells.map((): string | undefined => undefined);
  for (const { name, keys, repeats } of KNOWN().get(kind)!) {
    for (const [at, header] of repeats ? headers.entries() : [])
      if (keys.includes(header.replace(/\d+(st|nd|rd|th)?/, ''))) fields[at] ??= name;
    // "Lehrkraft" beside "Kürzel" is the name.
    const candidates = name === 'code' ? [...keys.slice(2), ...keys] : keys;
    const column = candidates
      .map((key) => headers.findIndex((each, at) => each === key && !fields[at]))
      .find((at) => at >= 0);
    if (column !== undefined) fields[column] = name;
  }
  const code = KNOWN()
    .get(kind)!
    .find(({ name }) => name === 'code');
  const second = headers.findIndex((each, at) => !fields[at] && code?.keys.slice(0, 2).includes(each));
  if (second >= 0 && !fields.includes('name')) fields[second] = 'name';
  // A list that has only names goes by them.
  if (code && !fields.includes('code') && fields.includes('name')) fields[fields.indexOf('name')] = 'code';
  return kind === 'pupils' ? withSubjectColumns(fields, top, below) : fields;
}

const repeats = (kind: KindName | undefined, field: string | undefined): boolean =>
  kind !== undefined && columnsOf(kind).some(([name, column]) => name === field && column.repeats);

const lacking = (kind: KindName, fields: (string | undefined)[]): string[] =>
  columnsOf(kind).flatMap(([name, { required }]) => (required && !fields.includes(name) ? [name] : []));

/** The header row, if one is recognised, and the kinds of table that fit it best. */
export function headerOf({ name, sample }: Document): { row: Row; kinds: KindName[] } | undefined {
  const candidates = sample.slice(0, 15).flatMap((row, at) => {
    const context = [name, ...sample.slice(0, at).flatMap(({ cells }) => cells)].join(' ');
    const filled = row.cells.filter(Boolean).length;
    // A title may look like the header of a single column.
    if (filled === 1 && sample.slice(at + 1).some(({ cells }) => cells.filter(Boolean).length > 1)) return [];
    return KIND_NAMES.flatMap((kind) => {
      const below = sample.slice(at + 1);
      const fields = fieldsOf(kind, row, below);
      const hinted = TABLE_KINDS[kind].hint.test(context);
      if (kind === 'pupils' && !listsPupils(fields, row, below, hinted)) return [];
      const known = fields.filter(Boolean).length;
      if (lacking(kind, fields).length > 0 || known * 4 < filled) return [];
      const specific =
        kind === 'pupils' ? 0.7 : columnsOf(kind).filter(([, { required }]) => required).length / 10;
      // "Subject, Name" lists subjects, and "Name, Subjects" teachers.
      const leading = fields[0] === 'code' ? 0.05 : 0;
      return [{ row, kind, score: known + specific + leading + (hinted ? 0.5 : 0) }];
    });
  });
  const best = Math.max(...candidates.map(({ score }) => score));
  const [first, ...others] = candidates.filter(({ score }) => score === best);
  return (
    first && {
      row: first.row,
      kinds: [first, ...others.filter(({ row }) => row === first.row)].map(({ kind }) => kind),
    }
  );
}

/** Works out what a table holds, or asks. Returns null for one that is skipped, as a sheet of notes `besideKnown` tables is. */
export function mapTable(document: Document, dialogue: Dialogue, besideKnown: boolean): Mapped | null {
  const { name: source, content } = document;
  const rows = content
    ? document.rows.map(({ line, cells }) => new Row(source, line, cells.map(unguarded)))
    : document.rows;
  const header = headerOf(document);
  const idOf = (what: string): string => (source ? `${what}:${source}` : what);
  const start = header
    ? rows.findIndex(({ line }) => line === header.row.line)
    : Math.max(
        0,
        rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1),
      );
  const top = rows[start]!;
  const headed =
    header !== undefined ||
    dialogue.ask(
      idOf('header'),
      text(
        `Is "${top.cells.join(', ').slice(0, 60)}" a header?`,
        `Ist „${top.cells.join(', ').slice(0, 60)}“ eine Kopfzeile?`,
      ),
      { yes: text('Yes', 'Ja'), no: text('No, it is data', 'Nein, das sind Daten') },
      'yes',
    ) === 'yes';
  // A printed table repeats its header on every page.
  const heading = headed ? top.cells.join() : undefined;
  const data = dialogue.withoutTotal(rows.slice(start).filter(({ cells }) => cells.join() !== heading));

  const kinds = [
    ...KIND_NAMES.map((value) => ({ value, label: TABLE_KINDS[value].title })),
    { value: 'skip', label: text('Skip it', 'Überspringen') },
  ];
  const chosen =
    dialogue.answerTo(
      idOf('table'),
      kinds.map(({ value }) => value),
    ) ?? (header?.kinds.length === 1 ? header.kinds[0]! : !header && besideKnown ? 'skip' : null);
  const kind = KIND_NAMES.find((each) => each === chosen);
  const options = kind ? columnsOf(kind).map(([value, { label }]) => ({ value, label })) : [];
  const guessed = kind && headed ? fieldsOf(kind, top, data) : [];
  const width = data.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    top.cells.findLastIndex(Boolean) + 1,
  );
  const answers = range(width).map(
    (at) =>
      kind && dialogue.answerTo(idOf(`column${at + 1}`), [IGNORED, ...options.map(({ value }) => value)]),
  );
  const fields = answers.map(
    (answer, at) =>
      answer ??
      (answers.includes(guessed[at]) && !repeats(kind, guessed[at]) ? undefined : guessed[at]) ??
      IGNORED,
  );
  const columns = fields.map((field, at) => ({
    id: idOf(`column${at + 1}`),
    header: headed ? (top.cells[at] ?? '').slice(0, 80) : '',
    examples: data.slice(0, 3).map(({ cells }) => (cells[at] ?? '').slice(0, 80)),
    chosen: field,
  }));
  dialogue.mappings.push({
    source,
    kind: { id: idOf('table'), text: text('The table lists', 'Die Tabelle enthält'), options: kinds, chosen },
    fields: [{ value: IGNORED, label: text('Ignore', 'Ignorieren') }, ...options],
    columns,
  });

  if (chosen === 'skip') {
    dialogue.warn(
      text(
        'This table was skipped. Say what it lists to have it read.',
        'Diese Tabelle wurde übersprungen. Geben Sie an, was sie enthält, damit sie gelesen wird.',
      ),
      { source },
    );
    return null;
  }
  if (!kind) {
    const names = (header?.kinds ?? KIND_NAMES).join(', ');
    throw faultAt(
      top,
      text(
        `It is not clear what this table lists. Say so (${idOf('table')}=…: ${names}), or use a template's headers.`,
        `Es ist unklar, was diese Tabelle enthält. Bitte angeben (${idOf('table')}=…: ${names}) oder die Kopfzeile einer Vorlage verwenden.`,
      ),
    );
  }
  requireFields(kind, fields, top);
  // A workbook has a sheet for each kind, whether or not it is filled.
  if (data.length === 0 && content)
    dialogue.warn(text('This table has no rows.', 'Diese Tabelle hat keine Zeilen.'), { source });
  const unread = columns.flatMap(({ header, chosen }, at) =>
    chosen === IGNORED && !answers[at] && data.some(({ cells }) => cells[at])
      ? [header || String(at + 1)]
      : [],
  );
  if (unread.length > 0)
    dialogue.warn(
      text(
        `Columns that were not read: ${unread.join(', ')}.`,
        `Nicht gelesene Spalten: ${unread.join(', ')}.`,
      ),
      { source },
    );

  const labels = new Map(
    options.map(({ value, label }) => [value, text(`column "${label.en}"`, `Die Spalte „${label.de}“`)]),
  );
  return {
    kind,
    rows: data,
    has: (column) => fields.includes(column),
    cell: (row, column) => row.at(fields.indexOf(column) + 1, labels.get(column)),
    cells: (row, column) =>
      columns.flatMap(({ header, chosen }, at) =>
        chosen === column ? [{ header, value: row.at(at + 1) }] : [],
      ),
  };
}

function requireFields(kind: KindName, fields: string[], top: Row): void {
  const [missing] = lacking(kind, fields);
  const doubled = fields.find(
    (field, at) => field !== IGNORED && !repeats(kind, field) && fields.indexOf(field) < at,
  );
  const label = columnsOf(kind).find(([name]) => name === (missing ?? doubled))?.[1].label;
  if (!label) return;
  throw faultAt(
    top,
    missing
      ? text(
          `Choose the column that holds "${label.en}".`,
          `Bitte die Spalte wählen, die „${label.de}“ enthält.`,
        )
      : text(`Two columns are set to "${label.en}".`, `Zwei Spalten sind „${label.de}“ zugeordnet.`),
  );
}
