import { same } from '../../../events/domain/collections.js';
import type { Review } from '../../../events/domain/command.js';
import { conflict } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { gridDayOn, weekCountOf } from '../../../school/domain/calendar.js';
import { addDays, datesFrom, dateText, type IsoDate } from '../../../school/domain/dates.js';
import { localTime } from '../../../school/domain/local-time.js';
import { occurrencesOn } from '../occurrences.js';
import type { TimetableState } from '../timetable.js';

const CALENDAR = ['grid', 'rotation', 'holidays'] as const;

/**
 * The calendar has no history, since a change to its past is mostly a correction, such as a day of snow entered afterwards.
 * But cover and pay follow it, so one that alters what was taught on a day that is over must be forced.
 */
export const askBeforeChangingThePast: Review<TimetableState> = ({ before, after, forced, context }) => {
  if (forced || CALENDAR.every((part) => before[part] === after[part])) return [];
  const [first] = [...before.timetables.values()].flatMap(({ published }) => published?.from ?? []).sort();
  if (!first) return [];
  const differs = (read: (state: TimetableState, date: IsoDate) => unknown, date: IsoDate): boolean =>
    !same(read(before, date), read(after, date));
  const altered = datesFrom(first, addDays(localTime(context.now, after.timeZone).date, -1)).find(
    (date) => (differs(gridDayOn, date) || differs(weekCountOf, date)) && differs(lessonsOn, date),
  );
  if (!altered) return [];
  const { en, de } = dateText(altered);
  throw conflict(
    'backdated',
    text(
      `This changes the lessons of days that are over, first on ${en}. Their cover and overtime change with them.`,
      `Das ändert den Unterricht vergangener Tage, zuerst am ${de}. Deren Vertretungen und Mehrarbeit ändern sich mit.`,
    ),
    { forceable: true },
  );
};

const lessonsOn = (state: TimetableState, date: IsoDate): string[] =>
  occurrencesOn(state, date).map(({ lesson, period }) => `${lesson.id} ${period}`);
