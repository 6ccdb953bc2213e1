import { sum, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import { atomsOfPupil } from '../../school/domain/pupils.js';
import { staffOf } from '../../substitution/domain/criteria.js';
import { bringerOf, dayOf } from '../../substitution/domain/day.js';
import { isTeaching, type When } from '../../substitution/domain/decision.js';
import { atomsOfGroups } from '../../substitution/domain/regular.js';
import { planOn } from '../../timetable/domain/past.js';
import { lessonsOfAtoms, planOf, type Plan } from '../../timetable/domain/plan.js';
import { candidatesOf } from './candidates.js';
import { seasonOf, type Exam, type ExamsState, type PlacedExam } from './exams.js';
import type { Post } from './posts.js';
import { MERITS, type Criterion, type ExamRules } from './rules.js';

// `bare` is always the school with nobody invigilating, so that the plan as it stands does not sway the next one.

export const OBSTACLES = {
  absent: text('is absent then', 'ist dann abwesend'),
  busy: text('has a cover or a booking then', 'hat dann eine Vertretung oder einen Termin'),
  invigilating: text('already invigilates then', 'führt dann schon Aufsicht'),
  teaching: text('teaches then', 'unterrichtet dann'),
};
export type Obstacle = keyof typeof OBSTACLES;

/** Why someone is never proposed, though they can be chosen. */
export const CAUTIONS = {
  exempt: text('is exempt', 'ist befreit'),
  blocked: text('has blocked this period', 'hat diese Stunde gesperrt'),
  duty: text('has a duty in the break that follows', 'hat in der folgenden Pause Aufsicht'),
};
export type Caution = keyof typeof CAUTIONS;

export const CRITERION_NAMES: Record<Criterion, Text> = {
  'course-teacher': text('teaches the course', 'unterrichtet den Kurs'),
  freed: text('own lesson lapses', 'eigener Unterricht entfällt'),
  'subject-teacher': text('teaches the subject', 'unterrichtet das Fach'),
  fairness: text('distance from the target', 'Abstand zum Soll'),
  'same-day': text('further invigilation that day', 'weitere Aufsicht am selben Tag'),
  waiting: text('comes early or stays late', 'kommt früher oder bleibt länger'),
  'free-day': text('has the day off', 'hat den Tag frei'),
  teaching: text('leaves a lesson', 'verlässt eigenen Unterricht'),
};

/** How many times each criterion applies. */
export type Traits = Partial<Record<Criterion, number>>;

export const pointsFor = ({ weights }: ExamRules, criterion: Criterion, times: number): number =>
  times * (criterion in MERITS ? weights[criterion] : -weights[criterion]);

export const scoreOf = (rules: ExamRules, traits: Traits): number =>
  sum(Object.entries(traits), ([criterion, times]) => pointsFor(rules, criterion as Criterion, times));

const teaching = derived(
  ({ state, plan, exam }: { state: ExamsState; plan: Plan; exam: Exam }) => [plan, state.pupils, exam],
  ({ state, plan, exam }): Id[] => {
    const atoms =
      exam.groupIds.length > 0
        ? atomsOfGroups(state, exam.groupIds)
        : candidatesOf(state, exam).pupils.flatMap((pupil) => atomsOfPupil(state, pupil));
    const courses = lessonsOfAtoms(plan, atoms)
      .map(({ course }) => course)
      .filter(({ subjectId }) => subjectId === exam.subjectId);
    const own = courses.filter(({ groupIds }) => groupIds.some((id) => exam.groupIds.includes(id)));
    return unique((own.length > 0 ? own : courses).flatMap(({ teacherIds }) => teacherIds));
  },
);

/** Those whom the exam names, or else those who teach its pupils its subject on its date. */
export const courseTeachersOf = (state: ExamsState, exam: PlacedExam): Id[] =>
  exam.teacherIds.length > 0
    ? exam.teacherIds
    : teaching({ state, plan: planOn(state, exam.start.date), exam });

const subjectsByTeacher = derived(
  (state: ExamsState) => [planOf(state)],
  (state) =>
    new Map(
      [...state.teachers.values()].map(({ id, subjectIds }) => {
        const taught = (planOf(state).byTeacher.get(id) ?? []).map(({ course }) => course.subjectId);
        return [id, new Set<Id | null>([...subjectIds, ...taught])];
      }),
    ),
);

/** What a teacher would have to leave for a period. Only a lesson can be left. */
export function engagementOf(bare: ExamsState, teacherId: Id, { date, period }: When): Obstacle | null {
  const day = dayOf(bare, date);
  const away = day.awayBy(teacherId, period);
  if (away) return away.bookingId ? 'busy' : 'absent';
  const held = day.occupying(teacherId, period);
  if (
    held.some(
      (entry) => !isTeaching(entry.content) || entry.booking?.displaces || bringerOf(entry, teacherId),
    )
  )
    return 'busy';
  return held.length > 0 ? 'teaching' : null;
}

export function isExempt(state: ExamsState, teacherId: Id, exams: readonly Exam[]): boolean {
  const profile = state.teacherProfiles.get(teacherId);
  return (
    state.teachers.get(teacherId)?.personal.details === null ||
    (profile !== undefined && (profile.exempt || profile.supply)) ||
    exams.some((exam) => seasonOf(state, exam)?.exemptIds.includes(teacherId))
  );
}

/** A break within an exam belongs to the period before it. */
export function cautionFor(
  bare: ExamsState,
  teacherId: Id,
  { date, period, exams, sittings }: Post,
): Caution | null {
  if (isExempt(bare, teacherId, exams)) return 'exempt';
  const staff = staffOf(bare, date);
  if (staff.of(teacherId).closed[period]) return 'blocked';
  const goesOn = sittings.some(({ periods }) => periods.includes(period + 1));
  return goesOn && staff.day.occupying(teacherId, period + 0.5).length > 0 ? 'duty' : null;
}

/** What speaks for and against a teacher at a post, whatever else they invigilate. */
export function traitsAt(bare: ExamsState, teacherId: Id, { date, period, exams }: Post): Traits {
  const staff = staffOf(bare, date);
  const presence = staff.presence(teacherId, period, []);
  const waiting = presence['comes-early'] ?? presence['stays-late'];
  const engagement = staff.of(teacherId).strip[period];
  const traits: Traits = {};
  if (exams.some((exam) => courseTeachersOf(bare, exam).includes(teacherId))) traits['course-teacher'] = 1;
  else if (exams.some(({ subjectId }) => subjectsByTeacher(bare).get(teacherId)?.has(subjectId)))
    traits['subject-teacher'] = 1;
  if (engagement === 'freed') traits.freed = 1;
  if (engagement === 'lesson') traits.teaching = 1;
  if (presence['free-day']) traits['free-day'] = 1;
  if (waiting) traits.waiting = waiting;
  return traits;
}

/** What one more period adds to half the square of a teacher's distance from their target. */
export const unfairness = (assigned: number, target: number): number => assigned + 0.5 - target;
