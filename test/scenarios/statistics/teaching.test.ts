import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { addHoliday } from '../../../src/school/domain/commands.js';
import { addDays, datesFrom } from '../../../src/school/domain/dates.js';
import { resetCounter } from '../../../src/statistics/domain/commands.js';
import { countersOn } from '../../../src/statistics/domain/counters.js';
import { casesOn, ministryReturn } from '../../../src/statistics/domain/ministry.js';
import { periodsOn, sharesOf, tally } from '../../../src/statistics/domain/teaching.js';
import { makeDecisions } from '../../../src/substitution/domain/commands.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { refOf } from '../../../src/substitution/domain/decision.js';
import { placing } from '../../../src/timetable/domain/events.js';
import { createDraft, publishTimetable } from '../../../src/timetable/domain/versions.js';
import { absent, classAway, covers, dailySchool, enter, november, statement } from '../../support/ledger.js';
import { MONDAY, PLAN, TestSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';

const schoolDay = (count) => addDays(MONDAY, 7 * Math.floor(count / 5) + (count % 5));

/** Decides the date's first vacancy. */
function decide(school, date, measure) {
  const { period, lessonId, absentId } = dayOf(school.state, date).vacancies()[0];
  school.run(
    makeDecisions,
    { measures: [{ date, period, lessonId, absentId, ...measure }] },
    { force: true },
  );
}

const tallied = (school, by, from, to) =>
  tally(datesFrom(from, to).flatMap((date) => periodsOn(school.state, date, by)));

test('two timetables, a holiday and five sick periods give exact hours, with credits apart', async () => {
  const school = dailySchool();
  const [{ data: next }] = school.run(createDraft, { name: 'Plan 2', copyOf: PLAN });
  school.given(...placing(school.state, next.id, school.now)('maFri', { slot: null }));
  school.run(
    publishTimetable,
    { timetableId: next.id, validity: { from: '2026-11-16', until: null } },
    { force: true },
  );
  school.run(addHoliday, { name: 'Break', from: '2026-11-23', to: '2026-11-24' });
  absent(school, 'MAY', '2026-11-09', { to: '2026-11-13', reasonId: 'illness' });
  const ada = await (await testServer(school)).member('Ada');
  const query = 'from=2026-10-30&to=2026-11-29';
  const may = async () =>
    (await ada.read(`/statistics/teaching?${query}&by=teacher`)).rows.find(({ name }) => name === 'MAY');

  expect(await may()).toMatchObject({ planned: 5 + 5 + 4 + 2, taught: 11, absent: 5, credit: '0' });
  await ada
    .post('/ledger/postings', {
      teacherId: 'MAY',
      date: '2026-11-09',
      kind: 'credit',
      amount: '2',
      note: 'Sick',
    })
    .expect(200);
  expect(await may()).toMatchObject({ taught: 11, credit: '2' });
  expect((await ada.read('/overtime/2026-11')).total).toBe('0');

  const periods = await ada.read(`/statistics/teaching/periods?${query}&by=teacher&key=MAY&measure=absent`);
  expect(periods.map(({ date }) => date)).toEqual(november(9, 10, 11, 12, 13));
  expect(await ada.read(`/statistics/absences?${query}`)).toMatchObject([
    { code: 'MAY', reason: 'Illness', days: 5, periods: 5 },
  ]);
  expect((await ada.read(`/statistics/teaching?${query}&by=class`)).unplannedDates).toEqual(['2026-10-30']);
  expect((await ada.get('/statistics/absences?from=2020-01-01&to=2026-01-01')).body).toMatchObject({
    field: 'to',
  });
});

test('100 planned periods, split 90/5/2/3, give 90%, 95% and 97%', () => {
  const school = dailySchool();
  const kinds = [...Array(5).fill('cover'), 'independent', 'independent', 'cancel', 'cancel', 'cancel'];
  for (const [count, kind] of kinds.entries()) {
    absent(school, 'MAY', schoolDay(count));
    decide(school, schoolDay(count), { kind, substituteId: kind === 'cover' ? 'LEE' : undefined });
  }
  classAway(school, '5a', schoolDay(50));
  const figures = tallied(school, 'class', MONDAY, schoolDay(100)).get('5a');
  expect(figures).toMatchObject({
    planned: 101,
    classAbsent: 1,
    regular: 90,
    covered: 5,
    independent: 2,
    cancelled: 3,
  });
  expect(sharesOf(figures)).toEqual([90, 95, 97]);
});

test('cover is told apart by whether the substitute teaches the class, the subject or neither', () => {
  const school = dailySchool()
    .lesson('en', 'En 5a ENG', { at: 'Mon 5' })
    .lesson('ma7', 'Ma 7c SUM', { at: 'Mon 5' });
  for (const [at, who] of ['ENG', 'SUM', 'SUM', 'LEE'].entries()) covers(school, who, schoolDay(at));
  expect(tallied(school, 'classSubject', MONDAY, schoolDay(4)).get('5a Ma')).toMatchObject({
    coveredByClassTeacher: 1,
    coveredBySubjectTeacher: 2,
    coveredByOther: 1,
    taught: 5,
  });
});

test('a joint lesson is one hour for its teacher, and goes on for the class that is there', () => {
  const school = new TestSchool().lesson('sp', 'Sp 5a,5b KIM', { at: 'Mon 1' }).publish();
  classAway(school, '5b', MONDAY);
  expect(tallied(school, 'teacher', MONDAY, MONDAY).get('KIM')).toMatchObject({ planned: 1, taught: 1 });
  expect(
    [...tallied(school, 'class', MONDAY, MONDAY)].map(([id, { taught, classAbsent }]) => [
      id,
      taught,
      classAbsent,
    ]),
  ).toEqual([
    ['5a', 1, 0],
    ['5b', 0, 1],
  ]);
});

test('of 1,582 lessons, 22 moves, 8 merges, 27 overtime, 62 in lieu and 51 cancellations make B = 148', () => {
  // Seven lessons a day, on 226 days. Each of the 22 moves leaves an edge period, which is one of the 51.
  const school = dailySchool().teacher('LEE');
  for (const day of ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']) {
    school.lesson(`edge${day}`, 'Mu 5a LEE', { at: `${day} 6` });
    for (const period of [1, 2, 3, 4])
      school.lesson(`en${day}${period}`, 'En 7c ENG', { at: `${day} ${period}` });
  }
  const ways = Object.entries({ merge: 8, overtime: 27, inLieu: 62, cancel: 29, pull: 22 }).flatMap(
    ([way, count]) => Array(count).fill(way),
  );
  for (const [count, way] of ways.entries()) {
    const date = schoolDay(count);
    absent(school, 'MAY', date, { reasonId: count < 12 ? 'illness' : count < 144 ? 'official' : 'leave' });
    if (way === 'inLieu') classAway(school, '6b', date);
    const first = (name) => [
      refOf(dayOf(school.state, date).entries.find(({ lessonId }) => lessonId.startsWith(name))),
    ];
    const measures = {
      merge: { kind: 'merge', others: first('en') },
      pull: { kind: 'pull', others: first('edge') },
      cancel: { kind: 'cancel' },
    };
    decide(school, date, measures[way] ?? { kind: 'cover', substituteId: 'KIM' });
  }
  const days = (filter?) => range(226).map((count) => casesOn(school.state, schoolDay(count), filter));
  expect(ministryReturn(days())).toMatchObject({
    A: 1582,
    move: 22,
    Ca: 8,
    Cb: 89,
    D: 51,
    B: 148,
    BI: 12,
    BII: 132,
    BIII: 4,
    overtime: 27,
    inLieu: 62,
  });
  expect(ministryReturn(days({ groupId: '7c' }))).toMatchObject({ A: 4 * 226, B: 0 });
  expect(ministryReturn(days({ fromPeriod: 1 }))).toMatchObject({ A: 5 * 226, B: 22 });
});

test('a pulled lesson is no overtime, and the period that it leaves counts as cancelled on its own day', () => {
  const school = dailySchool().lesson('edge', 'Mu 5a LEE', { at: 'Tue 6' });
  absent(school, 'MAY', MONDAY, { reasonId: 'illness' });
  decide(school, MONDAY, { kind: 'pull', others: [{ date: '2026-11-03', period: 5, lessonId: 'edge' }] });
  expect(november(2, 3).map((date) => ministryReturn([casesOn(school.state, date)]))).toMatchObject([
    { move: 1, B: 0 },
    { move: 0, D: 1, BI: 1 },
  ]);
  expect(statement(school, 'LEE').entries).toEqual([]);
  expect(tallied(school, 'class', MONDAY, '2026-11-03').get('5a')).toMatchObject({
    planned: 3,
    taught: 2,
    cancelled: 1,
  });
});

test('two covers and one lost lesson give +1/+1, and resetting the first counter 0/+1', () => {
  const school = dailySchool();
  const read = (date) => Object.values(countersOn(school.state, date).get('KIM')).map(({ value }) => value);
  covers(school, 'KIM', ...november(2, 3));
  classAway(school, '6b', '2026-11-04');
  enter(school, 'KIM', '2026-11-04', '9');
  expect(read('2026-11-05')).toEqual(['1', '1']);
  school.now = '2026-11-05T12:00:00Z';
  school.run(resetCounter, { counter: 'first' });
  expect(read('2026-11-05')).toEqual(['0', '1']);
  school.run(resetCounter, { counter: 'second', teacherId: 'KIM', value: '-2' });
  covers(school, 'KIM', '2026-11-06');
  expect(read('2026-11-06')).toEqual(['1', '-1']);
});
