import { groupBy, same, sum, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, isElective } from '../../school/domain/atoms.js';
import { most, ZERO, type Amount } from '../../statistics/domain/amounts.js';
import { courseFields, editCourses } from '../../timetable/domain/course-edits.js';
import { planOf, type PlannedLesson } from '../../timetable/domain/plan.js';
import type { Course } from '../../timetable/domain/timetable.js';
import { classesOf, taughtClasses, type SchoolClass } from './classes.js';
import { curriculumRows } from './events.js';
import { rounded, type Loads } from './loads.js';
import { classesIn, type Scope } from './scope.js';
import type { CurriculumRow, StaffingState } from './staffing.js';

export interface Cell {
  subjectId: Id;
  /** Null outside the curriculum. */
  target: Amount | null;
  actual: Amount;
  courseIds: Id[];
}

export interface ClassBalance {
  target: Amount;
  /** The sum of its subjects, so two that run side by side both count. */
  actual: Amount;
  /** What the pupils with the most lessons attend. */
  attended: Amount;
  cells: Cell[];
}

/** Target against actual. A subject has as many periods as the pupils who get most of it. */
export function balanceOf(state: StaffingState, loads: Loads, { id, curriculum }: SchoolClass): ClassBalance {
  const { byAtom } = planOf(state);
  const weeks = (atomsOf(state).get(id) ?? []).map((atom) => byAtom.get(atom) ?? []);
  const mostOf = (lists: PlannedLesson[][]): Amount => {
    const distinct = new Map(lists.map((lessons) => [lessons.map((each) => each.id).join(), lessons]));
    return rounded([...distinct.values()].map((lessons) => loads.attended(lessons)).reduce(most, ZERO));
  };
  const bySubject = weeks.map((lessons) => groupBy(lessons, ({ course }) => [course.subjectId]));
  const cells = unique([...curriculum.keys(), ...bySubject.flatMap((each) => [...each.keys()])]).map(
    (subjectId): Cell => {
      const [row, lists] = [curriculum.get(subjectId), bySubject.map((each) => each.get(subjectId) ?? [])];
      return {
        subjectId,
        target: row ? rounded(loads.periods(sum(row.split, Number), row.weeks)) : null,
        actual: mostOf(lists),
        courseIds: unique(lists.flat().map(({ courseId }) => courseId)),
      };
    },
  );
  const sumOf = (figure: 'target' | 'actual'): Amount =>
    rounded(cells.reduce((all, cell) => all.plus(cell[figure] ?? 0), ZERO));
  return { target: sumOf('target'), actual: sumOf('actual'), attended: mostOf(weeks), cells };
}

const coursesByClass = (state: StaffingState): Map<Id, Course[]> =>
  groupBy(state.courses.values(), (course) => classesOf(state, course).map(({ id }) => id));

/** The subjects of their curricula in which classes have no course at all. */
export function missingCourses(state: StaffingState, scope: Scope): { classId: Id; row: CurriculumRow }[] {
  const taught = coursesByClass(state);
  return classesIn(state, scope).flatMap(({ id, curriculum }) =>
    [...curriculum.values()]
      .filter(({ subjectId }) => (scope.subjectId ?? subjectId) === subjectId)
      .filter(({ subjectId }) => !taught.get(id)?.some((course) => course.subjectId === subjectId))
      .map((row) => ({ classId: id, row })),
  );
}

/** Adds the missing courses, without teachers. Those that exist are left as they are. */
export const generateCourses: Command<StaffingState, Scope> = {
  name: 'GenerateCourses',
  decide(state, scope, context) {
    const add = missingCourses(state, scope).map(({ classId, row: { subjectId, split, weeks } }) => ({
      subjectId,
      groupIds: [classId],
      split,
      weeks,
    }));
    return editCourses.decide(state, { add }, context);
  },
};

/** Gives each year that has no curriculum the subjects that most of its classes have, in their most common split. */
export const deriveCurriculum: Command<StaffingState, object> = {
  name: 'DeriveCurriculum',
  decide(state, _, context) {
    const taught = coursesByClass(state);
    const planned = new Set([...state.curriculum.values()].map(({ level }) => level));
    const years = groupBy(taughtClasses(state), ({ level }) =>
      level === null || planned.has(level) ? [] : [level],
    );
    return [...years].flatMap(([level, classes]) => {
      const offered = classes
        .flatMap(({ id }) => (taught.get(id) ?? []).map((course) => ({ id, course })))
        .filter(({ course }) => !course.groupIds.every((id) => isElective(state.groups.get(id))));
      return [...groupBy(offered, ({ course }) => [course.subjectId])].flatMap(([subjectId, own]) => {
        if (2 * unique(own.map(({ id }) => id)).length <= classes.length) return [];
        // Files often have several courses for what one group is taught in a subject.
        const taughtAs = groupBy(own, ({ id, course }) => [
          JSON.stringify([id, course.groupIds, course.weeks]),
        ]);
        const shapes = [...taughtAs.values()].map((parts) => ({
          split: parts.flatMap(({ course }) => courseFields(course, state).split).sort((a, b) => b - a),
          weeks: parts[0]!.course.weeks,
        }));
        const count = (shape: object): number => shapes.filter((each) => same(each, shape)).length;
        const usual = shapes.toSorted((a, b) => count(b) - count(a))[0]!;
        return [
          curriculumRows.Added.of({
            id: context.newId(),
            level,
            track: '',
            subjectId,
            ...usual,
            weight: '1',
          }),
        ];
      });
    });
  },
};
