import { same, unique } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { planOf, type Plan } from './plan.js';
import { placementKey, placementOf, type FormerTeaching, type TimetableState } from './timetable.js';

interface Kept extends FormerTeaching {
  /** Which electives each class's pupils took together; see `schoolOn`. */
  classes?: { id: Id; combinations: Id[][] }[];
}

/** Notes what courses and lessons were like on the days before they were changed or removed. */
export const FormerTeachingKept: EventKind<TimetableState, Kept> = defineEvent({
  type: 'FormerTeachingKept',
  evolve(state, kept) {
    if (kept.courses.length + kept.lessons.length > 0 || kept.classes)
      state.formerTeaching = [...state.formerTeaching, kept];
  },
  // An undo applies from its own day on, so the past stays as it was noted.
  opposite: ({ before }) => FormerTeachingKept.of({ before, courses: [], lessons: [] }),
  stands: () => true,
  topics: ({ courses }) => ['teaching:former', ...courses.map(({ id }) => `course:${id}`)],
  describe: ({ before }) =>
    text(
      `Days before ${dateText(before).en} stay as they were taught`,
      `Tage vor ${dateText(before).de} bleiben, wie sie unterrichtet wurden`,
    ),
});

export const hasTaughtBefore = (state: TimetableState, date: IsoDate): boolean =>
  [...state.timetables.values()].some(({ published }) => published && published.from < date);

/** The courses that past days may show. Noting any other would only stop its groups and teachers from being removed. */
function coursesOfThePast(state: TimetableState): Set<Id> {
  const published = [...state.timetables.values()].filter((timetable) => timetable.published);
  const placed = [...state.lessons.values()].filter((lesson) =>
    published.some(
      ({ id }) =>
        placementOf(state, id, lesson.id).slot ?? state.formerSpots.has(placementKey(id, lesson.id)),
    ),
  );
  return new Set([
    ...[...placed, ...state.formerTeaching.flatMap(({ lessons }) => lessons)].map(({ courseId }) => courseId),
    ...state.formerTeaching.flatMap(({ courses }) => courses.map(({ id }) => id)),
  ]);
}

/** Whatever the command, a change to a course or a lesson applies from today on. */
export const keepThePast: Review<TimetableState> = ({ before, after, context }) => {
  if (before.courses === after.courses && before.lessons === after.lessons) return [];
  const today = localTime(context.now, before.timeZone).date;
  if (!hasTaughtBefore(before, today)) return [];
  const noted = before.formerTeaching.filter((each) => each.before === today);
  const replaced = <R extends { id: Id }>(old: Map<Id, R>, now: Map<Id, R>, kept: R[]): R[] => {
    const keptIds = new Set(kept.map(({ id }) => id));
    return [...old.values()].filter((record) => now.get(record.id) !== record && !keptIds.has(record.id));
  };
  const past = coursesOfThePast(before);
  const courses = replaced(
    before.courses,
    after.courses,
    noted.flatMap((each) => each.courses),
  ).filter(({ id }) => past.has(id));
  const lessons = replaced(
    before.lessons,
    after.lessons,
    noted.flatMap((each) => each.lessons),
  ).filter(({ courseId }) => past.has(courseId));
  return courses.length + lessons.length > 0
    ? [FormerTeachingKept.of({ before: today, courses, lessons })]
    : [];
};

/** For each day on which teaching changed, the courses and lessons that applied until then. Filled on demand. */
const eras = derived(
  (state: TimetableState) => [state.formerTeaching, state.courses, state.lessons],
  ({ formerTeaching }) => ({
    ends: unique(formerTeaching.map(({ before }) => before)).sort(),
    tables: new Map<IsoDate, Pick<TimetableState, 'courses' | 'lessons'>>(),
  }),
);

/** The lessons as they were taught on a date. For today and later, that is `planOf(state)`. */
export function planOn(state: TimetableState, date: IsoDate): Plan {
  const { ends, tables } = eras(state);
  const end = ends.find((each) => date < each);
  if (!end) return planOf(state);
  if (!tables.has(end)) {
    const [courses, lessons] = [new Map(state.courses), new Map(state.lessons)];
    for (const kept of state.formerTeaching.filter(({ before }) => before >= end).reverse()) {
      for (const course of kept.courses) courses.set(course.id, course);
      for (const lesson of kept.lessons) lessons.set(lesson.id, lesson);
    }
    tables.set(end, { courses, lessons });
  }
  return planOf({ ...state, ...tables.get(end)! });
}

/** Whatever the command, pupils who change their class or their electives do so from today on. */
export const keepFormerClasses: Review<TimetableState> = ({ before, after, context }) => {
  if (before.groups === after.groups) return [];
  const today = localTime(context.now, before.timeZone).date;
  if (!hasTaughtBefore(before, today)) return [];
  const noted = keptIn(before).flatMap((each) => (each.before === today ? (each.classes ?? []) : []));
  const classes = [...before.groups.values()]
    .map(({ id, combinations = [] }) => ({ id, combinations }))
    .filter(({ id, combinations }) => !same(combinations, after.groups.get(id)?.combinations ?? []))
    .filter(({ id }) => !noted.some((each) => each.id === id));
  return classes.length > 0
    ? [FormerTeachingKept.of({ before: today, courses: [], lessons: [], classes })]
    : [];
};

const keptIn = (state: TimetableState): Kept[] => state.formerTeaching;

const formerGroups = derived(
  (state: TimetableState) => [state.formerTeaching, state.groups],
  (state) => ({
    changes: keptIn(state).filter(({ classes }) => classes),
    tables: new Map<IsoDate, TimetableState['groups']>(),
  }),
);

/** The state with the classes as they were on a date, which decides whose lessons an elective's were. */
export function schoolOn<S extends TimetableState>(state: S, date: IsoDate): S {
  const { changes, tables } = formerGroups(state);
  const later = changes.filter(({ before }) => date < before);
  if (!later[0]) return state;
  if (!tables.has(later[0].before)) {
    const groups = new Map(state.groups);
    for (const { id, combinations } of later.toReversed().flatMap(({ classes }) => classes!))
      if (groups.has(id)) groups.set(id, { ...groups.get(id)!, combinations });
    tables.set(later[0].before, groups);
  }
  return { ...state, groups: tables.get(later[0].before)! };
}
