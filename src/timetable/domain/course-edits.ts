import { groupBy, same, sum } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Event, Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { editRecords, requireAll } from '../../school/domain/record-edits.js';
import { EVERY_WEEK, type Weeks } from '../../school/domain/weeks.js';
import { couplings, courses, lessons, placing, rules, tolerances } from './events.js';
import { UNPLACED, type Course, type Lesson, type TimetableState } from './timetable.js';

export type CourseFields = Required<Omit<Course, 'id' | 'partOf'>> & {
  /** The lengths of its lessons. */
  split: number[];
};

/** Each course's lessons, in the order of its split. */
export const lessonsByCourse = derived(
  (state: TimetableState) => [state.lessons],
  (state) =>
    groupBy(
      [...state.lessons.values()].sort((a, b) => a.position - b.position),
      ({ courseId }) => [courseId],
    ),
);

/** The fields that a course need not state. */
const unstated = (): Pick<
  CourseFields,
  'observerIds' | 'roomType' | 'otherSplits' | 'teacherPool' | 'poolByLesson' | 'anyWeek'
> => ({
  observerIds: [],
  roomType: null,
  otherSplits: [],
  teacherPool: [],
  poolByLesson: false,
  anyWeek: false,
});

export const courseFields = ({ id, partOf: _, ...course }: Course, state: TimetableState): CourseFields => ({
  ...unstated(),
  ...course,
  split: (lessonsByCourse(state).get(id) ?? []).map(({ length }) => length),
});

export const editCourses = editRecords<TimetableState, Course, CourseFields>({
  records: courses,
  blank: ({ grid: { parts = 1 } }) => ({
    ...unstated(),
    subjectId: '',
    teacherIds: [],
    groupIds: [],
    tags: [],
    weeks: EVERY_WEEK,
    roomWishes: [],
    size: null,
    value: String(Number((1 / parts).toFixed(6))),
    split: [parts],
  }),
  required: ['subjectId'],
  fieldsOf: courseFields,
  recordOf: (id, { split: _, ...course }) => ({ id, ...course }),
  check({ fields, written, path }, _, state) {
    found(state.subjects, fields.subjectId, `${path}.subjectId`);
    requireAll(state.teachers, written.teacherIds, `${path}.teacherIds`);
    requireAll(state.teachers, written.observerIds, `${path}.observerIds`);
    requireAll(state.teachers, written.teacherPool, `${path}.teacherPool`);
    requireAll(state.groups, written.groupIds, `${path}.groupIds`);
    requireAll(state.rooms, written.roomWishes, `${path}.roomWishes`);
    if (fields.observerIds.some((id) => fields.teacherIds.includes(id) || fields.teacherPool.includes(id))) {
      throw invalid(
        `${path}.observerIds`,
        text(
          'Nobody can both teach and observe a course.',
          'Niemand kann zugleich unterrichten und hospitieren.',
        ),
      );
    }
    if (written.weeks) requireWeeks(written.weeks, `${path}.weeks`);
    const most = state.grid.periods.length;
    if (written.split) requireSplit(written.split, most, `${path}.split`);
    for (const { lengths } of written.otherSplits ?? []) requireSplit(lengths, most, `${path}.otherSplits`);
    if (written.split || written.otherSplits)
      requireSameTotal(fields, `${path}.${written.otherSplits ? 'otherSplits' : 'split'}`);
  },
  consequences(state, entries, removed, context) {
    const splits = entries
      .filter(({ written }) => written.split)
      .map(({ id, fields }) => resplit(state, id, fields.split, context));
    const kept = splits.flatMap((each) => each.kept);
    const gone = [
      ...splits.flatMap((each) => each.gone),
      ...removed.flatMap(({ id }) => lessonsByCourse(state).get(id) ?? []),
    ];
    const resized = kept.filter(({ id, length }) => (state.lessons.get(id)?.length ?? length) !== length);
    return [
      ...[...state.timetables.keys()].flatMap((timetableId) => {
        const place = placing(state, timetableId, context.now);
        return [...gone, ...resized].flatMap(({ id }) => place(id, UNPLACED));
      }),
      ...kept.flatMap((lesson) => lessons.save(state, lesson)),
      ...forgetting(state, new Set(gone.map(({ id }) => id))),
      ...gone.map((lesson) => lessons.Removed.of(lesson)),
    ];
  },
});

