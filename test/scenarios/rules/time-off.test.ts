import { expect, test } from 'vitest';
import {
  addRule,
  classes,
  closedBy,
  everyDay,
  periodsByDay,
  singles,
  solveAll,
  teachers,
} from '../../support/rule-steps.js';
import { at, TestSchool } from '../../support/school.js';
import { paint } from '../../support/workbench.js';

test('one free day and one late start are met without naming the days', () => {
  const school = new TestSchool();
  const ids = singles(school, 22, 'Ma - MAY');
  addRule(school, 'min-free-days', { days: 1 }, teachers('MAY'));
  addRule(school, 'min-late-starts', { days: 1, earliest: 2 }, teachers('MAY'));
  solveAll(school);
  expect(
    periodsByDay(school, ids)
      .map((day) => day.join(''))
      .sort(),
  ).toEqual(['', '123456', '123456', '123456', '3456']);
});

test('two free half-days lie on two days', () => {
  const school = new TestSchool({ days: 3 });
  const ids = singles(school, 12, 'Ma - MAY');
  addRule(school, 'min-free-half-days', { days: 2, afternoon: 3 }, teachers());
  solveAll(school);
  const half = expect.stringMatching(/^(123|456)$/);
  expect(
    periodsByDay(school, ids)
      .map((day) => day.join(''))
      .sort((a, b) => a.length - b.length),
  ).toEqual([half, half, '123456']);
});

test('a move that takes the last early finish is refused in so many words', () => {
  const school = new TestSchool({ days: 2 })
    .lesson('a', 'Ma 5a MAY', { at: 'Mon 6' })
    .lesson('b', 'Ma 5a MAY', { at: 'Tue 1' });
  addRule(school, 'min-early-finishes', { days: 1, latest: 3, countFreeDays: false }, teachers());
  expect(() => school.move('b', 'Tue 5')).toThrow('MAY has 0 early finishes, but should have 1.');
});

test('a lunch break is no gap, so a class can have both a full day and no gaps', () => {
  const school = new TestSchool({ days: 1, periods: 8 });
  const ids = singles(school, 6, 'Ma 5a -');
  addRule(school, 'max-gaps-weekly', { gaps: 0 }, classes());
  addRule(school, 'early-start', { secondPeriodStarts: 0 }, classes());
  addRule(school, 'lunch-break', { periods: 2, firstPeriod: 3, lastPeriod: 5 }, classes());
  solveAll(school);
  expect(['123678', '123478']).toContain(periodsByDay(school, ids)[0].join(''));
});

test('only as much of a gap is lunch as the rule gives', () => {
  const school = new TestSchool({ days: 1 })
    .lesson('a', 'Ma 5a MAY', { at: 'Mon 1' })
    .lesson('b', 'Ma 5a MAY', { at: 'Mon 6' });
  addRule(school, 'lunch-break', { periods: 1, firstPeriod: 2, lastPeriod: 4 }, teachers());
  addRule(school, 'max-gaps-weekly', { gaps: 0 }, { ...teachers(), weight: 1 });
  expect(school.verdict().cost).toBe(3);
});

test('nothing follows a lunch break in the last period of its window, if the rule says so', () => {
  const school = new TestSchool({ days: 1 })
    .lesson('a', 'Ma 5a MAY', { at: 'Mon 3' })
    .lesson('b', 'En 5a ENG');
  const rule = addRule(
    school,
    'lunch-break',
    { firstPeriod: 2, lastPeriod: 3, endsDayIfLast: true },
    classes(),
  );
  expect(closedBy(school, rule, 'b')).toEqual(['Mon 4', 'Mon 5', 'Mon 6']);
});

test('one budget holds each teacher to their own reluctant times', () => {
  const school = new TestSchool({ days: 1, periods: 4 })
    .lesson('may', 'Ma - MAY', { at: 'Mon 1' })
    .lesson('eng', 'En - ENG', { at: 'Mon 1' })
    .lesson('both', 'Ar - MAY,ENG');
  paint(school, 'teachers', 'MAY', 'reluctant', 'Mon 1', 'Mon 2');
  paint(school, 'teachers', 'ENG', 'reluctant', 'Mon 3');
  const rule = addRule(school, 'max-reluctant', { periods: 1 }, teachers());
  expect(closedBy(school, rule, 'both')).toEqual(['Mon 2']);
});

test('with periods 6 and 7 undesirable and a limit of one, two history lessons never both land there', () => {
  const school = new TestSchool({ days: 1, periods: 7 });
  const history = singles(school, 2, 'Hi 5a HIS');
  singles(school, 5, 'Ma 5a MAY');
  paint(school, 'teachers', 'HIS', 'blocked', 'Mon 1', 'Mon 2', 'Mon 3', 'Mon 4');
  const rule = addRule(
    school,
    'max-periods-at',
    { periods: 1, slots: everyDay(school, 6, 7) },
    { ...classes(), lessons: { subjectId: 'Hi' } },
  );
  school.move(history[0], 'Mon 6');
  expect(closedBy(school, rule, history[1])).toEqual(['Mon 7']);
  solveAll(school);
  expect(periodsByDay(school, history)[0][0]).toBe(5);
});

test('exclusive mornings and afternoons keep a teacher from periods 2 and 7 on one day', () => {
  const school = new TestSchool({ days: 2, periods: 9 })
    .lesson('early', 'Ma 5a MAY', { at: 'Mon 2', pinned: true })
    .lesson('late', 'Ma 6b MAY');
  addRule(
    school,
    'exclusive-times',
    { slots: everyDay(school, 1, 2, 3, 4, 5), otherSlots: everyDay(school, 6, 7, 8, 9) },
    teachers(),
  );
  addRule(school, 'allowed-starts', { slots: everyDay(school, 7) }, classes('6b'));
  expect(() => school.move('late', 'Mon 7')).toThrow(
    'MAY has lessons at times that exclude each other on Mon.',
  );
  solveAll(school);
  expect(school.placement('late').slot).toEqual(at('Tue 7'));
});

test('with period 1 blocked, starting in period 2 counts as starting in the first', () => {
  const school = new TestSchool({ days: 2, periods: 3 }).lesson('a', 'Ma 5a MAY');
  paint(school, 'groups', '5a', 'blocked', 'Mon 1');
  const rule = addRule(school, 'day-starts-at', { slots: everyDay(school, 1) }, classes());
  expect(closedBy(school, rule, 'a')).toEqual(['Mon 3', 'Tue 2', 'Tue 3']);
});
