import { groupBy } from '../events/domain/collections.js';
import { text, type Text } from '../events/domain/text.js';
import { MOST_EXAMS_OF_PUPIL, MOST_LISTED_EXAMS, type Enrolments } from '../exams/scheduler/enrolments.js';
import { codePageWarning, decode } from './decode.js';
import { badFile, requireAtMost } from './domain/limits.js';
import { rowsOf } from './input/delimited.js';
import type { Row } from './input/row.js';

const PUPIL =
  /^(pupil|student|candidate|schüler(.?in)?|schueler|prüfling)s?[ _-]?(id|code|name|no|number|nr)?\W*$/i;
const EXAM = /^(exam(ination)?|paper|test|prüfung|pruefung|klausur)s?[ _-]?(id|code|name|no|number|nr)?\W*$/i;
const MOST_ROWS_ABOVE = 20;
const [A_PUPIL, AN_EXAM] = [text('pupil', 'Der Prüfling'), text('exam', 'Die Prüfung')];

/** From 1; 0 if the row has no such heading. */
const columnOf = ({ cells }: Row, heading: RegExp): number =>
  cells.findIndex((cell) => heading.test(cell)) + 1;

/** Reads rows of a pupil and an exam. Without a header, these are the only two columns. */
export function readEnrolments(bytes: Buffer): Enrolments & { warnings: Text[] } {
  const { content, guess } = decode(bytes);
  const all = rowsOf('', content);
  const header = all.slice(0, MOST_ROWS_ABOVE).find((row) => columnOf(row, PUPIL) && columnOf(row, EXAM));
  const [pupilAt, examAt] = header ? [columnOf(header, PUPIL), columnOf(header, EXAM)] : [1, 2];
  const isHeader = (row: Row): boolean =>
    [pupilAt, examAt].every((at) => row.cells[at - 1] === header?.cells[at - 1]);
  const rows = header ? all.slice(all.indexOf(header)).filter((row) => !isHeader(row)) : all;
  if (rows.length === 0)
    throw badFile(text('The file lists no enrolments.', 'Die Datei enthält keine Anmeldungen.'));

  const [numbers, pupils] = [new Map<string, number>(), new Map<string, number[]>()];
  for (const row of rows) {
    if (row.cells.slice(header?.cells.length ?? 2).some(Boolean)) throw tooWide(row);
    const [pupil, exam] = [row.at(pupilAt, A_PUPIL).code, row.at(examAt, AN_EXAM).code];
    if (!numbers.has(exam)) numbers.set(exam, numbers.size);
    if (!pupils.has(pupil)) pupils.set(pupil, []);
    const own = pupils.get(pupil)!;
    if (!own.includes(numbers.get(exam)!)) own.push(numbers.get(exam)!);
    if (own.length > MOST_EXAMS_OF_PUPIL) throw tooBusy(pupil, row);
  }
  requireAtMost(numbers.size, MOST_LISTED_EXAMS, text('exams', 'Prüfungen'));
  const exams = [...numbers.keys()];
  const warnings = [
    ...(guess ? [codePageWarning(guess)] : []),
    ...(header ? [] : [headless(rows[0]!)]),
    ...[exams, pupils.keys()].flatMap(lookAlikes),
  ];
  return { exams, pupils, warnings };
}

const tooWide = ({ line }: Row): Error =>
  badFile(
    text(
      'This row has further columns. Give each enrolment a row, under a header that names "pupil" and "exam".',
      'Diese Zeile hat weitere Spalten. Bitte je Anmeldung eine Zeile, unter einer Kopfzeile mit „Schüler“ und „Prüfung“.',
    ),
    line,
  );

const tooBusy = (pupil: string, { line }: Row): Error =>
  badFile(
    text(
      `${pupil} has more than ${MOST_EXAMS_OF_PUPIL} exams.`,
      `${pupil} hat mehr als ${MOST_EXAMS_OF_PUPIL} Prüfungen.`,
    ),
    line,
  );

const headless = ({ cells: [pupil, exam] }: Row): Text =>
  text(
    `No header names "pupil" and "exam", so the first row is read as pupil ${pupil} sitting ${exam}.`,
    `Keine Kopfzeile nennt „Schüler“ und „Prüfung“. Die erste Zeile gilt als Anmeldung von ${pupil} zu ${exam}.`,
  );

/** Schools do have both M1 and m1, so they stay apart. */
function lookAlikes(names: Iterable<string>): Text[] {
  const alike = [...groupBy(names, (name) => [name.toLowerCase()]).values()].find(({ length }) => length > 1);
  if (!alike) return [];
  const [a, b] = alike;
  return [
    text(
      `${a} and ${b} differ only in letter case, and are kept apart.`,
      `${a} und ${b} unterscheiden sich nur in der Großschreibung und gelten als verschieden.`,
    ),
  ];
}
