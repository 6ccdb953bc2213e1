import { expect, test } from 'vitest';
import { carryOver, schedule, setEmployment, setYearStart } from '../../../src/statistics/domain/commands.js';
import { PRESETS } from '../../../src/statistics/domain/policy.js';
import { yearRows } from '../../../src/statistics/domain/statements.js';
import { makeDecisions } from '../../../src/substitution/domain/commands.js';
import { DecisionMade } from '../../../src/substitution/domain/events.js';
import {
  absent,
  adopt,
  classAway,
  covers,
  dailySchool,
  enter,
  november,
  statement,
} from '../../support/ledger.js';

const yearOf = (school, teacherId, month = '2026-11') =>
  yearRows(school.state, month).rows.find((row) => row.teacherId === teacherId);

const partTime = (school, share) =>
  school.run(setEmployment, { teacherId: 'KIM', from: '2026-08', share, rate: null });

test.for([
  ['cliff', 3, '0', '0'],
  ['cliff', 4, '4', '154.2'],
  ['allowance', 3, '0', '0'],
  ['allowance', 4, '1', '38.55'],
])('with a threshold of three as a %s, %i extra lessons pay %s', ([mode, count, payable, pay]) => {
  const school = dailySchool();
  adopt(school, { threshold: '3', mode, rate: '38.55' });
  covers(school, 'KIM', ...november(2, 3, 4, 5).slice(0, count));
  expect(statement(school, 'KIM')).toMatchObject({ balance: `${count}`, payable, pay });
});

test.for([
  ['gross', '2'],
  ['net', '0'],
])('six extra lessons and four lost ones, tested %s, pay %s', ([test, payable]) => {
  const school = dailySchool();
  adopt(school, { ...PRESETS.nrw.terms, test });
  covers(school, 'KIM', ...november(2, 3, 4, 5, 6, 9));
  classAway(school, '6b', '2026-11-16', { to: '2026-11-19' });
  expect(statement(school, 'KIM')).toMatchObject({ plus: '6', minus: '-4', balance: '2', payable });
});

test('in North Rhine-Westphalia, a part-time teacher is paid from the first lesson and loses none', () => {
  const school = dailySchool();
  adopt(school, PRESETS.nrw.terms);
  partTime(school, '0.5');
  covers(school, 'KIM', '2026-11-02');
  classAway(school, '6b', '2026-11-16');
  expect(statement(school, 'KIM')).toMatchObject({
    payable: '1',
    entries: [{ counted: '1' }, { amount: '-1', counted: '0' }],
  });
});

test.for([
  ['is part time', { partTimeLoses: false }],
  ['lost it for a reason that does not count', { ignoredReasonIds: ['trip'] }],
])('who covers in the very period of a lost lesson gains nothing, though she %s', ([, terms]) => {
  const school = dailySchool().lesson('own', 'Ar 6b KIM', { at: 'Mon 1' });
  adopt(school, terms);
  partTime(school, '0.5');
  classAway(school, '6b', '2026-11-02', { reasonId: 'trip' });
  covers(school, 'KIM', '2026-11-02');
  const { entries, payable } = statement(school, 'KIM');
  expect([entries.map(({ period, counted }) => `${period + 1}: ${counted}`), payable]).toEqual([
    ['1: 1', '1: -1', '2: 0'],
    '0',
  ]);
});

test('a pro-rata threshold is the share of the full one', () => {
  const school = dailySchool();
  adopt(school, { threshold: '3', partTime: 'pro-rata' });
  partTime(school, '0.5');
  covers(school, 'KIM', ...november(2, 3));
  expect(statement(school, 'KIM')).toMatchObject({ threshold: '1.5', payable: '2' });
});

test('in Bavaria, overtime waits three months, in which lost lessons cancel it', () => {
  const school = dailySchool();
  adopt(school, PRESETS.bavaria.terms);
  covers(school, 'KIM', ...november(2, 3, 4, 5));
  classAway(school, '6b', '2027-01-11');
  const months = ['2026-11', '2026-12', '2027-01', '2027-02', '2027-03'].map((month) =>
    statement(school, 'KIM', month),
  );
  expect(months.map(({ waiting, payable }) => `${waiting}/${payable}`)).toEqual([
    '4/0',
    '4/0',
    '3/0',
    '0/3',
    '0/0',
  ]);
});

