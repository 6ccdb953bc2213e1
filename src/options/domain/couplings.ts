import { groupBy, same, sum } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { localTime } from '../../school/domain/local-time.js';
import { lessonsByCourse } from '../../timetable/domain/course-edits.js';
import { couplings, placing } from '../../timetable/domain/events.js';
import { Layout } from '../../timetable/domain/layout.js';
import { fitsWithCoupling, spotsAfter } from '../../timetable/domain/move-lessons.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { planOf } from '../../timetable/domain/plan.js';
import {
  placementsOf,
  type Coupling,
  type Lesson,
  type TimetableState,
} from '../../timetable/domain/timetable.js';

type Parts = Coupling['parts'];

/**
 * Lays the lessons of courses side by side. The longest course makes the frames, and each lesson of another takes the
 * shortest frame that holds it and that its course has not used. One that finds none makes a further frame.
 */
export function sideBySide(courses: Lesson[][]): Parts[] {
  const periods = (lessons: Lesson[]): number => sum(lessons, ({ length }) => length);
  const frames: { length: number; parts: Parts }[] = [];
  for (const lessons of courses.toSorted((a, b) => periods(b) - periods(a) || b.length - a.length)) {
    const free = frames.toSorted((a, b) => a.length - b.length);
    for (const { id, length } of lessons.toSorted((a, b) => b.length - a.length)) {
      const fitting = free.findIndex((frame) => frame.length >= length);
      // With none long enough, the longest grows: that takes less of the week than a frame of its own.
      const frame = free.splice(fitting, 1)[0] ?? frames[frames.push({ length, parts: [] }) - 1]!;
      frame.length = Math.max(frame.length, length);
      frame.parts.push({ lessonId: id, offset: 0 });
    }
  }
  return frames.map(({ parts }) => parts).filter(({ length }) => length > 1);
}

/**
 * The events after which the courses of each block are coupled with each other. A coupling keeps its id where it can, and
 * with it any other lessons that a planner has added.
 */
export function couplingEvents(
  state: TimetableState,
  blocks: Id[][],
  context: Pick<Context, 'newId'>,
): Event[] {
  const lessons = blocks.map((courseIds) => courseIds.map((id) => lessonsByCourse(state).get(id) ?? []));
  const own = new Set(lessons.flat(2).map(({ id }) => id));
  const spare = new Set(
    [...state.couplings.values()].filter(({ parts }) => parts.some(({ lessonId }) => own.has(lessonId))),
  );
  const others = ({ parts }: Coupling): Parts => parts.filter(({ lessonId }) => !own.has(lessonId));
  const saved = lessons.flatMap(sideBySide).map((parts): Coupling => {
    const shared = (coupling: Coupling): number =>
      coupling.parts.filter((part) => parts.some(({ lessonId }) => lessonId === part.lessonId)).length;
    const [nearest] = [...spare].filter(shared).sort((a, b) => shared(b) - shared(a));
    if (!nearest) return { id: context.newId(), parts };
    spare.delete(nearest);
    const all = [...parts, ...others(nearest)];
    return shared(nearest) === parts.length && nearest.parts.length === all.length
      ? nearest
      : { ...nearest, parts: all };
  });
  const coupled = new Set(saved.flatMap(({ parts }) => parts.map(({ lessonId }) => lessonId)));
  const left = [...spare].flatMap((coupling) => {
    // A lesson that has no partner in its block may be coupled with whatever else the planner likes.
    const parts = coupling.parts.filter(({ lessonId }) => !coupled.has(lessonId));
    const kept = parts.length - others(coupling).length > 1 ? others(coupling) : parts;
    return kept.length > 1
      ? couplings.save(state, { ...coupling, parts: kept })
      : [couplings.Removed.of(coupling)];
  });
  return [...left, ...saved.flatMap((coupling) => couplings.save(state, coupling))];
}

/**
 * In every timetable that is not over, the lessons of courses that have `moved` to another block go to where that block
 * lies, or back to the tray if it lies nowhere.
 */
export function followingCouplings(
  before: TimetableState,
  state: TimetableState,
  courses: { all: Id[]; moved: Id[] },
  { now }: Context,
): Event[] {
  const today = localTime(now, state.timeZone).date;
  const [earlier, plan] = [planOf(before), planOf(state)];
  const lessons = plan.all.filter(({ courseId }) => courses.all.includes(courseId));
  const changed = [...groupBy(lessons, ({ id, coupling }) => [coupling ?? id]).values()].filter((own) =>
    own.some(
      ({ id, courseId, coupling, length }) =>
        courses.moved.includes(courseId) ||
        earlier.lessons.get(id)?.coupling !== coupling ||
        earlier.lessons.get(id)?.length !== length,
    ),
  );
  return [...state.timetables.values()].flatMap((timetable) => {
    if (timetable !== timetableOn(state, today) && (timetable.published?.from ?? today) < today) return [];
    const layout = new Layout(state, placementsOf(state, timetable.id));
    const moves = changed.map((own) => {
      const stayed = own.filter(({ courseId }) => !courses.moved.includes(courseId));
      const slots = groupBy(stayed, ({ id }) => [JSON.stringify(layout.placementOf(id).slot)]);
      const anchor = [...slots.values()].sort((a, b) => b.length - a.length)[0]?.[0];
      if (!anchor) return { lessonId: own[0]!.id, to: null };
      const slot = layout.placementOf(anchor.id).slot;
      return { lessonId: anchor.id, to: slot && fitsWithCoupling(layout, anchor, slot) ? slot : null };
    });
    const place = placing(state, timetable.id, now);
    return [...spotsAfter(layout, moves)].flatMap(([lessonId, spot]) =>
      same(spot.slot, layout.placementOf(lessonId).slot) ? [] : place(lessonId, spot),
    );
  });
}
