import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { model } from '../../../src/model.js';
import { closeMonth, schedule } from '../../../src/statistics/domain/commands.js';
import { makeDecisions, withdrawAbsence } from '../../../src/substitution/domain/commands.js';
import { ref, TUESDAY } from '../../support/cover.js';
import { statement } from '../../support/ledger.js';
import { WEEK_B } from '../../support/school.js';
import { inRooms, when } from '../exams/exam-school.js';
import { tuesdaySchool } from './joint-school.js';

const weekly = (school, teacherId, period, amount) =>
  school.run(schedule, { teacherId, weekday: 2, period: period - 1, from: TUESDAY, to: TUESDAY, amount });
const bookedAt = (school, at) => ({
  ...when(at),
  lessonId: allBookings(school.state).map(({ id }) => id)[0],
});

test('an exam whose pupils are on a trip gives its invigilator back to their lesson, until the trip is off', () => {
  const school = tuesdaySchool();
  school.latin('Tue 1', 'KIM');
  school.decide('cover', school.vacancies(TUESDAY)[0], { substituteId: 'LEE' });
  const before = school.ledger();
  expect(before).toEqual(['KIM -1 lost', 'KIM 1 invigilation', 'LEE 1 cover']);

  const absenceId = school.absent({ groupIds: ['5a'] }, { from: TUESDAY, counts: false });
  expect([school.taught('6b', TUESDAY), school.open(TUESDAY), school.ledger()]).toEqual([
    'KIM - KIM',
    [],
    [],
  ]);
  school.run(withdrawAbsence, { absenceId });
  expect([school.taught('6b', TUESDAY), school.ledger()]).toEqual(['LEE - KIM', before]);
});

test('a released teacher can invigilate, in a released room, and is then not free for cover', () => {
  const school = tuesdaySchool();
  school.absent('KIM', { from: TUESDAY, released: true });
  school.absent({ roomIds: ['Hall'] }, { from: TUESDAY, released: true });
  school.latin('Tue 2', 'KIM');
  expect(school.open(TUESDAY)).toEqual(['1 6b KIM', '3 6b KIM']);
  expect(school.ledger()).toEqual(['KIM 1 invigilation']);
  const extra = { kind: 'extra', ...when('Tue 2'), teacherIds: ['KIM'] };
  expect(school.refusal(makeDecisions, { measures: [extra] }).code).toBe('substitute-absent');
});

test.each([
  ['invigilates', (school) => school.latin('Tue 3', 'KIM'), ['KIM -1 lost', 'KIM 1 invigilation']],
  [
    'is on leave',
    (school) => school.absent('KIM', { from: TUESDAY, fromPeriod: 2, counts: true }),
    ['KIM -1 make-up'],
  ],
])('a cancelled lesson is minus once, though its teacher then %s', (_, then, entries) => {
  const school = tuesdaySchool().settings({ cancellationsCount: true });
  school.decide('cancel', '6b Tue 3', {}, { force: true });
  then(school);
  expect(school.ledger()).toEqual(entries);
});

test('invigilating uses up a reserve period, as a cover does', () => {
  const school = tuesdaySchool();
  weekly(school, 'KIM', 2, '-1');
  school.latin('Tue 2', 'KIM');
  expect(school.ledger()).toEqual(['KIM -1 scheduled', 'KIM 1 invigilation']);
});

test('a weekly plus is for a lesson, and not for a booking in its period', () => {
  const school = tuesdaySchool();
  weekly(school, 'KIM', 2, '1');
  weekly(school, 'LEE', 2, '1');
  school.latin('Tue 2', 'KIM');
  school.meet('Tue 2', ['LEE']);
  expect(school.ledger()).toEqual(['KIM 1 invigilation']);
});

test('who is taken out of paid work for a cover is paid for the cover', () => {
  const school = tuesdaySchool();
  school.meet('Tue 2', ['LEE'], { extra: true });
  school.absent('MAY', { from: TUESDAY });
  school.decide('reassign', { ...ref('5a Tue 2'), absentId: 'MAY' }, { substituteId: 'LEE' });
  expect(school.ledger()).toEqual(['LEE 1 cover']);
});

test('the cover plan neither moves nor cancels an exam, which would leave its consequences behind', () => {
  const school = tuesdaySchool();
  school.latin('Tue 3', 'KIM');
  for (const measure of [{ kind: 'move', to: when('Tue 5') }, { kind: 'cancel' }]) {
    const measures = [{ ...bookedAt(school, 'Tue 3'), ...measure }];
    expect(school.refusal(makeDecisions, { measures }, { force: true }).code).toBe('planned-elsewhere');
  }
});

test('a paid dated lesson is not pulled forward, which would lose its pay', () => {
  const school = tuesdaySchool();
  school.book('Tue 4', { teacherIds: ['LEE'], groupIds: ['5a'], extra: true });
  school.absent('MAY', { from: TUESDAY, periods: [1] });
  expect(school.options(school.vacancies(TUESDAY)[0]).filter(({ measure }) => measure.others)).toEqual([]);
  const measures = [{ kind: 'move', ...bookedAt(school, 'Tue 4'), to: when('Tue 5') }];
  expect(school.refusal(makeDecisions, { measures }).code).toBe('planned-elsewhere');
});

test('an invigilator loses a lesson of week B only in week B', () => {
  const school = tuesdaySchool().lesson('b', 'Ar 6b KIM', { at: 'Tue 2', weeks: WEEK_B });
  school.latin('Tue 2', 'KIM');
  expect(school.ledger()).toEqual(['KIM 1 invigilation']);
  school.change('Latin', { start: when('Tue+ 2') });
  expect(school.ledger()).toEqual(['KIM -1 lost', 'KIM 1 invigilation']);
  expect(school.open(when('Tue+ 2').date)).toEqual(['2 6b KIM']);
});

test('an invigilation entered in a closed month is paid in the next; the month and yesterday read as before', () => {
  const school = tuesdaySchool();
  school.exam('Latin 5a', 'Tue 2', { rooms: inRooms('Hall'), length: 1, value: '1' });
  school.now = '2026-12-03T08:00:00.000Z';
  school.run(closeMonth, '2026-11');
  const yesterday = school.events.slice();
  const late = school.invigilate('LEE', 'Tue 2');
  const balances = (of) => ['2026-11', '2026-12'].map((month) => statement(of, 'LEE', month).balance);
  expect(balances(school)).toEqual(['0', '1']);
  expect(balances({ state: model.evolve(model.definition.initial(), yesterday) })).toEqual(['0', '0']);
  school.undo(late);
  expect(balances(school)).toEqual(['0', '0']);
});
