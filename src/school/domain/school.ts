import type { Id } from '../../events/domain/event.js';
import type { Personal } from '../../events/domain/personal.js';
import type { IsoDate } from './dates.js';
import type { Grid } from './grid.js';

/** Where lessons should take place. A course that wishes for nothing inherits from its subject, group or teacher. */
export interface RoomWishes {
  /** Best first. */
  roomWishes?: Id[];
  /** After those, any room of this type. */
  roomType?: string | null;
}

export interface Teacher extends RoomWishes {
  id: Id;
  personal: Personal<{ code: string; name: string; email?: string }>;
  /** The subjects that the teacher is qualified for. */
  subjectIds: Id[];
}

export interface Pupil {
  id: Id;
  personal: Personal<{ code: string; name: string }>;
  /** Their class, and the parts and option courses that they attend. */
  groupIds: Id[];
}

interface Coded {
  id: Id;
  code: string;
  name: string;
}

export type Subject = Coded & RoomWishes;

export interface Building extends Coded {
  /** The minutes that it takes to get to other buildings. Either end may state it; see `travelMinutes`. */
  travel?: { buildingId: Id; minutes: number }[];
}

export interface Room extends Coded {
  capacity: number | null;
  buildingId: Id | null;
  /** A free label, such as "lab", that room wishes can ask for. */
  type?: string | null;
}

export const GROUP_KINDS = ['year', 'class', 'part', 'option'] as const;

/** Any set of pupils. See `atomsOf` for how groups overlap. */
export interface Group extends Coded, RoomWishes {
  kind: (typeof GROUP_KINDS)[number];
  size: number | null;
  /** The groups that this one is the union of. */
  includes: Id[];
  /** Set for one part of one way to divide a class, such as "French" in the division "languages". */
  partOf: { classId: Id; division: string } | null;
  /** Of a class whose pupils take options: each set of its parts and of electives that some pupil attends. */
  combinations?: Id[][];
}

export interface Holiday {
  id: Id;
  name: string;
  from: IsoDate;
  to: IsoDate;
}

export interface Rotation {
  /** Any date in a first week (week A). */
  anchor: IsoDate;
  /** 2 for A/B weeks; 1 if all weeks are alike. */
  length: number;
  /** The week of `date` is week `week` (0 is A), and counting goes on from there. Sorted by date. */
  overrides: { date: IsoDate; week: number }[];
}

/** The dates that a timetable is usually published for. */
export interface SchoolYear {
  from: IsoDate;
  to: IsoDate;
}

export interface SchoolState {
  name: string;
  timeZone: string;
  grid: Grid;
  rotation: Rotation;
  year: SchoolYear | null;
  holidays: Map<Id, Holiday>;
  teachers: Map<Id, Teacher>;
  groups: Map<Id, Group>;
  pupils: Map<Id, Pupil>;
  subjects: Map<Id, Subject>;
  buildings: Map<Id, Building>;
  rooms: Map<Id, Room>;
}

/** How long it takes from one building to another. If only the way back is stated, that applies. */
export function travelMinutes({ buildings }: Pick<SchoolState, 'buildings'>, from: Id, to: Id): number {
  const stated = (a: Id, b: Id): number | undefined =>
    buildings.get(a)?.travel?.find(({ buildingId }) => buildingId === b)?.minutes;
  return stated(from, to) ?? stated(to, from) ?? 0;
}

export const emptySchool = (): SchoolState => ({
  name: '',
  timeZone: 'UTC',
  grid: { weekdays: [1, 2, 3, 4, 5], days: [], periods: [] },
  rotation: { anchor: '2001-01-01', length: 1, overrides: [] },
  year: null,
  holidays: new Map(),
  teachers: new Map(),
  groups: new Map(),
  pupils: new Map(),
  subjects: new Map(),
  buildings: new Map(),
  rooms: new Map(),
});
