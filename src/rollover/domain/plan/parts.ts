import { same, unique } from '../../../events/domain/collections.js';
import type { Event, Id } from '../../../events/domain/event.js';
import { difference, type Records } from '../../../events/domain/records.js';
import * as options from '../../../options/domain/events.js';
import { choicesOf, offerKey } from '../../../options/domain/options.js';
import * as school from '../../../school/domain/events.js';
import * as staffing from '../../../staffing/domain/events.js';
import { employments } from '../../../statistics/domain/events.js';
import { classProfiles, teacherProfiles } from '../../../substitution/domain/events.js';
import * as timetable from '../../../timetable/domain/events.js';
import { placementOf, placementsOf } from '../../../timetable/domain/timetable.js';
import type { RolloverState } from '../rollover.js';

/** Lists that hold from year to year. Changes to them count whether the plan or the running school made them. */
export const SHARED = {
  buildings: school.buildings,
  rooms: school.rooms,
  subjects: school.subjects,
  teachers: school.teachers,
  pupils: school.pupils,
  holidays: school.holidays,
  teacherProfiles,
  employments,
  subjectTerms: staffing.subjectTerms,
  posts: staffing.posts,
  loadAdjustments: staffing.adjustments,
  reductionQuotas: staffing.quotas,
  levelRanges: staffing.levelRanges,
};

/** Lists that are about one year. What the running school does to them concerns the old year, and ends with it. */
export const YEARLY = {
  groups: school.groups,
  classProfiles,
  courses: timetable.courses,
  lessons: timetable.lessons,
  couplings: timetable.couplings,
  rules: timetable.rules,
  tolerances: timetable.tolerances,
  optionYears: options.optionYears,
  optionBlocks: options.optionBlocks,
  optionCourses: options.optionCourses,
  curriculum: staffing.curriculumRows,
  classTerms: staffing.classTerms,
  teachingWishes: staffing.wishes,
  assignments: staffing.assignments,
  staffingTerms: staffing.terms,
};

export const SETTINGS = {
  year: school.YearChanged,
  grid: school.GridChanged,
  rotation: school.RotationChanged,
  unsupportedRules: timetable.UnsupportedRulesNoted,
  bandGrid: options.BandsArranged,
  staffingSettings: staffing.StaffingSettingsChanged,
};

const TABLES = { ...SHARED, ...YEARLY, timetables: timetable.timetables };

export type TableName = keyof typeof TABLES;
export type Row = { id: Id } & Record<string, unknown>;

export const namesOf = <T extends object>(parts: T): (keyof T)[] => Object.keys(parts) as (keyof T)[];

/** All that a plan can hold, and that `becoming` carries from one stream to another. */
export const PLANNED = [...namesOf(TABLES), ...namesOf(SETTINGS), 'choices', 'placements'] as const;

export const recordsOf = (name: TableName): Records<RolloverState, Row> =>
  TABLES[name] as unknown as Records<RolloverState, Row>;

export const tableOf = (state: RolloverState, name: TableName): Map<Id, Row> => recordsOf(name).table(state);

/** The events after which the planned parts of `state` are those of `wanted`. */
export function becoming(state: RolloverState, wanted: RolloverState, now: string): Event[] {
  const names = namesOf(TABLES);
  return [
    ...namesOf(SETTINGS).flatMap((name) => SETTINGS[name].set(state, wanted[name] as never)),
    ...names.flatMap((name) =>
      [...tableOf(wanted, name).values()].flatMap((row) => saving(state, name, row)),
    ),
    ...unique([...state.choices.keys(), ...wanted.choices.keys()]).flatMap((id) =>
      choosing(state, wanted, id),
    ),
    ...[...wanted.timetables.keys()].flatMap((id) => {
      const place = timetable.placing(state, id, now);
      const lessonIds = unique([state, wanted].flatMap((each) => [...placementsOf(each, id).keys()]));
      return lessonIds.flatMap((lessonId) => place(lessonId, placementOf(wanted, id, lessonId)));
    }),
    ...names.toReversed().flatMap((name) => {
      const gone = [...tableOf(state, name).values()].filter(({ id }) => !tableOf(wanted, name).has(id));
      return gone.map((row) => recordsOf(name).Removed.of(row));
    }),
  ];
}

/** What it means if a record of the school's lists leaves a field out. */
const UNSTATED: Record<string, unknown> = {
  roomWishes: [],
  roomType: null,
  type: null,
  travel: [],
  combinations: [],
};

/** A change can neither take a field away nor be undone to an absent one. Where that is needed, the record is replaced. */
function saving(state: RolloverState, name: TableName, row: Row): Event[] {
  const [records, before] = [recordsOf(name), tableOf(state, name).get(row.id)];
  if (!before) return [records.Added.of(row)];
  if (same(before, row)) return [];
  const odd = Object.keys({ ...before, ...row }).filter(
    (field) => (before[field] === undefined) !== (row[field] === undefined),
  );
  if (!odd.every((field) => field in UNSTATED)) return [records.Removed.of(before), records.Added.of(row)];
  const spelled = (each: Row): Row => ({
    ...each,
    ...Object.fromEntries(odd.map((field) => [field, each[field] ?? UNSTATED[field]])),
  });
  const changed = difference(spelled(before), spelled(row));
  return changed ? [records.Changed.of({ id: row.id, ...changed })] : [];
}

function choosing(state: RolloverState, wanted: RolloverState, pupilId: Id): Event[] {
  const [before, after] = [choicesOf(state, pupilId), choicesOf(wanted, pupilId)];
  return [
    ...options.choosing(state, pupilId, after),
    ...after.flatMap((choice) => {
      const kept = before.find((each) => offerKey(each) === offerKey(choice));
      const { courseId, pinned } = choice;
      return options.seating(pupilId, kept ?? { ...choice, ...options.NO_SEAT }, { courseId, pinned });
    }),
  ];
}
