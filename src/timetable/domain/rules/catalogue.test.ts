import { expect, test } from 'vitest';
import { ABC, CLASS, MAY, slots, week, weightedCases } from '../../../../test/support/rule-cases.js';
import { WEEK_A, WEEK_B } from '../../../../test/support/school.js';
import { CATALOGUE, kindNamed } from './catalogue.js';
import { PARAM_LABELS } from './labels.js';

const WEIGHTED = weightedCases();

const base = () => week('Mon 1', 'Tue 1', 'Wed 1', { rooms: ['101'], length: 2 });

/** The rules that hold in every school: a school that breaks only that one, what is said, and of which lessons. */
const BUILT_IN = {
  'teacher-clash': [
    base().lesson('x', 'Ma 7c MAY', { at: 'Mon 2' }),
    'MAY already teaches Ma 7c then.',
    ['a', 'x'],
  ],
  'pupil-clash': [
    base()
      .group('5', { includes: ['5a'] })
      .lesson('x', 'PE 5 GYM', { at: 'Mon 2' }),
    '5 already has PE then.',
    ['a', 'x'],
  ],
  'room-clash': [
    base().lesson('x', 'Bi 7c BIO', { at: 'Mon 2', rooms: ['101'] }),
    'Room 101 is taken by Bi 7c then.',
    ['a', 'x'],
  ],
  'room-capacity': [
    base().room('101', { capacity: 20 }).group('5a', { size: 21 }),
    'Ma 5a has 21 pupils, but room 101 seats 20.',
    ['a'],
  ],
  coupled: [
    base().couple('c', 'other'),
    'En 6b does not start with the rest of its coupling.',
    ['c', 'other'],
  ],
  'course-rooms': [
    base().lesson('x', 'Bi 7c BIO', { at: 'Tue 1', roomWishes: ['Lab'] }),
    'Bi 7c belongs in room Lab.',
    ['x'],
  ],
};

test.for(Object.entries(WEIGHTED))(
  '%s costs exactly what is broken',
  ([name, [school, params, selectors, cost, lessons]]) => {
    const verdict = school.rule(kindNamed(name), params, { ...selectors, weight: 2 }).verdict();
    expect([verdict.hard, verdict.cost, verdict.soft.flatMap(([, ids]) => ids).join()]).toEqual([
      [],
      cost,
      lessons,
    ]);
  },
);

test.for(Object.entries(BUILT_IN))('%s holds without being asked for', ([, [school, sentence, lessons]]) => {
  expect(school.verdict().hard).toEqual([[sentence, lessons]]);
});

test('every kind has a case above', () => {
  expect(CATALOGUE.map(({ name }) => name).sort()).toEqual(Object.keys({ ...WEIGHTED, ...BUILT_IN }).sort());
});

test('every parameter has a label', () => {
  expect(new Set(CATALOGUE.flatMap(({ params }) => Object.keys(params)))).toEqual(
    new Set(Object.keys(PARAM_LABELS)),
  );
});

test('a rule passes over those whom it excepts', () => {
  const whom = { type: 'teachers', ids: null, except: ['MAY'] };
  const school = week('Mon 1', 'Tue 1', 'Wed 1').rule(kindNamed('max-days'), { days: 0 }, { whom });
  expect(school.verdict().hard.map(([, lessons]) => lessons)).toEqual([['other']]);
});

test('a lesson that misses a weighted room wish still has to be in its home room', () => {
  const school = week('Mon 1', 'Mon 2', null, { rooms: ['Lab'] })
    .room('101')
    .rule(kindNamed('allowed-rooms'), { rooms: ['Lab'] }, { ...ABC, weight: 1 })
    .rule(kindNamed('home-rooms'), { rooms: ['101'] }, CLASS);
  expect(school.verdict().hard).toEqual([['Ma 5a belongs in room Lab, 101.', ['b']]]);
});

const noGaps = (school) =>
  school.rule(kindNamed('max-gaps-weekly'), { gaps: 0 }, { ...MAY, weight: 1 }).verdict().cost;

test('a time at which someone cannot come is no gap', () => {
  expect(noGaps(week('Mon 1', 'Mon 4', 'Tue 1').rule(kindNamed('unavailable'), slots('Mon 2'), MAY))).toBe(1);
});

test('a gap that an unplaced lesson could still fill is not counted yet', () => {
  expect(noGaps(week('Mon 1', 'Mon 4', null))).toBe(1);
});

test('gaps are counted in each kind of week', () => {
  const school = week('Mon 2', 'Mon 1', 'Mon 3', { weeks: WEEK_A }).lesson('d', 'Ma 5a MAY', {
    at: 'Tue 1',
    weeks: WEEK_B,
  });
  expect(noGaps(school)).toBe(1);
});

test('a rule that is switched off costs nothing', () => {
  expect(
    week('Mon 1', 'Tue 1', 'Wed 1')
      .rule(kindNamed('max-days'), { days: 1 }, { ...MAY, enabled: false })
      .verdict().hard,
  ).toEqual([]);
});
