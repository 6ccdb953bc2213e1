import { groupBy, range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn, weekStartOf } from '../../school/domain/calendar.js';
import { addDays, datesFrom, daysBetween, type IsoDate } from '../../school/domain/dates.js';
import type { LocalTime } from '../../school/domain/local-time.js';
import { hasStarted } from '../../substitution/domain/clock.js';
import { dayOf, isHeld } from '../../substitution/domain/day.js';
import { isTeaching, type When } from '../../substitution/domain/decision.js';
import { atOnce } from '../../substitution/domain/sketch.js';
import { marksOf } from '../../timetable/domain/availability.js';
import { candidatesOf, mostExtraTime } from './candidates.js';
import { earliestDate } from './checks.js';
import { isPinned } from './commands.js';
import { companionsOf, examDates, examsOn, isPlaced } from './exams.js';
import type { Exam, ExamsState, Season } from './exams.js';
import { bansFor, examsBySitter, isRoomTaken, lacksPupils, limitFor } from './faults.js';
import { needsLesson, ownLessonsOf } from './own-lessons.js';
import { capacityOf, durationOf, seatsTaken, sittingsOn } from './sittings.js';

/** Exams this close to the season still bear on a pupil's week, and on the spreading. */
const MARGIN_DAYS = 6;

export interface Start extends When {
  /** Both in days since the season's first. */
  day: number;
  week: number;
}

/** An exam that the scheduler finds rooms for, if it lists any. */
export interface Paper {
  examId: Id;
  size: number;
  /** Numbers within the problem's rooms. */
  rooms: number[];
  /** By start, the periods that it takes, with all extra time. */
  lengths: number[];
}

/** Exams that start together, or one alone. */
export interface Item {
  papers: Paper[];
  /** The start that it keeps, or -1. */
  pin: number;
  /** By start. */
  allowed: boolean[];
  mostPerDay: number;
  mostPerWeek: number;
  /** The items that it is a resit of. */
  after: number[];
}

/** What is left for the season on one day. Each list goes by room, and within that by period. */
export interface RoomDay {
  seats: number[];
  exams: number[];
  /** Whether a lesson would have to give way. */
  lessons: boolean[];
}

/** A season in numbers, which can be sent to a thread. */
export interface SeasonProblem {
  starts: Start[];
  items: Item[];
  cohorts: { exams: number[]; pupils: number }[];
  periods: number;
  rooms: { id: Id; seats: number }[];
  examsPerRoom: number;
  /** By `day`. */
  roomDays: Map<number, RoomDay>;
}

/** Whether the scheduler must leave an exam at its time: it is pinned, or too near to be set anew. */
const isSettled = (state: ExamsState, exam: Exam, now: LocalTime): boolean =>
  isPinned(exam) ||
  (isPlaced(exam) && (exam.start.date < earliestDate(state, now.date) || hasStarted(state, exam.start, now)));

export function seasonProblemOf(state: ExamsState, season: Season, now: LocalTime): SeasonProblem {
  const isMovable = (exam: Exam): boolean => exam.seasonId === season.id && !isSettled(state, exam, now);
  const movable = [...state.exams.values()].filter(isMovable);
  const around = examDates(state, addDays(season.from, -MARGIN_DAYS), addDays(season.to, MARGIN_DAYS));
  const fixed = around.flatMap((date) => examsOn(state, date)).filter((exam) => !isMovable(exam));
  const open = datesFrom(season.from, season.to)
    .filter((date) => date >= earliestDate(state, now.date) && gridDayOn(state, date) !== null)
    .flatMap((date) => season.starts.map((period) => ({ date, period })))
    .filter((when) => !hasStarted(state, when, now));
  const starts = startsOf(state, season, [...open, ...fixed.map(({ start }) => start)]);
  const isOpen = starts.map((start) => open.some((when) => atOnce(when, start)));

  const roomsFor = (exam: Exam): Id[] => {
    const roomless = exam.seasonId === season.id && isPlaced(exam) && exam.rooms.length === 0;
    if (!isMovable(exam) && (!roomless || hasStarted(state, exam.start, now))) return [];
    if (exam.allowedRoomIds.length > 0) return exam.allowedRoomIds;
    return (exam.lessonsLapse && season.rooms.length > 0 ? season.rooms : exam.rooms).map(
      ({ roomId }) => roomId,
    );
  };
  const roomIds = unique([...movable, ...fixed].flatMap(roomsFor));
  const lengthsOf = lengthsAt(state, starts);
  const sets = [
    ...groupBy(movable, ({ id, togetherId }) => [togetherId ?? id]).values(),
    ...fixed.map((exam) => [exam]),
  ];
  const itemOf = new Map(sets.flatMap((set, item) => set.map((exam) => [exam.id, item] as const)));

  const tests = sets.map((set) =>
    isMovable(set[0]!) && !clashesWithin(state, set)
      ? set.map((exam) => mayStart(state, season, exam, isMovable))
      : null,
  );
  // Date by date, because only the latest few days are kept once worked out.
  const verdicts = starts.map((start, at) =>
    tests.map((own) => own?.every((may) => may(start, isOpen[at]!)) ?? false),
  );
  const items = sets.map((set, item): Item => {
    return {
      papers: set.map((exam) => ({
        examId: exam.id,
        size: candidatesOf(state, exam).size,
        rooms: roomsFor(exam).map((id) => roomIds.indexOf(id)),
        lengths: lengthsOf(exam),
      })),
      pin: isMovable(set[0]!) ? -1 : starts.findIndex((start) => atOnce(set[0]!.start!, start)),
      allowed: verdicts.map((verdict) => verdict[item]!),
      mostPerDay: limitFor(state, set, 'mostPerDay'),
      mostPerWeek: limitFor(state, set, 'mostPerWeek'),
      after: set.flatMap(({ resitOf }) => itemOf.get(resitOf ?? '') ?? []),
    };
  });
  const roomDayOn = roomDaysOf(state, season, roomIds, isMovable);
  const days = new Map(starts.map(({ day, date }) => [day, date]));
  return {
    starts,
    items,
    cohorts: cohortsOf(state, sets.flat(), itemOf),
    periods: state.grid.periods.length,
    rooms: roomIds.map((id) => ({ id, seats: capacityOf(state, season, id) })),
    examsPerRoom: season.examsPerRoom,
    roomDays: new Map([...days].map(([day, date]) => [day, roomDayOn(date)])),
  };
}

