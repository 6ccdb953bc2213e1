import { expect, test } from 'vitest';
import { bookings } from '../../../src/bookings/domain/events.js';
import { displayOf, profileFor } from '../../../src/publishing/domain/display.js';
import { tallyAbsences } from '../../../src/statistics/domain/absences.js';
import { CoverSchool, TUESDAY } from '../../support/cover.js';
import { statement } from '../../support/ledger.js';
import { MONDAY } from '../../support/school.js';

const book = { name: 'Book', decide: (state, booking) => bookings.save(state, booking) };

/** In periods 1 and 2 of Monday, 5a sits an exam in 7c's room, and 6b's teacher invigilates. */
const EXAM = {
  id: 'exam',
  kind: 'exam',
  ownerId: null,
  date: MONDAY,
  period: 0,
  length: 2,
  title: 'Latin test',
  subjectId: null,
  teacherIds: ['KIM'],
  groupIds: ['5a'],
  roomIds: ['R7c'],
  value: '1',
  extra: true,
  displaces: { teacherIds: ['KIM'], groupIds: ['5a'], roomIds: ['R7c'], counts: false },
};

function examSchool() {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'MAY MAY MAY')
    .timetable('6b', 'Mon', 'KIM - KIM')
    .timetable('7c', 'Mon', '- ROE')
    .teacher('LEE')
    .publish();
  school.run(book, EXAM);
  return school;
}

test("a booking lapses its pupils' lessons, and opens vacancies where it takes a teacher or a room", () => {
  const school = examSchool();
  expect(school.open()).toEqual(['1 6b KIM', '2 7c R7c']);
  expect(school.taught('5a')).toBe('KIM KIM MAY');
  expect(school.options()[0].teacherId).toBe('MAY');
});

test('invigilating is plus, but not where it takes the place of an own lesson', () => {
  const school = examSchool();
  expect(school.counts()).toEqual(['KIM -1 lost', 'KIM 1 invigilation', 'KIM 1 invigilation']);
  expect(statement(school, 'KIM').balance).toBe('1');
});

test('moving a booking takes along its vacancies and what was decided about them', () => {
  const school = examSchool();
  school.decide('cover', school.vacancies()[0], { substituteId: 'LEE' });
  const moved = school.run(book, { ...EXAM, date: TUESDAY });
  expect([school.open(), school.counts(), school.taught('6b')]).toEqual([[], [], 'KIM - KIM']);
  school.undo(moved);
  expect(school.taught('6b')).toBe('LEE - KIM');
});

test('an absent invigilator leaves a vacancy that only a teacher can fill, and is not paid', () => {
  const school = examSchool();
  school.absent('KIM');
  const vacancy = school.vacancies().find(({ lessonId }) => lessonId === 'exam');
  const proposed = school.options(vacancy).filter(({ automatic }) => automatic);
  expect(new Set(proposed.map(({ measure }) => measure.kind))).toEqual(new Set(['cover']));
  school.decide('cover', vacancy, { substituteId: 'LEE' });
  expect(school.counts()).toEqual(['LEE 1 cover']);
});

test('a booking that takes a substitute asks before it withdraws their cover', () => {
  const school = examSchool();
  school.decide('cover', school.vacancies()[0], { substituteId: 'LEE' });
  const meeting = { ...EXAM, id: 'talk', kind: 'meeting', teacherIds: ['LEE'], groupIds: [], roomIds: [] };
  expect(school.refusal(book, { ...meeting, displaces: null }).code).toBe('withdraws-cover');
});

test('displays show an exam, without calling anyone absent; the public does not get its title', () => {
  const { state, now } = examSchool();
  const shown = (audience) => displayOf(state, profileFor(state, 'screen', audience), new Date(now)).days[0];
  const exam = shown('staff').lines.find(({ change }) => change === 'exam');
  expect([exam.subject.now, exam.teachers.now, shown('staff').absent]).toEqual(['Latin test', 'KIM', []]);
  expect(JSON.stringify(shown('public'))).not.toContain('Latin');
});

test('a teacher who invigilates is in no statistic of absences', () => {
  const tallies = new Map();
  tallyAbsences(examSchool().state, MONDAY, tallies);
  expect([...tallies]).toEqual([]);
});
