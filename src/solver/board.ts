import { run } from './bits.js';
import { NONE, type Problem, type RoomOption } from './problem.js';

/** Each lesson's start slot (or NONE), and the index of its room option. */
export interface Assignment {
  start: Int32Array;
  option: Int32Array;
}

/** How many of the plan's lessons have a slot. */
export function placedIn({ start }: Assignment, { lessonIds }: Problem): number {
  let placed = 0;
  for (let lesson = 0; lesson < lessonIds.length; lesson++) if (start[lesson] !== NONE) placed++;
  return placed;
}

export const roomCost = ({ cost, costAt }: RoomOption, slot: number): number =>
  costAt ? cost + costAt[slot]! : cost;

/**
 * The timetable being built. It never holds a clash: callers clear the way before they place.
 *
 * - `occupant[resource * slots + slot]` is the lesson there, or NONE.
 * - `mask[resource * days + day]` has a bit for each period with an occupant (not kept for rooms).
 * - `spare[resource]` counts the periods of the resource's unplaced lessons (not kept for rooms).
 */
export class Board implements Assignment {
  readonly slots: number;
  readonly days: number;
  readonly periods: number;
  readonly start: Int32Array;
  readonly option: Int32Array;
  readonly unitStart: Int32Array;
  readonly occupant: Int32Array;
  readonly mask: Int32Array;
  readonly spare: Int32Array;
  readonly dayOf: Int32Array;
  /** Counts the lessons entered and removed: a measure of time that is the same on every machine. */
  work = 0;

  constructor(readonly problem: Problem) {
    const { days, periods, resourceCount, length, resources } = problem;
    this.days = days;
    this.periods = periods;
    this.slots = days * periods;
    this.start = new Int32Array(length.length).fill(NONE);
    this.option = new Int32Array(length.length);
    this.unitStart = new Int32Array(problem.lessonsOf.length).fill(NONE);
    this.occupant = new Int32Array(resourceCount * this.slots).fill(NONE);
    this.mask = new Int32Array(resourceCount * days);
    this.spare = new Int32Array(resourceCount);
    this.dayOf = Int32Array.from({ length: this.slots }, (_, slot) => Math.floor(slot / periods));
    resources.forEach((own, lesson) => own.forEach((resource) => (this.spare[resource]! += length[lesson]!)));
  }

  /** Places a lesson in the rooms of `option[lesson]`. A unit's lessons are placed together, or not at all. */
  placeLesson(lesson: number, slot: number): void {
    const { problem } = this;
    this.start[lesson] = slot;
    this.unitStart[problem.unitOf[lesson]!] = slot - problem.offset[lesson]!;
    this.mark(lesson, slot, lesson);
  }

  place(unit: number, slot: number): void {
    const lessons = this.problem.lessonsOf[unit]!;
    for (let i = 0; i < lessons.length; i++)
      this.placeLesson(lessons[i]!, slot + this.problem.offset[lessons[i]!]!);
  }

  /** Takes a unit off the board. Its lessons remember their room options. */
  lift(unit: number): void {
    const lessons = this.problem.lessonsOf[unit]!;
    for (let i = 0; i < lessons.length; i++) this.liftLesson(lessons[i]!);
    this.unitStart[unit] = NONE;
  }

  liftLesson(lesson: number): void {
    if (this.start[lesson] === NONE) return;
    this.mark(lesson, this.start[lesson]!, NONE);
    this.start[lesson] = NONE;
  }

  placedUnits(): Int32Array {
    return Int32Array.from(this.unitStart.keys()).filter((unit) => this.unitStart[unit] !== NONE);
  }

  roomsOf(lesson: number): RoomOption {
    return this.problem.roomOptions[lesson]![this.option[lesson]!]!;
  }

  /** The option that a stand-in's own have to go with, or NONE for any other lesson. */
  leadOption(lesson: number): number {
    const lead = this.problem.lead[lesson]!;
    return lead === NONE ? NONE : this.option[lead]!;
  }

