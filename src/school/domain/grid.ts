export const MOST_DAYS = 62;
export const MOST_PERIODS = 96;

/** Local clock times, as `08:00`. */
export interface Bell {
  start: string;
  end: string;
}

export interface Period extends Bell {
  name: string;
  /** A real break follows, not just the change of lesson. */
  breakAfter: boolean;
}

export interface Day {
  name: string;
  /** One for each period, if this day's bells differ from the usual ones. */
  bells: Bell[] | null;
}

export interface Grid {
  /**
   * The weekdays with school (1 is Monday), starting with the first of the school's week. The grid's days
   * are dealt out over them in turn, so ten days make a fortnight and seven days over five a rolling cycle.
   */
  weekdays: number[];
  days: Day[];
  periods: Period[];
  /** In a fine grid, how many of its periods make one full period. New courses count accordingly. */
  parts?: number;
}

/** Both count from 0. */
export interface Slot {
  day: number;
  period: number;
}

/** What takes place in a break lies half-way between two periods: 1.5 follows period 1, and -0.5 precedes the first. */
export const isBreak = (period: number): boolean => !Number.isInteger(period);

/** How long the time before the first period and after the last is taken to be. */
const EDGE_MINUTES = 15;

export function bellOf(grid: Grid, { day, period }: Slot): Bell | undefined {
  if (!isBreak(period)) return grid.days[day]?.bells?.[period] ?? grid.periods[period];
  const start = bellOf(grid, { day, period: period - 0.5 })?.end;
  const end = bellOf(grid, { day, period: period + 0.5 })?.start;
  const shifted = (time: string, minutes: number): string =>
    clockTime(Math.min(24 * 60 - 1, Math.max(0, minutesOf(time) + minutes)));
  if (start) return { start, end: end ?? shifted(start, EDGE_MINUTES) };
  return end ? { start: shifted(end, -EDGE_MINUTES), end } : undefined;
}

export const fitsGrid = (grid: Grid, slot: Slot, length = 1): boolean =>
  slot.day >= 0 &&
  slot.day < grid.days.length &&
  slot.period >= 0 &&
  slot.period + length <= grid.periods.length;

export const slotsOf = (grid: Grid): Slot[] =>
  grid.days.flatMap((_, day) => grid.periods.map((_, period) => ({ day, period })));

/** One number for a slot, whatever the size of the grid. */
export const slotKey = (day: number, period: number): number => day * MOST_PERIODS + period;

export const dayName = (grid: Grid, day: number): string => grid.days[day]?.name ?? `${day + 1}`;

/** A break is "2/3", and the time before the first period "–/1". */
export const periodName = (grid: Grid, period: number): string =>
  isBreak(period)
    ? [period - 0.5, period + 0.5].map((each) => grid.periods[each]?.name ?? '–').join('/')
    : (grid.periods[period]?.name ?? `${period + 1}`);

/** "Monday 3". */
export const slotName = (grid: Grid, slot: Slot): string =>
  `${dayName(grid, slot.day)} ${periodName(grid, slot.period)}`;

export const clockTime = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');

export const minutesOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
