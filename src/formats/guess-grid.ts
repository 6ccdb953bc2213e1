import { range } from '../events/domain/collections.js';
import { text, type Text } from '../events/domain/text.js';
import { clockTime, type Grid } from '../school/domain/grid.js';
import { CLOCK_TIME } from './domain/grids.js';
import { plainDayName, WEEKDAY_NAMES } from './weekday-names.js';

const DAY_MINUTES = 24 * 60 - 1;
const SHORTEST_BREAK = 10;

type Span = [start: number, end: number];

/** Makes a grid from a file that only names its days and periods, and says what it had to assume. */
export function guessGrid(dayNames: string[], periodNames: string[]): { grid: Grid; warnings: Text[] } {
  const weekdays = weekdaysNamed(dayNames);
  const named = bellsNamed(periodNames);
  const bells = named ?? evenBells(periodNames.length);
  const grid: Grid = {
    weekdays: weekdays ?? range(dayNames.length <= 6 ? dayNames.length : 5, 1),
    days: dayNames.map((name) => ({ name, bells: null })),
    periods: periodNames.map((name, index) => {
      const [start, end] = bells[index]!;
      const breakAfter = (bells[index + 1]?.[0] ?? end) - end >= SHORTEST_BREAK;
      return { name, start: clockTime(start), end: clockTime(end), breakAfter };
    }),
  };

  const warnings: Text[] = [];
  if (!weekdays) {
    warnings.push(
      text(
        `The days are not named after weekdays. They are taken in turn, ${grid.weekdays.length} a week from Monday.`,
        `Die Tage heißen nicht wie Wochentage. Sie gelten der Reihe nach, ${grid.weekdays.length} pro Woche ab Montag.`,
      ),
    );
  }
  if (!named) {
    warnings.push(
      text(
        `The periods' names give no times. The day is taken to start at ${grid.periods[0]!.start}.`,
        `Die Stundennamen enthalten keine Uhrzeiten. Als Beginn wird ${grid.periods[0]!.start} angenommen.`,
      ),
    );
  }
  return { grid, warnings };
}

/** The weekdays, if the names are a week or several weeks of them in one language, perhaps cut short. */
function weekdaysNamed(dayNames: string[]): number[] | null {
  const names = dayNames.map(plainDayName);
  for (const known of names.every((name) => name.length >= 2) ? WEEKDAY_NAMES : []) {
    const found = names.map(
      (name) => known.findIndex((full) => full.startsWith(name) || name.startsWith(full)) + 1,
    );
    const week = [...new Set(found)];
    if (!week.includes(0) && found.every((weekday, index) => weekday === week[index % week.length]))
      return week;
  }
  return null;
}

/** Reads names such as "08:00", "2. 8:50-9:35" or "1.30 - 2.30", if all have times and these rise. */
function bellsNamed(periodNames: string[]): Span[] | null {
  let latest = 0;
  const times = periodNames.map((name) =>
    [...name.matchAll(CLOCK_TIME)].slice(0, 2).map(([, hours, minutes]) => {
      const time = Number(hours) * 60 + Number(minutes);
      // Afternoon times are often written on a twelve-hour clock.
      return (latest = time < latest - 4 * 60 && time < 12 * 60 ? time + 12 * 60 : time);
    }),
  );
  if (times.some((each) => each.length === 0)) return null;
  const bells = times.map(([start, end], index): Span => {
    const next = times[index + 1]?.[0] ?? DAY_MINUTES;
    return [start!, Math.min(end ?? start! + 45, next)];
  });
  return bells.every(([start, end]) => start < end) ? bells : null;
}

function evenBells(count: number): Span[] {
  const step = Math.min(50, Math.floor((14 * 60) / count));
  return range(count).map((index) => [480 + index * step, 480 + index * step + Math.min(45, step)]);
}
