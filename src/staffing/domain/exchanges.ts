import { same, sum } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { found } from '../../events/domain/refusal.js';
import { chainsFor } from '../../timetable/domain/chains.js';
import { Layout } from '../../timetable/domain/layout.js';
import { moveLessons, type MoveRequest } from '../../timetable/domain/move-lessons.js';
import { planOf } from '../../timetable/domain/plan.js';
import { allFaults, faultsAround, worsened, type Fault } from '../../timetable/domain/rules/check.js';
import {
  emptyTimetableState,
  placementsOf,
  type Course,
  type TimetableState,
} from '../../timetable/domain/timetable.js';
import { assignTeachers, type Reassignment } from './assign.js';
import { Loads } from './loads.js';
import { assignmentOf, type StaffingState } from './staffing.js';
import { mayPropose } from './suitability.js';
import type { Span } from './terms.js';

/** So many exchanges, the most promising first, are followed up by moving lessons. */
const MOST_REPAIRED = 8;

export interface Misfit {
  courseId: Id;
  unplaced: number;
  /** Hard ones. */
  faults: number;
}

export interface Exchange {
  /** The course asked about, then the other. */
  changes: Reassignment[];
  moves: Required<MoveRequest>[];
  /** What would still be wrong with the two courses. */
  unplaced: number;
  faults: number;
  /** By how much the timetable's soft cost would change. */
  cost: number;
}

const layoutOf = (state: TimetableState, timetableId: Id): Layout =>
  new Layout(state, placementsOf(state, found(state.timetables, timetableId, 'timetableId').id));

/** The staffed courses that have a lesson unplaced, or in a hard fault. */
export function misfitsIn(state: TimetableState, timetableId: Id): Misfit[] {
  const layout = layoutOf(state, timetableId);
  const misfits = new Map<Id, Misfit>();
  const of = (courseId: Id): Misfit =>
    misfits.get(courseId) ?? misfits.set(courseId, { courseId, unplaced: 0, faults: 0 }).get(courseId)!;
  for (const { courseId } of layout.unplaced()) of(courseId).unplaced++;
  for (const { lessons } of allFaults(layout).filter(({ hard }) => hard))
    for (const courseId of new Set(lessons.map((each) => each.courseId))) of(courseId).faults++;
  return [...misfits.values()].filter(({ courseId }) => state.courses.get(courseId)!.teacherIds.length > 0);
}

/** The swaps with unlocked courses of the same subject, length and worth, that both teachers could take. */
export function swapsFor(state: StaffingState, span: Span, courseId: Id): Reassignment[][] {
  const [course, loads] = [found(state.courses, courseId, 'courseId'), new Loads(state, span)];
  const measure = (each: Course): unknown => [each.subjectId, loads.line(each).periods, loads.nominal(each)];
  const giving = (from: Course, to: Course): Id[] =>
    assignmentOf(state, from.id).locked
      ? []
      : from.teacherIds.filter((id) => !to.teacherIds.includes(id) && mayPropose(state, id, to));
  // Lessons that a teacher takes together count once, so parting or joining them would change a load.
  const joined = (each: Course, teacherId: Id): boolean =>
    loads.lessonsOf(each).some(({ coupling }) =>
      coupling?.parts.some(({ lessonId }) => {
        const other = planOf(state).lessons.get(lessonId)!.course;
        return other.id !== each.id && other.teacherIds.includes(teacherId);
      }),
    );
  const change = ({ id, teacherIds }: Course, leaving: Id, coming: Id): Reassignment => ({
    courseId: id,
    from: teacherIds,
    to: teacherIds.map((each) => (each === leaving ? coming : each)),
  });
  return [...state.courses.values()]
    .filter((other) => other.subjectId === course.subjectId && same(measure(other), measure(course)))
    .flatMap((other) =>
      giving(course, other).flatMap((a) =>
        giving(other, course)
          .filter((b) => ![course, other].some((each) => joined(each, a) || joined(each, b)))
          .map((b) => [change(course, a, b), change(other, b, a)]),
      ),
    );
}

