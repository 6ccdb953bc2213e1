import { addDays, daysBetween, modulo, weekdayOf, type IsoDate } from './dates.js';
import { perDate } from './per-date.js';
import type { Holiday, SchoolState } from './school.js';

export type Calendar = Pick<SchoolState, 'grid' | 'rotation' | 'holidays'>;

export const weekStartOf = ({ grid }: Calendar, date: IsoDate): IsoDate =>
  addDays(date, -modulo(weekdayOf(date) - grid.weekdays[0]!, 7));

/** Weeks since the anchor, or since the latest override. ISO week numbers play no part. */
export function weekCountOf(calendar: Calendar, date: IsoDate): number {
  const { anchor, overrides } = calendar.rotation;
  const start = weekStartOf(calendar, date);
  const origin = overrides.findLast((each) => weekStartOf(calendar, each.date) <= start) ?? {
    date: anchor,
    week: 0,
  };
  return origin.week + daysBetween(weekStartOf(calendar, origin.date), start) / 7;
}

export const weekLetter = (week: number): string => String.fromCharCode(65 + week);

/** "A" or "B", or null in a school whose weeks are all alike. */
export const weekLabelOf = (calendar: Calendar, date: IsoDate): string | null =>
  calendar.rotation.length > 1
    ? weekLetter(modulo(weekCountOf(calendar, date), calendar.rotation.length))
    : null;

export const holidayOn = (calendar: Calendar, date: IsoDate): Holiday | undefined =>
  [...calendar.holidays.values()].find(({ from, to }) => from <= date && date <= to);

/** Which of the grid's days is taught on a date; null if there is no school. */
export const gridDayOn = perDate(
  ({ grid, rotation, holidays }: Calendar) => [grid, rotation, holidays],
  findGridDay,
);

function findGridDay(calendar: Calendar, date: IsoDate): number | null {
  const { weekdays, days } = calendar.grid;
  const position = weekdays.indexOf(weekdayOf(date));
  if (position < 0 || days.length === 0 || holidayOn(calendar, date)) return null;
  return modulo(weekCountOf(calendar, date) * weekdays.length + position, days.length);
}

/** The first school day from `date` on, or null if there is none within a year. */
export function schoolDayFrom(calendar: Calendar, date: IsoDate): IsoDate | null {
  for (let ahead = 0; ahead <= 366; ahead++) {
    if (gridDayOn(calendar, addDays(date, ahead)) !== null) return addDays(date, ahead);
  }
  return null;
}
