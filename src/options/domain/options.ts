import { groupBy, naturally, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { codeOf, detailsOf } from '../../school/domain/names.js';
import { pupilsByGroup } from '../../school/domain/pupils.js';
import type { Pupil } from '../../school/domain/school.js';
import { emptyTimetableState, type TimetableState } from '../../timetable/domain/timetable.js';

export const MOST_PUPILS = 10_000;
export const MOST_PUPILS_IN_A_YEAR = 1500;
export const MOST_CHOICES = 20;
/** A set of blocks is the bits of one number. */
export const MOST_BLOCKS = 30;
export const MOST_COURSES = 500;
export const MOST_BAND_COLUMNS = 20;
export const MOST_BAND_ROWS = 100;

/** The courses that a search may move: all that are not pinned, those without a block, or none. */
export const SCOPES = ['all', 'open', 'none'] as const;
export type Scope = (typeof SCOPES)[number];

export const LEVELS = ['basic', 'advanced'] as const;
export type Level = (typeof LEVELS)[number];

/** How much a choice counts for the pupil, least first. */
export const STATUSES = ['voluntary', 'oral', 'written', 'exam'] as const;
export type Status = (typeof STATUSES)[number];
export const USUAL_STATUS: Status = 'oral';

/** What can be chosen. Any of its courses meets the choice. */
export interface Offer {
  subjectId: Id;
  level: Level;
}

export interface Wish extends Offer {
  status: Status;
}

export interface Choice extends Wish {
  /** The option course that the pupil has a seat in. */
  courseId: Id | null;
  /** Nothing but a planner takes the seat away. */
  pinned: boolean;
}

/** A pupil's choices, under the pupil's id. Each subject is chosen once at most. */
export interface Choices {
  id: Id;
  choices: Choice[];
}

/** Limits how many of a pupil's choices are among some subjects, of a level or of a status. */
export interface ChoiceRule {
  name: string;
  /** Empty for all subjects. */
  subjectIds: Id[];
  level: Level | null;
  /** Counts only choices of this status or a higher one. */
  status: Status | null;
  least: number;
  most: number | null;
}

export interface Sizes {
  least: number;
  usual: number;
  most: number;
}

/** Classes whose pupils choose from the same courses. */
export interface OptionYear {
  id: Id;
  name: string;
  groupIds: Id[];
  sizes: Sizes;
  /** The weekly periods of a new course, by level. */
  periods: Record<Level, number>;
  rules: ChoiceRule[];
  /** Its option courses that have been put into the timetable, each as a course and a group with the same id. */
  timetabled: { courseId: Id; blockId: Id }[];
}

export const NEW_YEAR: Omit<OptionYear, 'id' | 'timetabled'> = {
  name: '',
  groupIds: [],
  sizes: { least: 5, usual: 20, most: 28 },
  periods: { basic: 3, advanced: 5 },
  rules: [],
};

/** Courses that run side by side. */
export interface OptionBlock {
  id: Id;
  yearId: Id;
  code: string;
  /** Takes only courses of this level. */
  level: Level | null;
  /** Takes no course with more weekly periods. */
  periods: number | null;
  /** The search neither adds courses nor takes any out. */
  closed: boolean;
  barredTeacherIds: Id[];
}

export interface OptionCourse extends Offer {
  id: Id;
  yearId: Id;
  code: string;
  teacherIds: Id[];
  /** The lengths of its lessons. */
  split: number[];
  /** Its own limit on pupils, in place of the year's. */
  most: number | null;
  blockId: Id | null;
  /** It stays in its block. */
  pinned: boolean;
}

/** One band in the grid of rows. Any of its courses names it. */
export interface BandEntry {
  courseId: Id;
  column: number;
  /** Null if it is set aside. */
  row: number | null;
  pinned: boolean;
}

/** A column for each year or class. The bands of a row are meant to run at the same time. */
export interface BandGrid {
  groupIds: Id[];
  rows: number;
  entries: BandEntry[];
}

export interface OptionsState extends TimetableState {
  choices: Map<Id, Choices>;
  optionYears: Map<Id, OptionYear>;
  optionBlocks: Map<Id, OptionBlock>;
  optionCourses: Map<Id, OptionCourse>;
  bandGrid: BandGrid;
}

export const emptyOptionsState = (): OptionsState => ({
  ...emptyTimetableState(),
  choices: new Map(),
  optionYears: new Map(),
  optionBlocks: new Map(),
  optionCourses: new Map(),
  bandGrid: { groupIds: [], rows: 0, entries: [] },
});

export const offerKey = ({ subjectId, level }: Offer): string => `${subjectId} ${level}`;

export const offerName = (state: TimetableState, { subjectId, level }: Offer): string =>
  codeOf(state.subjects, subjectId) + (level === 'advanced' ? '+' : '');

export const choicesOf = (state: OptionsState, pupilId: Id): Choice[] =>
  state.choices.get(pupilId)?.choices ?? [];

export const pupilName = (state: TimetableState, id: Id): string => {
  const { code, name } = detailsOf(state.pupils.get(id));
  return name || code;
};

export const byName = (state: TimetableState, pupils: Iterable<Pupil>): Pupil[] =>
  [...pupils].sort((a, b) => naturally(pupilName(state, a.id), pupilName(state, b.id)));

export const pupilsOfYear = (state: TimetableState, { groupIds }: Pick<OptionYear, 'groupIds'>): Pupil[] =>
  unique(groupIds.flatMap((id) => pupilsByGroup(state).get(id) ?? []));

const ofYear = <R extends { yearId: Id; code: string }>(table: Map<Id, R>, yearId: Id): R[] =>
  [...table.values()].filter((each) => each.yearId === yearId).sort((a, b) => naturally(a.code, b.code));

export const blocksOf = (state: OptionsState, yearId: Id): OptionBlock[] =>
  ofYear(state.optionBlocks, yearId);
export const coursesOf = (state: OptionsState, yearId: Id): OptionCourse[] =>
  ofYear(state.optionCourses, yearId);

/** The ids of the pupils who have a seat in each option course. */
export const seatedIn = (state: OptionsState): Map<Id, Id[]> =>
  groupBy(state.choices.keys(), (id) => choicesOf(state, id).flatMap(({ courseId }) => courseId ?? []));

export const timetabledOf = ({ timetabled }: OptionYear): Id[] => timetabled.map(({ courseId }) => courseId);

/** The groups that option courses have in the timetable. Their pupils follow from the seats. */
export const timetabledIds = (state: OptionsState): Set<Id> =>
  new Set([...state.optionYears.values()].flatMap(timetabledOf));
