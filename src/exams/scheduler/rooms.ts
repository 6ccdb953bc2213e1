import { range } from '../../events/domain/collections.js';
import type { Seats } from '../domain/exams.js';
import type { Paper, SeasonProblem } from '../domain/season-problem.js';

/** A paper at one of the problem's starts. */
export interface Sought {
  paper: Paper;
  start: number;
  /** It is served first, and takes place even without a room. */
  pinned: boolean;
}

interface Offer {
  room: number;
  seats: number;
  inUse: boolean;
  lessons: number;
}

/**
 * Finds rooms for the papers of one day: the choosiest and largest first, each into the room that it fills best, or
 * over the largest until the rest fits in one. `sparing` prefers rooms that no lesson needs, which may waste seats.
 * Null if an unpinned paper is left without.
 */
export function packRooms(
  problem: SeasonProblem,
  sought: Sought[],
  sparing: boolean,
): Map<Paper, Seats[]> | null {
  const { starts, periods, rooms, examsPerRoom } = problem;
  const packed = new Map<Paper, Seats[]>();
  const wanting = sought
    .filter(({ paper }) => paper.rooms.length > 0)
    .sort(
      (a, b) =>
        +b.pinned - +a.pinned || a.paper.rooms.length - b.paper.rooms.length || b.paper.size - a.paper.size,
    );
  if (!wanting[0]) return packed;
  const day = problem.roomDays.get(starts[wanting[0].start]!.day)!;
  const [seats, exams] = [[...day.seats], [...day.exams]];

  for (const { paper, start, pinned } of wanting) {
    const span = range(paper.lengths[start]!, starts[start]!.period);
    const offers: Offer[] = [];
    for (const room of paper.rooms) {
      const offer = { room, seats: Infinity, inUse: false, lessons: 0 };
      // Who cannot be counted gets a room alone.
      const most = rooms[room]!.seats === Infinity || paper.size === 0 ? 1 : examsPerRoom;
      for (const period of span) {
        const at = room * periods + period;
        offer.seats = Math.min(offer.seats, exams[at]! < most ? seats[at]! : 0);
        offer.inUse ||= exams[at]! > 0;
        offer.lessons += Number(sparing && day.lessons[at]);
      }
      if (offer.seats > 0) offers.push(offer);
    }
    const shares = sharesOf(offers, paper.size, sparing);
    if (!shares && !pinned) return null;
    for (const [room, count] of shares ?? []) {
      for (const period of span) {
        seats[room * periods + period]! -= count;
        exams[room * periods + period]! += paper.size === 0 ? examsPerRoom : 1;
      }
    }
    packed.set(
      paper,
      shares?.map(([room, count]) => ({ roomId: rooms[room]!.id, seats: count || null })) ?? [],
    );
  }
  return packed;
}

function sharesOf(offers: Offer[], size: number, sparing: boolean): [room: number, seats: number][] | null {
  const shares: [number, number][] = [];
  // A room that is in use anyway needs no further invigilator.
  const worse = (a: Offer, b: Offer): number => (sparing ? +b.inUse - +a.inUse || a.lessons - b.lessons : 0);
  for (let left = size; offers.length > 0;) {
    const [best] = offers
      .filter(({ seats }) => seats >= left)
      .sort((a, b) => worse(a, b) || a.seats - b.seats);
    if (best) return [...shares, [best.room, left]];
    const largest = offers.sort((a, b) => a.seats - b.seats || b.lessons - a.lessons).pop()!;
    shares.push([largest.room, largest.seats]);
    left -= largest.seats;
  }
  return null;
}
