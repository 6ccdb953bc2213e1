import { text, type Language, type Text } from '../../events/domain/text.js';
import { USUAL_STATUS, type Level, type Status } from './options.js';

export const LEVEL_NAMES: Record<Level, Text> = {
  basic: text('basic', 'Grundkurs'),
  advanced: text('advanced', 'Leistungskurs'),
};

export const STATUS_NAMES: Record<Status, Text> = {
  voluntary: text('voluntary', 'freiwillig'),
  oral: text('oral', 'mündlich'),
  written: text('written', 'schriftlich'),
  exam: text('exam', 'Abitur'),
};

/** What a word beside a subject says of the choice. */
export interface Marks {
  level?: Level;
  status?: Status;
}

const WORDS: [Marks, string][] = [
  [{ level: 'basic' }, 'basic standard sl gk grundkurs basiskurs'],
  [{ level: 'advanced' }, '+ advanced higher hl lk leistungskurs'],
  [{ status: 'voluntary' }, 'voluntary freiwillig'],
  [{ status: 'oral' }, 'oral mündlich muendlich'],
  [{ status: 'written' }, 'written schriftlich'],
  [{ status: 'exam' }, 'exam abitur abi prüfung pruefung prüfungsfach'],
  [{ level: 'basic', status: 'oral' }, 'gkm'],
  [{ level: 'basic', status: 'written' }, 'gks'],
];
const MEANINGS = new Map(
  WORDS.flatMap(([marks, words]) => words.split(' ').map((word) => [word, marks] as const)),
);

/** Takes words for level and status off the end, as in "Ma+ exam" or "Bio (LK)", until `isSubject` knows the rest. */
export function splitMarks(
  written: string,
  isSubject: (rest: string) => boolean = () => false,
): Marks & { rest: string } {
  let [rest, marks] = [written.trim(), {} as Marks];
  while (rest && !isSubject(rest)) {
    const bare = rest.replace(/\)$/, '');
    const word = bare.endsWith('+') ? '+' : bare.split(/[\s(/-]/).at(-1)!;
    const meaning = MEANINGS.get(word.toLowerCase());
    if (!meaning) break;
    marks = { ...meaning, ...marks };
    rest = bare
      .slice(0, -word.length)
      .trimEnd()
      .replace(/[(/-]$/, '')
      .trimEnd();
  }
  return { ...marks, rest };
}

/** "Ma", "Ma+" or "Ma+ exam". */
export const spelled = (subject: string, { level, status }: Required<Marks>, language: Language): string =>
  subject +
  (level === 'advanced' ? '+' : '') +
  (status === USUAL_STATUS ? '' : ` ${STATUS_NAMES[status][language]}`);
