import { stringify } from 'csv-stringify/sync';
import { text } from '../../events/domain/text.js';
import { bellOf, minutesOf, type Grid, type Slot } from '../../school/domain/grid.js';
import { isSectionTag, pathsOf, sectionOf } from '../../semester/domain/paths.js';
import type { PlannedLesson } from '../../timetable/domain/plan.js';
import { bindingsOf } from '../../timetable/domain/rules/bindings.js';
import { allowedSlots } from '../../timetable/domain/rules/kinds/allowed-slots.js';
import { allowedStarts } from '../../timetable/domain/rules/kinds/allowed-starts.js';
import { studyPath } from '../../timetable/domain/rules/kinds/study-path.js';
import { dayNumberOf } from '../domain/grids.js';
import { fileName, type Cell, type WrittenFile } from '../domain/table-file.js';
import { encoded } from '../output/encoded.js';
import { LOST, type Export, type Writer } from '../output/writer.js';

const HEADER = 'CodeActivité Section Titre PROF Type Durée DébutMin DébutMax FinMax Jour Heure'.split(' ');
const LATEST_START = HEADER.indexOf('DébutMax');

/** With semicolons, numbers have a decimal comma. */
function fileOf(out: Export, extension: string, rows: Cell[][]): WrittenFile[] {
  const { separator = ',' } = out.options;
  const content = stringify(rows, {
    delimiter: separator,
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    cast: { number: (value) => String(Number(value.toFixed(3))).replace('.', separator === ';' ? ',' : '.') },
  });
  return [encoded(out, fileName(out.state.name, extension), content)];
}

/** In decimal hours. The last minute of the day stands for midnight. */
function hoursAt(grid: Grid, slot: Slot, edge: 'start' | 'end'): number {
  const time = bellOf(grid, slot)![edge];
  return time === '23:59' ? 24 : minutesOf(time) / 60;
}

/** The first and last period that the hard rules of a kind leave to a lesson on any day; null if none binds it. */
function periodsBy({ state }: Export, lesson: PlannedLesson, kind: string): [number, number] | null {
  const lists = bindingsOf(state)
    .of(lesson)
    .filter(({ rule }) => rule.kind === kind && rule.weight === null)
    .map(({ params }) => (params['slots'] as Slot[]).map(({ period }) => period))
    .filter(({ length }) => length > 0);
  if (lists.length === 0) return null;
  return [
    Math.max(...lists.map((each) => Math.min(...each))),
    Math.min(...lists.map((each) => Math.max(...each))),
  ];
}

/** PlanIFTicateur's .cou: one row for each lesson. `DébutMax` is there only if some lesson has a latest start. */
export const writeActivities: Writer = (out) => {
  const { state, layout } = out;
  const { grid } = state;
  const rows = layout.plan.all.map((lesson): Cell[] => {
    const { course, length } = lesson;
    const { slot } = layout.placementOf(lesson.id);
    const at = (period: number, edge: 'start' | 'end'): number =>
      hoursAt(grid, { day: slot?.day ?? 0, period }, edge);
    const [first, last] = periodsBy(out, lesson, allowedSlots.name) ?? [0, grid.periods.length - 1];
    const starts = periodsBy(out, lesson, allowedStarts.name);
    const start = slot?.period ?? 0;
    return [
      out.code('subjects', course.subjectId),
      sectionOf(course),
      state.subjects.get(course.subjectId)!.name,
      course.teacherIds.slice(0, 1).map((id) => out.code('teachers', id))[0] ?? '',
      course.tags.find((tag) => !isSectionTag(tag)) ?? '',
      at(Math.min(start + length, grid.periods.length) - 1, 'end') - at(start, 'start'),
      at(Math.max(first, starts?.[0] ?? 0), 'start'),
      starts && at(starts[1], 'start'),
      at(last, 'end'),
      slot && dayNumberOf(grid, slot.day),
      slot && at(start, 'start'),
    ];
  });
  noteLosses(out);
  const limited = rows.some((row) => row[LATEST_START] !== null);
  return fileOf(
    out,
    'cou',
    [HEADER, ...rows].map((row) => (limited ? row : row.toSpliced(LATEST_START, 1))),
  );
};

function noteLosses(out: Export): void {
  const { state, layout, courses } = out;
  const isWindow = (slots: Slot[]): boolean => {
    const periods = slots.map(({ period }) => period);
    return slots.length === state.grid.days.length * (Math.max(...periods) - Math.min(...periods) + 1);
  };
  const kept = [...state.rules.values()].filter(({ kind, weight, enabled, params }) =>
    [allowedSlots.name, allowedStarts.name].includes(kind)
      ? enabled && weight === null && isWindow(params['slots'] as Slot[])
      : kind === studyPath.name,
  );
  out.lose(state.rules.size - kept.length, LOST.rules);
  out.lose(state.couplings.size, LOST.couplings);
  out.lose(
    courses.filter(({ teacherIds }) => teacherIds.length > 1).length,
    text('teachers after the first of a course', 'weitere Lehrkräfte eines Unterrichts'),
  );
  out.lose(
    courses.filter(({ weeks }) => weeks.kind !== 'every').length,
    text(
      'the weeks of lessons, written as weekly',
      'die Wochen von Unterrichten, als wöchentlich geschrieben',
    ),
  );
  out.lose(
    layout.plan.all.filter(({ id }) => layout.placementOf(id).roomIds.length > 0).length,
    text('the rooms of lessons', 'die Räume von Stunden'),
  );
}

/** PlanIFTicateur's .che. The last two words of a path's code are its version and session. */
export const writePaths: Writer = (out) => {
  const rows = [...pathsOf(out.state).values()].map(({ group: { code }, subjectIds }) => {
    const [, programme = code, version = '', session = ''] = /^(.+) (\S+) (\S+)$/.exec(code) ?? [];
    return [programme, version, session, ...subjectIds.map((id) => out.code('subjects', id))];
  });
  const all = [['Programme', 'Version', 'Session', 'Cours'], ...rows];
  const width = Math.max(...all.map(({ length }) => length));
  return fileOf(
    out,
    'che',
    all.map((row) => [...row, ...Array<string>(width - row.length).fill('')]),
  );
};
