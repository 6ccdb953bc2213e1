import type { Id } from '../events/domain/event.js';
import type { Constraint } from './constraint.js';

/** Stands for no slot, no lesson or no unit in the solver's arrays. */
export const NONE = -1;

/** One way to give a lesson its rooms. The choice of no room has no resources. */
export interface RoomOption {
  roomIds: Id[];
  resources: Int32Array;
  /** The numbers of its first room and of that room's building, or NONE. */
  room: number;
  building: number;
  /** Whatever the slot. */
  cost: number;
  /** Added for each start slot, if some room is not always open. Infinity forbids it. */
  costAt: Float64Array | null;
  /** For a stand-in: the option of its lead that this one goes with. Otherwise NONE. */
  under: number;
}

/**
 * A timetable as numbers. A slot is `day * periods + period`. A resource is a set of lessons of which only
 * one can be on at a time: a teacher, an atom or a room, in one kind of week. A unit is what is placed as
 * a whole: a lesson, or a coupling. The plan's lessons come first; after them come stand-ins, each of which
 * holds one of the real rooms behind its lead's virtual room.
 */
export interface Problem {
  days: number;
  periods: number;
  resourceCount: number;
  /** Of the plan's lessons only. */
  lessonIds: Id[];

  // By lesson:
  length: Int32Array;
  unitOf: Int32Array;
  /** Periods after the unit's start. */
  offset: Int32Array;
  /** NONE, unless it is a stand-in. */
  lead: Int32Array;
  /** Those that do not depend on the choice of room. */
  resources: Int32Array[];
  /** Cheapest first. */
  roomOptions: RoomOption[][];
  /** The room option that goes with its unit's `home`, or NONE for any. */
  homeOption: Int32Array;

  // By unit:
  /** Leads come before their stand-ins. */
  lessonsOf: Int32Array[];
  /** The start slots that no hard rule forbids outright. */
  starts: Int32Array[];
  /** By start slot; Infinity outside `starts`. */
  startCost: Float64Array[];
  pinned: Uint8Array;
  /** Where it is now, if the search is to start from there; otherwise NONE. */
  home: Int32Array;
  hard: Constraint[][];
  soft: Constraint[][];

  constraints: Constraint[];
  /** What `startCost` charges for each lesson that leaves its home. */
  moveCost: number;
}
