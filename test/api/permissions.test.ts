import { expect, test } from 'vitest';
import { PERMISSIONS, PERMISSIONS_OF } from '../../src/access/domain/permissions.js';
import { setExtraTime } from '../../src/exams/domain/settings-commands.js';
import { CHANNELS } from '../../src/live/domain/protocol.js';
import { setEmployment } from '../../src/statistics/domain/commands.js';
import { tuesdaySchool } from '../scenarios/joints/joint-school.js';
import { TUESDAY } from '../support/cover.js';
import { MONDAY, PLAN, smallSchool } from '../support/school.js';
import { apiClient, SCHOOL, testServer } from '../support/server.js';
import { listen, upgradeStatus } from '../support/sockets.js';

/** Every route that Express knows, with what it declares in the OpenAPI document. */
async function routesOf(server) {
  const { paths } = await server.anonymous.read('/api/openapi.json');
  const layers = server.running.app
    .getHttpAdapter()
    .getInstance()
    .router.stack.filter(({ route }) => route?.path.startsWith('/api'));
  return layers.flatMap(({ route }) =>
    Object.keys(route.methods).map((method) => ({
      method,
      name: `${method.toUpperCase()} ${route.path}`,
      path: route.path.replace(':schoolId', SCHOOL).replace(/:\w+/g, '1'),
      needs: paths[route.path.replace(/:(\w+)/g, '{$1}')]?.[method]?.['x-needs'],
    })),
  );
}

/** A caller for each role, and an admin of another school. */
async function everyone(server) {
  const admin = await server.member('Admin1', 'admin');
  const { secret } = (await admin.post('/tokens', { name: 'Hall', role: 'display' })).body;
  await server.addSchool('other', smallSchool());
  const callers = [
    { role: 'display', caller: apiClient(server.url, secret) },
    { role: 'admin', caller: admin },
  ];
  for (const role of ['planner', 'teacher', 'viewer'])
    callers.push({ role, caller: await server.member(role, role) });
  const stranger = await server.member('Stranger', 'admin', { schoolId: 'other' });
  return [...callers, { role: 'stranger', caller: stranger }].map((each) => ({
    ...each,
    may: (permission) => !!PERMISSIONS_OF[each.role]?.includes(permission),
  }));
}

test('every route declares what it needs, and only these need nothing', async () => {
  const routes = await routesOf(await testServer());
  const known = [...PERMISSIONS, 'nothing', 'credentials', 'operator'];
  expect(routes.filter(({ needs }) => !known.includes(needs))).toEqual([]);
  expect(
    routes
      .filter(({ needs }) => needs === 'nothing')
      .map(({ name }) => name)
      .sort(),
  ).toEqual([
    'GET /api/calendars/:school/:file',
    'GET /api/health',
    'GET /api/metrics',
    'GET /api/openapi.json',
    'GET /api/public/:school/display',
    'GET /api/ready',
    'GET /api/session/oidc',
    'GET /api/session/oidc/callback',
    'GET /api/session/options',
    'POST /api/pairings',
    'POST /api/pairings/collect',
    'POST /api/session',
    'POST /api/session/link',
  ]);
  expect(
    routes.filter(({ name, needs }) => name.includes(':schoolId') && !PERMISSIONS.includes(needs)),
  ).toEqual([]);
});

test(
  'every route refuses those without its permission, and fails for nobody',
  { timeout: 120_000 },
  async () => {
    const server = await testServer(smallSchool());
    const callers = await everyone(server);
    const wrong = [];
    for (const { method, name, path, needs } of (await routesOf(server)).filter(
      ({ needs }) => needs !== 'nothing',
    )) {
      if ((await server.anonymous[method](path)).status !== 401) wrong.push(`${name} without credentials`);
      for (const { role, caller, may } of needs === 'credentials' ? [] : callers) {
        const { status } = await caller[method](path);
        if (may(needs) ? status === 401 || status === 403 || status >= 500 : status !== 403)
          wrong.push(`${name} as ${role}: ${status}`);
      }
    }
    expect(wrong).toEqual([]);
  },
);

test('every socket channel checks its permission', async () => {
  const server = await testServer(smallSchool());
  for (const { role, caller, may } of await everyone(server)) {
    for (const [channel, needs] of Object.entries(CHANNELS)) {
      const { refusal } = await listen(caller, [channel]);
      expect(refusal?.status, `${channel} as ${role}`).toBe(may(needs) ? undefined : 403);
    }
  }
});

