import type { Id } from '../../events/domain/event.js';
import type { Text } from '../../events/domain/text.js';
import type { Marks } from '../../options/domain/spelling.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { Layout } from '../../timetable/domain/layout.js';
import {
  emptyTimetableState,
  type Placement,
  type TimetableState,
} from '../../timetable/domain/timetable.js';

/** A school as a file describes it, whatever the format. Its ids are made by `localId`. */
export interface SchoolFile {
  format: string;
  /** It has no timetables of its own; the file's one is in `placements`. */
  school: TimetableState;
  placements: Map<Id, Placement>;
  /** What was guessed or left out. */
  warnings: Text[];
  /** Left out, the file is the whole truth about the grid, courses, couplings and rules, as a FET file is. */
  scope?: Scope;
  absences?: FileAbsence[];
  decisions?: FileDecision[];
  pupils?: FilePupil[];
  duties?: FileDuty[];
  exams?: FileExam[];
}

/** What a file speaks of. An import leaves all else as it is. */
export interface Scope {
  /** An assumed grid has only numbered days and periods, and is laid over the school's own. */
  grid: 'stated' | 'assumed' | 'none';
  /** Whether the file says which week is week A. */
  anchored: boolean;
  /**
   * - `all`: courses that it lacks are removed.
   * - `placed`: it has all that Untis has placed. Other lessons from Untis go back to the tray.
   * - `some`: it adds courses, or changes those with the same subject and groups.
   * - `more`: it adds courses, unless they are there already.
   */
  courses: 'all' | 'placed' | 'some' | 'more';
  /** Whether it says what its courses are coupled with. */
  couplings: boolean;
  /** Courses that run side by side, which makes couplings of their lessons. */
  bands: Id[][];
  /** The kinds of rule of which it has all. */
  ruleKinds: string[];
  /** Whether lessons in a room that it lacks go back to the tray. */
  allRooms: boolean;
  /** By record, the fields that it states. The others hold defaults, which never overwrite anything. */
  stated: Map<Id, string[]>;
  /** Courses whose split into lessons is the reader's guess, or of which it has only some periods. */
  splits: Map<Id, 'assumed' | 'part'>;
}

/** Periods are given by their numbers here; see `firstPeriodNumber`. */
export interface FileAbsence {
  type: 'teacher' | 'group' | 'room';
  id: Id;
  from: IsoDate;
  fromPeriod: number | null;
  to: IsoDate;
  toPeriod: number | null;
  reason: string;
  note: string;
}

/** One line of another program's cover plan. */
export interface FileDecision {
  kind: 'cover' | 'supervise' | 'cancel' | 'room' | 'move' | 'extra';
  date: IsoDate;
  /** A half number is a break. */
  period: number;
  /** Where it moves to. If `swaps`, the lesson there comes here: that of `teacherId`, or else the class's only one. */
  to?: { date: IsoDate; period: number; swaps: boolean; teacherId?: Id | null };
  /** Of an extra lesson. */
  subjectId?: Id;
  teacherId: Id | null;
  /** Whether that teacher is away. */
  absent: boolean;
  substituteId: Id | null;
  groupIds: Id[];
  roomIds: Id[];
  remark: string;
}

/** One person's place in a break; without a teacher it is still to be staffed. The day is a number too. */
export interface FileDuty {
  place: string;
  teacherId: Id | null;
  day: number;
  beforePeriod: number;
  minutes: number | null;
}

export interface FileExam {
  title: string;
  date: IsoDate;
  period: number;
  /** See `untisRef`. */
  lessonNumbers: number[];
  /** Their codes. */
  pupils: string[];
  /** Who invigilates in each of its periods, and where. */
  periods: { teacherIds: Id[]; roomIds: Id[] }[];
}

/** What is empty or undefined, the file does not state. */
export interface FilePupil {
  code: string;
  name: string;
  classId?: Id;
  groupIds?: Id[];
  choices?: FileChoice[];
  /** In a table. */
  line?: number;
}

/** One choice or a list of them, as written: only the school's subjects tell whether "Ma LK" is a subject or a level of one. */
export interface FileChoice extends Marks {
  written: string;
  line?: number;
}

export const emptySchoolFile = (format: string): SchoolFile => ({
  format,
  school: emptyTimetableState(),
  placements: new Map(),
  warnings: [],
});

/** An id that holds within one file. It starts with NUL, which no name can, so imports can replace it anywhere. */
export const localId = (kind: string, key: string | number): Id => `\0${kind}:${key}`;

export const isLocalId = (value: unknown): value is Id => typeof value === 'string' && value.startsWith('\0');

export const layoutOf = ({ school, placements }: SchoolFile): Layout => new Layout(school, placements);

export function add<R extends { id: Id }>(table: Map<Id, R>, record: R): R {
  table.set(record.id, record);
  return record;
}

/** The `ref` of each lesson that has this lesson number in Untis. */
export const untisRef = (number: number): string => `U${number}`;

export const untisNumberOf = (ref: string | null): number | null =>
  ref?.startsWith('U') ? Number(ref.slice(1)) : null;

/** A name without regard to letter case and spacing. */
export const loosely = (name: string): string =>
  name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The rooms that a course may use: those wished for and those it is in. None if it is ever taught without. */
export const wishesAllowing = (wished: Id[], used: Id[][]): Id[] =>
  used.some((roomIds) => roomIds.length === 0) ? [] : [...new Set([...wished, ...used.flat()])];
