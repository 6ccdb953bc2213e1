import { range, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { bellOf, clockTime, minutesOf, type Bell } from '../../school/domain/grid.js';
import type { Pupil, SchoolState } from '../../school/domain/school.js';
import type { When } from '../../substitution/domain/decision.js';
import { candidatesOf, extraTimeOf, mostExtraTime } from './candidates.js';
import { examsOn, seasonOf, type Exam, type ExamsState, type PlacedExam, type Season } from './exams.js';

const LAST_MINUTE = 24 * 60 - 1;

type Timed = Pick<Exam, 'length' | 'minutes'> & { start: When };

export interface Duration extends Bell {
  /** The periods that it reaches into. Time beyond the last bell belongs to the last period. */
  periods: number[];
}

/** When an exam is written by someone who has so many percent of extra time. */
export function durationOf(school: SchoolState, { start, length, minutes }: Timed, percent = 0): Duration {
  const day = gridDayOn(school, start.date) ?? -1;
  const bells = range(Math.max(0, school.grid.periods.length - start.period), start.period).map((period) =>
    bellOf(school.grid, { day, period })!,
  );
  if (!bells[0]) return { start: '', end: '', periods: [] };
  const first = minutesOf(bells[0].start);
  const usual = minutes ?? minutesOf(bells.slice(0, length).at(-1)!.end) - first;
  const end = clockTime(Math.min(LAST_MINUTE, first + Math.ceil((usual * (100 + percent)) / 100)));
  const reached = bells.filter((bell, index) => index < length || bell.start < end);
  return { start: bells[0].start, end, periods: range(reached.length, start.period) };
}

/** Infinity if nothing says. */
export const capacityOf = (school: SchoolState, season: Season | undefined, roomId: Id): number =>
  season?.rooms.find((each) => each.roomId === roomId)?.seats ??
  school.rooms.get(roomId)?.capacity ??
  Infinity;

/** Those who write one exam in one room. */
export interface Sitting extends Duration {
  exam: PlacedExam;
  /** Null if the exam has no room. */
  roomId: Id | null;
  size: number;
  /** As far as they are listed. */
  pupils: Pupil[];
}

export const seatsTaken = (sittings: readonly Sitting[], roomId: Id, period: number): number =>
  sum(sittings, (each) => (each.roomId === roomId && each.periods.includes(period) ? each.size : 0));

/** Pupils are dealt out over an exam's rooms by name. Those with extra time come last, so that few rooms run late. */
export function sittingsOn(state: ExamsState, date: IsoDate): Sitting[] {
  const isFlexible = ({ rooms }: Exam): number => Number(rooms.some(({ seats }) => seats === null));
  const sittings: Sitting[] = [];
  for (const exam of examsOn(state, date).toSorted((a, b) => isFlexible(a) - isFlexible(b))) {
    const candidates = candidatesOf(state, exam);
    const waiting = candidates.pupils.toSorted((a, b) => extraTimeOf(state, a.id) - extraTimeOf(state, b.id));
    const { periods } = durationOf(state, exam);
    const freeIn = (roomId: Id): number =>
      capacityOf(state, seasonOf(state, exam), roomId) -
      Math.max(0, ...periods.map((period) => seatsTaken(sittings, roomId, period)));
    const rooms = exam.rooms.length > 0 ? exam.rooms : [{ roomId: null, seats: null }];
    let left = candidates.size;
    for (const [index, { roomId, seats }] of rooms.entries()) {
      const isLast = index === rooms.length - 1;
      const free = isLast ? left : (seats ?? freeIn(roomId!));
      const size = Math.max(
        0,
        Math.min(left, free === Infinity ? Math.ceil(left / (rooms.length - index)) : free),
      );
      const pupils = waiting.splice(0, size);
      const duration = durationOf(state, exam, mostExtraTime(state, pupils));
      const overrun = state.heldExams.get(exam.id)?.overruns[index];
      if (overrun !== undefined) duration.periods = range(exam.length + overrun, exam.start.period);
      sittings.push({ exam, roomId, size, pupils, ...duration });
      left -= size;
    }
  }
  return sittings;
}