export const clashesWithin = (state: ExamsState, exams: readonly Exam[]): boolean =>
  exams.length > 1 && [...examsBySitter(state, exams).values()].some(({ length }) => length > 1);

function startsOf(state: ExamsState, { from }: Season, times: When[]): Start[] {
  return [...new Map(times.map((when) => [`${when.date} ${when.period}`, when])).values()]
    .map(({ date, period }) => ({
      date,
      period,
      day: daysBetween(from, date),
      week: daysBetween(from, weekStartOf(state, date)),
    }))
    .sort((a, b) => a.day - b.day || a.period - b.period);
}

/** Most exams are as long as many others, so each duration is worked out once. */
function lengthsAt(state: ExamsState, starts: Start[]): (exam: Exam) => number[] {
  const known = new Map<string, number[]>();
  return (exam) => {
    const { length, minutes } = exam;
    const percent = mostExtraTime(state, candidatesOf(state, exam).pupils);
    const key = `${length} ${minutes} ${percent}`;
    if (!known.has(key))
      known.set(
        key,
        starts.map((start) => durationOf(state, { length, minutes, start }, percent).periods.length),
      );
    return known.get(key)!;
  };
}

/** All that rules out a start whatever else is moved. A companion that stays decides alone among the times. */
function mayStart(
  state: ExamsState,
  season: Season,
  exam: Exam,
  isMovable: (exam: Exam) => boolean,
): (start: When, isOpen: boolean) => boolean {
  const staying = (exams: Exam[]): When[] =>
    exams.flatMap((each) => (isMovable(each) ? [] : (each.start ?? [])));
  const all = [...state.exams.values()];
  const anchors = staying(companionsOf(state, exam));
  const originals = staying(all.filter(({ id }) => id === exam.resitOf));
  const resits = staying(all.filter(({ resitOf }) => resitOf === exam.id));
  const bans = bansFor(state, exam);
  const hasLesson = ownLessonsOf(state, exam);
  const keepsToLessons = (start: When): boolean =>
    (season.inOwnLessons && exam.groupIds.length > 0) || needsLesson(state, exam, start);
  return (start, isOpen) =>
    (anchors.length > 0
      ? anchors.every((anchor) => atOnce(anchor, start))
      : isOpen && (!keepsToLessons(start) || hasLesson(start))) &&
    start.period + exam.length <= state.grid.periods.length &&
    originals.every(({ date }) => date < start.date) &&
    resits.every(({ date }) => start.date < date) &&
    !bans.some(({ from, to }) => from <= start.date && start.date <= to) &&
    !lacksPupils(state, exam, start);
}

/** An atom stands for an even share of an exam's pupils. */
function cohortsOf(state: ExamsState, exams: Exam[], itemOf: Map<Id, number>): SeasonProblem['cohorts'] {
  const cohorts = new Map<string, SeasonProblem['cohorts'][number]>();
  for (const [sitter, own] of examsBySitter(state, exams)) {
    const items = unique(own.map(({ id }) => itemOf.get(id)!));
    if (items.length < 2) continue;
    const { size, sitters } = candidatesOf(state, own[0]!);
    const pupils = state.pupils.has(sitter) ? 1 : Math.max(1, Math.round(size / sitters.size));
    cohorts.set(items.join(), { exams: items, pupils: pupils + (cohorts.get(items.join())?.pupils ?? 0) });
  }
  return [...cohorts.values()];
}

function roomDaysOf(
  state: ExamsState,
  season: Season,
  roomIds: Id[],
  isMovable: (exam: Exam) => boolean,
): (date: IsoDate) => RoomDay {
  const rules = [...state.rules.values()];
  const places = roomIds.flatMap((roomId) => {
    const markAt = marksOf(rules, { type: 'rooms', id: roomId });
    return range(state.grid.periods.length).map((period) => ({ roomId, period, markAt }));
  });
  return (date) => {
    if (places.length === 0) return { seats: [], exams: [], lessons: [] };
    const [day, staying] = [
      dayOf(state, date),
      sittingsOn(state, date).filter(({ exam }) => !isMovable(exam)),
    ];
    const others = places.map(({ roomId, period }) =>
      staying.filter((each) => each.roomId === roomId && each.periods.includes(period)),
    );
    return {
      seats: places.map(({ roomId, period, markAt }, at) => {
        const closed =
          markAt({ day: day.gridDay ?? -1, period }) === 'blocked' ||
          isRoomTaken(state, roomId, { date, period }) ||
          others[at]!.some(({ exam }) => exam.seasonId !== season.id);
        return closed ? -1 : capacityOf(state, season, roomId) - seatsTaken(staying, roomId, period);
      }),
      exams: others.map(({ length }) => length),
      lessons: places.map(({ roomId, period }) =>
        day
          .listing(roomId)
          .some((entry) => entry.period === period && isHeld(entry) && isTeaching(entry.content)),
      ),
    };
  };
}
