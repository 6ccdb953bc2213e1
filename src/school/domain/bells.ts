import { range } from '../../events/domain/collections.js';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { clockTime, minutesOf, type Bell, type Grid, type Period } from './grid.js';

const LAST_MINUTE = 24 * 60 - 1;

export interface Rhythm {
  /** The first bell, as `08:00`. */
  start: string;
  count: number;
  minutes: number;
  /** The minutes between two periods. */
  pause: number;
  /** Into how many grid periods each is cut, for lessons that are not whole periods long. */
  parts: number;
}

/** Evenly spaced periods. Parts are named 1a, 1b and so on, and their bells are rounded to the minute. */
export const evenPeriods = ({ start, count, minutes, pause, parts }: Rhythm): Period[] =>
  range(count).flatMap((period) =>
    range(parts).map((part) => {
      const bell = (share: number): string =>
        clockTime(
          Math.min(
            LAST_MINUTE,
            minutesOf(start) + period * (minutes + pause) + Math.round((minutes * share) / parts),
          ),
        );
      const name = `${period + 1}${parts > 1 ? String.fromCharCode(97 + part) : ''}`;
      return { name, start: bell(part), end: bell(part + 1), breakAfter: false };
    }),
  );

export function requireSoundGrid({ weekdays, days, periods }: Grid): void {
  if (weekdays.length === 0 || new Set(weekdays).size < weekdays.length) {
    throw invalid(
      'grid.weekdays',
      text('Name each school day of the week once.', 'Bitte jeden Schultag der Woche einmal nennen.'),
    );
  }
  if (days.length === 0 || periods.length === 0) {
    throw invalid(
      'grid',
      text('The grid needs a day and a period.', 'Das Raster braucht einen Tag und eine Stunde.'),
    );
  }
  const requireOrder = (bells: Bell[], field: string, day: string): void =>
    bells.forEach(({ start, end }, index) => {
      if (start < end && start >= (bells[index - 1]?.end ?? '')) return;
      const name = `${day} ${periods[index]!.name}`.trim();
      throw invalid(
        `${field}.${index}`,
        text(
          `Period ${name} must start after the one before it, and before its own end.`,
          `Stunde ${name} muss nach der vorigen und vor ihrem eigenen Ende beginnen.`,
        ),
      );
    });
  requireOrder(periods, 'grid.periods', '');
  days.forEach(({ name, bells }, day) => {
    if (!bells) return;
    const field = `grid.days.${day}.bells`;
    if (bells.length !== periods.length)
      throw invalid(
        field,
        text(`${name} needs one bell for each period.`, `${name} braucht Zeiten für jede Stunde.`),
      );
    requireOrder(bells, field, name);
  });
}
