import { splitMarks, type Marks } from '../../options/domain/spelling.js';
import type { Row } from '../input/row.js';
import { flagIn, numberIn } from '../input/spellings.js';

// Lists of pupils share most headers with other lists, so the cells below have a say in what they are.

type Fields = (string | undefined)[];

const PUPIL = /pupil|student|learner|sch(u|ü|ue)ler|lernende/i;
const CHOICE = /choice|option|wahl|wunsch|^\W*[lg]k\W*\d*$/i;

/** What a cell under a subject, a level or a status says. Null for "not chosen", and undefined if it is no such mark. */
export function marksIn(written: string): Marks | null | undefined {
  const flag = /^[-–]$/.test(written) ? false : /^[✓✔]$/.test(written) || flagIn(written);
  if (flag !== null) return flag ? {} : null;
  const { rest, ...marks } = splitMarks(written.slice(0, 100));
  return rest === '' ? marks : undefined;
}

const filledAt = (rows: Row[], at: number): string[] => rows.flatMap(({ cells }) => cells[at] || []);

/** One of them may be mistyped. */
const mostlySizes = (cells: string[]): boolean =>
  cells.length > 0 && 2 * cells.filter((cell) => (numberIn(cell) ?? Infinity) < 1000).length >= cells.length;

/** Where no column names choices, those that hold only marks are taken for subjects, if there are several. */
export function withSubjectColumns(fields: Fields, header: Row, below: Row[]): Fields {
  const isSubject = (at: number): boolean =>
    !fields[at] &&
    header.cells[at] !== '' &&
    filledAt(below, at).every((cell) => marksIn(cell) !== undefined);
  const subjects = [...fields.keys()].filter(isSubject);
  const used = subjects.filter((at) => filledAt(below, at).length > 0);
  return used.length < 2 || fields.includes('choices')
    ? fields
    : fields.map((field, at) => (subjects.includes(at) ? 'subject' : field));
}

/** Whether a table whose columns would be these `fields` is one of pupils, and not of teachers or of classes and their sizes. */
export function listsPupils(fields: Fields, header: Row, below: Row[], hinted: boolean): boolean {
  const cellsOf = (...names: string[]): string[] =>
    names.flatMap((name) => filledAt(below, fields.indexOf(name)));
  const headed = (pattern: RegExp, ...names: string[]): boolean =>
    header.cells.some((cell, at) => names.includes(fields[at] ?? '') && pattern.test(cell));
  const who = ['id', 'name', 'surname'];
  if (!who.some((name) => fields.includes(name))) return false;
  if (headed(CHOICE, 'choices')) return true;
  const chooses = fields.includes('choices') || fields.includes('subject');
  const areSizes = who.filter((name) => fields.includes(name)).every((name) => mostlySizes(cellsOf(name)));
  if (!chooses && areSizes) return false;
  const classes = cellsOf('class');
  const named = fields.includes('name') || fields.includes('surname');
  return (
    hinted ||
    headed(PUPIL, ...who) ||
    (named && classes.length > 0 && (fields.includes('subject') || new Set(classes).size < classes.length))
  );
}
