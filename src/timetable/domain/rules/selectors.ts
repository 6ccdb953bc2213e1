import { groupBy, sum, unique } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Id } from '../../../events/domain/event.js';
import { atomsOf, type Atom } from '../../../school/domain/atoms.js';
import { planOf, type PlannedLesson } from '../plan.js';
import type { TimetableState } from '../timetable.js';
import type { LessonSelector, Rule, Whom } from './rule.js';

/** Whether a rule binds this teacher or room. */
export const names = (whom: Whom | null, id: Id): boolean =>
  (whom?.ids?.includes(id) ?? true) && !whom?.except?.includes(id);

/** The teachers' ids or the atoms that a rule binds. */
export function peopleOf(state: TimetableState, { type, ids, except }: Whom): string[] {
  if (type === 'rooms') return [];
  const plan = planOf(state);
  const resolve = (some: Id[]): string[] =>
    type === 'teachers' ? some : unique(some.flatMap((id) => atomsOf(state).get(id) ?? []));
  const people = ids ? resolve(ids) : [...(type === 'teachers' ? plan.byTeacher : plan.byAtom).keys()];
  const excepted = except && new Set(resolve(except));
  return excepted ? people.filter((person) => !excepted.has(person)) : people;
}

export function lessonsOfPerson(state: TimetableState, { type }: Whom, person: string): PlannedLesson[] {
  const plan = planOf(state);
  return (type === 'teachers' ? plan.byTeacher : plan.byAtom).get(person) ?? [];
}

/** Rules take the parts into which the solver has parted a course for one course. */
export const courseOf = ({ course }: PlannedLesson): Id => course.partOf ?? course.id;

const periodsByCourse = derived(
  (state: TimetableState) => [planOf(state)],
  (state): ReadonlyMap<Id, number> =>
    new Map(
      [...groupBy(planOf(state).all, (lesson) => [courseOf(lesson)])].map(([id, own]) => [
        id,
        sum(own, ({ length }) => length),
      ]),
    ),
);

const isDivided = ({ groups }: TimetableState, { course }: PlannedLesson): boolean =>
  course.groupIds.some((id) => groups.get(id)?.kind === 'part' || groups.get(id)?.kind === 'option');

const runsIn = ({ course: { weeks } }: PlannedLesson, week: number): boolean =>
  weeks.kind !== 'rotation' || weeks.weeks.includes(week % weeks.length);

export function matcher(state: TimetableState, selector: LessonSelector): (lesson: PlannedLesson) => boolean {
  const { teacherId, groupId, subjectId, tag, length, position } = selector;
  const { subjectIds, exceptTag, coursePeriods, divided, rotationWeek } = selector;
  const ids = selector.ids && new Set(selector.ids);
  const atoms: Atom[] | undefined = groupId === undefined ? undefined : (atomsOf(state).get(groupId) ?? []);
  return (lesson) =>
    (!ids || ids.has(lesson.id)) &&
    (subjectId === undefined || lesson.course.subjectId === subjectId) &&
    (teacherId === undefined || lesson.course.teacherIds.includes(teacherId)) &&
    (tag === undefined || lesson.course.tags.includes(tag)) &&
    (length === undefined || lesson.length === length) &&
    (position === undefined || lesson.position === position) &&
    (!subjectIds || subjectIds.includes(lesson.course.subjectId)) &&
    (exceptTag === undefined || !lesson.course.tags.includes(exceptTag)) &&
    (coursePeriods === undefined || periodsByCourse(state).get(courseOf(lesson)) === coursePeriods) &&
    (divided === undefined || isDivided(state, lesson) === divided) &&
    (rotationWeek === undefined || runsIn(lesson, rotationWeek)) &&
    (!atoms || atoms.some((atom) => lesson.atoms.has(atom)));
}

/** The lessons that meet a rule's selector and, if it names teachers or groups, belong to one of them. */
export function selectedLessons(state: TimetableState, { whom, lessons: selector }: Rule): PlannedLesson[] {
  const plan = planOf(state);
  const { ids, ...described } = selector;
  const listed =
    ids &&
    unique(ids)
      .filter((id) => plan.lessons.has(id))
      .map((id) => plan.lessons.get(id)!);
  const matching = (lessons: PlannedLesson[]): PlannedLesson[] =>
    Object.keys(described).length > 0 ? lessons.filter(matcher(state, described)) : lessons;
  if (!whom || whom.type === 'rooms') return matching(listed ?? plan.all);

  const theirs = new Set<PlannedLesson>();
  for (const person of peopleOf(state, whom))
    for (const lesson of lessonsOfPerson(state, whom, person)) theirs.add(lesson);
  return matching(listed?.filter((lesson) => theirs.has(lesson)) ?? [...theirs]);
}

/** Lessons that are judged together, with what tells them from the rule's other sets. */
export type LessonSet = [key: string, lessons: PlannedLesson[]];

/** Splits lessons by course or by subject, if the selector asks for that. */
export const divide = (key: string, lessons: PlannedLesson[], selector: LessonSelector): LessonSet[] =>
  selector.perCourse || selector.perSubject
    ? [
        ...groupBy(lessons, (lesson) => [
          `${key}/${selector.perCourse ? courseOf(lesson) : lesson.course.subjectId}`,
        ]),
      ]
    : [[key, lessons]];

/** The sets that a rule about a set of lessons judges. People with the same lessons share one. */
export function lessonSets(state: TimetableState, rule: Rule): LessonSet[] {
  const { id, whom, lessons: selector } = rule;
  const selected = selectedLessons(state, rule);
  if (!selector.perPerson || !whom || whom.type === 'rooms') return divide(id, selected, selector);
  const theirs = groupBy(selected, ({ course, atoms }) =>
    whom.type === 'teachers' ? course.teacherIds : atoms,
  );
  const sets = peopleOf(state, whom).flatMap((person) =>
    divide(`${id}/${person}`, theirs.get(person) ?? [], selector),
  );
  return [...groupBy(sets, ([, lessons]) => [lessons.map((lesson) => lesson.id).join()]).values()].map(
    ([first]) => first!,
  );
}
