import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs';
import { range } from '../../../src/events/domain/collections.js';
import { personal } from '../../../src/events/domain/personal.js';
import { Storage } from '../../../src/events/storage/storage.js';
import { openSqliteStorage } from '../../../src/events/storage/sqlite/sqlite-storage.js';
import { Stream } from '../../../src/events/stream.js';
import { verifySchool } from '../../../src/events/verify.js';
import { Erasure } from '../../../src/history/erasure.js';
import { model } from '../../../src/model.js';
import { pupils, SchoolRenamed, teachers } from '../../../src/school/domain/events.js';
import { markAbsence } from '../../../src/substitution/domain/commands.js';
import { absent, covers, dailySchool, enter } from '../../support/ledger.js';
import { commit } from '../../support/planners.js';
import { MORNING } from '../../support/school.js';
import { SCHOOL, testServer } from '../../support/server.js';

const DETAILS = /Quintilia|QUX|Migraine/i;

/** The teacher LEE is Quintilia, who has covered, been ill and signed in. */
async function schoolWithQuintilia({ snapshot = false } = {}) {
  const school = dailySchool().teacher('LEE', {
    personal: personal('LEE', { code: 'QUX', name: 'Quintilia' }),
  });
  covers(school, 'LEE', '2026-11-02');
  enter(school, 'LEE', '2026-11-03', '0.5');
  absent(school, 'LEE', '2026-11-04', { note: 'Migraine' });
  absent(school, 'KIM', '2026-11-04', { note: 'Dentist' });
  if (snapshot)
    school.given(...range(4000).map(() => SchoolRenamed.of({ from: 'Test School', to: 'Test School' })));
  const server = await testServer(school);
  server.clock.moment = '2026-11-05T08:00:00Z';
  const own = await server.member('Quintilia', 'teacher', { teacherId: 'LEE' });
  return { server, own, admin: await server.member('Ada', 'admin') };
}

const everything = (value) => JSON.stringify(value, (_, part) => (part instanceof Map ? [...part] : part));

test("an export holds one person's details, and nobody else's", async () => {
  const { admin } = await schoolWithQuintilia();
  const dossier = await admin.read('/privacy/people/LEE');
  expect(dossier).toMatchObject({
    accounts: [{ username: 'quintilia' }],
    records: {
      absences: [{ note: { details: 'Migraine' } }],
      decisions: [{ kind: 'cover' }],
      postings: [{ amount: '0.5' }],
    },
  });
  expect(dossier.changesAbout[0].lines).toContainEqual(expect.stringContaining('Marked QUX absent'));
  expect(JSON.stringify(dossier)).not.toContain('Dentist');
});

test('after erasure the name is in no answer, no server and no file, and totals and chain are unchanged', async () => {
  const { server, own, admin } = await schoolWithQuintilia({ snapshot: true });
  const storage = openSqliteStorage(server.folder);
  onTestFinished(() => storage.close());
  const other = await Stream.open(SCHOOL, {
    storage,
    model,
    clock: server.clock,
    report: (error) => expect.unreachable(error),
  });
  onTestFinished(() => other.close());
  await commit(server, (state) => SchoolRenamed.set(state, 'Renamed'));
  await expect.poll(() => other.revision).toBe(2);
  expect(everything(await other.stateAt(1))).toMatch(DETAILS);
  const keys = (await storage.documents.list('keys', `${SCHOOL}/LEE`)).map(({ value }) => value.key);
  expect(keys).toHaveLength(2);

  await admin.post('/privacy/people/LEE/erase', { commandId: 'once' }).expect(200);
  expect((await admin.post('/privacy/people/LEE/erase', { commandId: 'once' })).body.repeated).toBe(true);

  for (const path of [
    '',
    `?asOf=${MORNING}`,
    '/overtime/2026-11',
    '/history?teacherId=LEE&lines=100',
    '/privacy',
  ]) {
    expect(JSON.stringify(await admin.read(path))).not.toMatch(DETAILS);
  }
  await expect.poll(() => other.revision).toBe(3);
  expect(everything([other.state, await other.stateAt(1), await other.journal.at(1)])).not.toMatch(DETAILS);
  for (const file of readdirSync(server.folder)) {
    const bytes = readFileSync(join(server.folder, file), 'latin1');
    expect([file, /Quintilia|Migraine/i.test(bytes), keys.some((key) => bytes.includes(key))]).toEqual([
      file,
      false,
      false,
    ]);
  }
  await own.get('/overtime/2026-11').expect(401);
  expect((await admin.read('/overtime/2026-11')).total).toBe('1.5');
  expect(await verifySchool(server.running.app.get(Storage), model, SCHOOL)).toMatchObject({
    faults: [],
    snapshots: 1,
  });
});

