import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { slotsOf } from '../../../src/school/domain/grid.js';
import {
  addRule,
  classes,
  everyDay,
  periodsByDay,
  singles,
  solveAll,
  teachers,
} from '../../support/rule-steps.js';
import { at, TestSchool } from '../../support/school.js';
import { addCourse, paint } from '../../support/workbench.js';

test('with a minimum of two, every slot has two teachers who could cover', () => {
  const school = new TestSchool({ days: 2 });
  const staff = range(6).map((index) => singles(school, 6, `Ma - T${index}`));
  addRule(school, 'min-cover-options', { teachers: 2, slots: slotsOf(school.state.grid) }, teachers());
  solveAll(school);
  for (const { day, period } of slotsOf(school.state.grid)) {
    const now = period + 1;
    const ready = staff.filter((ids) => {
      const taught = [-1, 0, ...periodsByDay(school, ids)[day], 7, 8];
      const has = (...distances) => distances.some((distance) => taught.includes(now + distance));
      return taught.length > 4 && !has(0) && has(-1, -2) && has(1, 2);
    });
    expect(ready.length).toBeGreaterThanOrEqual(2);
  }
});

test('a teacher who is blocked, observing, too busy that day or not named is no option for cover', () => {
  const school = new TestSchool({ days: 1, periods: 7 })
    .teacher('OBS')
    .lesson('seen', 'Ar - TRA', { at: 'Mon 4', observerIds: ['OBS'] });
  for (const who of ['FIT', 'OFF', 'OBS', 'BUSY', 'HEAD'])
    for (const when of ['Mon 3', 'Mon 5']) school.lesson(`${who} ${when}`, `Ma - ${who}`, { at: when });
  school.lesson('more', 'Ma - BUSY', { at: 'Mon 1', length: 2 });
  paint(school, 'teachers', 'OFF', 'blocked', 'Mon 4');
  const whom = { type: 'teachers', ids: null, except: ['HEAD'] };
  addRule(school, 'min-cover-options', { teachers: 2, mostTaught: 3, slots: [at('Mon 4')] }, { whom });
  expect(school.verdict().hard).toEqual([
    ['Too few teachers are in a gap at Mon 4 (1); there should be 2.', ['seen']],
  ]);
});

test('a Monday minimum of two with three in the first period yields three releasable teachers then', () => {
  const school = new TestSchool({ days: 3, periods: 2 });
  const pairs = range(3).flatMap((index) => singles(school, 1, `Ma 5${index} A${index},B${index}`));
  const [trio] = singles(school, 1, 'PE 6a X,Y,Z');
  singles(school, 4, 'En 7a ENG');
  addRule(school, 'min-reserves', { teachers: 2, slots: [at('Mon 1'), at('Mon 2')] });
  addRule(school, 'min-reserves', { teachers: 3, slots: [at('Mon 1')] });
  solveAll(school);
  const releasable = periodsByDay(school, [...pairs, trio, trio])[0];
  expect(releasable).toEqual([1, 1, 1, 2, 2]);
});

test.for([
  ['a room', { whom: { type: 'rooms', ids: ['Lab'] } }, 'Room Lab'],
  ['a course', { lessons: { groupId: '5a', perCourse: true } }, 'Bi 5a'],
  ['a class', classes('5a'), '5a'],
  ['a teacher', teachers('BIO'), 'BIO'],
])('the same count limits work on %s', ([, more, name]) => {
  const school = new TestSchool({ periods: 3 })
    .lesson('known', 'Bi 6b ENG')
    .group('5a')
    .teacher('BIO')
    .room('Lab');
  const ids = addCourse(school, {
    subjectId: 'Bi',
    groupIds: ['5a'],
    teacherIds: ['BIO'],
    roomWishes: ['Lab'],
    split: [1, 1, 1, 1, 1],
  });
  addRule(school, 'max-periods-at', { periods: 1, slots: everyDay(school, 2, 3) }, more);
  addRule(school, 'max-periods-at', { periods: 1, daily: true, slots: everyDay(school, 1, 2, 3) }, more);
  addRule(school, 'min-periods-at', { periods: 1, slots: [at('Fri 3')] }, more);
  solveAll(school);
  expect(periodsByDay(school, ids)).toEqual([[1], [1], [1], [1], [3]]);
  const monday = ids.find((id) => school.placement(id).slot.day === 0);
  expect(() => school.move(monday, 'Mon 2')).toThrow(
    `${name} has 2 periods at limited times; the limit is 1.`,
  );
});

test('31 periods, with 1 to 6 required and nothing from 8, make exactly one seventh period', () => {
  const school = new TestSchool({ periods: 9 });
  const ids = singles(school, 31, 'Ma 5a -');
  addRule(
    school,
    'min-periods-at',
    { periods: 6, daily: true, slots: everyDay(school, 1, 2, 3, 4, 5, 6) },
    classes(),
  );
  addRule(school, 'max-periods-at', { periods: 0, slots: everyDay(school, 8, 9) }, classes());
  solveAll(school);
  expect(
    periodsByDay(school, ids)
      .map((day) => day.join(''))
      .sort(),
  ).toEqual([...Array(4).fill('123456'), '1234567']);
});

test("a teacher's daily minimum shrinks to the periods that are open", () => {
  const school = new TestSchool({ days: 1 }).lesson('a', 'Ma 5a MAY', { at: 'Mon 1', length: 3 });
  paint(school, 'teachers', 'MAY', 'blocked', 'Mon 5', 'Mon 6');
  addRule(
    school,
    'min-periods-at',
    { periods: 5, daily: true, slots: slotsOf(school.state.grid) },
    teachers(),
  );
  expect(school.verdict().hard).toEqual([
    ['MAY has 3 periods at the wished times on Mon, but should have 4.', ['a']],
  ]);
});
