import { bookingsOn, isFreestanding, type Booking } from '../../../bookings/domain/bookings.js';
import { groupBy, same } from '../../../events/domain/collections.js';
import type { Text } from '../../../events/domain/text.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { isBreak } from '../../../school/domain/grid.js';
import type { ActualDay, ActualOccurrence, Status } from '../../../substitution/domain/actual-day.js';
import { heldPeriodsOf } from '../../../substitution/domain/as-held.js';
import type { OccurrenceKind, Teaching } from '../../../substitution/domain/decision.js';
import type { CollegeState } from '../college.js';
import type { Described } from '../filter.js';
import { clashOf, partiesOf, unpresent } from './hindrances.js';

/** Consecutive periods of one lesson or booking, as a calendar shows them. */
export interface Block extends Teaching {
  key: string;
  date: IsoDate;
  period: number;
  length: number;
  kind: OccurrenceKind;
  status: Status;
  /** False if it does not take place. */
  held: boolean;
  /** Set if the calendar may edit it. */
  booking?: Booking;
}

function blockOf({ key, date, period, kind, status, planned, actual }: ActualOccurrence): Block[] {
  const teaching = actual ?? planned;
  return teaching ? [{ ...teaching, key, date, period, length: 1, kind, status, held: actual !== null }] : [];
}

function joined(periods: Block[]): Block[] {
  const blocks: Block[] = [];
  for (const next of periods) {
    const last = blocks.at(-1);
    if (last && same({ ...last, key: next.key, period: last.period + last.length, length: 1 }, next))
      last.length++;
    else blocks.push(next);
  }
  return blocks;
}

/**
 * A day in the calendar of whatever `matches`. A booking is one block as it was entered, whatever the cover plan
 * has done to it. A substitute, or the room that it has moved to, gets the periods as they really are.
 */
export function blocksOn(
  state: CollegeState,
  day: ActualDay,
  matches: (what: Described) => boolean,
): Block[] {
  const own = new Map(
    bookingsOn(state, day.date)
      .filter((each) => isFreestanding(each) && matches(each))
      .map((each) => [each.id, each]),
  );
  const shown = day.occurrences.filter(
    ({ period, planned, actual, lessonId }) =>
      !isBreak(period) && (own.has(lessonId) || [planned, actual].some((each) => each && matches(each))),
  );
  return [...groupBy(shown, ({ lessonId }) => [lessonId])].flatMap(([id, occurrences]) => {
    const booking = own.get(id);
    if (!booking) return joined(occurrences.flatMap(blockOf));
    const { date, period, length, kind, title, subjectId, teacherIds, groupIds, roomIds } = booking;
    const status = occurrences.find((each) => each.status !== 'regular')?.status ?? 'regular';
    const held = occurrences.some(({ actual }) => actual);
    const what = { kind, title, subjectId, teacherIds, groupIds, roomIds };
    return [{ ...what, key: id, date, period, length, status, held, booking }];
  });
}

/** What was forced, or has gone wrong since, unless the cover plan has dealt with it. */
export function faultOf(state: CollegeState, booking: Booking): Text | undefined {
  return heldPeriodsOf(state, booking, true)
    .flatMap((held) => {
      if (held?.lessonId !== booking.id) return [];
      const wish = { ...booking, period: held.period, length: 1 };
      const left = partiesOf({ ...booking, ...held }).filter((id) => partiesOf(booking).includes(id));
      return left.flatMap((id) => [clashOf(state, wish, id), unpresent(state, wish, id)]);
    })
    .find((each) => each && each.code !== 'reluctant')?.why;
}
