import { range } from '../../events/domain/collections.js';
import type { Module, Queue, Semester } from './semester.js';

/** What a module's queue has to keep to, besides its order. */
export interface Frame {
  /** The weeks in which the module is active, in order. */
  open: number[];
  most: number;
}

export const frameOf = ({ limits }: Semester, { closedWeeks, mostPerWeek }: Module): Frame => ({
  open: range(limits.length).filter((week) => limits[week]! > 0 && !closedWeeks.includes(week)),
  most: mostPerWeek ?? Infinity,
});

/**
 * Walks the queue from `first` on, in the direction of `step`, and pushes each activity that way until it is in
 * order and in an active week with room. Those that run off the semester lose their week.
 */
function pushed(queue: Queue, { open, most }: Frame, first: number, step: 1 | -1): Queue {
  const [result, ahead] = [[...queue], step > 0 ? open : open.toReversed()];
  const passed = step > 0 ? queue.slice(0, first) : queue.slice(first + 1).reverse();
  const behind = passed.filter((week) => week !== null);
  let at = Math.max(0, ahead.indexOf(behind.at(-1)!));
  let taken = behind.filter((week) => week === ahead[at]).length;
  for (let index = first; index >= 0 && index < queue.length; index += step) {
    const wanted = queue[index]!;
    if (wanted === null) continue;
    while (at < ahead.length && (taken >= most || step * (wanted - ahead[at]!) > 0))
      [at, taken] = [at + 1, 0];
    result[index] = ahead[at] ?? null;
    taken++;
  }
  return result;
}

/** The queue with its order, closed weeks and limit restored, by moving activities to later weeks. */
export const settled = (queue: Queue, frame: Frame): Queue => pushed(queue, frame, 0, 1);

/**
 * Moves the activities from `first` to `last` so that the first is in week `to`, and the others keep their distance
 * in active weeks. Those around them give way. Null if that would push any out of the semester.
 */
export function shifted(
  queue: Queue,
  frame: Frame,
  [first, last]: [number, number],
  to: number,
): Queue | null {
  const { open } = frame;
  const from = queue[first]!;
  const earlier = from !== null && to < from;
  const target = earlier ? open.findLastIndex((week) => week <= to) : open.findIndex((week) => week >= to);
  if (target < 0) return null;
  const wanted = queue.map((week, index) => {
    if (index < first || index > last) return week;
    const distance = week === null || from === null ? 0 : open.indexOf(week) - open.indexOf(from);
    return open[Math.min(target + distance, open.length - 1)]!;
  });
  const later = pushed(wanted.slice(first), frame, 0, 1);
  const result = pushed([...wanted.slice(0, first), ...later], frame, first - 1, -1);
  return result.some((week, index) => week === null && wanted[index] !== null) ? null : result;
}
