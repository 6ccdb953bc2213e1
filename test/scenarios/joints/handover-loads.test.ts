import { expect, test } from 'vitest';
import { addHoliday } from '../../../src/school/domain/commands.js';
import { consolidateTerm } from '../../../src/staffing/domain/accounts.js';
import { handOver, redateHandover } from '../../../src/timetable/domain/handovers.js';
import { MONDAY, TestSchool } from '../../support/school.js';
import { account, addTerm } from '../../support/staffing.js';

/** A term of four weeks, in which MAY teaches two periods a week, and another of four after it. */
function twoTerms(course = {}) {
  const school = new TestSchool()
    .lesson('ma', 'Ma 5a MAY', { at: 'Mon 1', length: 2, ...course })
    .teacher('KIM')
    .teacher('LEE')
    .publish();
  const first = addTerm(school, 'First', MONDAY, '2026-11-29', { weeks: 4 });
  const second = addTerm(school, 'Second', '2026-11-30', '2026-12-27', { weeks: 4 });
  const on = (date) => Object.assign(school, { now: `${date}T06:00:00.000Z` });
  const hand = (from, leaverId = 'MAY', successorId = 'KIM', courseIds = ['ma']) =>
    school.run(handOver, { leaverId, successorId, courseIds, from });
  const loads = (termId = first) =>
    ['MAY', 'KIM', 'LEE'].map((id) => account(school, id, termId).actual).join(' ');
  return { school, first, second, on, hand, loads };
}

test.each([MONDAY, '2026-11-05', '2026-11-09'])(
  'a handover that is entered on %s credits each for their days of the term',
  (date) => {
    const { school, first, second, on, hand, loads } = twoTerms();
    on(date);
    hand('2026-11-09');
    expect([loads(), loads(second)]).toEqual(['0.5 1.5 0', '0 2 0']);
    expect(account(school, 'MAY', first).teaching).toEqual([
      { name: 'Ma 5a', periods: '0.5', amount: '0.5' },
    ]);
    on('2026-11-30').run(consolidateTerm, { termId: first });
    expect(loads()).toBe('0.5 1.5 0');
  },
);

test('a term before the handover is wholly the leaver’s, and holidays count for nobody', () => {
  const { school, second, hand, loads } = twoTerms();
  hand('2026-12-07');
  school.run(addHoliday, { name: 'Winter', from: '2026-12-14', to: '2026-12-27' });
  expect([loads(), loads(second)]).toEqual(['2 0 0', '1 1 0']);
});

test('a course is shared by the weeks in which it runs', () => {
  const { hand, loads } = twoTerms({ weeks: { kind: 'set', dates: [MONDAY, '2026-11-09'] } });
  hand('2026-11-16');
  expect(loads()).toBe('1 0 0');
});

test('the shares follow a second handover, and a day that is brought forward to today', () => {
  const { school, on, hand, loads } = twoTerms();
  on('2026-11-09');
  hand('2026-11-16');
  hand('2026-11-23', 'KIM', 'LEE');
  expect(loads()).toBe('1 0.5 0.5');
  const [handoverId] = school.state.handovers.keys();
  school.run(redateHandover, { handoverId, from: '2026-11-16', to: '2026-11-09' });
  expect(loads()).toBe('0.5 1 0.5');
});

test.each([
  ['2026-11-09', '2 0 0'],
  ['2026-11-16', '1.5 0.5 0'],
])(
  'a handover from 9 November that is undone on %s leaves the successor the days that they taught',
  (date, expected) => {
    const { school, on, hand, loads } = twoTerms();
    on('2026-11-09');
    const events = hand('2026-11-09');
    const undone = on(date).undo(events);
    expect(loads()).toBe(expected);
    school.undo(undone);
    expect(loads()).toBe('0.5 1.5 0');
  },
);

test('coupled lessons count once only while one teacher has both', () => {
  const { school, hand, loads } = twoTerms();
  school.lesson('ph', 'Ph 6b MAY', { at: 'Mon 1', length: 2 }).couple('ma', 'ph');
  hand('2026-11-16');
  expect(loads()).toBe('2 1 0');
});
