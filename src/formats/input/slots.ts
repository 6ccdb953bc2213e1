import { range } from '../../events/domain/collections.js';
import { text, type Text } from '../../events/domain/text.js';
import {
  minutesOf,
  MOST_DAYS,
  MOST_PERIODS,
  type Bell,
  type Grid,
  type Slot,
} from '../../school/domain/grid.js';
import { dayNumberOf, firstPeriodNumber, WEEKDAYS } from '../domain/grids.js';
import { requireGridWithinLimits } from '../domain/limits.js';
import { guessGrid } from '../guess-grid.js';
import { faultAt, type Place } from './place.js';
import type { Value } from './row.js';

const SHORTEST_BREAK = 10;

/** A day and period by their numbers in a file: see `dayNumberOf` and `firstPeriodNumber`. */
export interface Time {
  day: number;
  period: number;
  place: Place;
}

export const timeOf = (day: Value, period: Value, lastDay = 7): Time => ({
  day: day.integer(1, Math.min(lastDay, MOST_DAYS)),
  period: period.integer(0, MOST_PERIODS),
  place: day.place,
});

/** A grid with these days and bells. Bells that do not follow one another are replaced by a guess. */
export function gridOf(
  dayNames: string[],
  periods: ({ name: string } & Partial<Bell>)[],
  warn: (warning: Text) => void,
): Grid {
  requireGridWithinLimits(dayNames.length, periods.length);
  const sound = periods.every(
    ({ start, end }, at) => start && end && start < end && start >= (periods[at - 1]?.start ?? ''),
  );
  const names = periods.map(({ name }) => name);
  const { grid, warnings } = guessGrid(dayNames, sound ? ['08:00'] : names);
  warnings.forEach((warning) => warn(warning));
  if (!sound) return grid;
  return {
    ...grid,
    periods: periods.map(({ name, start, end }, at) => {
      const next = periods[at + 1]?.start ?? end!;
      return {
        name,
        start: start!,
        end: end!,
        breakAfter: minutesOf(next) - minutesOf(end!) >= SHORTEST_BREAK,
      };
    }),
  };
}

/** The names of a week that has these days in it, or of a numbered cycle if they go beyond a week. */
export function daysAround(numbers: Set<number>, atLeast = [1, 2, 3, 4, 5]): string[] {
  const last = Math.max(...numbers, ...atLeast);
  if (last > 7) return range(last, 1).map(String);
  const sundayFirst = numbers.has(7) && !numbers.has(5) && !numbers.has(6);
  const weekdays = sundayFirst ? [7, 1, 2, 3, 4] : range(last, 1);
  return weekdays.map((weekday) => WEEKDAYS[weekday - 1]!);
}

/** Hands out slots before the grid is known, and fills them in once it is. */
export class Slots {
  private readonly pending: { time: Time; length: number; slot: Slot }[] = [];

  get used(): boolean {
    return this.pending.length > 0;
  }

  of(time: Time, length = 1): Slot {
    const slot = { day: 0, period: 0 };
    this.pending.push({ time, length, slot });
    return slot;
  }

  /** The least grid that holds all slots, and has at least the given size. */
  assumedGrid(days: number, periods: number): Grid {
    const numbers = new Set(this.pending.map(({ time }) => time.day));
    const first = this.pending.some(({ time }) => time.period === 0) ? 0 : 1;
    const last = this.pending.reduce(
      (most, { time, length }) => Math.max(most, time.period + length - 1),
      periods,
    );
    const names = range(last - first + 1, first).map((number) => ({ name: String(number) }));
    return gridOf(daysAround(numbers, range(days, 1)), names, () => undefined);
  }

  settle(grid: Grid): void {
    const days = range(grid.days.length).map((day) => dayNumberOf(grid, day));
    for (const { time, length, slot } of this.pending) {
      slot.day = days.indexOf(time.day);
      slot.period = time.period - firstPeriodNumber(grid);
      if (slot.day >= 0 && slot.period >= 0 && slot.period + length <= grid.periods.length) continue;
      throw faultAt(
        time.place,
        text(
          `Day ${time.day}, period ${time.period} does not fit the file's own grid.`,
          `Tag ${time.day}, Stunde ${time.period} passt nicht in das Zeitraster der Datei.`,
        ),
      );
    }
  }
}