function reassigned<S extends TimetableState>(state: S, changes: Reassignment[]): S {
  const courses = new Map(state.courses);
  for (const { courseId, to } of changes)
    courses.set(courseId, { ...courses.get(courseId)!, teacherIds: to });
  return { ...state, courses };
}

/** All that `rankExchanges` needs, which is less to copy to its thread. */
export const timetablePartOf = (state: TimetableState): TimetableState =>
  Object.fromEntries(
    Object.keys(emptyTimetableState()).map((part) => [part, state[part as keyof TimetableState]]),
  ) as unknown as TimetableState;

function troubleOf(layout: Layout, courseIds: Id[]): { unplaced: number; faults: number } {
  const lessons = layout.plan.all.filter(({ courseId }) => courseIds.includes(courseId));
  const faults = faultsAround(layout, lessons).filter(
    (fault) => fault.hard && fault.lessons.some((each) => lessons.includes(each)),
  );
  return { unplaced: layout.unplaced(lessons).length, faults: faults.length };
}

const severity = ({ unplaced, faults }: Omit<Misfit, 'courseId'>): number => unplaced + faults;

/** Brings each lesson of these courses that has no place, or a bad one, to a good one, moving others aside. */
function repaired(start: Layout, courseIds: Id[]): Layout {
  let layout = start;
  for (const lesson of start.plan.all.filter(({ courseId }) => courseIds.includes(courseId))) {
    const placed = layout.placementOf(lesson.id).slot;
    const atFault = faultsAround(layout, [lesson]).some(
      ({ hard, lessons }) => hard && lessons.includes(lesson),
    );
    if (placed && !atFault) continue;
    const chain = chainsFor(layout, lesson).find(({ mends }) => !placed || mends > 0);
    if (chain)
      layout = layout.with(chain.moves.map(({ lessonId, to, roomIds }) => [lessonId, { slot: to, roomIds }]));
  }
  return layout;
}

/** Those swaps after which the first course fits better and no hard fault is added, best first. */
export function rankExchanges(state: TimetableState, timetableId: Id, swaps: Reassignment[][]): Exchange[] {
  const before = layoutOf(state, timetableId);
  const known = allFaults(before);
  const costOf = (faults: Fault[]): number => sum(faults, ({ cost }) => cost);
  return swaps
    .map((changes) => {
      const layout = layoutOf(reassigned(state, changes), timetableId);
      const courseIds = changes.map(({ courseId }) => courseId);
      return { changes, layout, courseIds, atFirst: severity(troubleOf(layout, courseIds)) };
    })
    .sort((a, b) => a.atFirst - b.atFirst)
    .slice(0, MOST_REPAIRED)
    .flatMap(({ changes, layout, courseIds }): Exchange[] => {
      const after = repaired(layout, courseIds);
      const faults = allFaults(after);
      const [was, is] = [before, after].map((each) => severity(troubleOf(each, courseIds.slice(0, 1))));
      if (is! >= was! || worsened(known, faults).some(({ hard }) => hard)) return [];
      const moves = after.plan.all.flatMap(({ id }) => {
        const [from, to] = [before.placementOf(id), after.placementOf(id)];
        const move = {
          lessonId: id,
          from: from.slot,
          to: to.slot,
          fromRoomIds: from.roomIds,
          roomIds: to.roomIds,
        };
        return same(from, to) ? [] : [move];
      });
      const cost = Math.round((costOf(faults) - costOf(known)) * 1e4) / 1e4 + 0;
      return [{ changes, moves, ...troubleOf(after, courseIds), cost }];
    })
    .sort((a, b) => severity(a) - severity(b) || a.moves.length - b.moves.length || a.cost - b.cost);
}

/** Changes teachers and moves lessons in one step. */
export const exchangeTeachers: Command<
  StaffingState,
  { timetableId: Id; changes: Reassignment[]; moves: MoveRequest[]; anyway?: boolean }
> = {
  name: 'ExchangeTeachers',
  decide: (state, { timetableId, changes, moves, anyway }, context) => [
    ...assignTeachers.decide(state, { changes, anyway }, context),
    ...moveLessons.decide(reassigned(state, changes), { timetableId, moves }, context),
  ],
};
