import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { personal } from '../../src/events/domain/personal.js';
import { readBackup, writeBackup } from '../../src/events/storage/copies/backup-file.js';
import { fill } from '../../src/events/storage/copies/fill.js';
import { openSqliteStorage } from '../../src/events/storage/sqlite/sqlite-storage.js';
import { Storage } from '../../src/events/storage/storage.js';
import { verifySchool } from '../../src/events/verify.js';
import { model } from '../../src/model.js';
import { changeSettings } from '../../src/school/domain/commands.js';
import { temporaryFolder } from '../support/folders.js';
import { smallSchool } from '../support/school.js';
import { apiClient, SCHOOL, testServer } from '../support/server.js';
import { listen, once, upgradeStatus } from '../support/sockets.js';

const PLAN = `${SCHOOL}-plan-1`;
const inPlan = ({ url, secret }) => apiClient(url, secret, PLAN);
const addRoom = (caller, code) => caller.post('/rooms/edits', { add: [{ code }] });

async function planning() {
  const school = smallSchool()
    .teacher('LEE', { personal: personal('LEE', { code: 'QUX', name: 'Quintilia' }) })
    .publish();
  school.run(changeSettings, { year: { from: '2026-08-01', to: '2027-07-15' } });
  const server = await testServer(school);
  const [admin, ann] = [await server.member('Ada', 'admin'), await server.member('Ann')];
  const year = { ...(await ann.read('/new-year')).suggestion, commandId: 'plan' };
  expect((await ann.post('/new-year/plan', year)).body).toMatchObject({ id: PLAN, repeated: false });
  return { server, admin, ann, year };
}

test("a plan is open to the school's planners, for planning alone, and as long as they are that", async () => {
  const { server, admin, ann } = await planning();
  const teacher = await server.member('Tom', 'teacher');
  await inPlan(teacher).get('').expect(403);
  expect(await upgradeStatus(teacher, `${PLAN}/notes`)).toBe(403);
  for (const path of ['/members', '/privacy', '/new-year', '/overtime/2026-11', '/days/2026-11-02'])
    await inPlan(admin).get(path).expect(403);
  expect((await admin.read('/api/session')).schools.map(({ id }) => id)).toEqual([SCHOOL]);
  expect(await server.running.streams.ids()).toEqual([SCHOOL]);

  const department = { teacherIds: [], groupIds: [], roomIds: [], subjectIds: [], plannerIds: [ann.id] };
  const rename = (from, to) =>
    inPlan(ann).post('/rooms/edits', { change: [{ id: '101', from: { name: from }, to: { name: to } }] });
  await rename('101', 'Hall').expect(200);
  await admin.post('/rights/departments', { ...department, name: 'Law' }).expect(200);
  await admin
    .post('/rights/departments', { ...department, name: 'Arts', roomIds: ['101'], plannerIds: [] })
    .expect(200);
  await expect.poll(async () => (await server.stream(PLAN)).state.departments.size).toBe(2);
  expect((await rename('Hall', 'Mine')).body.code).toBe('other-department');
  await ann.post('/new-year/plan/switch', { open: false }).expect(403);

  const { socket } = await listen(ann, ['commit'], { schoolId: PLAN });
  await Promise.all([once(socket, 'disconnect'), admin.delete(`/members/${ann.id}`).expect(204)]);
  await inPlan(ann).get('').expect(403);
});

test('erasure reaches the plan, and those who are in the plan alone', async () => {
  const { server, admin, ann } = await planning();
  const plan = inPlan(ann);
  await plan.post('/pupils/edits', { add: [{ code: 'S1', name: 'Zenobia', groupIds: ['5a'] }] }).expect(200);
  await plan.post('/checkpoints', { name: 'Before Quintilia leaves' }).expect(200);
  for (const file of readdirSync(server.folder))
    expect(readFileSync(join(server.folder, file), 'latin1')).not.toMatch(/Quintilia|Zenobia/);
  const told = async () => JSON.stringify(await Promise.all(['', '/pupils', '/checkpoints'].map(plan.read)));
  expect(await told()).toMatch(/Quintilia.*Zenobia.*Quintilia/);

  const pupil = (await admin.read('/privacy')).people.find(({ kind }) => kind === 'pupil');
  expect(JSON.stringify((await admin.read(`/privacy/people/${pupil.id}`)).records)).toContain('Zenobia');
  for (const id of ['LEE', pupil.id]) await admin.post(`/privacy/people/${id}/erase`).expect(200);
  expect(await told()).not.toMatch(/Quintilia|Zenobia/);
  await ann.post('/new-year/plan/take-over', { force: true }).expect(200);
  expect(JSON.stringify([await ann.read(''), await ann.read('/pupils')])).not.toMatch(/Quintilia|Zenobia/);
  expect((await verifySchool(server.running.app.get(Storage), model, PLAN)).faults).toEqual([]);
});