function requireSplit(split: number[], most: number, field: string): void {
  if (split.length > 0 && split.every((length) => length <= most)) return;
  throw invalid(
    field,
    text(
      `A course needs at least one lesson, and none longer than the day's ${most} periods.`,
      `Ein Unterricht braucht mindestens einen Block, und keinen länger als die ${most} Stunden des Tages.`,
    ),
  );
}

export const totalOf = (split: readonly number[]): number => sum(split, (length) => length);

function requireSameTotal({ split, otherSplits }: CourseFields, field: string): void {
  const odd = otherSplits.find(({ lengths }) => totalOf(lengths) !== totalOf(split));
  if (!odd) return;
  const [own, other] = [split.join('+'), odd.lengths.join('+')];
  throw invalid(
    field,
    text(
      `The other split ${other} must have as many periods as ${own}. Change or clear it.`,
      `Die andere Aufteilung ${other} muss so viele Stunden haben wie ${own}. Bitte ändern oder leeren.`,
    ),
  );
}

/** Lessons whose length is still wanted stay as they are. The others are resized, so that rules keep hold of them. */
export function resplit(
  state: TimetableState,
  id: Id,
  split: readonly number[],
  context: Pick<Context, 'newId'>,
): { kept: Lesson[]; gone: Lesson[] } {
  const spare = [...(lessonsByCourse(state).get(id) ?? [])];
  const alike = split.map((length) => {
    const index = spare.findIndex((lesson) => lesson.length === length);
    return index < 0 ? undefined : spare.splice(index, 1)[0];
  });
  const kept = split.map((length, position) => ({
    ...(alike[position] ?? spare.shift() ?? { id: context.newId(), courseId: id, ref: null }),
    length,
    position,
  }));
  return { kept, gone: spare };
}

/**
 * Takes lessons out of couplings, rules and tolerances, and removes those that then say nothing. `joining` has,
 * by lesson, new ones that rules are to list after it.
 */
export function forgetting(
  state: TimetableState,
  gone: ReadonlySet<Id>,
  joining: ReadonlyMap<Id, Id[]> = new Map(),
): Event[] {
  if (gone.size + joining.size === 0) return [];
  return [
    ...[...state.couplings.values()].flatMap((coupling) => {
      const parts = coupling.parts.filter(({ lessonId }) => !gone.has(lessonId));
      if (parts.length === coupling.parts.length) return [];
      return parts.length < 2
        ? [couplings.Removed.of(coupling)]
        : couplings.save(state, { ...coupling, parts });
    }),
    ...[...state.rules.values()].flatMap((rule) => {
      if (!rule.lessons.ids?.some((id) => gone.has(id) || joining.has(id))) return [];
      const ids = rule.lessons.ids
        .filter((id) => !gone.has(id))
        .flatMap((id) => [id, ...(joining.get(id) ?? [])]);
      return ids.length === 0
        ? [rules.Removed.of(rule)]
        : rules.save(state, { ...rule, lessons: { ...rule.lessons, ids } });
    }),
    ...[...state.tolerances.values()]
      .filter(({ lessonIds }) => lessonIds.every((id) => gone.has(id)))
      .map((tolerance) => tolerances.Removed.of(tolerance)),
  ];
}

export function requireWeeks(weeks: Weeks, field: string): void {
  const keys = Object.keys(weeks).sort();
  const sound =
    weeks.kind === 'rotation'
      ? same(keys, ['kind', 'length', 'weeks']) &&
        weeks.weeks.length > 0 &&
        weeks.weeks.every((week) => week < weeks.length)
      : weeks.kind === 'set'
        ? same(keys, ['dates', 'kind']) && weeks.dates.length > 0
        : keys.length === 1;
  if (sound) return;
  throw invalid(
    field,
    text(
      'A rotation needs its length and at least one week within it; a set needs at least one date.',
      'Ein Rhythmus braucht seine Länge und mindestens eine Woche darin, eine Auswahl mindestens ein Datum.',
    ),
  );
}