test('every Yjs room checks its permission, and a draft needs more than a published timetable', async () => {
  const server = await testServer(smallSchool());
  const callers = await everyone(server);
  const admin = callers.find(({ role }) => role === 'admin').caller;
  const { room } = await admin.read(`/timetables/${PLAN}/room`);
  const check = async (name, needs) => {
    expect(await upgradeStatus(server.anonymous, name)).toBe(401);
    for (const { role, caller, may } of callers)
      expect(await upgradeStatus(caller, name), `${name} as ${role}`).toBe(may(needs) ? 101 : 403);
  };
  await check(`${SCHOOL}/notes`, 'notes.read');
  await check(`${SCHOOL}/presence/cover`, 'presence.share');
  await check(room, 'drafts.read');
  await admin
    .post(`/timetables/${PLAN}/publication`, { validity: { from: MONDAY, until: null } })
    .expect(200);
  await check(room, 'timetable.read');
});

test('a viewer learns nothing of drafts, and a teacher sees only their own overtime', async () => {
  const server = await testServer(smallSchool());
  const [viewer, kim] = [
    await server.member('Vi', 'viewer'),
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
  ];
  expect(await viewer.read('/timetables')).toEqual([]);
  await viewer.get(`/timetables/${PLAN}/placements`).expect(404);
  await viewer.get('?asOf=2026-11-02T07:00:00Z').expect(403);
  expect((await kim.read('/overtime/2026-11')).rows.map(({ code }) => code)).toEqual(['KIM']);
});

test("no answer to a teacher or a viewer holds a colleague's absence reason or pay, or a pupil's name", async () => {
  const school = tuesdaySchool().duty('Yard Tue 1/2 KIM').pupil('Quintilia', '5a');
  school.run(setExtraTime, { pupilId: 'Quintilia', percent: 50 });
  school.latin('Tue 1', 'LEE', { pupilIds: ['Quintilia'] });
  school.absent('KIM', { from: TUESDAY, reasonId: 'illness', note: 'Migraine' });
  school.book('Tue 5', { teacherIds: ['LEE'], groupIds: ['6b'], rate: '77.77' });
  school.run(setEmployment, { teacherId: 'LEE', from: '2026-08', share: '1', rate: '77.77' });
  const secrets = [/Quintilia/, /Migraine/, /illness/i, /77\.77/];
  const server = await testServer(school);
  const [rosterId] = school.state.rosters.keys();
  const values = { date: TUESDAY, from: TUESDAY, to: TUESDAY, month: '2026-11', timetableId: PLAN, rosterId };
  const { paths } = await server.anonymous.read('/api/openapi.json');
  // Files are left out, since their text is compressed.
  const reads = Object.entries(paths).filter(
    ([path, { get }]) => path.includes('{schoolId}') && get?.responses[200]?.content?.['application/json'],
  );
  async function told(role, open = role) {
    const caller = await server.member(role, role, { teacherId: 'MAY' });
    let all = '';
    for (const [path, { get }] of reads.filter(([, { get }]) =>
      PERMISSIONS_OF[open].includes(get['x-needs']),
    )) {
      const asked = get.parameters.filter(({ name, in: place }) => place === 'query' && name in values);
      const query = Object.fromEntries(asked.map(({ name }) => [name, values[name]]));
      if (path.endsWith('/calendar')) query.teacherId = 'LEE';
      if (path.endsWith('/my-plan')) Object.assign(query, { kind: 'teacher', id: 'KIM' });
      all += (await caller.get(path.replace(/\{(\w+)\}/g, (_, name) => values[name] ?? SCHOOL)).query(query))
        .text;
    }
    return secrets.filter((secret) => secret.test(all));
  }
  expect([await told('teacher'), await told('viewer')]).toEqual([[], []]);
  // The same routes tell a planner of the pupil and the pay, so the search does reach them.
  expect(await told('planner', 'teacher')).toEqual(expect.arrayContaining([secrets[0], secrets[3]]));
});

test('a page on another site gets neither routes nor sockets, whatever credentials it has', async () => {
  const server = await testServer(smallSchool());
  const ada = await server.member('Ada');
  const headers = { origin: 'https://elsewhere.example' };
  expect((await ada.post('/timetables', { name: 'x' }).set(headers)).body.code).toBe('foreign-origin');
  expect((await listen(ada, ['commit'], { extraHeaders: headers })).refusal.code).toBe('foreign-origin');
  expect(await upgradeStatus(ada, `${SCHOOL}/notes`, headers)).toBe(403);
  expect(await upgradeStatus(ada, `${SCHOOL}/notes`, { origin: server.url })).toBe(101);
});
