import { addTo, groupBy, range, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { clockTime, minutesOf, slotsOf } from '../../school/domain/grid.js';
import { coreCode, ruleOfPath, sectionCode, sectionTag } from '../../semester/domain/paths.js';
import { allowedSlots } from '../../timetable/domain/rules/kinds/allowed-slots.js';
import { allowedStarts } from '../../timetable/domain/rules/kinds/allowed-starts.js';
import { studyPath } from '../../timetable/domain/rules/kinds/study-path.js';
import { badFile } from '../domain/limits.js';
import { loosely } from '../domain/school-file.js';
import type { Document, Reader } from '../input/document.js';
import type { Draft } from '../input/draft.js';
import { faultAt } from '../input/place.js';
import type { Row, Value } from '../input/row.js';
import { daysAround, gridOf } from '../input/slots.js';
import { numberIn, plain, timeIn, weekdayIn } from '../input/spellings.js';

/** Times are minutes since midnight. */
interface Activity {
  row: Row;
  code: string;
  section: string;
  cell: (header: string) => Value;
  length: number;
  earliest: number;
  /** The latest start, if the file limits it. */
  latest: number | null;
  end: number;
  start: { day: number; time: number } | null;
}

const headerIn = ({ sample }: Document, ...starts: string[]): Row | undefined =>
  sample
    .slice(0, 10)
    .find(({ cells }) => starts.every((start) => cells.some((cell) => plain(cell).startsWith(start))));
const activitiesHeader = (document: Document): Row | undefined => headerIn(document, 'codeactivit', 'dur');
const pathsHeader = (document: Document): Row | undefined =>
  headerIn(document, 'programme', 'version', 'session');

function below({ rows }: Document, header: Row, { dialogue }: Draft): Row[] {
  return dialogue.withoutTotal(rows.filter(({ line }) => line > header.line));
}

/** Letter case means nothing in these files, so each word is spelled as it first was. */
function firstSpellings(): (word: string) => string {
  const known = new Map<string, string>();
  return (word) => {
    if (!known.has(loosely(word))) known.set(loosely(word), word);
    return known.get(loosely(word))!;
  };
}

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
    const activities = documents.flatMap((document) => activitiesIn(document, draft));
    const listing = documents.find(activitiesHeader);
    if (activities.length === 0 && listing)
      throw faultAt(
        { source: listing.name },
        text('There are no activities below the header.', 'Unter der Kopfzeile stehen keine Aktivitäten.'),
      );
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
    draft.scope.ruleKinds.push(allowedSlots.name, allowedStarts.name);

    const [slots, spelled] = [slotsOf(draft.school.grid), firstSpellings()];
    for (const activity of activities) {
      const { row, cell, code, section, length, earliest, latest, end, start } = activity;
      const fields = {
        subjectId: draft.subjects.mention(cell('CodeActivité').code, {
          caseless: true,
          name: cell('Titre').name || cell('CodeActivité').code,
        }),
        teacherIds: cell('PROF').filled
          ? [draft.teachers.mention(cell('PROF').name, { caseless: true })]
          : [],
        groupIds: groupsOf(activity),
        tags: [cell('Type').name, section && sectionTag(section)].filter(Boolean).map(spelled),
      };
      const placed = start
        ? { day: start.day, period: (start.time - first) / step + 1, roomIds: [], place: row }
        : undefined;
      const { id, lessonIds } = draft.course(fields, [{ length: length / step, start: placed }], {
        ref: `cou:${code}:${loosely(section)}`,
      });
      if (paths.length === 0) draft.scope.stated.set(id, ['subjectId', 'teacherIds', 'tags']);
      const allow = (kind: string, last: number): void => {
        const allowed = slots.filter(
          ({ period }) => first + period * step >= earliest && first + period * step <= last,
        );
        draft.rule({ kind, lessons: { ids: lessonIds }, params: { slots: allowed } });
      };
      allow(allowedSlots.name, end - step);
      if (latest !== null) allow(allowedStarts.name, latest);
    }
  },
};

/** What people type where a value does not apply. */
const isBlank = ({ written }: Value): boolean => /^([-–—]*|n\/?[ad]|s\.? ?o\.?)$/i.test(written);

