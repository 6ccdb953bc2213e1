import { expect, test } from 'vitest';
import { MONDAY } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { College } from './dated-college.js';

const LAW = { subjectId: 'Law', groupIds: ['A'], teacherIds: ['KIM'], roomIds: ['R1'] };

test("an unlisted user's booking is refused; a listed teacher's is in the period's history with name and time", async () => {
  const server = await testServer(new College());
  const [admin, ben] = [await server.member('Ada', 'admin'), await server.member('Ben')];
  const kim = await server.member('Kim', 'teacher', { teacherId: 'KIM' });
  expect((await admin.post('/rights/rooms', { roomId: 'R1', bookerIds: ['nobody'] })).body.field).toBe(
    'bookerIds.0',
  );
  await admin.post('/rights/rooms', { roomId: 'R1', bookerIds: [kim.id] }).expect(200);

  const refused = await ben
    .post('/bookings', { date: MONDAY, period: 2, what: LAW, force: true })
    .expect(403);
  expect(refused.body.message).toBe('You are not among those who may book room R1.');
  expect(await ben.read(`/bookings/busy?date=${MONDAY}&period=2`)).toEqual([
    { id: 'R1', why: refused.body.message },
  ]);

  server.clock.moment = `${MONDAY}T07:30:00.000Z`;
  const talk = { roomId: 'R1', title: 'Moot court', date: MONDAY, period: 1, length: 2 };
  await kim.post('/bookings/own', talk).expect(200);
  await kim.post('/bookings/own', { ...talk, force: true }).expect(409);
  expect((await ben.read(`/history?roomId=R1&topic=dated:${MONDAY}:2`)).entries).toMatchObject([
    { by: 'Kim', at: server.clock.moment, lines: ['Added Moot court on Mon, 2 Nov 2026, period 2–3 (R1)'] },
  ]);
});
