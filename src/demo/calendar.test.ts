import { expect, test } from 'vitest';
import { addDays, datesFrom, weekdayOf } from '../school/domain/dates.js';
import { holidaysAround, schoolYearOf } from './calendar.js';

test('on any day, the next school day lies in a school year that has its Christmas', () => {
  const faulty = datesFrom('2026-01-01', '2029-12-31').filter((today) => {
    const holidays = holidaysAround(addDays(today, -92), today);
    let coming = today;
    while (weekdayOf(coming) > 5 || holidays.some(({ from, to }) => from <= coming && coming <= to))
      coming = addDays(coming, 1);
    const { from, to } = schoolYearOf(coming);
    const christmas = `${from.slice(0, 4)}-12-24`;
    const isAhead = christmas >= today;
    const isFree = holidays.some((each) => each.from <= christmas && christmas <= each.to);
    return coming < from || coming > to || (isAhead && !isFree);
  });
  expect(faulty).toEqual([]);
});
