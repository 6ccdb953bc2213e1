import { range, same } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Language } from '../../events/domain/text.js';
import { weekLetter } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { bellOf } from '../../school/domain/grid.js';
import { captionOf, NAMELESS } from '../../school/domain/names.js';
import type { SchoolState } from '../../school/domain/school.js';
import type { Weeks } from '../../school/domain/weeks.js';
import { Layout } from '../../timetable/domain/layout.js';
import { withTeachersOf } from '../../timetable/domain/teachers-on-date.js';
import { placementsOf, type TimetableState } from '../../timetable/domain/timetable.js';
import { inLanes, type Block, type GridSheet, type Line } from './paper.js';
import type { PrintProfile } from './profiles.js';
import { concerning, KIND_TITLES, titleOf, type Target, type TargetKind, type Teaching } from './targets.js';

const DAYS_PER_PAGE = 7;
const FEWEST_ROWS = 6;
const OVERVIEW = { portrait: { columns: 6, rows: 27 }, landscape: { columns: 9, rows: 18 } };

export interface Wording extends Pick<PrintProfile, 'fields' | 'fullNames'> {
  language: Language;
  /** The address of a target's own page, if it has one. */
  linkTo?: (kind: TargetKind, id: Id) => string | undefined;
}

/** A lesson in its place in the week. */
export interface Taught extends Teaching {
  day: number;
  start: number;
  end: number;
  weeks: Weeks;
}

/** With the teachers that the timetable has next, seen from `today`. */
export function taughtIn(state: TimetableState, timetableId: Id, today: IsoDate): Taught[] {
  const layout = new Layout(withTeachersOf(state, timetableId, today), placementsOf(state, timetableId));
  return layout.placed(layout.plan.all).map(({ lesson, day, start, end, roomIds }) => {
    const { subjectId, teacherIds, groupIds, weeks } = lesson.course;
    return { subjectId, teacherIds, groupIds, roomIds, day, start, end, weeks };
  });
}

/** Those whose own week differs between two timetables. */
export function changedTargets(
  state: SchoolState,
  targets: Target[],
  before: Taught[],
  after: Taught[],
): Target[] {
  return targets.filter((target) => {
    const concerns = concerning(state, target);
    const weekIn = (lessons: Taught[]): string[] =>
      lessons
        .filter(concerns)
        .flatMap(({ day, start, end, subjectId, teacherIds, groupIds, roomIds, weeks }) =>
          range(end - start, start).map((period) =>
            JSON.stringify([
              day,
              period,
              subjectId,
              weeks,
              [teacherIds, groupIds, roomIds].map((ids) => ids.toSorted()),
            ]),
          ),
        )
        .sort();
    return !same(weekIn(before), weekIn(after));
  });
}

/** Spreads the subjects around the colour wheel, by the golden angle. */
export const hueOf = (state: SchoolState, subjectId: Id | null): number =>
  ([...state.subjects.keys()].indexOf(subjectId ?? '') * 137.5 + 360) % 360;

/** What a lesson's block says. It leaves out whose plan it is. */
export function linesOf(state: SchoolState, teaching: Teaching, own: Target, wording: Wording): Line[] {
  const { fields, fullNames, linkTo } = wording;
  const line = (
    kind: TargetKind,
    ids: Id[],
    recordOf: (id: Id) => { code: string; name: string } | null | undefined,
    full = false,
  ): Line[] => {
    if (ids.length === 0 || (kind === own.kind && ids.length === 1 && ids[0] === own.id)) return [];
    const words = ids.map((id) => ({
      text: (full && recordOf(id)?.name) || (recordOf(id)?.code ?? NAMELESS),
      href: linkTo?.(kind, id) ?? '',
    }));
    return [{ text: words.map(({ text }) => text).join(', '), ...(linkTo && { links: words }) }];
  };
  const { subjectId, groupIds, teacherIds, roomIds } = teaching;
  const all = {
    subject: line('subject', subjectId ? [subjectId] : [], (id) => state.subjects.get(id), fullNames),
    groups: line('class', groupIds, (id) => state.groups.get(id)),
    teachers: line('teacher', teacherIds, (id) => state.teachers.get(id)?.personal.details, fullNames),
    rooms: line('room', roomIds, (id) => state.rooms.get(id)),
    times: [],
  };
  if (all.subject[0] && all.groups[0] && fields.includes('subject') && fields.includes('groups')) {
    const [heading, whom] = captionOf(all.subject[0].text, all.groups[0].text);
    if (whom !== all.groups[0].text) {
      all.subject = line('subject', [subjectId!], () => ({ code: heading, name: heading }));
      all.groups = line('class', groupIds, () => ({ code: whom, name: whom }));
    }
  }
  return fields.flatMap((field) => all[field]).map((each, index) => ({ ...each, bold: index === 0 }));
}

