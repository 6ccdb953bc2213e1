import { groupBy, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Absence } from '../../substitution/domain/absence.js';
import { actualDayOf, type ActualOccurrence } from '../../substitution/domain/actual-day.js';
import { isTeaching, substituteOf } from '../../substitution/domain/decision.js';
import type { SubstitutionState } from '../../substitution/domain/substitution.js';
import { planOn, schoolOn } from '../../timetable/domain/past.js';

export const GROUPINGS = ['class', 'subject', 'classSubject', 'teacher'] as const;
export type Grouping = (typeof GROUPINGS)[number];

const COVERED = ['coveredByClassTeacher', 'coveredBySubjectTeacher', 'coveredByOther'] as const;

/** What became of a period. `absent` is only a teacher's. */
export const OUTCOMES = [
  'regular',
  ...COVERED,
  'independent',
  'cancelled',
  'open',
  'classAbsent',
  'absent',
  'movedAway',
  'movedHere',
  'extra',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Sums of outcomes, which can be asked for like one. */
export const SUMS = {
  covered: COVERED,
  taught: ['regular', ...COVERED, 'movedHere', 'extra'],
} as const satisfies Record<string, readonly Outcome[]>;

export const MEASURES = ['planned', 'taught', 'covered', ...OUTCOMES] as const;
export type Measure = (typeof MEASURES)[number];

/** One period, as one class, subject or teacher had it. */
export interface Period {
  /** The ids of whom it is counted for: one, or a class and a subject. */
  key: Id[];
  outcome: Outcome;
  /** The timetable had it for them. */
  planned: boolean;
  occurrence: ActualOccurrence;
}

export function isMeasured({ outcome, planned }: Period, measure: Measure): boolean {
  if (measure === 'planned') return planned;
  return measure === 'taught' || measure === 'covered'
    ? (SUMS[measure] as readonly Outcome[]).includes(outcome)
    : outcome === measure;
}

/** For each group, the classes that it shares pupils with. */
export const classesOf = derived(
  (state: SubstitutionState) => [state.groups],
  (state) => {
    const atoms = atomsOf(state);
    const classes = [...state.groups.values()].filter(({ kind }) => kind === 'class');
    const byAtom = groupBy(classes, ({ id }) => atoms.get(id) ?? []);
    const related = [...atoms].map(
      ([id, own]) =>
        [id, unique(own.flatMap((atom) => byAtom.get(atom) ?? []).map((each) => each.id))] as const,
    );
    // A group outside all classes is counted by itself.
    return new Map(related.map(([id, classIds]) => [id, classIds.length > 0 ? classIds : [id]]));
  },
);

const classesIn = (state: SubstitutionState, groupIds: Id[]): Id[] =>
  unique(groupIds.flatMap((id) => classesOf(state).get(id) ?? []));

function coveredBy(
  state: SubstitutionState,
  { date, planned, actual }: ActualOccurrence,
  teacherId: Id | undefined,
): Outcome {
  if (!teacherId) return 'coveredByOther';
  const { groupIds, subjectId } = (planned ?? actual)!;
  const courses = (planOn(state, date).byTeacher.get(teacherId) ?? []).map(({ course }) => course);
  const own = classesIn(state, groupIds);
  if (
    classesIn(
      state,
      courses.flatMap((course) => course.groupIds),
    ).some((id) => own.includes(id))
  )
    return 'coveredByClassTeacher';
  const subjects = [
    ...(state.teachers.get(teacherId)?.subjectIds ?? []),
    ...courses.map((course) => course.subjectId),
  ];
  return subjectId && subjects.includes(subjectId) ? 'coveredBySubjectTeacher' : 'coveredByOther';
}

function outcomeOf(state: SubstitutionState, occurrence: ActualOccurrence): Outcome {
  const { status, planned, actual, decisions, movedFrom } = occurrence;
  if (status === 'class-absent') return 'classAbsent';
  if (status === 'cancelled' || status === 'replaced') return 'cancelled';
  if (status === 'moved') return 'movedAway';
  if (status === 'merged') return 'coveredByOther';
  if (status === 'independent') return 'independent';
  // A lesson that lacks a room, or one teacher of two, still takes place.
  if (actual?.teacherIds.length === 0 && status !== 'regular' && status !== 'added')
    return status === 'open' ? 'open' : 'independent';
  const substitute = decisions
    .map(substituteOf)
    .find((id) => id && actual?.teacherIds.includes(id) && !planned?.teacherIds.includes(id));
  if (substitute && (planned || occurrence.kind !== 'gap')) return coveredBy(state, occurrence, substitute);
  return planned ? 'regular' : movedFrom ? 'movedHere' : 'extra';
}

export const absenceOfTeacher = ({ absences }: ActualOccurrence, teacherId: Id): Absence | undefined =>
  absences.find(({ kind, whoId }) => kind === 'teacher' && whoId === teacherId);

function teachersPeriods(state: SubstitutionState, occurrence: ActualOccurrence, outcome: Outcome): Period[] {
  const [meant, present] = [occurrence.planned?.teacherIds ?? [], occurrence.actual?.teacherIds ?? []];
  const theirs = (id: Id): Outcome => {
    if (present.includes(id) && meant.includes(id)) return 'regular';
    if (present.includes(id)) return occurrence.planned ? coveredBy(state, occurrence, id) : outcome;
    if (outcome === 'movedAway') return outcome;
    return absenceOfTeacher(occurrence, id) ? 'absent' : outcome === 'classAbsent' ? outcome : 'cancelled';
  };
  return unique([...meant, ...present]).map((id) => ({
    key: [id],
    outcome: theirs(id),
    planned: meant.includes(id),
    occurrence,
  }));
}

/** A date's periods. A lesson of two classes is one for each class, and one for its subject and its teacher. */
export function periodsOn(present: SubstitutionState, date: IsoDate, grouping: Grouping): Period[] {
  const state = schoolOn(present, date);
  return actualDayOf(state, date)
    .occurrences.filter(isTeaching)
    .flatMap((occurrence): Period[] => {
      const outcome = outcomeOf(state, occurrence);
      if (grouping === 'teacher') return teachersPeriods(state, occurrence, outcome);
      const teaching = occurrence.planned ?? occurrence.actual ?? occurrence.decisions[0]?.steps[0]?.content;
      const [planned, subjectId] = [occurrence.planned !== null, teaching?.subjectId ?? ''];
      if (grouping === 'subject') return [{ key: [subjectId], outcome, planned, occurrence }];
      const away = occurrence.absentGroupIds;
      const attending = classesIn(
        state,
        (teaching?.groupIds ?? []).filter((id) => !away.includes(id)),
      );
      return classesIn(state, teaching?.groupIds ?? []).map((classId) => ({
        key: grouping === 'class' ? [classId] : [classId, subjectId],
        outcome: attending.includes(classId) && !away.includes(classId) ? outcome : 'classAbsent',
        planned,
        occurrence,
      }));
    });
}

export type Tally = Record<Measure, number>;

const NOTHING = Object.fromEntries(MEASURES.map((measure) => [measure, 0])) as Tally;

/** Adds periods to the tallies, by their keys joined with a space. */
export function tally(periods: readonly Period[], tallies = new Map<string, Tally>()): Map<string, Tally> {
  for (const period of periods) {
    const key = period.key.join(' ');
    const counts = tallies.get(key) ?? { ...NOTHING };
    tallies.set(key, counts);
    counts[period.outcome]++;
    for (const measure of ['planned', 'taught', 'covered'] as const)
      if (isMeasured(period, measure)) counts[measure]++;
  }
  return tallies;
}

/** Of the periods that a class was there for, the per cent given as planned; also covered; also with independent work. */
export function sharesOf({
  planned,
  classAbsent,
  regular,
  movedHere,
  covered,
  independent,
}: Tally): number[] {
  const due = planned - classAbsent;
  const given = regular + movedHere;
  return due > 0
    ? [given, given + covered, given + covered + independent].map(
        (part) => Math.round((1000 * part) / due) / 10,
      )
    : [];
}
