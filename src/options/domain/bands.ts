import { groupBy, naturally, pairs, range, same, sum, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { invalid } from '../../events/domain/refusal.js';
import { listed, text } from '../../events/domain/text.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { codeOf } from '../../school/domain/names.js';
import { changedMeanwhile, requireAll } from '../../school/domain/record-edits.js';
import { planOf, sharePupils, weeksMeet, type PlannedLesson } from '../../timetable/domain/plan.js';
import { BandsArranged } from './events.js';
import { MOST_BAND_ROWS, type BandEntry, type BandGrid, type OptionsState } from './options.js';

/** Courses that run side by side: an option block, or any others whose lessons are coupled. */
export interface Band {
  name: string;
  /** One lesson of each of its courses. */
  courses: PlannedLesson[];
  /** The longest lesson of each of its couplings, longest first. */
  meetings: PlannedLesson[];
}

/** By course, its band. */
const bandsOf = derived(
  (state: OptionsState) => [planOf(state), state.optionCourses, state.optionBlocks],
  (state): Map<Id, Band> => {
    const coupled = planOf(state).all.filter(({ coupling }) => coupling);
    const byCoupling = groupBy(coupled, ({ coupling }) => [coupling]);
    const byCourse = groupBy(coupled, ({ courseId }) => [courseId]);
    const bands = new Map<Id, Band>();
    for (const first of coupled) {
      if (bands.has(first.courseId)) continue;
      const lessons = new Set([first]);
      for (const { coupling, courseId } of lessons)
        for (const next of [...byCoupling.get(coupling)!, ...byCourse.get(courseId)!]) lessons.add(next);
      const longestFirst = [...lessons].sort((a, b) => b.length - a.length);
      const firsts = (keyOf: (lesson: PlannedLesson) => unknown): PlannedLesson[] =>
        [...groupBy(longestFirst, (lesson) => [keyOf(lesson)]).values()].map((own) => own[0]!);
      const courses = firsts(({ courseId }) => courseId);
      const block = state.optionBlocks.get(state.optionCourses.get(first.courseId)?.blockId ?? '');
      const subjects = listed(
        unique(courses.map(({ course }) => codeOf(state.subjects, course.subjectId))).sort(naturally),
      );
      const band = {
        name: block ? `${block.code}: ${subjects}` : subjects,
        courses,
        meetings: firsts(({ coupling }) => coupling),
      };
      for (const { courseId } of courses) bands.set(courseId, band);
    }
    return bands;
  },
);

export const bandOf = (state: OptionsState, { courseId }: BandEntry): Band => bandsOf(state).get(courseId)!;

export const meets = (state: OptionsState, { courses }: Band, groupId: Id): boolean =>
  atomsOf(state)
    .get(groupId)!
    .some((atom) => courses.some(({ atoms }) => atoms.has(atom)));

export const periodsOf = ({ meetings }: Band): number => sum(meetings, ({ length }) => length);

/** The grid as it stands today: without what is no band any more, and with each new band in its column's first free row. */
export function bandGridOf(
  state: OptionsState,
  { groupIds, rows, entries }: BandGrid = state.bandGrid,
): BandGrid {
  const bands = bandsOf(state);
  const columns = groupIds.filter((id) => state.groups.has(id));
  const kept = entries
    .map(({ courseId, column, row, pinned }) => ({
      courseId,
      column: columns.indexOf(groupIds[column]!),
      row,
      pinned,
    }))
    .filter(({ courseId, column }) => bands.has(courseId) && column >= 0);
  const entered = new Set(kept.map((entry) => bandOf(state, entry)));
  for (const band of unique(bands.values()).sort(
    (a, b) => periodsOf(b) - periodsOf(a) || naturally(a.name, b.name),
  )) {
    if (entered.has(band)) continue;
    const column = columns.findIndex((id) => meets(state, band, id));
    const row = range(MOST_BAND_ROWS).find(
      (each) => !kept.some((entry) => entry.column === column && entry.row === each),
    );
    if (column >= 0)
      kept.push({ courseId: band.courses[0]!.courseId, column, row: row ?? null, pinned: false });
  }
  return {
    groupIds: columns,
    rows: Math.max(rows, ...kept.map(({ row }) => (row ?? -1) + 1)),
    entries: kept,
  };
}

export interface Overlap {
  teacherIds: Id[];
  pupils: boolean;
}

/** What keeps two bands from running at the same time. */
export function overlapOf(a: Band, b: Band): Overlap {
  const meeting = a.courses.flatMap((own) =>
    b.courses.filter((other) => weeksMeet(own, other)).map((other) => [own, other] as const),
  );
  return {
    teacherIds: unique(
      meeting.flatMap(([own, other]) => own.busyIds.filter((id) => other.busyIds.includes(id))),
    ),
    pupils: meeting.some(([own, other]) => sharePupils(own, other)),
  };
}

export const bandsInRow = (state: OptionsState, { entries }: BandGrid, row: number): Band[] =>
  entries.filter((entry) => entry.row === row).map((entry) => bandOf(state, entry));

/** The teachers who are in more than one of the bands, and whether any pupils are. */
export function overlapAmong(bands: Band[]): Overlap {
  const all = [...pairs(bands)].map(([a, b]) => overlapOf(a, b));
  return {
    teacherIds: unique(all.flatMap(({ teacherIds }) => teacherIds)),
    pupils: all.some(({ pupils }) => pupils),
  };
}

export const scoreOf = ({ teacherIds, pupils }: Overlap): number => teacherIds.length + Number(pupils);

/** `from` is the grid that the sender saw. */
export const arrangeBands: Command<OptionsState, { from: BandGrid; to: BandGrid }> = {
  name: 'ArrangeBands',
  decide(state, { from, to }) {
    if (!same(bandGridOf(state), bandGridOf(state, from)))
      throw changedMeanwhile(text('the rows of bands', 'die Zeilen der Bänder'), 'setting:bandGrid');
    requireAll(state.groups, to.groupIds, 'to.groupIds');
    const cells = new Set<string>();
    to.entries.forEach(({ courseId, column, row }, index) => {
      const field = `to.entries.${index}`;
      if (!bandsOf(state).has(courseId))
        throw invalid(
          `${field}.courseId`,
          text('This course is coupled with no other.', 'Dieser Unterricht ist nicht gekoppelt.'),
        );
      if (column >= to.groupIds.length || cells.has(`${column} ${row}`))
        throw invalid(
          field,
          text('Each band needs a cell of its own.', 'Jedes Band braucht eine eigene Zelle.'),
        );
      if (row !== null) cells.add(`${column} ${row}`);
    });
    return BandsArranged.set(state, bandGridOf(state, to));
  },
};
