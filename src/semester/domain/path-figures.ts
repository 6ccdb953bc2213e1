import { groupBy, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { bellOf } from '../../school/domain/grid.js';
import { slotOf, type Layout, type Placed } from '../../timetable/domain/layout.js';
import { weeksMeet } from '../../timetable/domain/plan.js';
import { bestChoice, overlapIn, sectionsIn } from '../../timetable/domain/rules/kinds/study-path.js';
import { pathsOf } from './paths.js';

const USUAL_RUSH = '08:30';

export interface DayFigures {
  day: number;
  activities: number;
  /** The most activities that any path has. */
  most: number;
  /** The mean over all paths. */
  mean: number;
  /** The share of its activities that start at the rush hour. */
  congestion: number;
  /** With one student on each path, the share who have a partner with the same first and last start. */
  carPooling: number;
}

export interface PathWeek {
  id: Id;
  /** The lessons of the sections with the fewest clashes. */
  lessonIds: Id[];
  /** By day, how many of them it has. */
  activities: number[];
  unplaced: number;
  /** The pairs of them that overlap. */
  clashes: number;
}

export interface PathFigures {
  /** The time that congestion is about. */
  rush: string;
  congestion: number;
  /** The mean over the days. */
  carPooling: number;
  days: DayFigures[];
  paths: PathWeek[];
}

const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

/** Without a `rush`, it is 08:30 if a period starts then, and otherwise the start of the first. */
export function pathFiguresOf(layout: Layout, rush?: string): PathFigures {
  const { state, plan } = layout;
  const { grid } = state;
  const time =
    rush ?? (grid.periods.find(({ start }) => start === USUAL_RUSH) ?? grid.periods[0])?.start ?? USUAL_RUSH;
  const congestionOf = (all: Placed[]): number =>
    share(all.filter((each) => bellOf(grid, slotOf(each))?.start === time).length, all.length);
  const byDay = (all: Placed[]): Placed[][] =>
    grid.days.map((_, day) => all.filter((each) => each.day === day));

  const byCourse = groupBy(plan.all, ({ courseId }) => [courseId]);
  const weeks = [...pathsOf(state)].map(([id, { courses }]) => {
    const lessons = courses.flatMap((course) => byCourse.get(course.id) ?? []);
    const { attended } = bestChoice(sectionsIn(lessons), overlapIn(layout, lessons));
    const placed = layout.placed(attended);
    const overlaps = sum(
      placed,
      (own) =>
        layout.during(own).filter(({ lesson }) => attended.includes(lesson) && weeksMeet(lesson, own.lesson))
          .length,
    );
    return {
      id,
      attended,
      days: byDay(placed),
      unplaced: attended.length - placed.length,
      clashes: overlaps / 2,
    };
  });

  const all = layout.placed(plan.all);
  const days = byDay(all).map((activities, day): DayFigures => {
    const counts = weeks.map((week) => week.days[day]!.length);
    const journeys = groupBy(weeks, (week) => {
      const starts = week.days[day]!.map(({ start }) => start);
      return starts.length > 0 ? [`${Math.min(...starts)}-${Math.max(...starts)}`] : [];
    });
    return {
      day,
      activities: activities.length,
      most: Math.max(0, ...counts),
      mean: share(sum(counts, Number), weeks.length),
      congestion: congestionOf(activities),
      carPooling: share(
        sum([...journeys.values()], ({ length }) => (length > 1 ? length : 0)),
        weeks.length,
      ),
    };
  });
  return {
    rush: time,
    congestion: congestionOf(all),
    carPooling: share(
      sum(days, (day) => day.carPooling),
      days.length,
    ),
    days,
    paths: weeks.map(({ attended, days: own, ...week }) => ({
      ...week,
      lessonIds: attended.map(({ id }) => id),
      activities: own.map(({ length }) => length),
    })),
  };
}
