import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Month } from '../../school/domain/months.js';
import type { Amount } from '../../statistics/domain/amounts.js';
import { emptyMeetingsState, type MeetingsState } from '../../meetings/domain/meetings.js';
import { emptyStatisticsState, type StatisticsState } from '../../statistics/domain/statistics.js';
import type { ReportKind, ReportQuery } from './reports/query.js';

export const PRESENCE_STATUSES = ['present', 'reluctant', 'away'] as const;

/** When a group or a teacher is at the college, or is not. */
export interface Presence {
  id: Id;
  kind: 'group' | 'teacher';
  whoId: Id;
  status: (typeof PRESENCE_STATUSES)[number];
  from: IsoDate;
  to: IsoDate;
  /** Only on these weekdays (1 is Monday). */
  weekdays: number[] | null;
  /** Only in these periods. */
  periods: number[] | null;
  /** Which of its semesters a group is in then. */
  semester: number | null;
}

export const HOLDINGS = ['teacherIds', 'groupIds', 'roomIds', 'subjectIds'] as const;

/** It may still list what has been removed, which is then its own again after an undo. */
export interface Department extends Record<(typeof HOLDINGS)[number], Id[]> {
  id: Id;
  name: string;
}

/** What a teacher is paid and is to teach, from a date until their next terms. */
export interface LecturerTerms {
  id: Id;
  teacherId: Id;
  from: IsoDate;
  /** For one period of value 1. */
  rate: Amount | null;
  weeklyTarget: Amount | null;
  yearlyTarget: Amount | null;
}

/** The hours of a subject that a group is to get. */
export interface SubjectTarget {
  id: Id;
  subjectId: Id;
  /** Null for each class that takes the subject and has no target of its own. */
  groupId: Id | null;
  hours: Amount;
}

/** What a teacher gave of one subject on one date, at one rate. */
export interface PayLine {
  date: IsoDate;
  subjectId: Id | null;
  groupIds: Id[];
  /** Negative if they are taken back. */
  hours: Amount;
  rate: Amount;
}

/** The hours of the lines that are dated in one month, and their pay, rounded. */
export interface PaySum {
  month: Month;
  hours: Amount;
  pay: Amount;
}

/** What one teacher is paid for a month. Lines and sums of earlier months are corrections. */
export interface PayStatement {
  teacherId: Id;
  lines: PayLine[];
  sums: PaySum[];
}

export interface SavedReport {
  id: Id;
  name: string;
  authorId: Id;
  /** Whether colleagues find it in their list too. */
  shared: boolean;
  kind: ReportKind;
  query: ReportQuery;
}

export interface CollegeState extends StatisticsState, MeetingsState {
  presences: Map<Id, Presence>;
  departments: Map<Id, Department>;
  /** By department, the accounts and tokens that it limits. */
  departmentPlanners: Map<Id, Id[]>;
  /** By room, the only accounts and tokens that may book it. */
  roomBookers: Map<Id, Id[]>;
  lecturerTerms: Map<Id, LecturerTerms>;
  subjectTargets: Map<Id, SubjectTarget>;
  /** Those of closed months. A month in which nobody was paid has no entry. */
  payStatements: Map<Month, PayStatement[]>;
  savedReports: Map<Id, SavedReport>;
}

export const emptyCollegeState = (): CollegeState => ({
  ...emptyMeetingsState(),
  ...emptyStatisticsState(),
  presences: new Map(),
  departments: new Map(),
  departmentPlanners: new Map(),
  roomBookers: new Map(),
  lecturerTerms: new Map(),
  subjectTargets: new Map(),
  payStatements: new Map(),
  savedReports: new Map(),
});
