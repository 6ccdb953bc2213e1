import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { OccurrenceKind } from '../../substitution/domain/decision.js';
import type { Teaching } from './targets.js';
import type { Change } from './words.js';

/** One period of a lesson on a date, as the timetable has it and as it really happens. It names nobody. */
export interface Entry {
  /** Unique in the school, and kept when the entry is changed. */
  key: string;
  kind: OccurrenceKind;
  date: IsoDate;
  period: number;
  lessonId: Id;
  courseId: Id | null;
  /** Null for an extra lesson, or one that was moved here, for as long as it takes place. */
  planned: Teaching | null;
  /** Null if it does not take place. */
  actual: Teaching | null;
  change: Change | null;
  /** Those of its teachers who are away. */
  absentIds: Id[];
  /** Those who are away, of a group for which it goes on. */
  withoutIds: Id[];
  otherEnd: { date: IsoDate; period: number } | null;
  pupilRemark: string;
  staffRemark: string;
  isNew: boolean;
}

/** Someone or something that is away, in the listed periods or else all day. */
export interface Absentee {
  kind: 'teacher' | 'class' | 'room';
  id: Id;
  periods: number[] | null;
}

export interface PublishedDay {
  /** By period. */
  entries: Entry[];
  absentees: Absentee[];
  /** Its changes are held back, so it shows the plain timetable. */
  draft: boolean;
}

/** What a plan shows of it: how it happens for someone who attends, and else what they miss. */
export const shownOf = ({ planned, actual }: Entry, attends: boolean): Teaching =>
  (attends ? actual : planned) ?? actual!;

/** The teachers who take it without having it in their timetable. */
export const substitutesOf = ({ planned, actual }: Entry): Id[] =>
  actual?.teacherIds.filter((id) => !planned?.teacherIds.includes(id)) ?? [];

/** What a substitute is asked to do, as a value that differs whenever the task does. */
export const dutyOf = ({ period, actual }: Entry): string =>
  [period, actual?.subjectId, actual?.groupIds, actual?.roomIds].join('|');
