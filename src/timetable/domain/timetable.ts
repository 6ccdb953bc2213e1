import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Slot } from '../../school/domain/grid.js';
import { emptySchool, type Group, type SchoolState } from '../../school/domain/school.js';
import type { Weeks } from '../../school/domain/weeks.js';
import type { Rule, UnsupportedRule } from './rules/rule.js';

/** What is to be taught. Its split, such as 2+2+1, is the lengths of its lessons. */
export interface Course {
  id: Id;
  subjectId: Id;
  teacherIds: Id[];
  /** Teachers who are kept free to attend it. They appear on no plan, and it does not count for them. */
  observerIds?: Id[];
  groupIds: Id[];
  /** Free labels that rules can select by. */
  tags: string[];
  weeks: Weeks;
  /** The rooms that it may use, best first. With no wish it inherits; see `roomWishesOf`. */
  roomWishes: Id[];
  /** After those, any room of this type. */
  roomType?: string | null;
  /** How many pupils, if not simply all of its groups'. */
  size: number | null;
  /** What one period counts for, as a decimal such as "1" or "0.5". */
  value: string;
  /** Splits of as many periods that the solver may use instead, each as the lengths of its lessons. */
  otherSplits?: { lengths: number[] }[];
  /** Teachers of whom the solver may choose one, in place of the one that the course has. */
  teacherPool?: Id[];
  /** Whether the solver may give its lessons to different teachers of the pool. */
  poolByLesson?: boolean;
  /** Whether the solver may move it to other weeks of its rotation, such as from A to B. */
  anyWeek?: boolean;
  /** The course from which the solver parted it, to give it another teacher. Rules take the parts for one course. */
  partOf?: Id | null;
}

/** One placeable block of a course. */
export interface Lesson {
  id: Id;
  courseId: Id;
  length: number;
  /** Its place in the course's split, from 0. */
  position: number;
  /** Its id in the file that it came from. */
  ref: string | null;
}

/** Lessons that start together, each `offset` periods after the coupling's start. A lesson is in one at most. */
export interface Coupling {
  id: Id;
  parts: { lessonId: Id; offset: number }[];
}

/** Where a lesson is. Without a slot it is unplaced. */
export interface Spot {
  slot: Slot | null;
  roomIds: Id[];
}

export interface Pins {
  timePinned: boolean;
  roomsPinned: boolean;
}

export type Placement = Spot & Pins;
export type Placements = ReadonlyMap<Id, Placement>;

export interface Validity {
  from: IsoDate;
  /** The last day, or null for "until another takes over". */
  until: IsoDate | null;
}

/** A version of all placements: a draft, or published for a range of dates. */
export interface Timetable {
  id: Id;
  name: string;
  /** Counts the school's timetables in the order in which they were made. */
  number: number;
  published: Validity | null;
}

/** A fault that the school has decided to live with, in every timetable, as long as it gets no worse. */
export interface Tolerance {
  /** The fault's `key`. */
  id: string;
  amount: number;
  ruleKind: string;
  lessonIds: Id[];
}

/** Courses and lessons as they were on the days before they were changed. */
export interface FormerTeaching {
  before: IsoDate;
  courses: Course[];
  lessons: Lesson[];
  /** Likewise the groups whose make-up changed; see `schoolOn`. */
  groups?: Group[];
}

/** The courses name the successor at once, so that drafts can be planned. Until `from`, the leaver teaches them all the same. */
export interface Handover {
  id: Id;
  leaverId: Id;
  successorId: Id;
  courseIds: Id[];
  /** The day on which it was entered. Earlier days are kept by `FormerTeaching`. */
  since: IsoDate;
  /** The successor's first day. */
  from: IsoDate;
}

export interface TimetableState extends SchoolState {
  courses: Map<Id, Course>;
  lessons: Map<Id, Lesson>;
  couplings: Map<Id, Coupling>;
  rules: Map<Id, Rule>;
  tolerances: Map<string, Tolerance>;
  unsupportedRules: UnsupportedRule[];
  timetables: Map<Id, Timetable>;
  /** By timetable and lesson. Lessons that are `UNPLACED` have no entry. */
  placements: Map<Id, Map<Id, Placement>>;
  /** By `placementKey`: where a lesson was on the days before each move in a timetable that was in force. */
  formerSpots: Map<string, (Spot & { before: IsoDate })[]>;
  /** Oldest first; see `planOn`. */
  formerTeaching: FormerTeaching[];
  /** Oldest first; see `withTeachersOn`. */
  handovers: Map<Id, Handover>;
}

export const emptyTimetableState = (): TimetableState => ({
  ...emptySchool(),
  courses: new Map(),
  lessons: new Map(),
  couplings: new Map(),
  rules: new Map(),
  tolerances: new Map(),
  unsupportedRules: [],
  timetables: new Map(),
  placements: new Map(),
  formerSpots: new Map(),
  formerTeaching: [],
  handovers: new Map(),
});

export const UNPLACED: Placement = { slot: null, roomIds: [], timePinned: false, roomsPinned: false };
const NO_PLACEMENTS: Placements = new Map();

export const placementKey = (timetableId: Id, lessonId: Id): string => `placement:${timetableId}:${lessonId}`;

export const placementsOf = (state: TimetableState, timetableId: Id): Placements =>
  state.placements.get(timetableId) ?? NO_PLACEMENTS;

export const placementOf = (state: TimetableState, timetableId: Id, lessonId: Id): Placement =>
  placementsOf(state, timetableId).get(lessonId) ?? UNPLACED;

export const spotOf = ({ slot, roomIds }: Spot): Spot => ({ slot, roomIds });
export const pinsOf = ({ timePinned, roomsPinned }: Pins): Pins => ({ timePinned, roomsPinned });

export const newestFirst = (state: TimetableState): Timetable[] =>
  [...state.timetables.values()].sort((a, b) => b.number - a.number);
