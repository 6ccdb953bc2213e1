import { expect, test } from 'vitest';
import { setExtraTime } from '../../../src/exams/domain/settings-commands.js';
import { TUESDAY } from '../../support/cover.js';
import { pagesOf } from '../../support/pdf.js';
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
