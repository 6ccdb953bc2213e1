import { range, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import { atomsOf, isElective } from '../../school/domain/atoms.js';
import { requireFreeCode, type Fields } from '../../school/domain/master-data.js';
import { teacherCode } from '../../school/domain/names.js';
import {
  editRecords,
  requireAll,
  type Editor,
  type Edits,
  type Entry,
} from '../../school/domain/record-edits.js';
import type { Records } from '../../events/domain/records.js';
import { optionBlocks, optionCourses, optionYears } from './events.js';
import { evolution } from './evolution.js';
import { MOST_BLOCKS, MOST_COURSES, NEW_YEAR, seatedIn, timetabledOf } from './options.js';
import type { OptionBlock, OptionCourse, OptionsState, OptionYear } from './options.js';
import { reseating } from './posed.js';
import { seatsWithoutCourses } from './reviews.js';
import { withdrawing } from './timetabling.js';

export type YearFields = Omit<Fields<OptionYear>, 'timetabled'>;
export type BlockFields = Fields<OptionBlock>;
/** Its block changes by a move, which seats pupils again. */
export type CourseFields = Omit<Fields<OptionCourse>, 'blockId'>;

/** Doubles, and a single if the number is odd. */
export const inDoubles = ({ grid: { parts = 1 } }: OptionsState, periods: number): number[] =>
  range(Math.ceil(periods / 2)).map((index) => parts * Math.min(2, periods - 2 * index));

/** An editor whose records are their fields, with some more that it leaves as they are. */
const plain = <R extends { id: Id }, F extends object>(
  records: Records<OptionsState, R>,
  others: Partial<R>,
): Pick<Editor<OptionsState, R, F>, 'records' | 'fieldsOf' | 'recordOf'> => ({
  records,
  fieldsOf: (record) => record as unknown as F,
  recordOf: (id, fields, stored) => ({ id, ...others, ...stored, ...fields }) as unknown as R,
});

export const editYears = editRecords<OptionsState, OptionYear, YearFields>({
  ...plain<OptionYear, YearFields>(optionYears, { timetabled: [] }),
  blank: () => NEW_YEAR,
  required: ['name', 'groupIds'],
  check(entry, table, state) {
    const { fields, written, path } = entry;
    if (!fields.name)
      throw invalid(`${path}.name`, text('The name must not be empty.', 'Der Name darf nicht leer sein.'));
    if (written.groupIds) requireOwnClasses(state, entry, table);
    const { least, usual, most } = fields.sizes;
    if (least > usual || usual > most) {
      throw invalid(
        `${path}.sizes`,
        text(
          'The usual size must lie between the least and the most.',
          'Die übliche Größe muss zwischen der kleinsten und der größten liegen.',
        ),
      );
    }
    written.rules?.forEach((rule, index) => {
      requireAll(state.subjects, rule.subjectIds, `${path}.rules.${index}.subjectIds`);
      if (rule.least <= (rule.most ?? rule.least)) return;
      throw invalid(
        `${path}.rules.${index}.most`,
        text(
          `"${rule.name}" asks for more than it allows.`,
          `„${rule.name}“ verlangt mehr, als erlaubt ist.`,
        ),
      );
    });
  },
  consequences: (state, _, removed, context) => withdrawing(state, removed.flatMap(timetabledOf), context),
});

function requireOwnClasses(
  state: OptionsState,
  { id, fields, path }: Entry<YearFields>,
  table: Map<Id, OptionYear>,
): void {
  const field = `${path}.groupIds`;
  requireAll(state.groups, fields.groupIds, field);
  if (fields.groupIds.length === 0 || fields.groupIds.some((each) => isElective(state.groups.get(each))))
    throw invalid(
      field,
      text('Choose the classes whose pupils take part.', 'Bitte die Klassen wählen, die teilnehmen.'),
    );
  const atomsIn = (groupIds: Id[]): string[] => groupIds.flatMap((each) => atomsOf(state).get(each) ?? []);
  const own = new Set(atomsIn(fields.groupIds));
  const other = [...table.values()].find(
    (year) => year.id !== id && atomsIn(year.groupIds).some((atom) => own.has(atom)),
  );
  if (!other) return;
  throw conflict(
    'classes-taken',
    text(
      `Some of these pupils already choose in ${other.name}.`,
      `Ein Teil dieser Lernenden wählt schon in ${other.name}.`,
    ),
    { field, about: [`optionyear:${other.id}`] },
  );
}

/** A block or a course belongs to one year for good, and has a code of its own there. */
function requirePlaceInYear<R extends { id: Id; yearId: Id; code: string }>(
  entry: Entry<{ yearId: Id; code: string }>,
  [stored, table]: Map<Id, R>[],
  state: OptionsState,
  limit: { most: number; said: Text },
): void {
  const { id, fields, path } = entry;
  found(state.optionYears, fields.yearId, `${path}.yearId`);
  if ((stored!.get(id)?.yearId ?? fields.yearId) !== fields.yearId)
    throw invalid(
      `${path}.yearId`,
      text('This cannot move to another year.', 'Das kann den Jahrgang nicht wechseln.'),
    );
  const own = new Map([...table!].filter(([, { yearId }]) => yearId === fields.yearId));
  requireFreeCode(entry, own, ({ code }) => code);
  if (own.size > limit.most) throw invalid(path, limit.said);
}

export const editBlocks = editRecords<OptionsState, OptionBlock, BlockFields>({
  ...plain<OptionBlock, BlockFields>(optionBlocks, {}),
  blank: () => ({ yearId: '', code: '', level: null, periods: null, closed: false, barredTeacherIds: [] }),
  required: ['yearId', 'code'],
  check(entry, table, state) {
    requirePlaceInYear(entry, [state.optionBlocks, table], state, {
      most: MOST_BLOCKS,
      said: text(
        `A year has ${MOST_BLOCKS} blocks at most.`,
        `Ein Jahrgang hat höchstens ${MOST_BLOCKS} Schienen.`,
      ),
    });
    requireAll(state.teachers, entry.written.barredTeacherIds, `${entry.path}.barredTeacherIds`);
  },
});

/** A sentence if a teacher of the course has another of `courses` in its block. */
export function teacherTwice(
  state: OptionsState,
  course: OptionCourse,
  courses: Iterable<OptionCourse>,
): Text | null {
  for (const other of course.blockId ? courses : []) {
    if (other.id === course.id || other.blockId !== course.blockId) continue;
    const shared = course.teacherIds.find((id) => other.teacherIds.includes(id));
    if (!shared) continue;
    const [who, block] = [teacherCode(state, shared), state.optionBlocks.get(course.blockId!)!.code];
    return text(
      `${who} already teaches ${other.code} in block ${block}.`,
      `${who} unterrichtet in Schiene ${block} schon ${other.code}.`,
    );
  }
  return null;
}

const editCourseRecords = editRecords<OptionsState, OptionCourse, CourseFields>({
  ...plain<OptionCourse, CourseFields>(optionCourses, { blockId: null }),
  blank: (state) => ({
    yearId: '',
    code: '',
    subjectId: '',
    level: 'basic',
    teacherIds: [],
    split: inDoubles(state, 3),
    most: null,
    pinned: false,
  }),
  required: ['yearId', 'code', 'subjectId'],
  check(entry, table, state) {
    const { id, fields, written, path } = entry;
    requirePlaceInYear(entry, [state.optionCourses, table], state, {
      most: MOST_COURSES,
      said: text(
        `A year has ${MOST_COURSES} courses at most.`,
        `Ein Jahrgang hat höchstens ${MOST_COURSES} Kurse.`,
      ),
    });
    found(state.subjects, fields.subjectId, `${path}.subjectId`);
    requireAll(state.teachers, written.teacherIds, `${path}.teacherIds`);
    const twice = written.teacherIds && teacherTwice(state, table.get(id)!, table.values());
    if (twice) throw conflict('teacher-twice', twice, { field: `${path}.teacherIds` });
    const longest = state.grid.periods.length;
    if (written.split?.length === 0 || written.split?.some((length) => length > longest)) {
      throw invalid(
        `${path}.split`,
        text(
          `Give the lengths of its lessons, each from 1 to ${longest}.`,
          `Bitte die Längen der Blöcke angeben, jede von 1 bis ${longest}.`,
        ),
      );
    }
  },
});

/** The pupils of a course that is dissolved go to its sister courses, as far as they fit. Nobody else moves. */
export const editOptionCourses: Command<OptionsState, Edits<CourseFields>> = {
  name: editCourseRecords.name,
  decide(state, edits, context) {
    const events = editCourseRecords.decide(state, edits, context);
    const removed = optionCourses.Removed.among(events);
    const seated = seatedIn(state);
    const affected = new Set(removed.flatMap(({ id }) => seated.get(id) ?? []));
    if (affected.size === 0) return events;
    const reseat =
      (yearId: Id) =>
      (now: OptionsState): Event[] =>
        reseating(now, yearId, ({ id }) => affected.has(id));
    return evolution.inSteps(
      state,
      () => events,
      seatsWithoutCourses,
      ...unique(removed.map(({ yearId }) => yearId)).map(reseat),
    );
  },
};