test.for([
  [1, '3'],
  [2, '1'],
])(
  'with an offset window of %i, a minus of two months ago leaves %s of 3 payable',
  ([offsetMonths, payable]) => {
    const school = dailySchool();
    adopt(school, { offsetMonths });
    enter(school, 'KIM', '2026-11-02', '-2');
    enter(school, 'KIM', '2027-01-11', '3');
    expect(statement(school, 'KIM', '2027-01').payable).toBe(payable);
  },
);

test('weeks of +3, −6 and +7 with limits of 5 and 4 show as they are, and with an opening +2 make 6', () => {
  const school = dailySchool();
  adopt(school, { weeklyPlus: '5', weeklyMinus: '4' });
  enter(school, 'KIM', '2026-08-01', '2', 'opening');
  covers(school, 'KIM', ...november(2, 3, 4));
  classAway(school, '6b', '2026-11-09', { to: '2026-11-13' });
  enter(school, 'KIM', '2026-11-13', '-1');
  enter(school, 'KIM', '2026-11-16', '7');
  expect(statement(school, 'KIM').weeks.map(({ net, counted }) => [net, counted])).toEqual([
    ['3', '3'],
    ['-6', '-4'],
    ['7', '5'],
  ]);
  expect(yearOf(school, 'KIM').total).toBe('6');
});

test('a week that lies in two months is capped once', () => {
  const school = dailySchool();
  adopt(school, { weeklyPlus: '2' });
  covers(school, 'KIM', '2026-11-30', '2026-12-01', '2026-12-02');
  expect(['2026-11', '2026-12'].map((month) => statement(school, 'KIM', month).balance)).toEqual(['1', '1']);
});

test("a lesson's weight is plus for the substitute and minus for a teacher who must make it up, to the digit", () => {
  const school = dailySchool({ value: '0.1' });
  absent(school, 'MAY', '2026-11-02', { to: '2026-11-04', reasonId: 'make-up' });
  const measures = ['Mon', 'Tue', 'Wed'].map((day, at) => ({
    kind: 'cover',
    date: november(2 + at)[0],
    period: 0,
    lessonId: `ma${day}`,
    absentId: 'MAY',
    substituteId: 'KIM',
  }));
  school.run(makeDecisions, { measures });
  expect([statement(school, 'KIM').balance, statement(school, 'MAY').balance]).toEqual(['0.3', '-0.3']);
});

test('a policy says which kinds and reasons count, from its month on', () => {
  const school = dailySchool();
  adopt(school, { weights: [{ kind: 'cover', factor: '0.5' }], ignoredReasonIds: ['trip'] }, '2026-12');
  for (const month of ['2026-11', '2026-12']) {
    covers(school, 'KIM', `${month}-02`);
    classAway(school, '6b', `${month}-09`, { reasonId: 'trip' });
  }
  expect(statement(school, 'KIM')).toMatchObject({ plus: '1', minus: '-1' });
  expect(statement(school, 'KIM', '2026-12')).toMatchObject({ plus: '0.5', minus: '0' });
});

test('covering in lieu of a lost lesson shows 1-1, net zero', () => {
  const school = dailySchool();
  classAway(school, '6b', '2026-11-02');
  covers(school, 'KIM', '2026-11-02');
  expect(statement(school, 'KIM')).toMatchObject({
    plus: '1',
    minus: '-1',
    balance: '0',
    entries: [{ kind: 'in-lieu' }, { kind: 'class-absent' }],
  });
});

test('covering a duty is totalled apart, and pays nothing', () => {
  const school = dailySchool();
  const [{ data: cover }] = covers(school, 'KIM', '2026-11-02');
  const steps = cover.steps.map((step) => ({
    ...step,
    lessonId: 'yard',
    content: { ...step.content, kind: 'duty' },
  }));
  const counts = cover.counts.map((count) => ({ ...count, lessonId: 'yard' }));
  school.given(DecisionMade.of({ ...cover, id: 'yard', vacancy: null, steps, counts }));
  expect(statement(school, 'KIM')).toMatchObject({ plus: '1', duties: '1', balance: '1', payable: '1' });
});

