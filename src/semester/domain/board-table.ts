import { range, sum } from '../../events/domain/collections.js';
import { text, type Language, type Text } from '../../events/domain/text.js';
import { LOCALES } from '../../school/domain/dates.js';
import type { Board } from './board.js';
import { frameOf } from './queue.js';
import { weekStart, type Activity, type ActivityKind, type Module, type Semester } from './semester.js';

export const KIND_NAMES: Record<ActivityKind, Text> = {
  lecture: text('Lecture', 'Vorlesung'),
  tutorial: text('Tutorial', 'Übung'),
  practical: text('Practical', 'Praktikum'),
  test: text('Test', 'Klausur'),
};

export const KIND_LETTERS: Record<ActivityKind, Text> = {
  lecture: text('L', 'V'),
  tutorial: text('T', 'Ü'),
  practical: text('P', 'P'),
  test: text('X', 'K'),
};

/** "L1", "T1", "L2": each activity by its kind and its number among those of that kind. */
export function shortNames({ activities }: Pick<Module, 'activities'>, language: Language): string[] {
  const counts = { lecture: 0, tutorial: 0, practical: 0, test: 0 };
  return activities.map(({ kind }) => `${KIND_LETTERS[kind][language]}${++counts[kind]}`);
}

export const MARKS: Record<keyof Pick<Activity, 'computerRoom' | 'project' | 'parallel'>, Text> = {
  computerRoom: text('computer room', 'Rechnerraum'),
  project: text('project work', 'Projektarbeit'),
  parallel: text('in parallel', 'parallel'),
};

export const marksOf = (activity: Activity, language: Language): string[] =>
  (Object.keys(MARKS) as (keyof typeof MARKS)[])
    .filter((mark) => activity[mark])
    .map((mark) => MARKS[mark][language]);

/** "7 Sept". */
export const weekDate = (semester: Pick<Semester, 'from'>, week: number, language: Language): string =>
  new Date(weekStart(semester, week)).toLocaleDateString(LOCALES[language], {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });

export const BOARD_FORMATS = ['tex', 'xlsx', 'csv'] as const;
export type BoardFormat = (typeof BOARD_FORMATS)[number];

const HEADS = [text('Programme', 'Studiengang'), text('Module', 'Modul')];
const TAILS = [text('No week', 'Ohne Woche'), text('Hours', 'Stunden')];
const LIMIT = text('Most hours', 'Höchststunden');

/** A row for each module and a column for each week, with a last row of the limits. A closed week has a dash. */
export function boardTable(
  { semester, modules }: Board,
  language: Language,
): { title: string; header: string[]; rows: (string | number)[][] } {
  const weeks = range(semester.limits.length);
  const rows = modules.map((module) => {
    const [names, { open }] = [shortNames(module, language), frameOf(semester, module)];
    const cell = (week: number | null): string =>
      module.activities
        .flatMap((activity, place) => {
          if (module.weeks[place] !== week) return [];
          const about = [
            `${activity.hours.toLocaleString(LOCALES[language])} h`,
            ...marksOf(activity, language),
          ];
          return [[names[place], activity.title, `(${about.join(', ')})`].filter(Boolean).join(' ')];
        })
        .join('; ');
    return [
      module.programme,
      `${module.code} ${module.name}`.trim(),
      ...weeks.map((week) => (open.includes(week) ? cell(week) : '–')),
      cell(null),
      sum(module.activities, ({ hours }) => hours),
    ];
  });
  return {
    title: semester.name,
    header: [
      ...HEADS.map((head) => head[language]),
      ...weeks.map((week) => `${week + 1} (${weekDate(semester, week, language)})`),
      ...TAILS.map((tail) => tail[language]),
    ],
    rows: [...rows, ['', LIMIT[language], ...semester.limits, '', '']],
  };
}