test.each(['pending', 'taken over', 'set aside'])(
  'someone who is entered in the school and in a plan that is %s is erased once',
  async (fate) => {
    const { server, admin, ann, year } = await planning();
    const enter = async (where, name, pupil = 'Zenobia') => {
      await where.post('/teachers/edits', { add: [{ code: 'NEW', name }] }).expect(200);
      await where.post('/pupils/edits', { add: [{ code: 'S1', name: pupil, groupIds: ['6b'] }] }).expect(200);
      await where.post('/checkpoints', { name: `Hired ${name}` }).expect(200);
    };
    const streams = [ann, inPlan(ann)];
    if (fate === 'set aside') {
      await enter(inPlan(ann), 'Xaviera');
      await ann.post('/new-year/plan/switch', { open: false }).expect(204);
      const { id } = (await ann.post('/new-year/plan', { ...year, commandId: 'second' }).expect(200)).body;
      streams.push(apiClient(ann.url, ann.secret, id));
    }
    await enter(ann, 'Xaviera');
    await enter(streams.at(-1), 'Xaviera Yolanda');
    await streams
      .at(-1)
      .post('/pupils/edits', { add: [{ code: 'S2', name: 'Namesake', groupIds: ['6b'] }] })
      .expect(200);
    await ann.post('/pupils/edits', { add: [{ code: 'S2', name: 'Other', groupIds: ['6b'] }] }).expect(200);
    if (fate === 'taken over') {
      const [{ id }] = (await ann.read('/pupils')).filter(({ code }) => code === 'S2');
      await ann.post('/pupils/edits', { remove: [id] }).expect(200);
      await ann.post('/new-year/plan/take-over', { force: true }).expect(200);
    }
    const listed = async (pattern) =>
      (await admin.read('/privacy')).people.filter(({ name }) => pattern.test(name));
    const twice = await listed(/Xaviera|Zenobia/);
    expect(twice.map(({ kind }) => kind)).toEqual(['teacher', 'pupil']);
    const { records } = await admin.read(`/privacy/people/${twice[0].id}`);
    expect(Object.keys(records)).toEqual(expect.arrayContaining(['teachers', 'plan 1: teachers']));

    for (const { id } of twice) await admin.post(`/privacy/people/${id}/erase`).expect(200);
    for (const each of streams) {
      const told = await Promise.all(['', '/pupils', '/checkpoints', '/history?lines=5000'].map(each.read));
      expect(JSON.stringify(told)).not.toMatch(/Xaviera|Yolanda|Zenobia/);
    }
    expect((await listed(/^S2|Xaviera|Zenobia/)).map(({ name }) => name).sort()).toEqual([
      'S2 · Namesake',
      'S2 · Other',
    ]);
    expect((await verifySchool(server.running.app.get(Storage), model, PLAN)).faults).toEqual([]);
  },
);

test('a plan closes when it is taken over, and can go on if that is refused or undone', async () => {
  const { ann, year } = await planning();
  const plan = inPlan(ann);
  const rooms = async () => (await ann.read('')).rooms.map(({ code }) => code);
  expect((await ann.post('/new-year/plan', year)).body).toMatchObject({ id: PLAN, repeated: true });
  expect((await ann.post('/new-year/plan', { ...year, commandId: 'other' })).body.code).toBe('plan-open');
  expect((await ann.post('/new-year/plan/take-over', {})).body.code).toBe('not-over');
  await addRoom(plan, 'Lab').expect(200);
  await addRoom(ann, 'Gym').expect(200);
  expect(await rooms()).toEqual(['101', '102', 'Gym']);
  expect((await ann.post('/new-year/plan/preview')).body.meanwhile).toEqual([
    { what: 'room Gym', outcome: 'kept' },
  ]);

  const takeOver = () => ann.post('/new-year/plan/take-over', { force: true, commandId: 'once' }).expect(200);
  const { revision } = (await takeOver()).body;
  expect((await takeOver()).body).toMatchObject({ revision, repeated: true });
  expect(await rooms()).toEqual(['101', '102', 'Gym', 'Lab']);
  expect((await addRoom(plan, 'Late')).body.code).toBe('plan-closed');
  expect(await ann.read('/new-year/plan')).toEqual({ plan: null });
  expect((await ann.post('/new-year/plan/switch', { open: true })).body.code).toBe('year-begun');

  await ann.post(`/history/${revision}/revert`, { force: true }).expect(200);
  expect(await rooms()).toEqual(['101', '102', 'Gym']);
  await ann.post('/new-year/plan/switch', { open: true }).expect(204);
  await addRoom(plan, 'Late').expect(200);
  await ann.post('/new-year', { ...year, force: true, commandId: 'without' }).expect(200);
  await expect.poll(async () => (await plan.read('/new-year/plan')).plan.open).toBe(false);
});

test('a backup has the plan, and counts no school for it', async () => {
  const { server, ann } = await planning();
  await addRoom(inPlan(ann), 'Lab').expect(200);
  const file = join(temporaryFolder(), 'backup.jsonl.gz');
  expect(await writeBackup(server.running.app.get(Storage), file)).toMatchObject({ schools: 1 });

  const open = async (folder) => {
    const storage = openSqliteStorage(folder);
    await fill(storage, readBackup(file));
    return storage;
  };
  const restored = await testServer(null, { open });
  expect(await inPlan(restored.as(ann)).read('')).toEqual(await inPlan(ann).read(''));
});
