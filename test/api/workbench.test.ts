import { expect, test } from 'vitest';
import { at, PLAN, smallSchool } from '../support/school.js';
import { testServer } from '../support/server.js';

test('a stale edit names the colleague, a bad row stores nothing, and viewers see no addresses or observers', async () => {
  const server = await testServer(smallSchool());
  const [ada, ben, vi] = [
    await server.member('Ada'),
    await server.member('Ben'),
    await server.member('Vi', 'viewer'),
  ];
  const address = (email) => ({ change: [{ id: 'KIM', from: { email: '' }, to: { email } }] });
  await ada.post('/teachers/edits', address('kim@example.org')).expect(200);
  expect((await ben.post('/teachers/edits', address('k@example.org')).expect(409)).body.conflict.by).toBe(
    'Ada',
  );
  await ada
    .post('/courses/edits', {
      change: [{ id: 'ma5a', from: { observerIds: [] }, to: { observerIds: ['KIM'] } }],
    })
    .expect(200);
  expect(JSON.stringify(await vi.read(''))).not.toContain('example.org');
  expect((await vi.read('/courses')).courses.flatMap(({ observerIds }) => observerIds)).toEqual([]);

  const { revision } = await ada.read('');
  for (const [path, body, field] of [
    ['/rooms/edits', { add: [{ code: '103' }, { code: '104', capacity: -1 }] }, 'add.1.capacity'],
    ['/rooms/edits', { add: [{ name: 'No code' }] }, 'add.0.code'],
    ['/rooms/edits', { add: [[]] }, 'add'],
    ['/courses/edits', { add: [{ subjectId: 'Ma', weeks: { kind: 'rotation' } }] }, 'add.0.weeks'],
    ['/courses/edits', { add: [{ subjectId: 'Ma', split: [7] }] }, 'add.0.split'],
    ['/rules/edits', { add: [{ kind: 'ends-day', weight: 'heavy' }] }, 'add.0.weight'],
  ]) {
    expect((await ada.post(path, body).expect(400)).body.field).toBe(field);
  }
  expect((await ada.read('')).revision).toBe(revision);
});

test('a rule of every kind in the catalogue can be made from its description alone', async () => {
  const ada = await (await testServer(smallSchool())).member('Ada');
  const values = {
    count: 1,
    percent: 70,
    flag: true,
    place: 'edge',
    ranks: [[at('Mon 1')]],
    period: 1,
    tag: 'x',
    slots: [at('Mon 1')],
    rooms: ['101'],
    roomSets: [['101']],
  };
  const kinds = await ada.read('/rule-kinds');
  const add = kinds.map(({ name, params, whomTypes, whomRequired }) => ({
    kind: name,
    whom: whomRequired ? { type: whomTypes[0], ids: whomTypes[0] === 'rooms' ? ['102'] : null } : null,
    params: Object.fromEntries(params.map((param) => [param.name, values[param.type]])),
  }));
  await ada.post('/rules/edits', { add }).expect(200);
  expect(kinds.flatMap(({ params }) => params).filter(({ name, label }) => name === label)).toEqual([]);
  expect((await ada.read('/rules/summary')).map(({ kind }) => kind)).toEqual(kinds.map(({ name }) => name));
  const { faults } = await ada.read(`/timetables/${PLAN}/faults`);
  expect(faults.length).toBeGreaterThan(0);
  for (const { key, amount } of faults)
    await ada.post(`/timetables/${PLAN}/tolerances`, { key, amount }).expect(200);
  expect(await ada.read(`/timetables/${PLAN}/faults`)).toMatchObject({
    light: 'green',
    hard: 0,
    tolerated: { length: faults.length },
  });
});

test('an imported name with stray spaces can be corrected', async () => {
  const ada = await (await testServer(smallSchool().room('101', { name: ' Lab ' }))).member('Ada');
  await ada
    .post('/rooms/edits', { change: [{ id: '101', from: { name: ' Lab ' }, to: { name: 'Studio' } }] })
    .expect(200);
  expect((await ada.read('')).rooms[0].name).toBe('Studio');
});

test("a chain's moves can be posted as they come", async () => {
  const ada = await (await testServer(smallSchool())).member('Ada');
  const [{ moves }] = await ada.read(`/timetables/${PLAN}/chains/ma5a?day=0&period=0`);
  await ada.post(`/timetables/${PLAN}/moves`, { moves }).expect(200);
  const { placements } = await ada.read(`/timetables/${PLAN}/placements`);
  expect(placements.find(({ lessonId }) => lessonId === 'ma5a').slot).toEqual(at('Mon 1'));
  await ada.get(`/timetables/${PLAN}/chains/ma5a?day=0`).expect(400);
});
