import { addDays, isIsoDate, type IsoDate } from '../../school/domain/dates.js';
import { clockTime } from '../../school/domain/grid.js';
import { plainDayName, WEEKDAY_NAMES } from '../weekday-names.js';

// How people and programs spell values. Each function returns null for what it cannot read.

/** Without letter case, accents, spaces and punctuation. */
export const plain = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** "2,097,152" or "2 097 152". A single separator is a decimal one: nothing in a timetable is counted in thousands. */
const ungrouped = (written: string): string =>
  written.replace(/^(\d{1,3})([,. '’])(\d{3})\2(\d{3})$/, '$1$3$4');

/** Takes a decimal comma or point. */
export function numberIn(written: string): number | null {
  const spelled = ungrouped(written.normalize('NFKC')).replace('−', '-').replace(',', '.');
  return /^[+-]?(\d{1,15}(\.\d{0,30})?|\.\d{1,30})(e[+-]?\d{1,2})?$/i.test(spelled) ? Number(spelled) : null;
}

export function flagIn(written: string): boolean | null {
  if (/^(1|x|y|j|yes|ja|true|wahr|vrai|oui)$/i.test(written)) return true;
  return /^(|0|n|no|nein|false|falsch|faux|non)$/i.test(written) ? false : null;
}

/** "7:50", "07.50", "0750", "7:50:00" or "1:30 PM", as `07:50`. */
export function timeIn(written: string): string | null {
  const [, hours, minutes, half] =
    /^(\d{1,2})[:.h]?([0-5]\d)(?::\d\d)? ?(?:([ap])\.?m\.?|uhr)?$/i.exec(written) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour < 24 ? clockTime(hour * 60 + Number(minutes)) : null;
}

export type DateOrder = 'dmy' | 'mdy';

const MONTHS = 'ja f mar|mrz|mae ap ma[iy] jun jul au s o[ck] n de'
  .split(' ')
  .map((start) => new RegExp(`^(${start})`));

/** The dates that a spelling can stand for: one for each order, which mostly agree. */
export function datesIn(written: string): Record<DateOrder, IsoDate | null> {
  const spelled = written
    .slice(0, 60)
    .normalize('NFKC')
    .replace(/[T ,]+\d{1,2}:\d\d.*$/, '')
    .replace(/^(mo|tu|we|th|fr|sa|su|di|mi|do|so)[a-z]*\.?,? +/i, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b/i, '');
  const date = (year = '', month = '', day = ''): IsoDate | null => {
    const iso = `${year.length === 2 ? `20${year}` : year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
    return isIsoDate(iso) ? iso : null;
  };
  const certain = (iso: IsoDate | null): Record<DateOrder, IsoDate | null> => ({ dmy: iso, mdy: iso });

  // A spreadsheet takes 20261109 for a number: 20,261,109, 20261109.0 or 2.0261109E+07. Fewer digits may be rounded.
  const digits = ungrouped(spelled)
    .replace(/^(\d)[.,](\d{7})e\+?0?7$/i, '$1$2')
    .replace(/[.,]0+$/, '');
  if (/^\d{8}$/.test(digits)) return certain(date(digits.slice(0, 4), digits.slice(4, 6), digits.slice(6)));
  // Its count of days, from a cell that lost its format.
  if (/^[3-6]\d{4}$/.test(digits)) return certain(addDays('1899-12-30', Number(digits)));
  const parts = spelled.split(/[-/., ]+/).filter(Boolean);
  if (parts.length !== 3) return certain(null);
  const named = parts.findIndex((part) => /^\p{L}{3,}$/u.test(part));
  if (named >= 0) {
    const month = String(MONTHS.findIndex((start) => start.test(plain(parts[named]!))) + 1);
    const [first, last] = parts.toSpliced(named, 1);
    return certain(first!.length === 4 ? date(first, month, last) : date(last, month, first));
  }
  const [a, b, c] = parts as [string, string, string];
  if (a.length === 4) return certain(date(a, b, c));
  // Nobody puts the month first and writes dots.
  return spelled.includes('.') ? certain(date(c, b, a)) : { dmy: date(c, b, a), mdy: date(c, a, b) };
}

/** A weekday's name, perhaps cut short, as 1 for Monday. English and German go first. */
export function weekdayIn(written: string): number | null {
  const start = plainDayName(written);
  const found = WEEKDAY_NAMES.map((week) => week.findIndex((name) => name.startsWith(start)) + 1);
  return (start.length > 1 && found.find(Boolean)) || null;
}
