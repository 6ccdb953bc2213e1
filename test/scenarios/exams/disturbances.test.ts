import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { attendanceAt } from '../../../src/exams/domain/attendance.js';
import { examineCourses } from '../../../src/exams/domain/commands.js';
import { assignInvigilators } from '../../../src/exams/domain/invigilation-commands.js';
import { setExtraTime } from '../../../src/exams/domain/settings-commands.js';
import { planInvigilation } from '../../../src/exams/plan-invigilation.js';
import { TUESDAY } from '../../support/cover.js';
import { ExamSchool, inRooms } from './exam-school.js';

function tuesday() {
  const school = new ExamSchool().timetable('5a', 'Tue', 'MAY').timetable('6b', 'Tue', '- - KIM');
  school.teacher('LEE').room('Hall').publish().pupil('Ida', '5a').pupil('Max', '6b').pupil('Zoe', '6b');
  school.exam('Latin 5a', 'Tue 1', { rooms: inRooms('Hall') });
  school.invigilate('LEE', 'Tue 1');
  return school;
}

const attendance = (school, at = 'Tue 1') => attendanceAt(school.state, school.post(at));
const assigned = (school) => ['LEE', 'MAY'].map((id) => school.roster().workloads.get(id).assigned);

test('a room stays invigilated and paid until all who write in it are away', () => {
  const school = tuesday();
  school.exam('Resit', 'Tue 1', { pupilIds: ['Max'], rooms: inRooms('Hall') });
  const paid = school.counts(TUESDAY);
  school.absent({ groupIds: ['5a'] }, { from: TUESDAY, counts: false });
  expect([attendance(school).presentIds, school.counts(TUESDAY)]).toEqual([['LEE'], paid]);
  school.absent({ groupIds: ['6b'] }, { from: TUESDAY, counts: false });
  expect([attendance(school).lapsed, school.counts(TUESDAY)]).toEqual([true, []]);
});

test('the extra time of a class that is on a trip is neither paid nor staffed', async () => {
  const school = tuesday();
  school.run(setExtraTime, { pupilId: 'Ida', percent: 50 });
  const invigilating = school.invigilate('LEE', 'Tue 2');
  school.absent({ groupIds: ['5a'] }, { from: TUESDAY, counts: false });
  expect([school.counts(TUESDAY), assigned(school)]).toEqual([[], [0, 0]]);
  school.undo(invigilating);
  expect(await school.staff()).toMatchObject({ add: [], remove: [], open: 0 });
});

test('a binding invigilator who falls ill leaves an open place, which a proposal fills', async () => {
  const school = tuesday();
  school.absent('LEE', { from: TUESDAY });
  expect([attendance(school).open, assigned(school)]).toEqual([1, [0, 0]]);
  await school.staff();
  expect([school.invigilation(), school.open(TUESDAY)]).toEqual([['Tue 1 Hall MAY'], []]);
});

test('an invigilation counts towards the target of the one who stands in', () => {
  const school = tuesday();
  school.absent('LEE', { from: TUESDAY });
  school.decide('cover', school.vacancies(TUESDAY)[0], { substituteId: 'MAY' });
  expect([attendance(school).open, assigned(school)]).toEqual([0, [0, 1]]);
});

test("a term's test is written in its lesson, and is flagged when that moves", () => {
  const school = tuesday();
  const seasonId = school.season({ to: TUESDAY, starts: range(6), inOwnLessons: true });
  school.run(examineCourses, { courseIds: ['6b-Tue-3'], seasonId, length: 1 });
  school.schedule(seasonId);
  expect([school.post('Tue 3').needed, school.faults()]).toEqual([0, []]);
  school.move('6b-Tue-3', 'Tue 4');
  expect(school.faults().map(({ kind }) => kind)).toEqual(['no-lesson']);
  school.schedule(seasonId);
  expect([school.startOf(''), school.faults()]).toEqual(['Tue 4', []]);
});

test('a proposal is refused if a colleague has filled its place meanwhile', async () => {
  const school = tuesday();
  school.exam('Art 6b', 'Tue 5');
  const proposal = await planInvigilation(school.roster(), school.clock);
  school.invigilate(proposal.add[0].teacherId === 'LEE' ? 'KIM' : 'LEE', 'Tue 5');
  expect(school.refusal(assignInvigilators, proposal).code).toBe('changed-meanwhile');
});

test('courses of one subject and the same pupils share one exam, with all their teachers', () => {
  const school = tuesday().lesson('A', 'art 5a KIM').lesson('B', 'art 5a LEE').lesson('C', 'art 6b LEE');
  const added = school.run(examineCourses, { courseIds: ['A', 'B', 'C'], seasonId: null, length: 1 });
  expect(added.map(({ data }) => `${data.groupIds} ${data.teacherIds}`)).toEqual(['5a KIM,LEE', '6b LEE']);
});
