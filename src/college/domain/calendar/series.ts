import { invalid } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { holidayOn, type Calendar } from '../../../school/domain/calendar.js';
import { requireOrder } from '../../../school/domain/commands.js';
import { addDays, isIsoDate, weekdayOf, type IsoDate } from '../../../school/domain/dates.js';
import { addMonths, monthOf } from '../../../school/domain/months.js';

export const SERIES_UNITS = ['day', 'week', 'month', 'year'] as const;
export const LONGEST_SERIES = 200;

export interface Series {
  unit: (typeof SERIES_UNITS)[number];
  /** Every so many units. */
  every?: number;
  /** How many dates, the first included. */
  count?: number;
  until?: IsoDate;
  /** Holidays, and in a daily series weekdays without school, are passed over unless this is set. */
  onDaysOff?: boolean;
}

function stepped(first: IsoDate, unit: Series['unit'], steps: number): string {
  if (unit === 'day' || unit === 'week') return addDays(first, steps * (unit === 'week' ? 7 : 1));
  return addMonths(monthOf(first), steps * (unit === 'year' ? 12 : 1)) + first.slice(7);
}

/** What is passed over does not count, and neither does a month that has no such day. */
export function datesOfSeries(calendar: Calendar, first: IsoDate, series: Series): IsoDate[] {
  const { unit, every = 1, count, until, onDaysOff } = series;
  if ((count === undefined) === (until === undefined)) {
    throw invalid(
      'series',
      text(
        'A series needs either a count or an end date.',
        'Eine Serie braucht entweder eine Anzahl oder ein Enddatum.',
      ),
    );
  }
  if (until) requireOrder(first, until, 'series.until');
  const isOff = (date: IsoDate): boolean =>
    !!holidayOn(calendar, date) || (unit === 'day' && !calendar.grid.weekdays.includes(weekdayOf(date)));
  const dates: IsoDate[] = [];
  for (let steps = 0; dates.length < (count ?? LONGEST_SERIES + 1); steps += every) {
    const date = stepped(first, unit, steps);
    if (date > (until ?? '2199-12-31')) break;
    if (isIsoDate(date) && (onDaysOff || !isOff(date))) dates.push(date);
  }
  if (dates.length >= (count ?? 1) && dates.length <= LONGEST_SERIES) return dates;
  throw invalid(
    'series',
    text(
      `A series needs 1 to ${LONGEST_SERIES} dates, not counting days off.`,
      `Eine Serie braucht 1 bis ${LONGEST_SERIES} Termine; freie Tage zählen nicht.`,
    ),
  );
}
