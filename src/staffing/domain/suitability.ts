import { groupBy } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import { teacherCode, teachingName } from '../../school/domain/names.js';
import type { Course } from '../../timetable/domain/timetable.js';
import { classesOf, termsBySubject } from './classes.js';
import {
  assignmentOf,
  WISH_KINDS,
  type LevelRange,
  type StaffingState,
  type TeachingWish,
} from './staffing.js';

/** Worst first. `other-years` is qualified for the subject, but not for all of the course's classes. */
export const QUALIFICATIONS = ['unqualified', 'other-years', 'qualified'] as const;

export interface Suitability {
  qualification: (typeof QUALIFICATIONS)[number];
  wish: TeachingWish['kind'] | null;
  /** Whether they taught these pupils last year, and if so whether the subject's rotation says to stop. */
  history: 'continues' | 'rotates' | null;
}

const byTeacher = derived(
  (state: StaffingState) => [state.levelRanges, state.teachingWishes],
  (state) => ({
    ranges: groupBy(state.levelRanges.values(), ({ teacherId }) => [teacherId]),
    wishes: groupBy(state.teachingWishes.values(), ({ teacherId }) => [teacherId]),
  }),
);

const within = ({ lowest, highest }: LevelRange, level: number): boolean =>
  (lowest ?? level) <= level && level <= (highest ?? level);

export const rotationIsDue = (state: StaffingState, subjectId: Id, years: number): boolean =>
  years >= (termsBySubject(state).get(subjectId)?.rotationYears ?? Infinity);

export function suitabilityOf(state: StaffingState, teacherId: Id, course: Course): Suitability {
  const classes = classesOf(state, course);
  const levels = classes.flatMap(({ level }) => level ?? []);
  const inSubject = <R extends LevelRange>(lists: Map<Id, R[]>): R[] =>
    (lists.get(teacherId) ?? []).filter(
      ({ subjectId }) => (subjectId ?? course.subjectId) === course.subjectId,
    );
  const ranges = inSubject(byTeacher(state).ranges);
  const inYears = ranges.length === 0 || levels.every((level) => ranges.some((each) => within(each, level)));
  const inField = state.teachers.get(teacherId)?.subjectIds.includes(course.subjectId);
  const wishes = inSubject(byTeacher(state).wishes)
    .filter(({ classId }) => !classId || classes.some(({ id }) => id === classId))
    .filter((wish) => (wish.lowest ?? wish.highest) === null || levels.some((level) => within(wish, level)));
  const { formerTeacherIds, years } = assignmentOf(state, course.id);
  const history = rotationIsDue(state, course.subjectId, years) ? 'rotates' : 'continues';
  return {
    qualification: inField ? (inYears ? 'qualified' : 'other-years') : 'unqualified',
    wish: WISH_KINDS.find((kind) => wishes.some((each) => each.kind === kind)) ?? null,
    history: formerTeacherIds.includes(teacherId) ? history : null,
  };
}

/** Why a teacher should not be given a course, if there is a reason. */
export function objectionTo(state: StaffingState, teacherId: Id, course: Course): Text | null {
  const { qualification, wish } = suitabilityOf(state, teacherId, course);
  if (qualification === 'qualified' && wish !== 'refuses') return null;
  const [who, what] = [teacherCode(state, teacherId), teachingName(state, course)];
  if (qualification === 'unqualified')
    return text(`${who} is not qualified for ${what}.`, `${who} hat keine Lehrbefähigung für ${what}.`);
  if (qualification === 'other-years')
    return text(
      `${who} does not teach the year of ${what}.`,
      `${who} unterrichtet den Jahrgang von ${what} nicht.`,
    );
  return text(`${who} has asked not to teach ${what}.`, `${who} hat gebeten, ${what} nicht zu unterrichten.`);
}

/** Whether Belfry may propose a teacher for a course. */
export const mayPropose = (state: StaffingState, teacherId: Id, course: Course): boolean =>
  !!state.teachers.get(teacherId)?.personal.details &&
  state.teachers.get(teacherId)!.subjectIds.includes(course.subjectId) &&
  !course.observerIds?.includes(teacherId) &&
  !objectionTo(state, teacherId, course);
