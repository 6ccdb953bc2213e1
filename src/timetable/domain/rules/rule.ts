import type { Id } from '../../../events/domain/event.js';
import type { Slot } from '../../../school/domain/grid.js';

/** Whom a rule binds. Null ids mean all of them. A group stands for each of its atoms. */
export interface Whom {
  type: 'teachers' | 'groups' | 'rooms';
  ids: Id[] | null;
  /** Those whom it does not bind after all. */
  except?: Id[];
}

/** Which lessons a rule binds: those that meet every condition given. `{}` is all lessons. */
export interface LessonSelector {
  /** Just these, in this order. */
  ids?: Id[];
  teacherId?: Id;
  /** Lessons that share pupils with this group. */
  groupId?: Id;
  subjectId?: Id;
  /** Any of these subjects. */
  subjectIds?: Id[];
  tag?: string;
  exceptTag?: string;
  length?: number;
  /** The place in the course's split, from 0. */
  position?: number;
  /** The periods of all the lessons of its course. */
  coursePeriods?: number;
  /** True for lessons of parts of classes and of option groups; false for all others. */
  divided?: boolean;
  /** Lessons that run in this week of the rotation, from 0, among them those of every week. */
  rotationWeek?: number;
  /** The rule then holds within each course. */
  perCourse?: boolean;
  /** Likewise within each subject. */
  perSubject?: boolean;
  /** A rule about a set of lessons then holds for each teacher or atom that it binds. */
  perPerson?: boolean;
}

export const MOST_RANKS = 500;

export const PLACES = ['first', 'last', 'edge', 'middle'] as const;
export type Place = (typeof PLACES)[number];

/** The types that a rule's parameters can have. */
export interface ParamTypes {
  count: number;
  percent: number;
  flag: boolean;
  slots: Slot[];
  /** The slots of each rank, best first. */
  ranks: Slot[][];
  /** In someone's day. */
  place: Place;
  rooms: Id[];
  /** Several lists of rooms. */
  roomSets: Id[][];
  /** A period of the day, from 0. */
  period: number;
  tag: string;
}

export type ParamSpec = Record<string, keyof ParamTypes>;
export type Params<P extends ParamSpec = ParamSpec> = { [Name in keyof P]: ParamTypes[P[Name]] };

/** In the order in which hard rules give way, if the solver may relax them. */
export const STRICTNESSES = ['low', 'normal', 'high', 'always'] as const;
export type Strictness = (typeof STRICTNESSES)[number];

export interface Rule {
  id: Id;
  /** The name of a kind in the catalogue. */
  kind: string;
  whom: Whom | null;
  lessons: LessonSelector;
  params: Params;
  /** What each breach costs, or null if the rule is hard. */
  weight: number | null;
  /** Of a hard rule. Left out, it is `normal`. */
  strictness?: Strictness;
  enabled: boolean;
}

/** Rules from an imported file that Belfry cannot apply, under the file's name for them. */
export interface UnsupportedRule {
  name: string;
  count: number;
  /** Whether any of them is hard. */
  hard: boolean;
}
