import { naturally, same, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { slotsOf, type Slot } from '../../school/domain/grid.js';
import type { Owner } from './availability.js';
import type { Layout } from './layout.js';
import { fitsWithCoupling, spotsAfter } from './move-lessons.js';
import { lyingAt, obstaclesTo, roomsNeeded } from './obstacles.js';
import { lessonsOfAtoms, movingWith, weeksMeet, type PlannedLesson } from './plan.js';
import { wishedRooms, withRealRooms } from './room-choice.js';
import { judgeAround, roomFaultsOf, worsened, type Fault } from './rules/check.js';
import { spotsInRooms } from './shared-room.js';

export interface Hint {
  slot: Slot;
  /** The faults that moving there would add. If one is hard, the move is refused unless forced. */
  faults: Fault[];
  /** By how much the timetable's soft cost would change. */
  cost: number;
  /** The lessons that would have to leave. */
  obstacles: PlannedLesson[];
}

const costOf = (faults: Fault[]): number => sum(faults, (fault) => fault.cost);
const isHard = ({ hard }: Fault): boolean => hard;

/** Judges each of the slots that a lesson fits into, just as moving it there would be judged. */
export function hintsFor(layout: Layout, lesson: PlannedLesson, slots = slotsOf(layout.state.grid)): Hint[] {
  const moving = movingWith(lesson).map(({ lessonId }) => layout.plan.lessons.get(lessonId)!);
  const judge = judgeAround(layout.state, moving);
  const before = judge(layout);
  return slots
    .filter((slot) => fitsWithCoupling(layout, lesson, slot))
    .map((slot) => {
      const after = judge(layout.with(spotsAfter(layout, [{ lessonId: lesson.id, to: slot }])));
      const faults = worsened(before, after);
      const obstacles = faults.some(isHard) ? obstaclesTo(layout, lyingAt(layout, lesson, slot)) : [];
      return { slot, faults, cost: costOf(after) - costOf(before), obstacles };
    });
}

/** The lessons of a teacher or group, or those that are in a room or wish for it. */
export function lessonsOf(layout: Layout, { type, id }: Owner): PlannedLesson[] {
  const { plan, state } = layout;
  if (type === 'teachers') return plan.byTeacher.get(id) ?? [];
  if (type === 'groups') return lessonsOfAtoms(plan, atomsOf(state).get(id) ?? []);
  return plan.all.filter((lesson) => roomsNeeded(layout, lesson).includes(id));
}

/** Those of the lessons that could move to a slot without a hard fault: unplaced ones first, then the cheapest. */
export function fitsAt(
  layout: Layout,
  slot: Slot,
  lessons: readonly PlannedLesson[],
): (Hint & { lesson: PlannedLesson })[] {
  const placed = ({ id }: PlannedLesson): number => Number(layout.placementOf(id).slot !== null);
  return lessons
    .filter(({ id }) => !layout.placementOf(id).timePinned && !same(layout.placementOf(id).slot, slot))
    .flatMap((lesson) => hintsFor(layout, lesson, [slot]).map((hint) => ({ ...hint, lesson })))
    .filter(({ faults }) => !faults.some(isHard))
    .sort((a, b) => placed(a.lesson) - placed(b.lesson) || a.cost - b.cost);
}

export interface RoomOption {
  /** The room, followed by its real ones if it is virtual. */
  roomIds: Id[];
  /** Its place among the lesson's wishes, from 1. */
  rank: number | null;
  /** What the lesson, and those that share its room, would break in it. */
  faults: Fault[];
  /** The lesson that is in it meanwhile. */
  holder: PlannedLesson | null;
}

/** Every room for a lesson where it now is: those that break nothing hard first, and among them the wished ones. */
export function roomOptionsFor(layout: Layout, lesson: PlannedLesson): RoomOption[] {
  const wished = wishedRooms(layout, lesson);
  const others = layout.placed([lesson]).flatMap((own) => layout.during(own));
  const faultsIn = (roomIds: Id[]): Fault[] => {
    const spots = spotsInRooms(layout, lesson, roomIds);
    const housed = layout.with(spots);
    return [...spots.keys()].flatMap((id) => roomFaultsOf(housed, layout.plan.lessons.get(id)!));
  };
  const order = ({ faults, rank }: RoomOption): number =>
    (faults.some(isHard) ? wished.length + 1 : 0) + (rank ?? wished.length + 1);
  return [...layout.state.rooms.values()]
    .sort((a, b) => naturally(a.code, b.code))
    .map(({ id }) => ({ id, roomIds: withRealRooms(layout, lesson, id) }))
    .map(({ id, roomIds }) => ({
      roomIds,
      rank: wished.indexOf(id) + 1 || null,
      faults: faultsIn(roomIds),
      holder:
        others.find((other) => other.roomIds.includes(roomIds.at(-1)!) && weeksMeet(lesson, other.lesson))
          ?.lesson ?? null,
    }))
    .sort((a, b) => order(a) - order(b));
}
