import { expect, test } from 'vitest';
import { makeDecisions } from '../../src/substitution/domain/commands.js';
import { coveredSchool, OTHER_ROOM, run } from '../support/publishing.js';
import { MONDAY } from '../support/school.js';
import { apiClient, SCHOOL, testServer } from '../support/server.js';
import { listen } from '../support/sockets.js';

const STAFF_ONLY = /Migraine|illness|back row/i;

async function setUp() {
  const server = await testServer(coveredSchool());
  return { server, ada: await server.member('Ada', 'admin') };
}

test("no byte for a pupils' screen holds a reason or a staff remark, whatever it asks for", async () => {
  const { server, ada } = await setUp();
  const { secret } = (await ada.post('/screens', { name: 'Hall', profileId: 'pupils' }).expect(200)).body;
  const hall = apiClient(server.url, secret);
  const auth = { token: secret, channels: ['display', 'plan'], profileId: 'staff' };
  const { heard, last } = await listen(hall, [], { auth });
  await run(server, makeDecisions, {
    measures: [{ ...OTHER_ROOM.measures[0], staffRemark: 'Shut the back row' }],
  });
  await expect.poll(() => last('display-edits')).toBeDefined();
  const answers = [await hall.get('/display?profileId=staff'), await hall.get('/my-plan?kind=class&id=5a')];
  for (const bytes of [JSON.stringify(heard), ...answers.map(({ text }) => text)]) {
    expect(bytes).toContain('Bring an atlas');
    expect(bytes).not.toMatch(STAFF_ONLY);
  }
  await hall.get('/my-plan?kind=teacher&id=KIM').expect(403);
  expect((await ada.get('/display')).text).toContain('back row');
});

test('the public view is off until it is switched on, and names nobody', async () => {
  const { server, ada } = await setUp();
  const view = () => server.anonymous.get(`/api/public/${SCHOOL}/display`);
  await view().expect(404);
  await ada.post('/public-view', { on: true }).expect(200);
  const { text, body } = await view().expect(200);
  expect(body.days[0].lines.map(({ groups }) => groups.now)).toEqual(['5a', '6b']);
  expect(text).not.toMatch(/MAY|ENG|KIM|LEE|atlas/);
  expect(text).not.toMatch(STAFF_ONLY);
});

test('a screen collects its token once, after its code is entered, and follows a change of profile', async () => {
  const { server, ada } = await setUp();
  const pairing = (await server.anonymous.post('/api/pairings').expect(200)).body;
  const collect = (body = pairing) => server.anonymous.post('/api/pairings/collect', body);
  const pair = (code) => ada.post('/screens', { name: 'Hall', profileId: 'staff', code });
  expect((await collect()).body.token).toBeNull();
  expect((await pair('0000').expect(404)).body.field).toBe('code');
  const screen = (await pair(pairing.code.toLowerCase().replace(/.{4}/, '$& ')).expect(200)).body;
  await collect({ ...pairing, secret: 'guessed' }).expect(404);
  const { last } = await listen(apiClient(server.url, (await collect()).body.token), ['display']);
  await collect().expect(404);
  await expect.poll(() => last('display')?.days[0].absent).toEqual(['ENG', 'MAY']);
  await ada.post(`/screens/${screen.id}/profile`, { profileId: 'pupils' }).expect(200);
  await expect.poll(() => last('display').days[0].absent).toEqual([]);
  expect(await ada.read('/screens')).toMatchObject([{ name: 'Hall', profileId: 'pupils' }]);
});

test("a teacher sees their own reports, and never a colleague's", async () => {
  const { server, ada } = await setUp();
  const [kim, lee] = [
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
    await server.member('Lee', 'teacher', { teacherId: 'LEE' }),
  ];
  await kim.post('/absence-reports', { from: MONDAY, to: MONDAY, note: 'Dentist' }).expect(200);
  const notes = async (member) => (await member.read('/absence-reports')).map(({ note }) => note);
  expect([await notes(kim), await notes(lee), await notes(ada)]).toEqual([['Dentist'], [], ['Dentist']]);
});

test('a teacher withdraws their own report, but not a colleague’s or one that has been answered', async () => {
  const { server, ada } = await setUp();
  const [kim, lee] = [
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
    await server.member('Lee', 'teacher', { teacherId: 'LEE' }),
  ];
  const report = async () =>
    `/absence-reports/${(await kim.post('/absence-reports', { from: MONDAY, to: MONDAY })).body.id}`;
  const first = await report();
  await lee.post(`${first}/withdraw`, {}).expect(404);
  await kim.post(`${first}/withdraw`, {}).expect(200);
  expect(await ada.read('/absence-reports')).toEqual([]);
  await ada.post(`${first}/answer`, { accept: true }).expect(404);

  const second = await report();
  await ada.post(`${second}/answer`, { accept: false }).expect(200);
  expect((await kim.post(`${second}/withdraw`, {}).expect(409)).body.code).toBe('answered');
});