/** Decimal hours, perhaps with their unit, or a clock time: "8.5", "8,5 h", "8:30" or "8 h 30". */
function minutesIn(value: Value): number {
  const written = value.written.replace(/ ?(h|heures?)$/i, '').replace(/ ?h ?(?=\d)/i, ':');
  const clock = written.includes(':') && timeIn(written);
  const minutes = clock ? minutesOf(clock) : (numberIn(written.replace(/^24:00(:00)?$/, '24')) ?? -1) * 60;
  const rounded = 5 * Math.round(minutes / 5);
  // 8.33 is 08:20, but 8.30 is likelier to be a slip for 08:30 than to mean 08:18.
  if (rounded >= 0 && rounded <= 24 * 60 && Math.abs(rounded - minutes) <= 0.5) return rounded;
  return value.refuse(
    text(
      'hours like 8.5 or a time like 8:30, in steps of five minutes',
      'eine Stundenzahl wie 8,5 oder eine Zeit wie 8:30 in Schritten von fünf Minuten',
    ),
  );
}

function activitiesIn(document: Document, draft: Draft): Activity[] {
  const header = activitiesHeader(document);
  if (!header) return [];
  const rows = below(document, header, draft);
  // Such as a row of units.
  const isHeading = (row: Row): boolean =>
    !cellsUnder(header, row)('CodeActivité').filled && !row.cells.some((cell) => /\d/.test(cell));
  draft.dialogue.skipHeadings(rows.filter(isHeading));
  return rows
    .filter((row) => !isHeading(row))
    .map((row) => {
      const cell = cellsUnder(header, row);
      const optional = (name: string): number | null => (isBlank(cell(name)) ? null : minutesIn(cell(name)));
      const length = minutesIn(cell('Durée')) || cell('Durée').refuse(text('more than 0', 'größer als 0'));
      const day = cell('Jour');
      const placed = !isBlank(day) && numberIn(day.written) !== 0;
      return {
        row,
        cell,
        code: loosely(cell('CodeActivité').code),
        section: cell('Section').name,
        length,
        earliest: optional('DébutMin') ?? 8 * 60,
        latest: optional('DébutMax'),
        end: optional('FinMax') ?? 22 * 60,
        start: placed
          ? { day: weekdayIn(day.written) ?? day.integer(1, 7), time: minutesIn(cell('Heure')) }
          : null,
      };
    });
}

function setGrid(activities: Activity[], draft: Draft): { first: number; step: number } {
  const starts = ({ earliest, latest, end, length, start }: Activity): number[] => [
    earliest,
    Math.max(earliest, end - length),
    Math.max(earliest, Math.min(latest ?? Infinity, end - length)),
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

/** Lays out the groups as `StudyPath` describes, and returns those of each activity. */
function readPaths(
  documents: Document[],
  activities: Activity[],
  draft: Draft,
): (activity: Activity) => Id[] {
  const byCode = groupBy(activities, ({ code }) => [code]);
  const paths = documents.flatMap((document) => {
    const header = pathsHeader(document)!;
    const naming = header.cells.map((cell) => /^(programme|version|session)$/.test(plain(cell)));
    return below(document, header, draft).map((row) => {
      const cell = cellsUnder(header, row);
      const code = [cell('Programme').code, cell('Version').name, cell('Session').name]
        .filter(Boolean)
        .join(' ');
      return {
        code,
        season: plain(cell('Session').written)[0] ?? '',
        courses: unique(row.cells.filter((written, at) => written && !naming[at]).map(loosely)),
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
    return sum(courses, (code) => Number(byCode.has(code))) / (courses.length || 1);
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

  draft.dialogue.leftOut(
    unique(planned.flatMap(({ courses }) => courses)).filter((code) => !byCode.has(code)).length,
    text('courses of study paths that have no activity', 'Kurse von Studienwegen ohne Aktivität'),
    documents[0]!.name,
  );

  draft.scope.ruleKinds.push(studyPath.name);
  const groupsOf = new Map<Activity, Id[]>();
  const isDivided = (own: Activity[]): boolean =>
    unique(own.map(({ section }) => loosely(section))).length > 1;
  for (const rows of groupBy(planned, ({ code }) => [loosely(code)]).values()) {
    const { code } = rows[0]!;
    const taken = unique(rows.flatMap(({ courses }) => courses)).map((each) => byCode.get(each) ?? []);
    const id = draft.groups.define(code);
    const core = taken.some(isDivided) ? draft.groups.mention(coreCode(code), { kind: 'part' }) : id;
    const includes = new Set([core]);
    for (const own of taken) {
      for (const activity of own) {
        const section = sectionCode(own[0]!.cell('CodeActivité').code, activity.section);
        const attending = isDivided(own)
          ? draft.groups.mention(section, { caseless: true, kind: 'option' })
          : core;
        includes.add(attending);
        addTo(groupsOf, activity, attending);
      }
    }
    draft.groups.define(code, { includes: core === id ? [] : [...includes] });
    draft.rule(ruleOfPath(id));
  }
  return (activity) => groupsOf.get(activity) ?? [];
}
