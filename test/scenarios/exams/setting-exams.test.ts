import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { editExams, examineCourses, joinExams } from '../../../src/exams/domain/commands.js';
import { loadOf } from '../../../src/exams/domain/load.js';
import { seatingOn } from '../../../src/exams/domain/seating.js';
import {
  changeExamRules,
  editBans,
  editSeasons,
  setExtraTime,
} from '../../../src/exams/domain/settings-commands.js';
import { pupils } from '../../../src/school/domain/events.js';
import { editRooms } from '../../../src/school/domain/master-data.js';
import { THURSDAY, TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';
import { ExamSchool, FORTNIGHT, inRooms, when } from './exam-school.js';

/** 10a is divided by language and by sex. */
function dividedSchool() {
  const school = new ExamSchool().group('10a', { size: 28 }).group('10b', { size: 25 });
  const parts = { French: 'language', Latin: 'language', Girls: 'sport', Boys: 'sport' };
  for (const [id, division] of Object.entries(parts))
    school.group(id, { kind: 'part', partOf: { classId: '10a', division } });
  return school.room('Hall', { capacity: 40 }).room('R1', { capacity: 2 });
}

/** Ann and Bob learn French, and Cem Latin. So no girl learns Latin. */
const withPupils = () =>
  dividedSchool()
    .pupil('Ann', 'French', 'Girls')
    .pupil('Bob', 'French', 'Boys')
    .pupil('Cem', 'Latin', 'Boys');

const refusal = (school, ...exam) => school.refusal(editExams, school.adding(...exam));

test('where no pupils are listed, parts of one division may sit at once, and parts of two may not', () => {
  const school = dividedSchool();
  school.exam('La Latin', 'Tue 1', { length: 2 });
  school.exam('Fr French', 'Tue 1');
  expect(refusal(school, 'Sp Girls', 'Tue 2')).toMatchObject({
    code: 'exam-clash',
    forceable: true,
    message: expect.stringMatching(/^La Latin, Sp Girls: the same pupils would sit both at once/),
  });
});

test('where pupils are listed, clashes are judged for each, and name those concerned', () => {
  const school = withPupils();
  school.exam('La Latin', 'Tue 1');
  school.exam('Sp Girls', 'Tue 1');
  expect(refusal(school, 'Oral', 'Tue 1', { pupilIds: ['Bob', 'Cem'] }).code).toBe('exam-clash');
  school.exam('Oral', 'Tue 1', { pupilIds: ['Bob', 'Cem'] }, { force: true });
  expect(school.faults().map(({ kind, pupilIds }) => [kind, pupilIds])).toEqual([['clash', ['Cem']]]);
});

test('a class that lists its pupils still clashes with a part of it that lists none', () => {
  const school = dividedSchool().pupil('Ann', '10a');
  school.exam('Ma 10a', 'Tue 1');
  expect(refusal(school, 'Fr French', 'Tue 1').code).toBe('exam-clash');
});

test('limits count for each pupil, and easing a broken one needs no force', () => {
  const school = withPupils();
  school.exam('Ma 10a', 'Mon 2');
  school.exam('Fr French', 'Tue 1');
  school.exam('La Latin', 'Wed 1');
  school.exam('En 10a', 'Thu 1');
  expect(refusal(school, 'Sp Girls', 'Tue 4').code).toBe('exam-day-limit');
  expect(refusal(school, 'Sp Girls', 'Fri 1').message).toMatch(/4 exams in one week, and the limit is 3/);
  school.run(changeExamRules, { mostPerWeek: 1 });
  school.change('En', { start: when('Thu+ 1') });
  expect(school.faults().map(({ kind, pupilIds }) => `${kind} ${pupilIds}`)).toEqual([
    'week-limit Ann,Bob',
    'week-limit Cem',
  ]);
});

test('the calendar shows the exams of each class, and the most that one pupil sits', () => {
  const school = withPupils();
  const ids = [
    school.exam('Fr French', 'Tue 1'),
    school.exam('La Latin', 'Tue 1'),
    school.exam('Ma 10a', 'Thu 1'),
  ];
  expect(loadOf(school.state, FORTNIGHT)).toMatchObject([
    {
      groupId: '10a',
      days: [
        { date: TUESDAY, examIds: ids.slice(0, 2), most: 1, level: 'full' },
        { date: THURSDAY, examIds: [ids[2]], most: 1, level: 'full' },
      ],
      weeks: [{ date: MONDAY, most: 2, level: 'below' }],
    },
    { groupId: '10b', days: [], weeks: [] },
  ]);
});

test('notice, exam-free dates, weekends and trips each stand in the way', () => {
  const school = dividedSchool();
  school.run(changeExamRules, { noticeDays: 2 });
  school.run(editBans, { add: [{ name: 'Exchange', from: THURSDAY, to: THURSDAY, groupIds: ['French'] }] });
  school.absent({ groupIds: ['10a'] }, { from: when('Fri 1').date });
  const codes = ['Tue 1', 'Thu 1', 'Fri 1', 'Sat 1'].map((at) => refusal(school, 'Ma 10a', at).code);
  expect(codes).toEqual(['short-notice', 'exam-banned', 'exam-pupils-away', 'exam-no-school']);
  school.exam('La Latin', 'Thu 1');
  school.exam('Ma 10a', 'Wed 1');
  expect(school.faults()).toEqual([]);
});

test('a resit comes after its exam, also when the exam is what moves, and lapses no lesson of the class', () => {
  const school = withPupils().timetable('10a', 'Thu', 'MAY').publish();
  const resit = { resitOf: school.exam('Ma 10a', 'Wed 1'), pupilIds: ['Cem'] };
  expect(refusal(school, 'Again 10a', 'Tue 1', resit).code).toBe('exam-early-resit');
  school.exam('Again 10a', 'Thu 1', resit);
  expect(school.taught('10a', THURSDAY)).toBe('MAY');
  expect(school.refusal(editExams, school.changing('Ma', { start: when('Mon+ 1') })).code).toBe(
    'exam-early-resit',
  );
});

test('extra time holds one room for longer, and clashes for those who have it', () => {
  const school = withPupils();
  school.run(changeExamRules, { mostPerDay: null });
  school.exam('Ma 10a', 'Tue 1', { length: 2, minutes: 90, rooms: inRooms('R1', 'Hall') });
  school.run(setExtraTime, { pupilId: 'Ann', percent: 25 });
  expect(school.invigilation()).toEqual(['Tue 1 Hall', 'Tue 1 R1', 'Tue 2 Hall', 'Tue 2 R1', 'Tue 3 Hall']);
  expect(school.post('Tue 3').sittings).toMatchObject([{ end: '09:53', pupils: [{ id: 'Ann' }] }]);
  expect(allBookings(school.state).at(-1)).toMatchObject({
    period: 2,
    roomIds: ['Hall'],
    groupIds: [],
  });
  expect(refusal(school, 'Sp Girls', 'Tue 3').code).toBe('exam-clash');
  school.exam('Sp Boys', 'Tue 3');
});

test('exams share a room up to its capacity, and neighbours write different papers', () => {
  const school = withPupils().group('10c', { size: 13 });
  school.exam('Fr French', 'Tue 1', { rooms: inRooms('Hall') });
  // A stated size never leaves a listed pupil without a seat.
  school.exam('La Latin', 'Tue 1', { rooms: inRooms('Hall'), size: 0 });
  const [{ seats }] = seatingOn(school.state, TUESDAY);
  expect(seats.map(({ number, pupil }) => `${number} ${pupil.id}`)).toEqual(['1 Ann', '2 Cem', '3 Bob']);
  school.exam('Ma 10b', 'Tue 1', { rooms: inRooms('Hall') });
  expect(refusal(school, 'En 10c', 'Tue 1', { rooms: inRooms('Hall') }).message).toMatch(
    /Hall has 40 seats for 41 pupils/,
  );
  school.exam('En 10c', 'Tue 1', { rooms: inRooms('Hall', 'R1') });
  expect(school.post('Tue 1', 'R1').sittings[0].size).toBe(1);
});

test('exams that start together move together, unless one is pinned', () => {
  const school = dividedSchool();
  const examIds = [school.exam('Ma 10a', 'Tue 1'), school.exam('En 10b', null)];
  school.run(joinExams, { examIds, together: true });
  expect(school.startOf('En')).toBe('Tue 1');
  const moved = school.change('En', { start: when('Wed 3') });
  expect(school.startOf('Ma')).toBe('Wed 3');
  school.undo(moved);
  school.change('Ma', { pinned: true });
  expect(school.refusal(editExams, school.changing('En', { start: when('Wed 3') })).code).toBe('exam-apart');
});

test('of two planners, unrelated changes both hold, and the second of two moves is refused', () => {
  const school = dividedSchool();
  school.exam('Ma 10a', 'Tue 1');
  const [longer, later] = [
    school.changing('Ma', { length: 2 }),
    school.changing('Ma', { start: when('Thu 1') }),
  ];
  school.change('Ma', { start: when('Wed 1') });
  school.run(editExams, longer);
  expect(school.refusal(editExams, later).code).toBe('changed-meanwhile');
  expect(school.find('Ma')).toMatchObject({ length: 2, start: { date: WEDNESDAY } });
});

test("a course's exam has its subject, pupils and teachers", () => {
  const school = dividedSchool().lesson('fr', 'Fr French DUP');
  const [{ data }] = school.run(examineCourses, { courseIds: ['fr'], seasonId: null, length: 2 });
  expect(data).toMatchObject({
    subjectId: 'Fr',
    groupIds: ['French'],
    teacherIds: ['DUP'],
    length: 2,
    start: null,
  });
});

test('rooms and seasons in use stay, while a pupil who leaves is struck from the lists', () => {
  const school = withPupils();
  const seasonId = school.season();
  school.exam('Oral', 'Tue 1', { seasonId, pupilIds: ['Ann', 'Bob'], rooms: inRooms('R1') });
  school.run(setExtraTime, { pupilId: 'Ann', percent: 50 });
  expect(school.refusal(editRooms, { remove: ['R1'] }).message).toBe('R1 is still used by: Oral.');
  expect(school.refusal(editSeasons, { remove: [seasonId] }).code).toBe('in-use');
  const left = school.run(
    { name: 'Leave', decide: (state) => [pupils.Removed.of(state.pupils.get('Ann'))] },
    {},
  );
  expect([school.find('Oral').pupilIds, allBookings(school.state).length]).toEqual([['Bob'], 1]);
  school.undo(left);
  expect([school.find('Oral').pupilIds, allBookings(school.state).length]).toEqual([['Ann', 'Bob'], 2]);
});

test('an exam that makes no sense is refused at its field', () => {
  const school = dividedSchool();
  const fields = [
    [' 10a', null],
    ['Ma', null],
    ['Ma 10z', null],
    ['Ma 10a', 'Tue 6', { length: 2 }],
  ].map((exam) => refusal(school, ...exam).field);
  expect(fields).toEqual(['add.0.title', 'add.0.groupIds', 'add.0.groupIds.0', 'add.0.length']);
});
