import { emptyBookingsState, type BookingsState } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';

export const MOST_WEEKS = 53;
export const MOST_ACTIVITIES = 200;
export const MOST_MODULES = 500;

export interface Semester {
  id: Id;
  name: string;
  /** The first day of its first week. */
  from: IsoDate;
  /** For each week, the most hours that a student may have. A week of 0 is closed to all modules. */
  limits: number[];
  /** The most hours of a teacher in any week. Null holds teachers to the students' limit. */
  teacherLimit: number | null;
}

export const ACTIVITY_KINDS = ['lecture', 'tutorial', 'practical', 'test'] as const;
export type ActivityKind = (typeof ACTIVITY_KINDS)[number];

export interface Activity {
  /** Names it within its module, wherever in the order it stands. */
  key: number;
  kind: ActivityKind;
  hours: number;
  title: string;
  computerRoom: boolean;
  project: boolean;
  /** All groups have it at the same time, so each needs a teacher of its own. */
  parallel: boolean;
  /** Null leaves it to the module's teachers for this kind. */
  teacherIds: Id[] | null;
}

export interface Module {
  id: Id;
  semesterId: Id;
  code: string;
  name: string;
  programme: string;
  /** They attend lectures and tests together, and tutorials and practicals each by itself. */
  groupIds: Id[];
  teachers: Record<ActivityKind, Id[]>;
  /** Weeks count from 0. */
  closedWeeks: number[];
  /** The most activities in one week. */
  mostPerWeek: number | null;
  /** In the order in which they must be taught. */
  activities: Activity[];
}

/** For each of a module's activities, in order, its week; null while it has none. */
export type Queue = (number | null)[];

export interface SemesterState extends BookingsState {
  semesters: Map<Id, Semester>;
  modules: Map<Id, Module>;
  /** By `weekKey`. Activities without a week have no entry. */
  activityWeeks: Map<string, number>;
}

export const emptySemesterState = (): SemesterState => ({
  ...emptyBookingsState(),
  semesters: new Map(),
  modules: new Map(),
  activityWeeks: new Map(),
});

export const weekKey = (moduleId: Id, key: number): string => `${moduleId}:${key}`;

export const weekOfActivity = (state: SemesterState, moduleId: Id, key: number): number | null =>
  state.activityWeeks.get(weekKey(moduleId, key)) ?? null;

export const queueOf = (state: SemesterState, { id, activities }: Module): Queue =>
  activities.map(({ key }) => weekOfActivity(state, id, key));

export const weekStart = ({ from }: Pick<Semester, 'from'>, week: number): IsoDate => addDays(from, 7 * week);
