import { range } from '../../events/domain/collections.js';
import { inEachLanguage, type Text } from '../../events/domain/text.js';
import { addDays, LOCALES, type IsoDate } from './dates.js';

/** `2026-12`. Months compare correctly as strings. */
export type Month = string;

export const MONTH_PATTERN = /^(19[7-9]|2[01]\d)\d-(0[1-9]|1[0-2])$/;

export const monthOf = (date: IsoDate): Month => date.slice(0, 7);

const numberOf = (month: Month): number => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1;

export function addMonths(month: Month, count: number): Month {
  const number = numberOf(month) + count;
  return `${Math.floor(number / 12)}-${String((number % 12) + 1).padStart(2, '0')}`;
}

/** Both ends included. */
export const monthsFrom = (first: Month, last: Month): Month[] =>
  range(Math.max(0, numberOf(last) - numberOf(first) + 1)).map((count) => addMonths(first, count));

export const firstDayOf = (month: Month): IsoDate => `${month}-01`;
export const lastDayOf = (month: Month): IsoDate => addDays(firstDayOf(addMonths(month, 1)), -1);

/** "December 2026". */
export const monthText = (month: Month): Text =>
  inEachLanguage((language) =>
    new Date(firstDayOf(month)).toLocaleDateString(LOCALES[language], {
      month: 'long',
      year: 'numeric',
      timeZone: 'UTC',
    }),
  );