function weeksLine(weeks: Weeks, language: Language): Line[] {
  if (weeks.kind === 'every') return [];
  if (weeks.kind === 'rotation') return [{ text: `(${weeks.weeks.map(weekLetter).join(', ')})` }];
  return [{ text: language === 'de' ? '(einzelne Wochen)' : '(some weeks)' }];
}

function blocksOf(
  state: SchoolState,
  lessons: Taught[],
  target: Target,
  wording: Wording,
): Omit<Block, 'lane' | 'lanes'>[] {
  const { grid } = state;
  return lessons.filter(concerning(state, target)).map((lesson) => {
    const { day, start, end } = lesson;
    const [first, last] = [start, end - 1].map((period) => bellOf(grid, { day, period }));
    // The times at the side are the usual ones, so a day with bells of its own says so in each lesson.
    const ownTimes = grid.days[day]?.bells && wording.fields.includes('times');
    const lines = [
      ...linesOf(state, lesson, target, wording),
      ...weeksLine(lesson.weeks, wording.language),
      ...(ownTimes ? [{ text: `${first?.start}–${last?.end}` }] : []),
    ];
    return { column: day, row: start, span: end - start, lines, hue: hueOf(state, lesson.subjectId) };
  });
}

/** Empty periods at the end of a long day are left off, which leaves room for the lessons. */
export function periodRows(
  { grid }: SchoolState,
  { fields }: Wording,
  blocks: Pick<Block, 'row' | 'span'>[],
): GridSheet['rows'] {
  const count = Math.max(FEWEST_ROWS, ...blocks.map(({ row, span }) => row + span));
  return grid.periods.slice(0, count).map(({ name, start, end }) => ({
    title: name,
    detail: fields.includes('times') ? `${start}–${end}` : undefined,
  }));
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return range(Math.ceil(items.length / size)).map((index) => items.slice(index * size, (index + 1) * size));
}

/** A target's timetable. A grid of more than a week gets a page for each, unless it is wanted `whole`. */
export function timetableSheets(
  state: SchoolState,
  lessons: Taught[],
  target: Target,
  { subtitle, whole, ...wording }: Wording & { subtitle: string; whole?: boolean },
): GridSheet[] {
  const { days, weekdays } = state.grid;
  const blocks = blocksOf(state, lessons, target, wording);
  const perPage = whole || days.length <= DAYS_PER_PAGE ? days.length : weekdays.length;
  return chunks(range(days.length), perPage || 1).map((shown) => ({
    title: titleOf(target),
    subtitle,
    columns: shown.map((day) => days[day]!.name),
    rows: periodRows(state, wording, blocks),
    blocks: inLanes(
      blocks
        .filter(({ column }) => shown.includes(column))
        .map((block) => ({ ...block, column: block.column - shown[0]! })),
    ),
  }));
}

/** A low row has no room for more lines than this. */
const inTwo = ([first, ...others]: Line[]): Line[] =>
  first ? [first, { text: others.map(({ text }) => text).join(' ') }] : [];

/** All targets side by side with the week running down, cut into pages that can be taped together. */
export function overviewSheets(
  state: SchoolState,
  lessons: Taught[],
  targets: Target[],
  { subtitle, orientation, ...wording }: Wording & Pick<PrintProfile, 'orientation'> & { subtitle: string },
): GridSheet[] {
  const { days, periods } = state.grid;
  const { columns, rows } = OVERVIEW[orientation];
  const bands = chunks(range(days.length), Math.max(1, Math.floor(rows / periods.length)));
  const strips = chunks(targets, columns);
  const [row, column] = wording.language === 'de' ? ['Reihe', 'Spalte'] : ['row', 'column'];
  return strips.flatMap((strip, across) => {
    const blocks = strip.map((target) => blocksOf(state, lessons, target, wording));
    return bands.map((band, down) => ({
      title: `${KIND_TITLES[strip[0]!.kind][wording.language]} ${strip[0]!.code} – ${strip.at(-1)!.code}`,
      subtitle: `${subtitle} · ${column} ${across + 1}/${strips.length}, ${row} ${down + 1}/${bands.length}`,
      // The last strip is padded, so that columns are equally wide on every page.
      columns: range(strips[0]!.length).map((index) => strip[index]?.code ?? ''),
      rows: band.flatMap((day) => periods.map(({ name }) => ({ title: `${days[day]!.name} ${name}` }))),
      blocks: inLanes(
        blocks.flatMap((own, index) =>
          own
            .filter((block) => band.includes(block.column))
            .map((block) => ({
              ...block,
              lines: block.span > 1 ? block.lines : inTwo(block.lines),
              column: index,
              row: (block.column - band[0]!) * periods.length + block.row,
            })),
        ),
      ),
    }));
  });
}