test('an erased teacher cannot be given a name that would not be stored, and an admin cannot erase themselves', async () => {
  const { server, admin } = await schoolWithQuintilia();
  expect((await admin.post(`/privacy/people/${admin.id}/erase`)).body.code).toBe('needed-account');
  await admin.post('/privacy/people/LEE/erase').expect(200);
  const rename = (state) =>
    teachers.save(state, {
      ...state.teachers.get('LEE'),
      personal: personal('LEE', { code: 'N', name: 'New' }),
    });
  await expect(commit(server, rename)).rejects.toMatchObject({ code: 'erased' });
});

test('absence notes are erased when their retention time is over, and the absences stay', async () => {
  const { server } = await schoolWithQuintilia();
  const stream = await server.stream();
  const notes = () => [...stream.state.absences.values()].flatMap(({ note }) => (note ? [note.details] : []));
  await stream.execute(
    markAbsence,
    { teacherId: 'KIM', from: '2026-12-01', to: '2026-12-01', note: 'Course' },
    { actor: 'system' },
  );
  server.clock.moment = '2027-01-31T08:00:00Z';
  const later = await server.member('Bea', 'admin');
  await later.put('/privacy/retention', { months: 2 }).expect(200);
  expect(notes()).toEqual(['Migraine', 'Dentist', 'Course']);

  server.clock.moment = '2027-02-01T08:00:00Z';
  await server.running.app.get(Erasure).expireNotes(stream);
  expect(notes()).toEqual([null, null, 'Course']);
  expect(everything(await stream.stateAt(1))).not.toMatch(/Migraine|Dentist/);
  expect(stream.state.teachers.get('LEE').personal.details.name).toBe('Quintilia');
});

test('erasure also takes the name out of remarks, reasons, checkpoints and shared notes, and leaves the rest', async () => {
  const { server, admin } = await schoolWithQuintilia({ snapshot: true });
  const { documents } = server.running.app.get(Storage);
  const notes = new Doc();
  notes.getText('notes').insert(0, 'Ring quintilia, then KIM');
  await documents.put('notes', SCHOOL, {
    update: Buffer.from(encodeStateAsUpdate(notes)).toString('base64'),
  });
  const remark = {
    kind: 'note',
    date: '2026-11-06',
    period: 0,
    lessonId: 'maFri',
    staffRemark: 'Tasks from QUX and KIM',
  };
  await admin.post('/decisions', { measures: [remark], reason: "At Quintilia's wish" }).expect(200);
  await admin.post('/checkpoints', { name: 'Before Quintilias leave' }).expect(200);
  await commit(server, () =>
    range(4000).map(() => SchoolRenamed.of({ from: 'Test School', to: 'Test School' })),
  );
  const told = async () =>
    JSON.stringify([
      await admin.read('/history?limit=3&before=4'),
      await admin.read('/days/2026-11-06'),
      await admin.read('/checkpoints'),
    ]);
  expect(await told()).toContain("At Quintilia's wish");

  await admin.post('/privacy/people/LEE/erase').expect(200);

  for (const words of ["At …'s wish", 'Tasks from … and KIM', 'Before … leave'])
    expect(await told()).toContain(words);
  const stream = await server.stream();
  expect(everything([stream.state, await stream.stateAt(4), await stream.stateAt(3)])).not.toMatch(DETAILS);
  for (const { value } of await documents.list('snapshot-pieces', SCHOOL))
    expect(inflateSync(Buffer.from(value.packed, 'base64')).toString()).not.toMatch(/Quintilia|from QUX/);
  for (const file of readdirSync(server.folder))
    expect(readFileSync(join(server.folder, file), 'latin1')).not.toMatch(/Quintilia|from QUX/i);
  applyUpdate(notes, Buffer.from((await documents.get('notes', SCHOOL)).value.update, 'base64'));
  expect(notes.getText('notes').toJSON()).toBe('Ring …, then KIM');
  expect((await verifySchool(server.running.app.get(Storage), model, SCHOOL)).faults).toEqual([]);
});

test('a pupil can be erased, and a namesake whose whole name was written stays', async () => {
  const { server, admin } = await schoolWithQuintilia();
  const pupil = (id, name) =>
    pupils.Added.of({ id, personal: personal(id, { code: id, name }), groupIds: ['5a'] });
  await commit(server, () => [pupil('P1', 'Zoe Varga'), pupil('P2', 'Zoe Okafor')]);
  await admin.post('/checkpoints', { name: 'Zoe Varga left' }).expect(200);
  await admin.post('/checkpoints', { name: 'Zoe Okafor came' }).expect(200);
  await admin.post('/privacy/people/P1/erase').expect(200);
  const { checkpoints, pupils: listed } = (await server.stream()).state;
  expect([...checkpoints.values()].map(({ name }) => name)).toEqual(['… … left', 'Zoe Okafor came']);
  expect([...listed.values()].map((each) => each.personal.details?.name)).toEqual([undefined, 'Zoe Okafor']);
});