test('a reserve period on four Thursdays, one of them sick and two with covers, gives 2 plus and 3 minus', () => {
  const school = dailySchool();
  school.run(schedule, {
    teacherId: 'KIM',
    weekday: 4,
    period: 0,
    from: '2026-11-01',
    to: '2026-11-30',
    amount: '-1',
  });
  absent(school, 'KIM', '2026-11-05');
  covers(school, 'KIM', ...november(12, 19));
  expect(statement(school, 'KIM')).toMatchObject({ plus: '2', minus: '-3' });
});

test('a scheduled plus counts only when its lesson is given', () => {
  const school = dailySchool();
  for (const period of [1, 4])
    school.run(schedule, {
      teacherId: 'KIM',
      weekday: 4,
      period,
      from: '2026-11-01',
      to: '2026-11-30',
      amount: '1',
    });
  absent(school, 'KIM', '2026-11-05');
  expect(statement(school, 'KIM').entries.map(({ date }) => date)).toEqual(november(12, 19, 26));
});

test('a period is not scheduled twice on one date', () => {
  const school = dailySchool();
  const weekly = {
    teacherId: 'KIM',
    weekday: 4,
    period: 1,
    from: '2026-11-01',
    to: '2026-11-30',
    amount: '1',
  };
  school.run(schedule, weekly);
  expect(school.refusal(schedule, { ...weekly, from: '2026-11-26', to: '2026-12-31' }).code).toBe(
    'counted-twice',
  );
  expect(school.run(schedule, { ...weekly, from: '2026-12-01', to: '2026-12-31' })).toHaveLength(1);
});

test('withdrawing a class trip gives back the hours that it took', () => {
  const school = dailySchool();
  const trip = classAway(school, '6b', '2026-11-03', { to: '2026-11-04' });
  expect(statement(school, 'KIM').balance).toBe('-2');
  school.undo(trip);
  expect(statement(school, 'KIM').entries).toEqual([]);
});

test('carrying a year over is safe to repeat, and follows later changes', () => {
  const school = dailySchool();
  covers(school, 'KIM', ...november(2, 3));
  school.run(carryOver, '2026-11');
  expect(school.run(carryOver, '2027-03')).toEqual([]);
  expect(yearOf(school, 'KIM', '2027-09').opening).toBe('2');
  enter(school, 'KIM', '2027-07-01', '-0.5');
  school.run(carryOver, '2026-11');
  expect(yearOf(school, 'KIM', '2027-09')).toMatchObject({ opening: '1.5', total: '1.5', payable: '0' });
});

test.for([
  ['unpaid', '3'],
  ['minus', '0'],
  ['none', '0'],
])('of a year with 4 paid and 3 unpaid periods, "%s" carries %s', ([carry, opening]) => {
  const school = dailySchool();
  adopt(school, { threshold: '3', carry });
  enter(school, 'KIM', '2026-11-02', '4');
  enter(school, 'KIM', '2026-12-02', '3');
  school.run(carryOver, '2026-11');
  expect(yearOf(school, 'KIM', '2027-09').opening).toBe(opening);
});

test('when the start of the year moves, carry-overs move with it and nothing counts twice', () => {
  const school = dailySchool();
  enter(school, 'KIM', '2026-11-02', '2');
  enter(school, 'KIM', '2027-08-20', '1');
  school.run(carryOver, '2026-11');
  school.run(carryOver, '2027-11');
  const totals = () => ['2026-11', '2027-11', '2028-11'].map((month) => yearOf(school, 'KIM', month).total);
  expect(totals()).toEqual(['2', '3', '3']);
  const moved = school.run(setYearStart, 9);
  expect(totals()).toEqual(['3', '3', '3']);
  expect(school.run(carryOver, '2026-11')).toEqual([]);
  school.undo(moved);
  expect(totals()).toEqual(['2', '3', '3']);
});
