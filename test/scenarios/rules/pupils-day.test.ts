import { expect, test } from 'vitest';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { further, halves } from '../../support/rule-cases.js';
import {
  addRule,
  classes,
  closedBy,
  everyDay,
  periodsByDay,
  singles,
  solveAll,
} from '../../support/rule-steps.js';
import { at, TestSchool, WEEK_A, WEEK_B } from '../../support/school.js';
import { paint, slotOf } from '../../support/workbench.js';

test('maths by period 5 at 70% leaves at most one of four lessons later', () => {
  const school = new TestSchool({ days: 1, periods: 8 });
  const maths = singles(school, 4, 'Ma 5a MAY');
  singles(school, 4, 'En 5a ENG');
  paint(school, 'teachers', 'MAY', 'blocked', 'Mon 1', 'Mon 2');
  addRule(
    school,
    'min-share-within',
    { percent: 70, firstPeriod: 0, lastPeriod: 4 },
    { ...classes(), lessons: { subjectId: 'Ma' } },
  );
  school.move(maths[0], 'Mon 6');
  expect(() => school.move(maths[1], 'Mon 7')).toThrow(
    '5a has 2 periods outside the periods 1 to 5; 70% leaves room for 1.',
  );
  solveAll(school);
  expect(periodsByDay(school, maths)[0].slice(0, 3)).toEqual([3, 4, 5]);
});

test('a second shift counts from its own first period', () => {
  const school = new TestSchool({ days: 1 }).lesson('a', 'Ma 5a MAY');
  paint(school, 'groups', '5a', 'blocked', 'Mon 1', 'Mon 2');
  const rule = addRule(
    school,
    'min-share-within',
    { percent: 100, firstPeriod: 0, lastPeriod: 1, fromFirstOpen: true },
    classes(),
  );
  expect(closedBy(school, rule, 'a')).toEqual(['Mon 1', 'Mon 2', 'Mon 5', 'Mon 6']);
});

test('hard subjects are spread over the days, and a subject is hard only for the class whose course says so', () => {
  const school = new TestSchool({ days: 3, periods: 2 });
  const hard = ['Ma', 'Ph', 'Ch'].map((subject) => singles(school, 2, `${subject} 5a -`, { tags: ['hard'] }));
  school
    .lesson('ma', 'Ma 6b -', { at: 'Mon 1', pinned: true, tags: ['hard'] })
    .lesson('ph', 'Ph 6b -', { at: 'Mon 2', pinned: true });
  addRule(school, 'max-subjects-daily', { subjects: 1 }, { ...classes(), lessons: { tag: 'hard' } });
  solveAll(school);
  expect(hard.map((ids) => periodsByDay(school, ids).filter(({ length }) => length > 0))).toEqual(
    Array(3).fill([[1, 2]]),
  );
  expect(school.verdict().hard).toEqual([]);
});

test('a double starts only where it may and never spans a long break, unless its course is excepted', () => {
  const school = new TestSchool({ days: 1 })
    .lesson('ma', 'Ma 5a MAY', { length: 2 })
    .lesson('pe', 'PE 6b GYM', { length: 2, tags: ['through'] });
  const { grid } = school.state;
  const periods = grid.periods.with(1, { ...grid.periods[1], end: '09:20' });
  school.run(changeSettings, { grid: { ...grid, periods } });
  const across = addRule(school, 'not-across-breaks', { minutes: 15 }, { lessons: { exceptTag: 'through' } });
  const starts = addRule(
    school,
    'allowed-starts',
    { slots: everyDay(school, 1, 2, 3) },
    { lessons: { length: 2 } },
  );
  expect([
    closedBy(school, across, 'ma'),
    closedBy(school, across, 'pe'),
    closedBy(school, starts, 'ma'),
  ]).toEqual([['Mon 2'], [], ['Mon 4', 'Mon 5']]);
});

test('an edge-of-day course comes first or last, and no other lesson can then be put around it', () => {
  const school = new TestSchool({ days: 1, periods: 5 })
    .lesson('re', 'Re 5a REL', { at: 'Mon 3' })
    .lesson('ma', 'Ma 5a MAY', { at: 'Mon 4' })
    .lesson('en', 'En 5a ENG');
  const rule = addRule(school, 'place-in-day', { place: 'edge' }, { lessons: { subjectId: 'Re' } });
  expect(closedBy(school, rule, 'en')).toEqual(['Mon 1', 'Mon 2']);
  singles(school, 2, 'Ar 5a ART');
  solveAll(school);
  expect(['Mon 1', 'Mon 5']).toContain(slotOf(school, 're'));
});

test('both halves have their split lesson on the same side of the lesson for the whole class', () => {
  const school = halves('Tue 1', 'Mon 2', null);
  const rule = addRule(school, 'equal-progress', {}, classes());
  expect(new Set(closedBy(school, rule, 'c').map((slot) => slot.slice(0, 3)))).toEqual(
    new Set(['Tue', 'Wed']),
  );
});

test('two subjects never share a day, in each class by itself', () => {
  const school = new TestSchool({ days: 2, periods: 2 })
    .lesson('fr', 'Fr 5a -', { at: 'Mon 1' })
    .lesson('ma', 'Ma 5a -', { at: 'Tue 1' })
    .lesson('fr6', 'Fr 6b -', { at: 'Tue 1' })
    .lesson('en', 'En 5a -');
  const rule = addRule(
    school,
    'min-days-apart',
    { days: 1 },
    { ...classes(), lessons: { subjectIds: ['Fr', 'En'], perPerson: true } },
  );
  expect(closedBy(school, rule, 'en')).toEqual(['Mon 1', 'Mon 2']);
});

test('only two-period courses have to skip a day', () => {
  const school = new TestSchool({ days: 3, periods: 1 })
    .lesson('hi', 'Hi 5a -', { at: 'Mon 1' })
    .lesson('ma', 'Ma 6b -', { at: 'Mon 1', length: 1 });
  further(further(further(school, 'hi', 'hi2'), 'ma', 'ma2'), 'ma', 'ma3');
  const rule = addRule(
    school,
    'min-days-apart',
    { days: 2 },
    { lessons: { coursePeriods: 2, perCourse: true } },
  );
  expect([closedBy(school, rule, 'hi2'), closedBy(school, rule, 'ma2')]).toEqual([['Mon 1', 'Tue 1'], []]);
});

test('a time can be closed in week A alone, or to split groups alone', () => {
  const school = halves(null, null, null)
    .lesson('inA', 'Ar 6b -', { weeks: WEEK_A })
    .lesson('inB', 'Mu 6b -', { weeks: WEEK_B });
  const weekA = addRule(
    school,
    'unavailable',
    { slots: [at('Tue 1')] },
    { ...classes(), lessons: { rotationWeek: 0 } },
  );
  const split = addRule(
    school,
    'unavailable',
    { slots: [at('Tue 2')] },
    { ...classes(), lessons: { divided: true } },
  );
  expect(['inA', 'inB', 'a'].map((id) => closedBy(school, weekA, id))).toEqual([['Tue 1'], [], ['Tue 1']]);
  expect(['a', 'b'].map((id) => closedBy(school, split, id))).toEqual([[], ['Tue 2']]);
});
