import { expect, test } from 'vitest';
import { setExtraTime } from '../../../src/exams/domain/settings-commands.js';
import { releaseDay } from '../../../src/substitution/domain/commands.js';
import { TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { pagesOf } from '../../support/pdf.js';
import { MONDAY } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { ExamSchool, inRooms } from './exam-school.js';

test('rooms, seats and invigilation are printed, and only planners learn of pupils and targets', async () => {
  const school = new ExamSchool()
    .group('12')
    .teacher('KIM')
    .teacher('LEE')
    .room('Hall', { capacity: 2 })
    .room('R1');
  for (const name of ['Zoë', 'Łukasz', 'Ann']) school.pupil(name, '12');
  school.run(setExtraTime, { pupilId: 'Ann', percent: 10 });
  school.exam('Maths 12', 'Tue 1', { rooms: inRooms('Hall', 'R1') });
  school.exam('Oral', 'Tue 4', { pupilIds: ['Zoë'], lessonsLapse: false }, { force: true });
  school.invigilate('KIM', 'Tue 1', 'Hall');
  const server = await testServer(school);
  const [ada, kim] = [
    await server.member('Ada'),
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
  ];
  const dates = `from=${TUESDAY}&to=${TUESDAY}`;
  const printed = async (list) => pagesOf((await ada.get(`/print/exams/${list}?${dates}`).expect(200)).body);

  expect((await printed('rooms'))[0]).toMatch(/08:00–08:45 Maths 12 Hall 2\n.*Maths 12 R1 1/);
  const [hall, other] = await printed('seats');
  expect(hall).toMatch(/Invigilators: 08:00 KIM.*1 Łukasz 12 Maths 12 08:45\n2 Zoë/s);
  expect(other).toMatch(/08:00 \(open\).*1 Ann 12 Maths 12 08:50/s);
  const [byTime, byTeacher] = await printed('invigilation');
  expect(byTime).toMatch(/Hall Maths 12 KIM\n.*R1 Maths 12 \(open\)/);
  expect(byTeacher).toMatch(/KIM Tue, 3 Nov 2026 1 08:00–08:45 Hall/);

  await kim.get(`/print/exams/seats?${dates}`).expect(403);
  expect((await ada.read('/exams')).faults).toMatchObject([{ kind: 'day-limit', pupils: ['Zoë'] }]);
  expect(JSON.stringify(await kim.read('/exams'))).not.toContain('Zoë');
  expect((await kim.read(`/exams/invigilation?${dates}`)).workloads).toMatchObject([
    { teacherId: 'KIM', assigned: 1 },
  ]);
});

test('a teacher sets and withdraws tests in their own lessons, within the limits, and sees no draft cover', async () => {
  const school = new ExamSchool()
    .timetable('5a', 'Tue', 'KIM MAY')
    .timetable('5a', 'Wed', 'KIM MAY')
    .publish();
  const latin = school.exam('Latin 5a', 'Tue 4');
  school.invigilate('MAY', 'Tue 4');
  school.run(releaseDay, { date: TUESDAY, status: 'draft' });
  school.absent('MAY', { from: TUESDAY });
  const server = await testServer(school);
  const [ada, kim] = [
    await server.member('Ada'),
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
  ];
  const lessons = await kim.read(`/exams/tests/lessons?from=${MONDAY}&to=${WEDNESDAY}`);
  expect(lessons).toMatchObject([
    { name: 'kim 5a', date: TUESDAY, obstacle: 'Already on that day: Latin 5a.' },
    { name: 'kim 5a', date: WEDNESDAY, period: 0, length: 1, obstacle: null },
  ]);
  const set = ({ name, obstacle, ...block }, more = {}) => kim.post('/exams/tests', { ...block, ...more });
  expect((await set(lessons[0], { force: true })).body.code).toBe('exam-day-limit');
  for (const other of [{ length: 2 }, { courseId: '5a-Wed-2', period: 1 }])
    expect((await set(lessons[1], other)).body.code).toBe('not-own-lesson');
  const { id } = (await set(lessons[1]).expect(200)).body;

  expect((await kim.read('/exams')).exams).toMatchObject([
    { withdrawable: false, invigilatorIds: ['MAY'], unstaffed: 0 },
    { withdrawable: true, lessonsLapse: false },
  ]);
  expect((await ada.read('/exams')).exams[0]).toMatchObject({ invigilatorIds: [], unstaffed: 1 });
  expect((await kim.post(`/exams/tests/${latin}/withdraw`, {})).body.code).toBe('not-own-test');
  expect((await ada.post(`/exams/tests/${id}/withdraw`, {})).body.code).toBe('no-teacher');
  await kim.post(`/exams/tests/${id}/withdraw`, {}).expect(200);
  expect((await kim.read('/exams')).exams).toHaveLength(1);
});
