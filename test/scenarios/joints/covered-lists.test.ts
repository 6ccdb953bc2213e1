import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { lessonsForTests } from '../../../src/exams/domain/class-tests.js';
import { invigilationSheets, roomSheets, seatSheets } from '../../../src/publishing/exams/exam-sheets.js';
import { invitationsByTeacher } from '../../../src/publishing/mail/invitations.js';
import { releaseDay } from '../../../src/substitution/domain/commands.js';
import { TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { inRooms, when } from '../exams/exam-school.js';
import { tuesdaySchool } from './joint-school.js';

const DAY = `from=${TUESDAY}&to=${TUESDAY}`;
const withRooms = () => tuesdaySchool().room('Gym').room('Lab');
const periodOf = (school, at) => ({ ...when(at), lessonId: allBookings(school.state)[0].id });

/** The hall is closed under a double exam, and its periods go to these rooms. */
function movedExam(...roomIds) {
  const school = withRooms();
  school.exam('Latin 5a', 'Tue 1', { rooms: inRooms('Hall'), length: 2 });
  school.absent({ roomIds: ['Hall'] }, { from: TUESDAY });
  for (const roomId of roomIds) school.decide('room', school.vacancies(TUESDAY)[0], { roomIds: [roomId] });
  return school;
}

const printedRoom = (school) => roomSheets(school.state, [TUESDAY], 'en')[0].rows[0][3];

test('the printed exam lists send pupils to the room that cover has chosen', () => {
  const school = movedExam('Gym', 'Gym');
  expect(printedRoom(school)).toEqual({ text: 'Gym', old: 'Hall' });
  expect(seatSheets(school.state, [TUESDAY], 'de')[0].title).toBe('Sitzliste: Raum Gym (statt Hall)');
  expect(invigilationSheets(school.state, [TUESDAY], 'en')[0].rows[1][3]).toEqual({
    text: 'Gym',
    old: 'Hall',
  });
  expect(school.faults()).toEqual([]);
});

test('an exam of which only a part has moved says which, and keeps its fault', () => {
  const school = movedExam('Gym');
  expect(printedRoom(school).text).toBe('period 1: Gym; period 2: Hall');
  expect(school.faults().map(({ kind }) => kind)).toEqual(['room-taken']);
});

test("the pages' exam lists have the new room, but on a draft day only for planners", async () => {
  const school = movedExam('Gym', 'Gym');
  school.run(releaseDay, { date: TUESDAY, status: 'draft' });
  const server = await testServer(school);
  const roomsFor = async (member) => [
    (await member.read('/exams')).exams[0].sittings[0].roomsInstead,
    (await member.read(`/exams/invigilation?${DAY}`)).posts[0].roomsInstead,
  ];
  expect(await roomsFor(await server.member('Ada'))).toEqual(['Gym', 'Gym']);
  expect(await roomsFor(await server.member('Kim', 'teacher', { teacherId: 'KIM' }))).toEqual([null, null]);
  expect(printedRoom(school)).toBe('Hall');
});

test('a test in a lesson that cover has moved is flagged until it follows, and none is offered there', () => {
  const school = withRooms();
  school.exam('Quiz 6b', 'Tue 3', { subjectId: 'kim', lessonsLapse: false });
  school.decide('move', '6b Tue 3', { to: when('Wed 1') });
  expect(school.faults().map(({ kind }) => kind)).toEqual(['no-lesson']);
  const offered = lessonsForTests(school.state, 'KIM', { from: TUESDAY, to: TUESDAY }, school.clock);
  expect(offered.map(({ obstacle }) => obstacle?.en)).toEqual([
    'Already on that day: Quiz 6b.',
    expect.stringContaining('no such lesson'),
  ]);
  school.change('Quiz', { start: when('Wed 1') });
  expect(school.faults()).toEqual([]);
});

test('a meeting is listed and invited to as cover has left it', async () => {
  const school = withRooms();
  school.meet('Tue 2', ['KIM', 'LEE'], { roomIds: ['Hall'] });
  school.absent({ roomIds: ['Hall'] }, { from: TUESDAY });
  school.decide('room', school.vacancies(TUESDAY)[0], { roomIds: ['Gym'] });
  school.absent('MAY', { from: TUESDAY });
  school.decide('reassign', school.vacancies(TUESDAY)[1], { substituteId: 'KIM' });
  const ada = await (await testServer(school)).member('Ada');
  expect(await ada.read('/meetings')).toMatchObject([
    { fields: { roomIds: ['Hall'] }, roomsInstead: 'Gym', coverNote: 'without KIM', hindrances: [] },
  ]);
  expect([...invitationsByTeacher(school.state, [], MONDAY, {})]).toMatchObject([
    ['LEE', [{ invited: { roomIds: ['Gym'] } }]],
  ]);
});

test('a dated lesson says what cover has decided, and its old room is no clash', async () => {
  const school = withRooms();
  school.book('Tue 4', { length: 3, groupIds: ['6b'], teacherIds: ['KIM'], roomIds: ['Hall'] });
  const [fourth, fifth, sixth] = ['Tue 4', 'Tue 5', 'Tue 6'].map((at) => periodOf(school, at));
  school.decide('cancel', sixth);
  school.decide('move', fifth, { to: when('Wed 1'), roomIds: ['Lab'] });
  school.decide('release', { ...fourth, absentId: 'KIM' });
  school.decide('cover', school.vacancies(TUESDAY)[0], { substituteId: 'LEE', roomIds: ['Gym'] });
  school.meet('Tue 4', ['KIM'], { roomIds: ['Hall'] });
  const ada = await (await testServer(school)).member('Ada');
  const covered = {
    roomsInstead: 'period 4: Gym; period 5: Lab',
    coverNote:
      'period 4: with LEE, without KIM; period 5: moved to Wed, 4 Nov 2026, period 1; period 6: cancelled',
  };
  expect((await ada.read(`/bookings?from=${TUESDAY}&to=${WEDNESDAY}`)).bookings).toMatchObject([covered]);
  const block = (await ada.read(`/bookings/calendar?${DAY}&groupId=6b`)).days[0].blocks.find(
    ({ booking }) => booking,
  );
  expect([block.booking, block.fault]).toMatchObject([covered, undefined]);
});
