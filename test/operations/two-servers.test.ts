import { expect, test } from 'vitest';
import { cableTo } from '../../scripts/support/cable.js';
import { Storage } from '../../src/events/storage/storage.js';
import { verifySchool } from '../../src/events/verify.js';
import { model } from '../../src/model.js';
import { postgresCluster } from '../support/cluster.js';
import { openAt, postgresDatabase, twoServers } from '../support/postgres.js';
import { maxDays } from '../../src/timetable/domain/rules/kinds/max-days.js';
import { at, MONDAY, MORNING, PLAN, smallSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';
import { serveProcess } from '../support/program.js';
import { joinYjs, listen } from '../support/sockets.js';

const MOVES = `/timetables/${PLAN}/moves`;

/** Ada works on one server and Ben on the other. */
async function setUp(context) {
  const [first, second] = await twoServers(context, smallSchool());
  return { first, second, ada: await first.member('Ada', 'admin'), ben: await second.member('Ben') };
}

async function joined(who, room?) {
  const client = joinYjs(who, room);
  await client.synced;
  return client;
}

test("a planner's grid and channel show an edit made on the other server", async (context) => {
  const { ada, ben } = await setUp(context);
  const grid = await joined(ben, (await ben.read(`/timetables/${PLAN}/room`)).room);
  const { last } = await listen(ben, ['commit']);
  await ada.post(MOVES, { moves: [{ lessonId: 'ma5a', from: at('Mon 3'), to: at('Tue 1') }] }).expect(200);
  await expect.poll(() => grid.doc.getMap('placements').get('ma5a').slot).toEqual(at('Tue 1'));
  await expect.poll(() => last('commit').revision).toBe(2);
});

test('a race across servers has one winner, and the loser is told who it was', async (context) => {
  const { ada, ben } = await setUp(context);
  const answers = await Promise.all([
    ada.post(MOVES, { moves: [{ lessonId: 'ma5a', from: at('Mon 3'), to: at('Tue 1') }] }),
    ben.post(MOVES, { moves: [{ lessonId: 'ar5a', from: at('Mon 1'), to: at('Tue 1') }] }),
  ]);
  const winner = answers.findIndex(({ status }) => status === 200);
  expect(answers[1 - winner].body).toMatchObject({ status: 409, conflict: { by: ['Ada', 'Ben'][winner] } });
});

test('a command that is sent to both servers at once is stored once', async (context) => {
  const { ada, second } = await setUp(context);
  const holiday = { name: 'Fair', from: '2030-01-01', to: '2030-01-01', commandId: 'once' };
  const answers = await Promise.all([ada, second.as(ada)].map((who) => who.post('/holidays', holiday)));
  expect(answers.map(({ body }) => [body.revision, body.repeated]).sort()).toEqual([
    [2, false],
    [2, true],
  ]);
});

test('notes typed on both servers merge on both', async (context) => {
  const { ada, ben } = await setUp(context);
  const clients = [await joined(ada), await joined(ben)];
  clients[0].text.insert(0, 'A');
  clients[1].text.insert(0, 'B');
  await expect.poll(() => clients.map(({ text }) => text.length)).toEqual([2, 2]);
  expect(clients[0].text.toString()).toBe(clients[1].text.toString());
});

test('planners on different servers see each other come, point and leave', async (context) => {
  const { ada, ben } = await setUp(context);
  const room = `${SCHOOL}/presence/cover`;
  const seenBy = ({ provider }) =>
    [...provider.awareness.getStates().values()]
      .filter(({ user }) => user)
      .map((state) => `${state.user.name} ${state.at}`);
  const early = await joined(ada, room);
  early.provider.awareness.setLocalState({ at: 'Monday' });
  const late = await joined(ben, room);
  await expect.poll(() => seenBy(late)).toContain('Ada Monday');
  late.provider.awareness.setLocalState({ at: 'Friday', user: { name: 'Somebody else' } });
  await expect.poll(() => seenBy(early)).toContain('Ben Friday');
  late.leave();
  await expect.poll(() => seenBy(early)).not.toContain('Ben Friday');
});

test('a member who is removed on one server is cut off on the other, well before its next sweep', async (context) => {
  const { ada, ben } = await setUp(context);
  const [notes, { heard }] = [await joined(ben), await listen(ben, ['commit'])];
  await ada.delete(`/members/${ben.id}`).expect(204);
  await ben.get('').expect(403);
  await expect.poll(() => heard.at(-1)[0], { timeout: 5000 }).toBe('revoked');
  expect((await notes.closed).code).toBe(4403);
});

test('an erasure on one server reaches the other, past and present, and leaves no key in the database', async (context) => {
  const { first, ada, ben } = await setUp(context);
  await first.member('Quintilia', 'teacher', { teacherId: 'LEE' });
  await ada.post('/checkpoints', { name: 'Before LEE left' }).expect(200);
  const paths = ['', `?asOf=${MORNING}`, '/checkpoints', '/history?lines=100'];
  // Ids are codes here, so only what people read is searched.
  const told = async () =>
    JSON.stringify(await Promise.all(paths.map(ben.read))).replaceAll('"id":"LEE"', '');
  await expect.poll(told).toContain('Before LEE left');

  await ada.post('/privacy/people/LEE/erase').expect(200);

  await expect.poll(told, { timeout: 20_000 }).not.toContain('LEE');
  const storage = first.running.app.get(Storage);
  const keys = await storage.documents.list('keys', `${SCHOOL}/LEE`);
  expect(keys.map(({ value }) => value.key)).toEqual([null, null]);
  expect(JSON.stringify(await storage.documents.list('accounts', ''))).not.toContain('Quintilia');
  expect((await verifySchool(storage, model, SCHOOL)).faults).toEqual([]);
});

test("one school's notes and presence do not reach another's rooms on the other server", async (context) => {
  const { first, second, ada, ben } = await setUp(context);
  await first.addSchool('other', smallSchool());
  const stranger = await joined(await second.member('Eve', 'admin', { schoolId: 'other' }), 'other/notes');
  const [writer, reader] = [await joined(ada), await joined(ben)];
  writer.provider.awareness.setLocalState({ at: 1 });
  writer.text.insert(0, 'Private');
  await expect.poll(() => reader.text.toString()).toBe('Private');
  const states = [...stranger.provider.awareness.getStates().values()];
  expect([stranger.text.toString(), states.filter(({ at }) => at)]).toEqual(['', []]);
});

test('an edit whose answer from the database is lost is not called refused, and counts once', async (context) => {
  const cable = await cableTo((await postgresCluster(context)).port);
  context.onTestFinished(cable.close);
  const url = cable.through(await postgresDatabase(context));
  const server = await testServer(smallSchool(), {
    open: () => openAt(url),
    settings: { logLevel: 'silent' },
  });
  const ada = await server.member('Ada');
  const absence = { teacherId: 'MAY', from: MONDAY, to: MONDAY, commandId: 'once' };
  cable.loseAnswerTo('INSERT INTO belfry_commits');
  expect((await ada.post('/absences', absence)).body).toMatchObject({ status: 503, code: 'outcome-unknown' });
  expect((await ada.post('/absences', absence)).body).toMatchObject({ revision: 2, repeated: true });
});

test('while the database is down the server is alive but not ready, and notes typed then are kept', async (context) => {
  const [first, second] = await twoServers(context, smallSchool(), { settings: { logLevel: 'silent' } });
  const [writer, reader] = [
    await joined(await first.member('Ada')),
    await joined(await second.member('Ben')),
  ];
  const cluster = await postgresCluster(context);
  await cluster.stop();
  writer.text.insert(0, 'Kept');
  const statuses = [
    (await first.anonymous.get('/api/health')).status,
    (await first.anonymous.get('/api/ready')).status,
  ];
  await cluster.start();
  expect(statuses).toEqual([200, 503]);
  await first.anonymous.get('/api/ready').expect(200);
  await expect.poll(() => reader.text.toString(), { timeout: 20_000 }).toBe('Kept');
});

/** One wish can never be met, so the solver goes on until it is stopped. */
const endless = () =>
  smallSchool()
    .lesson('new', 'Bi 5a BIO')
    .rule(maxDays, { days: 0 }, { whom: { type: 'teachers', ids: ['BIO'] }, weight: 5 });
const LONG_RUN = { timetableId: PLAN, seconds: 600 };

test('a solver run is watched, respected and stopped from the other server', async (context) => {
  const [first, second] = await twoServers(context, endless());
  const [ada, ben] = [await first.member('Ada'), await second.member('Ben')];
  const { last } = await listen(ben, ['solver']);
  await ada.post('/solver', LONG_RUN).expect(200);
  await expect.poll(() => last('solver')?.progress.placed).toBe(5);
  expect((await ben.post('/solver', LONG_RUN)).body.message).toBe('Ada is running the solver.');
  await ben.post('/solver/stop').expect(204);
  expect((await ben.read('/solver')).run.status).toBe('finished');
});

test(
  'a solver run whose server is killed is reported as interrupted',
  { timeout: 90_000 },
  async (context) => {
    const url = await postgresDatabase(context);
    const server = await testServer(endless(), { open: () => openAt(url) });
    // The other server goes by the real time, and must take this session.
    server.clock.moment = new Date().toISOString();
    const ada = await server.member('Ada');
    const doomed = await serveProcess({ env: { BELFRY_DATABASE_URL: url } });
    await doomed.call(ada.secret, 'POST', `/api/schools/${SCHOOL}/solver`, LONG_RUN);
    const status = async () => (await ada.read('/solver')).run.status;
    expect(await status()).toBe('running');
    await doomed.kill();
    await expect.poll(status, { timeout: 20_000, interval: 250 }).toBe('interrupted');
    await ada.post('/solver', LONG_RUN).expect(200);
  },
);
