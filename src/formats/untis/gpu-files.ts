import { text } from '../../events/domain/text.js';
import type { Dialogue } from '../input/dialogue.js';
import type { Document } from '../input/document.js';
import { faultAt } from '../input/place.js';
import type { Row } from '../input/row.js';
import { datesIn, numberIn } from '../input/spellings.js';

type Test = (cell: string) => boolean;

const whole: Test = (cell) => Number.isInteger(numberIn(cell) ?? NaN);
const small: Test = (cell) => whole(cell) && cell.length < 5;
const smallOrEmpty: Test = (cell) => cell === '' || small(cell);
const date: Test = (cell) => cell.length > 5 && Object.values(datesIn(cell)).some(Boolean);
const empty: Test = (cell) => cell === '';
const filled: Test = (cell) => cell !== '';
const kind: Test = (cell) => /^[LKRF]$/i.test(cell);

/** For each GPU file: how many columns its rows have, and what stands in some of them. */
const SIGNATURES: Record<string, [least: number, most: number, Record<number, Test>]> = {
  '014': [15, 30, { 1: whole, 2: date, 3: small }],
  '013': [5, 12, { 1: whole, 2: kind, 4: date, 5: date }],
  '016': [5, 7, { 1: kind, 3: small, 4: small, 5: small }],
  '017': [6, 13, { 2: whole, 4: date, 5: small, 6: small }],
  '018': [4, 6, { 1: filled, 3: date, 4: date }],
  '002': [17, 60, { 1: whole, 2: (cell) => (numberIn(cell) ?? Infinity) < 10_000, 3: small, 4: small }],
  '001': [7, 16, { 1: whole, 2: (cell) => !kind(cell), 6: smallOrEmpty, 7: small }],
  '009': [5, 8, { 1: filled, 3: small, 4: small, 5: small }],
  '004': [40, 50, { 1: filled, 7: empty }],
  '003': [29, 35, { 1: filled, 6: empty }],
  '006': [21, 24, { 1: filled, 6: empty }],
  '005': [17, 19, { 1: filled, 5: empty }],
};

/** Their rows start with a short name, so only their width tells them apart, and that differs by version. */
const LISTS = ['003', '004', '005', '006', '012'];

const MEANINGS: Record<string, string> = {
  '001': 'timetable|Stundenplan',
  '002': 'lessons|Unterricht',
  '009': 'break supervision|Pausenaufsichten',
  '013': 'absences|Abwesenheiten',
  '014': 'cover|Vertretungen',
  '016': 'time requests|Zeitwünsche',
  '017': 'exams|Klausuren',
  '018': 'holidays|Ferien',
  '003': 'classes|Klassen',
  '004': 'teachers|Lehrkräfte',
  '005': 'rooms|Räume',
  '006': 'subjects|Fächer',
};

const matches = (number: string, { cells }: Row): boolean =>
  Object.entries(SIGNATURES[number]?.[2] ?? {}).every(([column, test]) =>
    test(cells[Number(column) - 1] ?? ''),
  );

function numberByContent(rows: Row[]): string | undefined {
  const data = rows.filter(({ cells }) => cells.slice(1).some(Boolean) || cells.length > 16);
  return Object.keys(SIGNATURES).find((number) => {
    const [least, most] = SIGNATURES[number]!;
    const fitting = data.filter(
      (row) => row.cells.length >= least && row.cells.length <= most && matches(number, row),
    );
    return fitting.length > 0 && fitting.length * 2 >= data.length - 1;
  });
}

export const numberInName = (name: string): string | undefined => /GPU(\d{3})/i.exec(name)?.[1];

/** Which GPU file this is, such as "001". Content decides; the name helps where content cannot. */
export function gpuNumberOf({ name, sample }: Document): string | undefined {
  const named = numberInName(name);
  if (named && !MEANINGS[named]) return named;
  const found = numberByContent(sample);
  if (!named || !found || named === found) return named ?? found;
  if (LISTS.includes(found) && LISTS.includes(named)) return named;
  const [is, claimed] = [MEANINGS[found]!.split('|'), MEANINGS[named]!.split('|')];
  throw faultAt(
    { source: name },
    text(
      `The name says GPU${named} (${claimed[0]}), but the content is that of GPU${found} (${is[0]}). Export the right file, or rename this one.`,
      `Der Name lautet GPU${named} (${claimed[1]}), der Inhalt ist aber der von GPU${found} (${is[1]}). Bitte die richtige Datei exportieren oder diese umbenennen.`,
    ),
  );
}

/** A row that was not split into its columns. */
const UNSPLIT = /([,;|][^,;|]*){3}/;

/** The rows without the titles, headings and totals that people put around them. */
export function dataRows(number: string, { name, rows }: Document, dialogue: Dialogue): Row[] {
  const isList = LISTS.includes(number);
  const width = rows.at(-1)?.cells.length ?? 0;
  // In a list, a short name may stand alone in its row too, but neither in a shorter row nor above a gap.
  const isTitle = ({ cells, line }: Row, at: number): boolean =>
    !cells.slice(1).some(Boolean) &&
    (isList ? cells.length < width / 2 || (rows[at + 1]?.line ?? 0) > line + 1 : !UNSPLIT.test(cells[0]!));
  const isHeading = (row: Row): boolean => {
    const [first = ''] = row.cells;
    if (isList)
      return (
        first !== '' && (!matches(number, row) || /^(name|kurzname|kürzel|code|short name)$/i.test(first))
      );
    const typed = Object.keys(SIGNATURES[number]![2]).map((column) => row.cells[Number(column) - 1] ?? '');
    return !typed.some((cell) => whole(cell) || date(cell));
  };

  const top = rows.slice(0, 10);
  const heading = top.findIndex((row) => row.cells.slice(1).some(Boolean));
  let first = heading >= 0 && isHeading(top[heading]!) ? heading + 1 : 0;
  while (first < top.length && (isTitle(top[first]!, first) || (!isList && isHeading(top[first]!)))) first++;
  // Exports that were pasted together have titles between their rows.
  const headings = new Set(rows.filter((row, at) => at < first || (!isList && isTitle(row, at))));
  const data = rows.filter((row) => !headings.has(row));
  if (data.length === 0 && rows.some(({ cells }) => cells.some((cell) => UNSPLIT.test(cell)))) {
    throw faultAt(
      { source: name },
      text(
        `No line has the columns of GPU${number}. Please check the separator, and put texts in quotation marks.`,
        `Keine Zeile hat die Spalten von GPU${number}. Bitte das Trennzeichen prüfen und Texte in Anführungszeichen setzen.`,
      ),
    );
  }
  dialogue.skipHeadings([...headings]);
  // A class with a long name may well be called "Gesamt".
  return isList && data.at(-1)?.cells[1] ? data : dialogue.withoutTotal(data);
}
