import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { editExams } from '../../../src/exams/domain/commands.js';
import { assignInvigilators } from '../../../src/exams/domain/invigilation-commands.js';
import { THURSDAY, TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { statement } from '../../support/ledger.js';
import { ExamSchool, inRooms, when } from './exam-school.js';

/** On Tuesday 5a sits an exam in 7c's room. KIM invigilates period 1, and MAY period 2. */
function examSchool() {
  const school = new ExamSchool().teacher('LEE');
  for (const day of ['Tue', 'Wed'])
    school.timetable('5a', day, 'MAY MAY MAY').timetable('6b', day, 'KIM - KIM MAY');
  school.timetable('7c', 'Tue', '- ROE').publish();
  school.exam('Latin 5a', 'Tue 1', { length: 2, rooms: inRooms('R7c') });
  school.invigilate('KIM', 'Tue 1');
  school.invigilate('MAY', 'Tue 2', 'R7c', false);
  return school;
}

test('lessons that lose their pupils lapse, and those that lose their teacher or room are vacancies', () => {
  const school = examSchool();
  expect(school.taught('5a', TUESDAY)).toBe('KIM MAY MAY');
  expect(school.open(TUESDAY)).toEqual(['1 6b KIM', '2 7c R7c']);
});

test('moving an exam takes its invigilators and vacancies along, and withdraws their cover', () => {
  const school = examSchool();
  school.decide('cover', school.vacancies(TUESDAY)[0], { substituteId: 'LEE' });
  const moved = school.change('Latin', { start: when('Wed 1') });
  expect([school.open(TUESDAY), school.counts(TUESDAY), school.taught('6b', TUESDAY)]).toEqual([
    [],
    [],
    'KIM - KIM MAY',
  ]);
  expect([school.invigilation(), school.open(WEDNESDAY)]).toEqual([
    ['Wed 1 R7c KIM', 'Wed 2 R7c MAY'],
    ['1 6b KIM'],
  ]);
  school.undo(moved);
  expect([school.taught('6b', TUESDAY), school.open(WEDNESDAY)]).toEqual(['LEE - KIM MAY', []]);
});

test('at the new time only a binding invigilator leaves a lesson, and nobody who is absent or invigilating follows', () => {
  const school = examSchool();
  const later = school.change('Latin', { start: when('Wed 3') });
  expect(school.invigilation()).toEqual(['Wed 3 R7c KIM', 'Wed 4 R7c']);
  school.undo(later);
  school.absent('KIM', { from: THURSDAY });
  school.exam('Art 6b', 'Thu 2');
  school.invigilate('MAY', 'Thu 2');
  school.change('Latin', { start: when('Thu 1') });
  expect(school.invigilation()).toEqual(['Thu 1 R7c', 'Thu 2 - MAY', 'Thu 2 R7c']);
});

test('invigilators follow into another room, and go with a period or an exam that goes', () => {
  const school = examSchool().room('Hall');
  school.change('Latin', { rooms: inRooms('Hall'), length: 1 });
  expect([school.invigilation(), school.state.invigilations.size]).toEqual([['Tue 1 Hall KIM'], 1]);
  const removed = school.run(editExams, { remove: [school.find('Latin').id] });
  expect([school.state.invigilations.size, allBookings(school.state).length]).toEqual([0, 0]);
  school.undo(removed);
  expect(school.open(TUESDAY)).toEqual(['1 6b KIM']);
});

test("invigilation counts at the exam's value, less the lesson that it replaces", () => {
  const school = examSchool();
  school.change('Latin', { value: '0.5', lapsesCount: true });
  school.invigilate('LEE', 'Tue 2');
  expect(['KIM', 'MAY', 'LEE'].map((id) => statement(school, id).balance)).toEqual(['-0.5', '-1.5', '0.5']);
});

test('an exam that has been invigilated is not moved or removed without force', () => {
  const school = examSchool();
  school.now = `${WEDNESDAY}T06:00:00.000Z`;
  expect(school.refusal(editExams, { remove: [school.find('Latin').id] })).toMatchObject({
    code: 'exam-over',
    forceable: true,
  });
});

test('a test that is written in the lesson needs no invigilator, and changes nothing', () => {
  const school = examSchool();
  school.exam('Quiz 6b', 'Wed 1', { lessonsLapse: false });
  expect([school.post('Wed 1').needed, school.open(WEDNESDAY), school.counts(WEDNESDAY)]).toEqual([
    0,
    [],
    [],
  ]);
  expect(school.taught('6b', WEDNESDAY)).toMatch(/^KIM/);
});

test('nobody is assigned who is absent or invigilates elsewhere, nor to an exam that has moved', () => {
  const school = examSchool();
  school.exam('Art 6b', 'Tue 2');
  school.absent('LEE', { from: TUESDAY });
  const { id: postId } = school.post('Tue 2');
  const refusal = (teacherId) => school.refusal(assignInvigilators, { add: [{ postId, teacherId }] }).message;
  expect(refusal('LEE')).toMatch(/^LEE is absent then/);
  expect(refusal('MAY')).toMatch(/^MAY already invigilates then/);
  school.change('Art', { start: when('Wed 2') });
  expect(refusal('KIM')).toMatch(/it may have been moved/);
});
