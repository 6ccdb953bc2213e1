import { groupBy, range } from '../../events/domain/collections.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Pupil } from '../../school/domain/school.js';
import type { ExamsState } from './exams.js';
import { sittingsOn, type Sitting } from './sittings.js';

export interface Seat {
  /** From 1. */
  number: number;
  sitting: Sitting;
  /** Null for someone whom the school does not list. */
  pupil: Pupil | null;
}

/** Those who start in one room at one time. */
export interface Seating {
  sittings: Sitting[];
  seats: Seat[];
}

/** Exams that share a room are mixed evenly, so that few neighbours write the same. A seat in use is passed over. */
export function seatingOn(state: ExamsState, date: IsoDate): Seating[] {
  const inOrder = sittingsOn(state, date).sort((a, b) => a.exam.start.period - b.exam.start.period);
  const given: Seat[] = [];
  return [
    ...groupBy(inOrder, ({ exam, roomId }) => [`${exam.start.period} ${roomId ?? exam.id}`]).values(),
  ].map((sittings) => {
    const { roomId, exam } = sittings[0]!;
    const inUse = new Set(
      given
        .filter(
          ({ sitting }) =>
            roomId !== null && sitting.roomId === roomId && sitting.periods.includes(exam.start.period),
        )
        .map(({ number }) => number),
    );
    let number = 0;
    const seats = sittings
      .flatMap((sitting) => {
        const { size, pupils } = sitting;
        return range(size).map((at) => ({
          sitting,
          pupil: pupils[at] ?? null,
          place: (at + 0.5) / size,
        }));
      })
      .sort((a, b) => a.place - b.place)
      .map(({ sitting, pupil }): Seat => {
        do number++;
        while (inUse.has(number));
        return { number, sitting, pupil };
      });
    for (const seat of seats) given.push(seat);
    return { sittings, seats };
  });
}