  /** Some lesson that holds one of the resources in those periods, or NONE. */
  blocker(resources: Int32Array, slot: number, length: number): number {
    for (let i = 0; i < resources.length; i++) {
      const at = resources[i]! * this.slots + slot;
      for (let p = 0; p < length; p++) if (this.occupant[at + p] !== NONE) return this.occupant[at + p]!;
    }
    return NONE;
  }

  /** Some unit with which this one would clash at a slot, rooms aside, or NONE. */
  blockingUnit(unit: number, slot: number): number {
    const { lessonsOf, resources, offset, length, unitOf } = this.problem;
    const lessons = lessonsOf[unit]!;
    for (let i = 0; i < lessons.length; i++) {
      const lesson = lessons[i]!;
      const other = this.blocker(resources[lesson]!, slot + offset[lesson]!, length[lesson]!);
      if (other !== NONE) return unitOf[other]!;
    }
    return NONE;
  }

  /** The cheapest room option that is free at a slot, or NONE. Of equals, it takes the first from `from` on. */
  freeOption(lesson: number, slot: number, from = 0): number {
    const options = this.problem.roomOptions[lesson]!;
    const under = this.leadOption(lesson);
    let best = NONE;
    let least = Infinity;
    for (let i = 0; i < options.length && least > options[0]!.cost; i++) {
      const index = (from + i) % options.length;
      const cost = roomCost(options[index]!, slot);
      if (
        cost >= least ||
        options[index]!.under !== under ||
        this.blocker(options[index]!.resources, slot, this.problem.length[lesson]!) !== NONE
      )
        continue;
      best = index;
      least = cost;
    }
    return best;
  }

  /** What a unit's own slot and rooms cost. */
  costOf(unit: number): number {
    const { lessonsOf, startCost, roomOptions } = this.problem;
    if (this.unitStart[unit] === NONE) return 0;
    const lessons = lessonsOf[unit]!;
    let cost = startCost[unit]![this.unitStart[unit]!]!;
    for (let i = 0; i < lessons.length; i++) {
      const lesson = lessons[i]!;
      cost += roomCost(roomOptions[lesson]![this.option[lesson]!]!, this.start[lesson]!);
    }
    return cost;
  }

  /** The soft cost, counted afresh. */
  cost(): number {
    let cost = 0;
    for (let unit = 0; unit < this.unitStart.length; unit++) cost += this.costOf(unit);
    for (const each of this.problem.constraints) if (!each.hard) cost += each.weight * each.breach(this);
    return cost;
  }

  save(): Assignment {
    return { start: this.start.slice(), option: this.option.slice() };
  }

  restore({ start, option }: Assignment): void {
    for (let lesson = 0; lesson < start.length; lesson++) {
      if (this.start[lesson] !== start[lesson] || this.option[lesson] !== option[lesson])
        this.lift(this.problem.unitOf[lesson]!);
    }
    this.option.set(option);
    for (let lesson = 0; lesson < start.length; lesson++)
      if (start[lesson] !== this.start[lesson]) this.placeLesson(lesson, start[lesson]!);
  }

  /** Enters a lesson, or with NONE removes it, for all but its rooms. */
  markPeople(lesson: number, slot: number, holder: number): void {
    const { problem, mask, occupant, spare, days, slots } = this;
    const length = problem.length[lesson]!;
    const day = this.dayOf[slot]!;
    const bits = run(slot - day * this.periods, length);
    this.work++;
    const change = holder === NONE ? length : -length;
    const resources = problem.resources[lesson]!;
    for (let i = 0; i < resources.length; i++) {
      const resource = resources[i]!;
      mask[resource * days + day]! ^= bits;
      spare[resource]! += change;
      for (let at = resource * slots + slot, end = at + length; at < end; at++) occupant[at] = holder;
    }
  }

  private mark(lesson: number, slot: number, holder: number): void {
    this.markPeople(lesson, slot, holder);
    const length = this.problem.length[lesson]!;
    const rooms = this.roomsOf(lesson).resources;
    for (let i = 0; i < rooms.length; i++)
      for (let at = rooms[i]! * this.slots + slot, end = at + length; at < end; at++)
        this.occupant[at] = holder;
  }
}
