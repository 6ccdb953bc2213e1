import type { Id } from '../../events/domain/event.js';
import type { Personal } from '../../events/domain/personal.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Weeks } from '../../school/domain/weeks.js';
import type { Amount } from '../../statistics/domain/amounts.js';
import { emptyStatisticsState, type StatisticsState } from '../../statistics/domain/statistics.js';

/** How long automatic staffing may search. */
export const SEARCH_SECONDS = 12;

/** What the classes of one year are to be taught in one subject. */
export interface CurriculumRow {
  id: Id;
  /** The year, such as 5. */
  level: number;
  /** Empty for the whole year. A track's own row takes the place of the year's. */
  track: string;
  subjectId: Id;
  /** The lengths of the lessons. */
  split: number[];
  weeks: Weeks;
  /** What a period counts for its teacher. */
  weight: Amount;
}

/** Where a class differs from the usual. */
export interface ClassTerms {
  id: Id;
  classId: Id;
  /** Null is the number in its code. */
  level: number | null;
  track: string;
  weight: Amount;
}

export interface SubjectTerms {
  id: Id;
  subjectId: Id;
  weight: Amount;
  /** After so many years with one teacher, a class gets another. */
  rotationYears: number | null;
}

/** A teacher's full post, where it is not the school's. Their share of it is an `Employment`. */
export interface Post {
  id: Id;
  teacherId: Id;
  periods: Amount;
}

export const ADJUSTMENT_KINDS = ['reduction', 'addition', 'carried'] as const;

export interface Adjustment {
  id: Id;
  teacherId: Id;
  /** `carried` adds to the balance that a term opens with, and alone may be negative. */
  kind: (typeof ADJUSTMENT_KINDS)[number];
  amount: Amount;
  why: Personal<string>;
  /** Null applies to every open term. */
  termId: Id | null;
}

/** How many periods of reduction the school has to give for one reason. */
export interface Quota {
  id: Id;
  why: string;
  periods: Amount;
}

/** Narrows a qualification to some years. Of several that apply, any one will do. */
export interface LevelRange {
  id: Id;
  teacherId: Id;
  /** Null is all of the teacher's subjects. */
  subjectId: Id | null;
  lowest: number | null;
  highest: number | null;
}

/** Strongest first. */
export const WISH_KINDS = ['refuses', 'dislikes', 'likes'] as const;

/** Applies to the courses that meet all that it names. */
export interface TeachingWish extends LevelRange {
  classId: Id | null;
  kind: (typeof WISH_KINDS)[number];
}

/** What staffing knows of a course, under the course's id. */
export interface Assignment {
  id: Id;
  locked: boolean;
  /** Who taught these pupils the subject last year. */
  formerTeacherIds: Id[];
  /** For how many years in a row they had. */
  years: number;
}

export interface Term {
  id: Id;
  name: string;
  from: IsoDate;
  to: IsoDate;
  /** How many weeks of teaching it counts as. */
  weeks: number;
  /** Whether it opens with the balances of the term before. */
  carries: boolean;
}

export interface StaffingSettings {
  /** The weekly periods of a full post. With null, teachers have no target. */
  fullPost: Amount | null;
  /** The first period of the evening, from 0. */
  eveningFrom: number | null;
  eveningWeight: Amount;
  /** Whether a carried balance changes the target, or only stands beside it. */
  carryIntoTarget: boolean;
}

/** One course in a teacher's account. */
export interface TeachingLine {
  name: string;
  /** In the average week. */
  periods: Amount;
  /** With all weights. */
  amount: Amount;
}

/** One teacher's term, in weekly periods. Without a contract there is neither target nor balance. */
export interface Account {
  teacherId: Id;
  share: Amount;
  contract: Amount | null;
  additions: Amount;
  reductions: Amount;
  carried: Amount;
  target: Amount | null;
  actual: Amount;
  /** Actual less target, so plus is overtime. */
  balance: Amount | null;
  /** What opens the next term. */
  closing: Amount | null;
  adjustments: Pick<Adjustment, 'kind' | 'amount' | 'why'>[];
  teaching: TeachingLine[];
}

export interface StaffingState extends StatisticsState {
  staffingSettings: StaffingSettings;
  curriculum: Map<Id, CurriculumRow>;
  classTerms: Map<Id, ClassTerms>;
  subjectTerms: Map<Id, SubjectTerms>;
  posts: Map<Id, Post>;
  loadAdjustments: Map<Id, Adjustment>;
  reductionQuotas: Map<Id, Quota>;
  levelRanges: Map<Id, LevelRange>;
  teachingWishes: Map<Id, TeachingWish>;
  assignments: Map<Id, Assignment>;
  staffingTerms: Map<Id, Term>;
  /** By consolidated term. */
  consolidatedAccounts: Map<Id, Account[]>;
}

export const emptyStaffingState = (): StaffingState => ({
  ...emptyStatisticsState(),
  staffingSettings: { fullPost: null, eveningFrom: null, eveningWeight: '1', carryIntoTarget: true },
  curriculum: new Map(),
  classTerms: new Map(),
  subjectTerms: new Map(),
  posts: new Map(),
  loadAdjustments: new Map(),
  reductionQuotas: new Map(),
  levelRanges: new Map(),
  teachingWishes: new Map(),
  assignments: new Map(),
  staffingTerms: new Map(),
  consolidatedAccounts: new Map(),
});

export const plainAssignment = (id: Id): Assignment => ({
  id,
  locked: false,
  formerTeacherIds: [],
  years: 0,
});

export const assignmentOf = (state: Pick<StaffingState, 'assignments'>, courseId: Id): Assignment =>
  state.assignments.get(courseId) ?? plainAssignment(courseId);
