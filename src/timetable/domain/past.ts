import { same, unique } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import { defineEvent, type EventKind, type Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { dateText, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import type { Group } from '../../school/domain/school.js';
import { planOf, type Plan } from './plan.js';
import { withTeachersOn } from './teachers-on-date.js';
import { placementKey, placementOf, type FormerTeaching, type TimetableState } from './timetable.js';

/** Notes what courses and lessons were like on the days before they were changed or removed. */
export const FormerTeachingKept: EventKind<TimetableState, FormerTeaching> = defineEvent({
  type: 'FormerTeachingKept',
  evolve(state, kept) {
    if (kept.courses.length + kept.lessons.length > 0 || kept.groups)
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

/** The lessons as they were taught on a date. Once no handover is still to come, that is `planOf(state)`. */
export function planOn(state: TimetableState, date: IsoDate): Plan {
  const { ends, tables } = eras(state);
  const end = ends.find((each) => date < each);
  if (!end) return planOf(withTeachersOn(state, date));
  if (!tables.has(end)) {
    const [courses, lessons] = [new Map(state.courses), new Map(state.lessons)];
    for (const kept of state.formerTeaching.filter(({ before }) => before >= end).reverse()) {
      for (const course of kept.courses) courses.set(course.id, course);
      for (const lesson of kept.lessons) lessons.set(lesson.id, lesson);
    }
    tables.set(end, { courses, lessons });
  }
  return planOf(withTeachersOn({ ...state, ...tables.get(end)! }, date));
}

/** What decides with whom a group shares pupils. */
const makeUpOf = ({ kind, includes, partOf, combinations = [] }: Group): Partial<Group> => ({
  kind,
  includes,
  partOf,
  combinations,
});

/** Whatever the command, pupils change their class, their part of it or their electives from today on. */
export const keepFormerClasses: Review<TimetableState> = ({ before, after, context }) => {
  if (before.groups === after.groups) return [];
  const today = localTime(context.now, before.timeZone).date;
  if (!hasTaughtBefore(before, today)) return [];
  const noted = before.formerTeaching.flatMap((each) => (each.before === today ? (each.groups ?? []) : []));
  const changed = [...before.groups.values()].filter((group) => {
    const now = after.groups.get(group.id);
    return now ? !same(makeUpOf(group), makeUpOf(now)) : group.partOf || group.combinations?.length;
  });
  // A new class that comes with pupils gave none to their electives before.
  const added = [...after.groups.values()]
    .filter(({ id, combinations }) => combinations?.length && !before.groups.has(id))
    .map((group) => ({ ...group, combinations: [] }));
  const groups = [...changed, ...added].filter((group) => !noted.some(({ id }) => id === group.id));
  return groups.length > 0
    ? [FormerTeachingKept.of({ before: today, courses: [], lessons: [], groups })]
    : [];
};

const formerGroups = derived(
  (state: TimetableState) => [state.formerTeaching, state.groups],
  (state) => ({
    changes: state.formerTeaching.filter(({ groups }) => groups),
    tables: new Map<IsoDate, TimetableState['groups']>(),
  }),
);

/** The state with the groups made up as they were on a date, which decides whose lessons an absence took. */
export function schoolOn<S extends TimetableState>(state: S, date: IsoDate): S {
  const { changes, tables } = formerGroups(state);
  const later = changes.filter(({ before }) => date < before);
  if (!later[0]) return state;
  if (!tables.has(later[0].before)) {
    const groups = new Map(state.groups);
    for (const group of later.toReversed().flatMap((each) => each.groups!))
      groups.set(group.id, { ...(state.groups.get(group.id) ?? group), ...makeUpOf(group) });
    tables.set(later[0].before, groups);
  }
  return { ...state, groups: tables.get(later[0].before)! };
}
