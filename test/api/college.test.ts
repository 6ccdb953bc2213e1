import { expect, test } from 'vitest';
import { College, day, TERM } from '../scenarios/college/dated-college.js';
import { MONDAY, PLAN } from '../support/school.js';
import { testServer } from '../support/server.js';

const LAW = { subjectId: 'Law', groupIds: ['A'], teacherIds: ['KIM'], roomIds: ['R1'] };
const WEEK = `/bookings/calendar?from=${MONDAY}&to=${day(6)}`;

test('a series tells what it left out, once; and a teacher sees neither rates nor a draft of the cover plan', async () => {
  const server = await testServer(new College());
  const [ben, kim] = [await server.member('Ben'), await server.member('Kim', 'teacher')];
  await ben
    .post('/bookings/presence', { teacherIds: ['KIM'], status: 'away', from: day(7), to: day(7) })
    .expect(200);
  const series = {
    date: MONDAY,
    period: 0,
    what: { ...LAW, rate: '45.50' },
    series: { unit: 'week', count: 3 },
  };
  await ben.post('/bookings', series).expect(409);
  const body = { ...series, keepWhatFits: true, commandId: 'once' };
  expect((await ben.post('/bookings', body).set('Accept-Language', 'de')).body).toMatchObject({
    done: 2,
    skipped: [expect.stringContaining('KIM ist nicht anwesend.')],
  });
  expect((await ben.post('/bookings', body)).body.repeated).toBe(true);
  expect((await ben.read('/bookings?teacherId=KIM')).total).toBe(2);

  await ben.post(`/days/${MONDAY}/release`, { status: 'draft' }).expect(200);
  await ben.post('/absences', { teacherId: 'KIM', from: MONDAY, to: MONDAY }).expect(200);
  const seenBy = async (who) => (await who.read(`${WEEK}&groupId=A`)).days[0].blocks;
  expect(await seenBy(ben)).toMatchObject([{ status: 'open', booking: { rate: '45.5' } }]);
  expect(await seenBy(kim)).toMatchObject([{ status: 'regular', booking: { rate: null } }]);
});

test("a department limits its planner and its token on the weekly timetable's routes", async () => {
  const server = await testServer(new College({ weekly: true }).lesson('ma', 'Maths B LEE', { at: 'Mon 1' }));
  const [admin, ben] = [await server.member('Ada', 'admin'), await server.member('Ben')];
  const { id, secret } = (await admin.post('/tokens', { name: 'Robot', role: 'planner' })).body;
  const none = { plannerIds: [], teacherIds: [], groupIds: [], roomIds: [], subjectIds: [] };
  await admin.post('/rights/departments', { ...none, name: 'Science', groupIds: ['B'] }).expect(200);
  const { body: law } = await admin.post('/rights/departments', {
    ...none,
    name: 'Law',
    plannerIds: [ben.id, id],
  });

  const moves = [{ lessonId: 'ma', from: { day: 0, period: 0 }, to: { day: 1, period: 0 } }];
  for (const who of [ben, server.as({ secret })])
    await who.post(`/timetables/${PLAN}/moves`, { moves }).expect(403);
  await ben.post(`/history/${law.revision}/revert`).expect(403);
  expect((await ben.read('/bookings/scope')).departments).toEqual(['Law']);
  await admin.post(`/rights/departments/${law.id}/remove`).expect(200);
  await ben.post(`/timetables/${PLAN}/moves`, { moves }).expect(200);
});

test("a month's statement is for planners, and stays as it was closed while the next one corrects it", async () => {
  const college = new College();
  college.book('Law A KIM', 0, 1, { length: 2, rate: '30' });
  college.book('Law B LEE', 0, 1);
  const server = await testServer(college);
  server.clock.moment = '2026-12-03T08:00:00Z';
  const [ben, kim] = [await server.member('Ben'), await server.member('Kim', 'teacher')];
  await kim.get('/college/pay/2026-11').expect(403);
  const open = await ben.read('/college/pay/2026-11');
  expect(open).toMatchObject({
    closable: true,
    total: { pay: '60' },
    unrated: [{ code: 'LEE', hours: '1' }],
  });
  await ben.post('/overtime/2026-11/close').expect(200);
  await ben.post('/bookings/remove', { which: TERM }).expect(200);
  expect(await ben.read('/college/pay/2026-11')).toMatchObject({ closed: true, rows: open.rows });
  expect((await ben.read('/college/pay/2026-12')).rows).toMatchObject([
    {
      code: 'KIM',
      earned: '0',
      corrected: '-60',
      pay: '-60',
      lines: [{ date: MONDAY, lesson: 'Law A', hours: '-2' }],
    },
  ]);
});

test("a saved report is its author's, unless shared, and its query can be run as it is", async () => {
  const college = new College();
  college.book('Law A KIM', 0, 1, { length: 2 });
  const server = await testServer(college);
  const [ada, ben] = [await server.member('Ada'), await server.member('Ben')];
  const report = { name: 'Term', kind: 'lessons', shared: false, query: { ...TERM, columns: 'month,hours' } };
  const { id } = (await ada.post('/college/saved', report).expect(200)).body;
  expect(await ben.read('/college/saved')).toEqual([]);
  await ada.post('/college/saved', { ...report, shared: true }).expect(200);
  const [{ kind, query }] = await ben.read('/college/saved');
  expect((await ben.read(`/college/reports/${kind}?${new URLSearchParams(query)}`)).rows).toEqual([
    { month: '2026-11', hours: '2' },
  ]);
  await ben.post(`/college/saved/${id}/remove`).expect(403);
  expect((await ben.get('/college/reports/lessons?columns=salary').expect(400)).body.field).toBe('columns');
});

test("a lecturer reads their own statement, and never a colleague's", async () => {
  const college = new College();
  college.book('Law A KIM', 0, 1, { length: 2, rate: '30' });
  college.book('Law B LEE', 0, 1);
  const server = await testServer(college);
  const kim = await server.member('Kim', 'teacher', { teacherId: 'KIM' });
  expect(await kim.read('/college/own-pay')).toEqual({ hourly: true });
  expect(await kim.read('/college/own-pay/2026-11')).toMatchObject({
    closed: false,
    statement: { code: 'KIM', pay: '60', lines: [{ date: MONDAY, hours: '2', rate: '30' }] },
  });
  for (const other of [
    await server.member('Lee', 'teacher', { teacherId: 'LEE' }),
    await server.member('Max', 'teacher'),
  ]) {
    expect(await other.read('/college/own-pay')).toEqual({ hourly: false });
    expect((await other.read('/college/own-pay/2026-11')).statement).toBeNull();
  }
});
