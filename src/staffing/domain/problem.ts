import Big from 'big.js';
import { groupBy, naturally, range, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { found, Refusal } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { codeOf } from '../../school/domain/names.js';
import { total, written, type Amount } from '../../statistics/domain/amounts.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { planOf, type PlannedLesson } from '../../timetable/domain/plan.js';
import { placementOf, type Course } from '../../timetable/domain/timetable.js';
import { accountsOf } from './accounts.js';
import type { Reassignment } from './assign.js';
import { coupledAt, Loads } from './loads.js';
import { coursesIn, type Scope } from './scope.js';
import { assignmentOf, type StaffingState } from './staffing.js';
import { mayPropose, suitabilityOf } from './suitability.js';
import type { Span } from './terms.js';

export const MOST_COURSES = 2000;

/** What giving a course to a teacher costs. Whole numbers, which lets the optimum be proved sooner. */
const COSTS = { continues: -4, rotates: 8, likes: -2, dislikes: 3, present: -1 };

export interface StaffingRequest extends Scope {
  /** Whether unlocked courses that have one teacher are given out anew. */
  redo?: boolean;
  /** By how many periods a teacher may exceed their target. */
  over?: Amount;
  /** Nobody gets two lessons that lie at one time in this timetable. Left out, that in force. */
  timetableId?: Id;
}

export interface OpenCourse {
  id: Id;
  periods: number;
  load: number;
  /** No teacher has two courses that share one. */
  moments: string[];
  options: { teacherId: Id; cost: number }[];
}

/** Plain data, for another thread. */
export interface StaffingProblem {
  courses: OpenCourse[];
  /** Both after the courses that they keep: how far each is from their target, and how much they may still take. */
  teachers: Map<Id, { remaining: number; room: number }>;
}

export interface Staffing {
  /** By course. Those that stay open are left out. */
  teacherIds: Map<Id, Id>;
  /** False if the time ran out before it was proved that nothing is better. */
  optimal: boolean;
}

export function poseStaffing(state: StaffingState, span: Span, request: StaffingRequest): StaffingProblem {
  const [loads, plan] = [new Loads(state, span), planOf(state)];
  const timetable = request.timetableId
    ? found(state.timetables, request.timetableId, 'timetableId')
    : timetableOn(state, span.today);
  const momentsOf = (lesson: PlannedLesson): string[] => {
    const slot = timetable && placementOf(state, timetable.id, lesson.id).slot;
    return range(lesson.length)
      .flatMap((index) => [coupledAt(lesson, index), slot && `${slot.day}:${slot.period + index}`])
      .flatMap((place) => (place ? lesson.layers.map((layer) => `${place}/${layer}`) : []));
  };
  const open = coursesIn(state, request).filter(
    ({ id, teacherIds }) => !assignmentOf(state, id).locked && teacherIds.length <= (request.redo ? 1 : 0),
  );
  if (open.length > MOST_COURSES) throw tooMany();
  const openIds = new Set(open.map(({ id }) => id));
  const week = new Big(state.grid.days.length * state.grid.periods.length).div(state.grid.parts ?? 1);

  const staff = accountsOf(state, span).flatMap(({ teacherId, target, contract }) => {
    if (contract === '0' || (target === null && state.teacherProfiles.get(teacherId)?.supply)) return [];
    const kept = (plan.byTeacher.get(teacherId) ?? []).filter(({ courseId }) => !openIds.has(courseId));
    const remaining = new Big(target ?? week).minus(total(loads.taught(kept), ({ amount }) => amount));
    const room = remaining.plus(target === null ? 0 : (request.over ?? 0)).toNumber();
    return [{ teacherId, remaining: remaining.toNumber(), room, busy: new Set(kept.flatMap(momentsOf)) }];
  });
  const courses = open.map((course): OpenCourse => {
    const { periods, amount } = loads.line(course);
    const moments = [...new Set(loads.lessonsOf(course).flatMap(momentsOf))];
    const options = staff
      .filter(({ teacherId }) => mayPropose(state, teacherId, course))
      .filter(({ room, busy }) => Number(amount) <= room && !moments.some((each) => busy.has(each)))
      .map(({ teacherId }) => ({ teacherId, cost: costOf(state, teacherId, course) }));
    return { id: course.id, periods: Number(periods), load: Number(amount), moments, options };
  });
  return {
    courses,
    teachers: new Map(staff.map(({ teacherId, remaining, room }) => [teacherId, { remaining, room }])),
  };
}

function costOf(state: StaffingState, teacherId: Id, course: Course): number {
  const { wish, history } = suitabilityOf(state, teacherId, course);
  const traits = [
    wish !== 'refuses' && wish,
    history,
    course.teacherIds.includes(teacherId) && ('present' as const),
  ];
  return sum(traits, (trait) => (trait ? COSTS[trait] : 0));
}

const tooMany = (): Refusal =>
  new Refusal(
    'too-large',
    'too-large',
    text(
      `Up to ${MOST_COURSES} courses are staffed at once. Choose a year or a subject.`,
      `Höchstens ${MOST_COURSES} Unterrichte werden auf einmal besetzt. Bitte Jahrgang oder Fach wählen.`,
    ),
  );

export interface Shortfall {
  subjectId: Id;
  /** The periods that were to be staffed, and those of them that are. */
  demand: Amount;
  staffed: Amount;
  /** Those that are not: for want of anyone qualified, and for want of time. */
  unqualified: Amount;
  noTime: Amount;
}

export interface StaffingProposal {
  optimal: boolean;
  changes: Reassignment[];
  subjects: Shortfall[];
}

export function proposalOf(
  state: StaffingState,
  problem: StaffingProblem,
  { teacherIds, optimal }: Staffing,
): StaffingProposal {
  const rows = problem.courses.map(({ id, periods }) => {
    const [course, teacherId] = [state.courses.get(id)!, teacherIds.get(id)];
    const anyone = (): boolean =>
      [...problem.teachers.keys()].some((each) => mayPropose(state, each, course));
    return {
      course,
      teacherId,
      periods,
      outcome: teacherId ? 'staffed' : anyone() ? 'noTime' : 'unqualified',
    };
  });
  const subjects = [...groupBy(rows, ({ course }) => [course.subjectId])].map(
    ([subjectId, own]): Shortfall => {
      const periodsOf = (outcome?: string): Amount =>
        written(total(own, (each) => ((outcome ?? each.outcome) === each.outcome ? each.periods : 0)));
      return {
        subjectId,
        demand: periodsOf(),
        staffed: periodsOf('staffed'),
        unqualified: periodsOf('unqualified'),
        noTime: periodsOf('noTime'),
      };
    },
  );
  return {
    optimal,
    changes: rows
      .filter(({ course, teacherId }) => course.teacherIds[0] !== teacherId)
      .map(({ course, teacherId }) => ({
        courseId: course.id,
        from: course.teacherIds,
        to: teacherId ? [teacherId] : [],
      })),
    subjects: subjects.sort((a, b) =>
      naturally(codeOf(state.subjects, a.subjectId), codeOf(state.subjects, b.subjectId)),
    ),
  };
}
