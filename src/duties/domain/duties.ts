import { emptyBookingsState, type BookingsState } from '../../bookings/domain/bookings.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { bellOf, isBreak, minutesOf, type Grid, type Slot } from '../../school/domain/grid.js';
import type { Weeks } from '../../school/domain/weeks.js';
import type { Validity } from '../../timetable/domain/timetable.js';

/** A place is watched in breaks. A stand-by rota is planned in the same way, but in periods. */
export const DUTY_KINDS = ['break', 'stand-by'] as const;
export type DutyKind = (typeof DUTY_KINDS)[number];

/** A time at which a place must be staffed. A break is a half period; see `isBreak`. */
export interface Need extends Slot {
  teachers: number;
  /** Null for as long as the bells say. */
  minutes: number | null;
}

export interface DutyPlace {
  id: Id;
  kind: DutyKind;
  name: string;
  /** Who teaches in one of these just before or after is preferred. */
  roomIds: Id[];
  needs: Need[];
  /** What covering one of its duties counts, as a decimal. */
  value: string;
}

/** A version of all duties: a draft, or published for a range of dates. */
export interface Roster {
  id: Id;
  name: string;
  published: Validity | null;
  /** The timetable that it is planned on while it is a draft. Null for whichever is in force. */
  timetableId: Id | null;
}

/** A place at one time of the week. */
export interface Post extends Slot {
  placeId: Id;
}

export interface Assignment extends Post {
  teacherId: Id;
  weeks: Weeks;
}

export interface Duty extends Assignment {
  id: Id;
  rosterId: Id;
  /** Proposals leave it alone. */
  pinned: boolean;
}

export const WISH_LEVELS = ['required', 'preferred', 'avoided', 'blocked'] as const;

/** Null stands for any place, day or time. */
export interface DutyWish {
  level: (typeof WISH_LEVELS)[number];
  placeId: Id | null;
  day: number | null;
  period: number | null;
}

export interface DutyProfile {
  /** The teacher's. */
  id: Id;
  /** Their share of all minutes. 0 exempts them. */
  weight: number;
  /** Of break duties. Null for the school's limit. */
  mostPerDay: number | null;
  mostPerWeek: number | null;
  wishes: DutyWish[];
}

export interface DutySettings {
  mostPerDay: number;
  mostPerWeek: number;
  mostStandByPerDay: number;
  mostStandByPerWeek: number;
  /** Multiplies each weight by the periods that its teacher gives. */
  weighByLessons: boolean;
  /** So many minutes above or below a target count as meeting it. */
  toleranceMinutes: number;
  nearbyOnly: boolean;
  /** Nobody has a break duty just before or after teaching one of these. */
  excludedSubjectIds: Id[];
  nearbyPoints: number;
  wishPoints: number;
  edgePoints: number;
  balancePoints: number;
}

/** A duty of a published roster, with all that it takes to put it on dates. */
export interface StandingDuty extends Assignment, Pick<DutyPlace, 'kind' | 'name' | 'value'> {
  /** When its roster is the one in force. */
  spans: Validity[];
}

/** By duty, what applied on the days before a change. Null if nothing did. */
export interface FormerDuties {
  before: IsoDate;
  duties: { id: Id; was: StandingDuty | null }[];
}

export interface DutiesState extends BookingsState {
  dutyPlaces: Map<Id, DutyPlace>;
  rosters: Map<Id, Roster>;
  duties: Map<Id, Duty>;
  dutyProfiles: Map<Id, DutyProfile>;
  dutySettings: DutySettings;
  /** Oldest first. */
  formerDuties: FormerDuties[];
}

const USUAL_SETTINGS: DutySettings = {
  mostPerDay: 1,
  mostPerWeek: 4,
  mostStandByPerDay: 1,
  mostStandByPerWeek: 2,
  weighByLessons: false,
  toleranceMinutes: 10,
  nearbyOnly: false,
  excludedSubjectIds: [],
  nearbyPoints: 3,
  wishPoints: 6,
  edgePoints: 2,
  balancePoints: 8,
};

export const emptyDutiesState = (): DutiesState => ({
  ...emptyBookingsState(),
  dutyPlaces: new Map(),
  rosters: new Map(),
  duties: new Map(),
  dutyProfiles: new Map(),
  dutySettings: USUAL_SETTINGS,
  formerDuties: [],
});

export const profileOf = (state: DutiesState, id: Id): DutyProfile =>
  state.dutyProfiles.get(id) ?? { id, weight: 5, mostPerDay: null, mostPerWeek: null, wishes: [] };

export const dutiesIn = (state: DutiesState, rosterId: Id): Duty[] =>
  [...state.duties.values()].filter((duty) => duty.rosterId === rosterId);

export const atSameTime = (a: Slot, b: Slot): boolean => a.day === b.day && a.period === b.period;

export const postKey = ({ placeId, day, period }: Post): string => `${placeId}:${day}:${period}`;

/** Whether the grid has this break, or for a stand-by rota this period. */
export const isTimeFor = (grid: Grid, kind: DutyKind, { day, period }: Slot): boolean =>
  day < grid.days.length && isBreak(period) === (kind === 'break') && period < grid.periods.length;

export function minutesAt(grid: Grid, slot: Slot): number {
  const bell = bellOf(grid, slot);
  return bell ? minutesOf(bell.end) - minutesOf(bell.start) : 0;
}

export const matches = ({ placeId, day, period }: DutyWish, post: Post): boolean =>
  (placeId ?? post.placeId) === post.placeId &&
  (day ?? post.day) === post.day &&
  (period ?? post.period) === post.period;
