import { groupBy, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import { LONGEST_ROTATION } from '../../school/domain/weeks.js';
import { blocksOfCells, splitInto, weeksOf, wishesAround, type Cell } from '../input/blocks.js';
import { rowsOf, separatorOf } from '../input/delimited.js';
import type { Document, Reader } from '../input/document.js';
import { NO_SUBJECT, type Draft } from '../input/draft.js';
import { sideBySide } from '../input/parts.js';
import { faultAt, within } from '../input/place.js';
import { A, type Row, type Value } from '../input/row.js';
import { timeOf } from '../input/slots.js';

/** The columns of the short layout, and of the one with placements. */
const COURSES = {
  factor: 1,
  hours: 2,
  teacher: 3,
  subject: 4,
  class: 5,
  band: 6,
  room: 7,
  block: 9,
  singles: 10,
  skip: 12,
};
const PLACED = {
  factor: 2,
  hours: 3,
  teacher: 5,
  subject: 7,
  class: 9,
  band: 11,
  room: 16,
  block: 18,
  singles: 19,
  skip: 21,
};
type Columns = typeof COURSES;

/** Stands in for ASCII 29, which separates the values within a field. */
const WITHIN = '\u241D';

/** Both layouts end in three flags. */
function layoutOf({ cells }: Row): Columns | undefined {
  const last = cells.findLastIndex(Boolean);
  if (
    last < 2 ||
    !cells.slice(last - 2, last + 1).every((cell) => /^(true|false|vrai|faux|wahr|falsch)$/i.test(cell))
  )
    return undefined;
  return last === 13 ? COURSES : last === 22 ? PLACED : undefined;
}

/** MacHoraire's and MacStupas's tabbed lists of courses, with or without placements. */
export const macHoraire: Reader = {
  format: 'machoraire',
  title: 'MacHoraire',
  recognises: ({ sample }) => sample.slice(0, 5).some(layoutOf),
  read(documents, draft) {
    for (const document of documents) within(document.name, () => readCourses(document, draft));
  },
};

/** Each course is its own row, and the rows below it that add a class or a room. */
function entriesOf(document: Document, draft: Draft): { columns: Columns; entries: Row[][] } {
  const { name, content } = document;
  const separator = separatorOf(content);
  const quoted = separator !== '\t' || /^"/m.test(content);
  const rows = content ? rowsOf(name, content.replaceAll('\x1d', WITHIN), separator, quoted) : document.rows;
  const columns = rows.map(layoutOf).find(Boolean);
  if (!columns)
    throw faultAt(
      { source: name },
      text('No row has 14 or 23 columns.', 'Keine Zeile hat 14 oder 23 Spalten.'),
    );
  // A course whose number of periods is mistyped is no heading.
  const first = rows.findIndex((row) => layoutOf(row) ?? /^-?\d/.test(row.at(columns.hours).written));
  draft.dialogue.skipHeadings(rows.slice(0, first));

  const entries: Row[][] = [];
  for (const row of draft.dialogue.withoutTotal(rows.slice(first))) {
    const last = entries.at(-1);
    const continues = columns === PLACED ? row.cells[0] === last?.[0]!.cells[0] : !row.cells[0];
    if (last && continues) last.push(row);
    else entries.push([row]);
  }
  return { columns, entries };
}

function readCourses(document: Document, draft: Draft): void {
  const { columns, entries } = entriesOf(document, draft);
  const wanted = entries.filter(([row]) => !row!.at(columns.skip).flag());
  draft.dialogue.leftOut(
    entries.length - wanted.length,
    text('courses that are not to be placed', 'Kurse, die nicht verplant werden'),
    document.name,
  );
  draft.scope.couplings = true;
  if (columns === PLACED) draft.scope.courses = 'all';
  const versions = wanted.reduce(
    (most, [row]) =>
      Math.max(
        most,
        ...(columns === PLACED ? listIn(row!.at(13, VERSION)) : []).map((each) =>
          each.integer(1, LONGEST_ROTATION),
        ),
      ),
    1,
  );

  for (const band of groupBy(wanted, ([row]) => [row!.at(columns.band).written || row]).values()) {
    const classes = band.map((rows) =>
      unique(
        rows
          .flatMap((row) => listIn(row.at(columns.class, A.class)))
          .map(({ name }) => draft.groups.mention(name)),
      ),
    );
    const groups = sideBySide(draft, classes);
    const ids = band.flatMap((rows, at) =>
      readCourse(rows, { columns, versions, groupIds: groups[at]! }, draft),
    );
    if (band.length > 1) draft.scope.bands.push(ids);
  }
}

const VERSION = text('week version', 'Die Wochenversion');
const listIn = (value: Value): Value[] => value.list(WITHIN);

/** One course for each set of week versions that its lessons run in. */
function readCourse(
  rows: Row[],
  { columns, versions, groupIds }: { columns: Columns; versions: number; groupIds: Id[] },
  draft: Draft,
): Id[] {
  const [row] = rows as [Row];
  const teacher = row.at(columns.teacher, A.teacher).filled;
  const fields = {
    subjectId: draft.subjects.mention(row.at(columns.subject, A.subject).name || NO_SUBJECT),
    teacherIds: teacher
      ? [
          draft.teachers.define(teacher.name, {
            name: columns === PLACED ? row.at(6).filled?.name : undefined,
          }),
        ]
      : [],
    groupIds,
    value: String(
      Number((row.at(columns.factor, text('factor', 'Der Faktor')).filled?.number(0, 100) ?? 1).toFixed(4)),
    ),
  };
  const wished = rows
    .flatMap((each) => listIn(each.at(columns.room, A.room)))
    .map(({ name }) => draft.rooms.mention(name));
  const hours = Math.ceil(row.at(columns.hours, A.periods).number(0, 1000));
  const length = row.at(columns.block, A.length).filled?.integer(0, MOST_PERIODS) || 1;
  const singles = Math.min(hours, row.at(columns.singles).filled?.integer(0, 1000) ?? 0);

  const cells = columns === PLACED ? cellsIn(row, draft) : [];
  const alike = [
    ...groupBy(cells, ({ day, period, roomIds }) => [`${day}/${period}/${roomIds.join()}`]).values(),
  ];
  const byWeeks = groupBy(alike, (same) => [
    unique(same.map(({ week }) => week))
      .sort()
      .join(),
  ]);
  if (byWeeks.size === 0) byWeeks.set('', []);
  return [...byWeeks].map(([weeks, placed]) => {
    const blocks = blocksOfCells(
      placed.map(([cell]) => cell!),
      length,
    );
    // With several versions, the hours are not those of any one week.
    const open = versions > 1 && cells.length > 0 ? 0 : hours - placed.length;
    const openSingles = Math.min(
      open,
      Math.max(0, singles - sum(blocks, (block) => Number(block.length === 1))),
    );
    blocks.push(...splitInto(open - openSingles, length), ...splitInto(openSingles, 1));
    const when =
      columns === PLACED ? weeksOf(versions, weeks ? weeks.split(',').map(Number) : []) : undefined;
    return draft.course({ ...fields, weeks: when, roomWishes: wishesAround(wished, blocks) }, blocks).id;
  });
}

/** Versions, days, periods and rooms are parallel lists. A lesson may have no room. */
function cellsIn(row: Row, draft: Draft): (Cell & { week: number })[] {
  const [versions, days, periods] = [
    listIn(row.at(13, VERSION)),
    listIn(row.at(14, A.weekday)),
    listIn(row.at(15, A.period)),
  ];
  if (days.length !== versions.length || periods.length !== versions.length)
    throw faultAt(
      row,
      text(
        'The lists of versions, days and periods differ in length.',
        'Die Listen der Versionen, Tage und Stunden sind verschieden lang.',
      ),
    );
  const rooms = row.at(16, A.room).written.split(WITHIN);
  return versions.map((version, at) => ({
    ...timeOf(days[at]!, periods[at]!),
    week: version.integer(1, LONGEST_ROTATION) - 1,
    roomIds: rooms[at]?.trim() ? [draft.rooms.mention(rooms[at].trim())] : [],
  }));
}
