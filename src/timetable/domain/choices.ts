import { same } from '../../events/domain/collections.js';
import type { Event, Id } from '../../events/domain/event.js';
import { forgetting, lessonsByCourse } from './course-edits.js';
import { courses, lessons, timetableEvents } from './events.js';
import type { Course, Lesson, TimetableState } from './timetable.js';

/** What the solver has made of a course that left it a choice of split, teachers or week. */
export interface Choice {
  from: { course: Course; lessons: Lesson[] };
  /** The course comes first. If pool teachers share its lessons, each further one gets a part of it. */
  to: { courses: Course[]; lessons: Lesson[] };
}

/** A choice lapses if its course has been edited since, or a teacher whom it names is gone. */
export const stillOpen = (state: TimetableState, { from, to }: Choice): boolean =>
  same(state.courses.get(from.course.id), from.course) &&
  same(lessonsByCourse(state).get(from.course.id), from.lessons) &&
  to.courses.every(({ teacherIds }) => teacherIds.every((id) => state.teachers.has(id)));

/** The lessons that the choices remove or resize, and so take off every timetable. */
export const recutBy = (choices: readonly Choice[]): Id[] =>
  choices.flatMap(({ from, to }) =>
    from.lessons
      .filter(({ id, length }) => to.lessons.find((lesson) => lesson.id === id)?.length !== length)
      .map(({ id }) => id),
  );

/** The events that make the choices, placements aside. A rule that lists all lessons of a course goes on doing so. */
export function choosing(state: TimetableState, choices: readonly Choice[]): Event[] {
  const lacking = (some: Lesson[], others: Lesson[]): Lesson[] =>
    some.filter(({ id }) => !others.some((other) => other.id === id));
  const gone = choices.flatMap(({ from, to }) => lacking(from.lessons, to.lessons));
  const added = new Map(
    choices
      .filter(({ from, to }) => to.lessons.length > from.lessons.length)
      .map(({ from, to }) => [from.lessons[0]!.id, lacking(to.lessons, from.lessons).map(({ id }) => id)]),
  );
  return [
    ...choices.flatMap(({ to }) => [
      ...to.courses.flatMap((course) => courses.save(state, course)),
      ...to.lessons.flatMap((lesson) => lessons.save(state, lesson)),
    ]),
    ...forgetting(state, new Set(gone.map(({ id }) => id)), added),
    ...gone.map((lesson) => lessons.Removed.of(lesson)),
  ];
}

/** The school as it would be with these choices. */
export function withChoices(state: TimetableState, choices: readonly Choice[]): TimetableState {
  if (choices.length === 0) return state;
  const next = {
    ...state,
    courses: new Map(state.courses),
    lessons: new Map(state.lessons),
    couplings: new Map(state.couplings),
    rules: new Map(state.rules),
    tolerances: new Map(state.tolerances),
  };
  for (const { type, data } of choosing(state, choices))
    timetableEvents.find((kind) => kind.type === type)!.evolve(next, data);
  return next;
}
