import { range, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { runsOn } from '../../school/domain/weeks.js';
import { planOn } from './past.js';
import type { Plan, PlannedLesson } from './plan.js';
import { teachingDayOf } from './teachers-on-date.js';
import {
  placementKey,
  placementOf,
  placementsOf,
  type Spot,
  type Timetable,
  type TimetableState,
} from './timetable.js';

/** One period of a lesson on a date. A double lesson makes two. */
export interface Occurrence {
  date: IsoDate;
  period: number;
  lesson: PlannedLesson;
  roomIds: Id[];
}

/** Of the timetables published for a date, the one that starts latest is in force. */
export function timetableOn(state: TimetableState, date: IsoDate): Timetable | undefined {
  return [...state.timetables.values()]
    .filter(({ published }) => published && published.from <= date && date <= (published.until ?? date))
    .sort((a, b) => a.published!.from.localeCompare(b.published!.from))
    .at(-1);
}

/** The first day of a timetable with each set of teachers that it will have. Without handovers there is one. */
export function teachingDaysOf(state: TimetableState, timetableId: Id, today: IsoDate): IsoDate[] {
  const first = teachingDayOf(state.timetables.get(timetableId)?.published, today);
  const later = [...state.handovers.values()]
    .map(({ from }) => from)
    .filter((date) => date > first && timetableOn(state, date)?.id === timetableId);
  return unique([first, ...later]);
}

const spotOn = (state: TimetableState, timetableId: Id, lessonId: Id, date: IsoDate): Spot =>
  state.formerSpots.get(placementKey(timetableId, lessonId))?.find(({ before }) => date < before) ??
  placementOf(state, timetableId, lessonId);

const daysOfMoves = derived(
  (state: TimetableState) => [state.formerSpots],
  ({ formerSpots }) => unique([...formerSpots.values()].flat().map(({ before }) => before)).sort(),
);

/** By the day of the next move, a timetable's periods on each day of the grid until then. Filled on demand. */
const weeksOf = derived(
  ({ state, plan, timetable }: { state: TimetableState; plan: Plan; timetable: Timetable }) => [
    plan,
    timetable,
    placementsOf(state, timetable.id),
    state.formerSpots,
  ],
  () => new Map<string, Omit<Occurrence, 'date'>[]>(),
);

/** What is taught on a date, by period. */
export function occurrencesOn(state: TimetableState, date: IsoDate): Occurrence[] {
  const timetable = timetableOn(state, date);
  const day = gridDayOn(state, date);
  if (!timetable || day === null) return [];
  const plan = planOn(state, date);
  const known = weeksOf({ state, plan, timetable });
  const key = `${daysOfMoves(state).find((each) => date < each)} ${day}`;
  if (!known.has(key)) {
    const periods = plan.all.flatMap((lesson) => {
      const { slot, roomIds } = spotOn(state, timetable.id, lesson.id, date);
      return slot?.day === day
        ? range(lesson.length, slot.period).map((period) => ({ period, lesson, roomIds }))
        : [];
    });
    known.set(
      key,
      periods.sort((a, b) => a.period - b.period),
    );
  }
  return known
    .get(key)!
    .filter(({ lesson }) => runsOn(state, lesson.course.weeks, date))
    .map(({ period, lesson, roomIds }) => ({ date, period, lesson, roomIds }));
}
