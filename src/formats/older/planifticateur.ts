import { groupBy, range, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { clockTime, minutesOf, slotsOf } from '../../school/domain/grid.js';
import { allowedStarts } from '../../timetable/domain/rules/kinds/allowed-starts.js';
import { badFile } from '../domain/limits.js';
import { loosely } from '../domain/school-file.js';
import type { Document, Reader } from '../input/document.js';
import type { Draft } from '../input/draft.js';
import { partOf } from '../input/parts.js';
import { faultAt } from '../input/place.js';
import type { Row, Value } from '../input/row.js';
import { daysAround, gridOf } from '../input/slots.js';
import { plain, timeIn } from '../input/spellings.js';

/** Times are minutes since midnight. */
interface Activity {
  row: Row;
  code: string;
  cell: (header: string) => Value;
  length: number;
  earliest: number;
  latest: number;
  start: { day: number; time: number } | null;
}

const headerIn = ({ sample }: Document, ...starts: string[]): Row | undefined =>
  sample
    .slice(0, 10)
    .find(({ cells }) => starts.every((start) => cells.some((cell) => plain(cell).startsWith(start))));
const activitiesHeader = (document: Document): Row | undefined => headerIn(document, 'codeactivit', 'dur');
const pathsHeader = (document: Document): Row | undefined =>
  headerIn(document, 'programme', 'version', 'session');
const below = ({ rows }: Document, header: Row): Row[] => rows.filter(({ line }) => line > header.line);

function cellsUnder(header: Row, row: Row): (name: string) => Value {
  // A header that lost its accent on the way is still known.
  const key = (name: string): string => plain(name).replace(/[^a-df-z]/g, '');
  return (name) =>
    row.at(
      header.cells.findIndex((cell) => key(cell) === key(name)) + 1,
      text(`column "${name}"`, `Die Spalte „${name}“`),
    );
}

/** PlanIFTicateur's activities (.cou) and study paths (.che). Clock times become a fine grid. */
export const planifticateur: Reader = {
  format: 'planifticateur',
  title: 'PlanIFTicateur',
  recognises: (document) => (activitiesHeader(document) ?? pathsHeader(document)) !== undefined,
  read(documents, draft) {
    const activities = documents.flatMap(activitiesIn);
    if (activities.length === 0)
      throw badFile(
        text(
          'There are no activities. Study paths (.che) need their .cou file.',
          'Es gibt keine Aktivitäten. Studienwege (.che) brauchen ihre .cou-Datei.',
        ),
      );
    const { first, step } = setGrid(activities, draft);
    const paths = documents.filter((each) => !activitiesHeader(each));
    const groupsOf = readPaths(paths, activities, draft);
    draft.scope.courses = 'all';
    draft.scope.ruleKinds.push(allowedStarts.name);

    const slots = slotsOf(draft.school.grid);
    for (const activity of activities) {
      const { row, cell, length, earliest, latest, start } = activity;
      const fields = {
        subjectId: draft.subjects.mention(cell('CodeActivité').code, {
          caseless: true,
          name: cell('Titre').name || cell('CodeActivité').code,
        }),
        teacherIds: cell('PROF').filled
          ? [draft.teachers.mention(cell('PROF').name, { caseless: true })]
          : [],
        groupIds: groupsOf(activity),
        tags: unique([cell('Type').name, cell('Section').name].filter(Boolean)),
      };
      const placed = start
        ? { day: start.day, period: (start.time - first) / step + 1, roomIds: [], place: row }
        : undefined;
      const { id, lessonIds } = draft.course(fields, [{ length: length / step, start: placed }]);
      if (paths.length === 0) draft.scope.stated.set(id, ['subjectId', 'teacherIds', 'tags']);
      const allowed = slots.filter(
        ({ period }) => first + period * step >= earliest && first + period * step <= latest,
      );
      draft.rule({ kind: allowedStarts.name, lessons: { ids: lessonIds }, params: { slots: allowed } });
    }
  },
};

/** Decimal hours, or a clock time if a spreadsheet has made one of them. */
function minutesIn(value: Value): number {
  const clock = value.written.includes(':') && timeIn(value.written);
  return clock ? minutesOf(clock) : Math.round(value.number(0, 24) * 12) * 5;
}

function activitiesIn(document: Document): Activity[] {
  const header = activitiesHeader(document);
  return (header ? below(document, header) : []).map((row) => {
    const cell = cellsUnder(header!, row);
    const optional = (name: string, otherwise: number): number =>
      cell(name).filled ? minutesIn(cell(name)) : otherwise;
    const length = minutesIn(cell('Durée')) || cell('Durée').refuse(text('more than 0', 'größer als 0'));
    const placed = cell('Jour').filled && cell('Jour').written !== '0';
    return {
      row,
      cell,
      code: loosely(cell('CodeActivité').code),
      length,
      earliest: optional('DébutMin', 8 * 60),
      latest: Math.min(optional('DébutMax', Infinity), optional('FinMax', 22 * 60) - length),
      start: placed ? { day: cell('Jour').integer(1, 7), time: minutesIn(cell('Heure')) } : null,
    };
  });
}

function setGrid(activities: Activity[], draft: Draft): { first: number; step: number } {
  const starts = ({ earliest, latest, start }: Activity): number[] => [
    earliest,
    Math.max(earliest, latest),
    start?.time ?? earliest,
  ];
  const times = unique(
    activities.flatMap((each) => starts(each).flatMap((time) => [time, time + each.length])),
  );
  const [first, last] = [Math.min(...times), Math.max(...times)];
  const step = [30, 15, 10, 5].find((each) => times.every((time) => (time - first) % each === 0)) ?? 1;
  const late = activities.find((each) => Math.max(...starts(each)) + each.length > 24 * 60);
  if (late)
    throw faultAt(
      late.row,
      text('The activity ends after midnight.', 'Die Aktivität endet nach Mitternacht.'),
    );
  const periods = range((last - first) / step).map((at) => {
    const start = clockTime(first + at * step);
    return { name: start, start, end: clockTime(Math.min(first + (at + 1) * step, 24 * 60 - 1)) };
  });
  const days = new Set(activities.flatMap(({ start }) => start?.day ?? []));
  draft.grid = gridOf(daysAround(days), periods, (warning) => draft.dialogue.warn(warning));
  return { first, step };
}

const SEASONS = { a: text('Autumn', 'Herbst'), h: text('Winter', 'Winter'), e: text('Summer', 'Sommer') };

/** Each study path is a class. The sections of one course divide it, so they may run at once. */
function readPaths(
  documents: Document[],
  activities: Activity[],
  draft: Draft,
): (activity: Activity) => Id[] {
  const sections = groupBy(activities, ({ code }) => [code]);
  const paths = documents.flatMap((document) => {
    const header = pathsHeader(document)!;
    const last = header.cells.findLastIndex((cell) => /^(programme|version|session)$/.test(plain(cell)));
    return below(document, header).map((row) => {
      const cell = cellsUnder(header, row);
      const code = ['Programme', 'Version', 'Session'].map((name) => cell(name).code).join(' ');
      return {
        code,
        season: plain(cell('Session').written)[0] ?? '',
        courses: unique(
          row.cells
            .slice(last + 1)
            .filter(Boolean)
            .map(loosely),
        ),
      };
    });
  });
  if (paths.length === 0) {
    draft.dialogue.warn(
      text(
        'Without the .che file, no study paths are known.',
        'Ohne die .che-Datei sind keine Studienwege bekannt.',
      ),
    );
    return () => [];
  }

  const bySeason = groupBy(paths, ({ season }) =>
    season in SEASONS ? [season as keyof typeof SEASONS] : [],
  );
  const share = (season: keyof typeof SEASONS): number => {
    const courses = bySeason.get(season)!.flatMap((path) => path.courses);
    return sum(courses, (code) => Number(sections.has(code))) / (courses.length || 1);
  };
  const [likeliest, other] = [...bySeason.keys()].sort((a, b) => share(b) - share(a));
  const season =
    likeliest && other
      ? draft.dialogue.ask(
          'season',
          text('Which term is planned?', 'Welches Semester wird geplant?'),
          { ...SEASONS, all: text('All', 'Alle') },
          likeliest,
        )
      : 'all';
  const planned = paths.filter((path) => season === 'all' || path.season === season);
  draft.dialogue.leftOut(
    paths.length - planned.length,
    text('study paths of other terms', 'Studienwege anderer Semester'),
    documents[0]!.name,
  );

  const byCourse = groupBy(planned, ({ courses }) => courses);
  return (activity) => {
    const all = sections.get(activity.code)!;
    return (byCourse.get(activity.code) ?? []).map(({ code }) => {
      const id = draft.groups.mention(code, { caseless: true });
      if (all.length === 1) return id;
      draft.dialogue.warn(
        text(
          'Where a course has several sections, all of them are kept clear of the other courses on its paths.',
          'Hat ein Kurs mehrere Sektionen, werden alle von den übrigen Kursen seiner Studienwege freigehalten.',
        ),
        undefined,
      );
      return partOf(
        draft,
        id,
        activity.code,
        `${code} ${activity.code} ${activity.cell('Section').name || all.indexOf(activity) + 1}`,
      );
    });
  };
}
