import { addDays, weekdayOf, type IsoDate } from '../school/domain/dates.js';
import type { Holiday, SchoolYear } from '../school/domain/school.js';

const mondayFrom = (date: IsoDate): IsoDate => addDays(date, (8 - weekdayOf(date)) % 7);

const weeks = (name: string, earliest: IsoDate, count: number): Omit<Holiday, 'id'> => {
  const from = mondayFrom(earliest);
  return { name, from, to: addDays(from, 7 * count - 3) };
};

const summerOf = (year: number): Omit<Holiday, 'id'> => weeks('Summer holidays', `${year}-07-18`, 6);

/** The school year that a school day is in. */
export function schoolYearOf(date: IsoDate): SchoolYear {
  const year = Number(date.slice(0, 4)) - (date.slice(5) < '08-15' ? 1 : 0);
  return { from: addDays(summerOf(year).to, 3), to: addDays(summerOf(year + 1).from, -3) };
}

/** Those that begin in a calendar year. */
const holidaysOf = (year: number): Omit<Holiday, 'id'>[] => [
  weeks('Winter holidays', `${year}-02-12`, 1),
  weeks('Spring holidays', `${year}-04-01`, 2),
  { name: 'May Day', from: `${year}-05-01`, to: `${year}-05-01` },
  summerOf(year),
  weeks('Autumn holidays', `${year}-10-22`, 1),
  { name: 'Christmas holidays', from: `${year}-12-23`, to: `${year + 1}-01-06` },
];

/** The holidays from a date to the end of the school year, or of the next if that is near. */
export function holidaysAround(from: IsoDate, today: IsoDate): Omit<Holiday, 'id'>[] {
  const year = Number(today.slice(0, 4));
  const until = addDays(schoolYearOf(addDays(today, 60)).to, 3);
  return [year - 1, year, year + 1]
    .flatMap(holidaysOf)
    .filter((holiday) => holiday.to >= from && holiday.from <= until);
}
