import { same } from '../events/domain/collections.js';
import { NONE, type Problem } from './problem.js';
import type { Spots } from './spots.js';

/** How one search of several departs from the school as it stands. */
export interface Adjustments {
  /** By the key of a binding: what each breach costs in place of its rule's weight. Infinity makes it hard. */
  weights?: ReadonlyMap<string, number>;
  /** The timetable to start from. */
  start?: Spots;
  /** Lessons that have no slot in `start` stay out. */
  startedOnly?: boolean;
}

/** Makes the spots of `start` the units' homes. */
export function startFrom(problem: Problem, { start, startedOnly }: Adjustments): void {
  if (!start) return;
  const { lessonIds, unitOf, offset, periods, home, homeOption, roomOptions, lessonsOf, lead } = problem;
  const spots = new Map(start);
  home.fill(NONE);
  lessonIds.forEach((id, lesson) => {
    const { slot, roomIds = [] } = spots.get(id) ?? {};
    if (!slot || slot.period < offset[lesson]!) return;
    home[unitOf[lesson]!] = slot.day * periods + slot.period - offset[lesson]!;
    const options = roomOptions[lesson]!;
    const exact = options.findIndex((option) => same(option.roomIds, roomIds));
    // A virtual room comes first, and then the real room of each stand-in.
    const under = exact === NONE ? options.findIndex((option) => option.roomIds[0] === roomIds[0]) : exact;
    homeOption[lesson] = under;
    lessonsOf[unitOf[lesson]!]!.filter((each) => lead[each] === lesson).forEach((standIn, index) => {
      homeOption[standIn] = roomOptions[standIn]!.findIndex(
        (option) => option.under === under && option.roomIds[0] === roomIds[index + 1],
      );
    });
  });
  if (startedOnly) home.forEach((slot, unit) => slot === NONE && problem.startCost[unit]!.fill(Infinity));
}
