import { range, same } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { clockTime, minutesOf, type Grid, type Period, type Slot } from '../../school/domain/grid.js';
import { badFile } from './limits.js';

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const WOCHENTAGE = ['Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag', 'Sonntag'];

/** Readers name the days that a file only numbers in English. This gives them German names. */
export const inGerman = (grid: Grid): Grid => ({
  ...grid,
  days: grid.days.map((day) => ({ ...day, name: WOCHENTAGE[WEEKDAYS.indexOf(day.name)] ?? day.name })),
});

/** A time of day within a period's name, such as "8:50" or "08h00". */
export const CLOCK_TIME = /(?<!\d)([01]?\d|2[0-3])[:.h]([0-5]\d)(?!\d)/g;

/** "Pd1 08h00-08h40" becomes "Pd1", if the times have become its bells and the rest still tells the periods apart. */
export function withShortNames(grid: Grid): Grid {
  const periods = grid.periods.map((period) => {
    const [time] = period.name.matchAll(CLOCK_TIME);
    const taken =
      time?.[2] === period.start.slice(3) && Number(time[1]) % 12 === Number(period.start.slice(0, 2)) % 12;
    return { ...period, name: taken ? period.name.slice(0, time.index).replace(/[\s([:,.–-]+$/, '') : '' };
  });
  const names = new Set(periods.map(({ name }) => name));
  return names.size === periods.length && !names.has('') ? { ...grid, periods } : grid;
}

/** The file's grid, keeping what it cannot know: the school's own names for plain weekdays, and its parts of the day. */
export function restated(own: Grid, file: Grid): Grid {
  const plain = file.days.every(({ name }) => WEEKDAYS.includes(name) || WOCHENTAGE.includes(name));
  const keepNames = plain && own.days.length === file.days.length && same(own.weekdays, file.weekdays);
  const days = keepNames ? file.days.map((day, at) => ({ ...day, name: own.days[at]!.name })) : file.days;
  return { ...(own.periods.length === file.periods.length ? own : {}), ...file, days };
}

/** Files number periods from 1, or from 0 in a school that has a period 0. */
export const firstPeriodNumber = ({ periods }: Grid): number =>
  /^0\.?$/.test(periods[0]?.name ?? '') ? 0 : 1;

const isOneWeek = ({ days, weekdays }: Grid): boolean => days.length === weekdays.length;

/** In a plain week the weekday, with 1 for Monday. In a longer cycle the day's place, from 1. */
export const dayNumberOf = (grid: Grid, day: number): number =>
  isOneWeek(grid) ? grid.weekdays[day]! : day + 1;

/** Lays a file's assumed grid over the school's, which grows only where one of `used` needs it. */
export function overlay(own: Grid, file: Grid, used: Slot[]): { grid: Grid; move: (slot: Slot) => Slot } {
  if (own.days.length === 0 || own.periods.length === 0) return { grid: file, move: (slot) => slot };
  const grid = { ...own, weekdays: [...own.weekdays], days: [...own.days], periods: [...own.periods] };
  const byWeekday = isOneWeek(own) && isOneWeek(file);
  const shift = firstPeriodNumber(file) - firstPeriodNumber(own);
  const move = ({ day, period }: Slot): Slot => ({
    day: byWeekday ? grid.weekdays.indexOf(file.weekdays[day]!) : day,
    period: period + shift,
  });

  for (const slot of used.toSorted((a, b) => a.day - b.day)) {
    const { day, period } = move(slot);
    if (period < 0) {
      throw badFile(
        text(
          'The file uses a period 0, which this school does not have. Add it to the grid first.',
          'Die Datei nutzt eine 0. Stunde, die es an dieser Schule nicht gibt. Bitte zuerst im Zeitraster anlegen.',
        ),
      );
    }
    if (day < 0) {
      grid.weekdays.push(file.weekdays[slot.day]!);
      grid.days.push(file.days[slot.day]!);
    }
    while (grid.days.length <= day) grid.days.push({ name: String(grid.days.length + 1), bells: null });
    while (grid.periods.length <= period)
      grid.periods.push(periodAfter(grid.periods.at(-1)!, grid.periods.length + firstPeriodNumber(own)));
  }
  grid.days = grid.days.map((day) =>
    day.bells && day.bells.length < grid.periods.length
      ? { ...day, bells: range(grid.periods.length).map((at) => day.bells![at] ?? bellIn(grid.periods[at]!)) }
      : day,
  );
  return { grid, move };
}

const bellIn = ({ start, end }: Period): { start: string; end: string } => ({ start, end });

function periodAfter(last: Period, number: number): Period {
  const start = Math.min(minutesOf(last.end) + 5, 24 * 60 - 2);
  const end = Math.min(start + minutesOf(last.end) - minutesOf(last.start), 24 * 60 - 1);
  return { name: String(number), start: clockTime(start), end: clockTime(end), breakAfter: false };
}
