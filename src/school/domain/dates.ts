import { once, range } from '../../events/domain/collections.js';
import { inEachLanguage, type Text } from '../../events/domain/text.js';

/** A day in the school's own calendar, as `2026-12-21`. Such dates compare correctly as strings. */
export type IsoDate = string;

const DAY_MS = 86_400_000;

export const daysBetween = (from: IsoDate, to: IsoDate): number =>
  (Date.parse(to) - Date.parse(from)) / DAY_MS;

export const addDays = (date: IsoDate, days: number): IsoDate =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** Both ends included. */
export const datesFrom = (first: IsoDate, last: IsoDate): IsoDate[] =>
  range(Math.max(0, daysBetween(first, last) + 1)).map((count) => addDays(first, count));

/** 1 is Monday and 7 is Sunday. */
export const weekdayOf = (date: IsoDate): number => new Date(date).getUTCDay() || 7;

/** Whether this is a date that exists, between 1970 and 2199. */
export const isIsoDate = (value: unknown): value is IsoDate =>
  typeof value === 'string' &&
  /^(19[7-9]|2[01]\d)\d-\d\d-\d\d$/.test(value) &&
  !Number.isNaN(Date.parse(value)) &&
  addDays(value, 0) === value;

/** The remainder that is never negative, for counting before an anchor. */
export const modulo = (value: number, length: number): number => ((value % length) + length) % length;

export const LOCALES = { en: 'en-GB', de: 'de-DE' } as const;

const dateFormats = /* @__PURE__ */ once(() => {
  const options = {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC',
  } as const;
  return {
    en: new Intl.DateTimeFormat(LOCALES.en, options),
    de: new Intl.DateTimeFormat(LOCALES.de, options),
  };
});

/** "Mon, 21 Dec 2026". */
export const dateText = (date: IsoDate): Text =>
  inEachLanguage((language) => dateFormats()[language].format(new Date(date)));

export const spanText = (from: IsoDate, to: IsoDate): Text =>
  from === to ? dateText(from) : inEachLanguage((each) => `${dateText(from)[each]} – ${dateText(to)[each]}`);
