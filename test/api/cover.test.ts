import { expect, test } from 'vitest';
import { CoverSchool, ref, TUESDAY } from '../support/cover.js';
import { MONDAY } from '../support/school.js';
import { testServer } from '../support/server.js';

const DAY = `/days/${MONDAY}`;
const VACANCY = { ...ref('5a Mon 1'), absentId: 'A' };

async function setUp() {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A A B')
    .timetable('6b', 'Mon', 'B')
    .teacher('X')
    .publish();
  const absenceId = school.absent('A');
  const server = await testServer(school);
  return { server, absenceId, ada: await server.member('Ada') };
}

test('bad decisions, absences and settings are refused with the field at fault, and store nothing', async () => {
  const { ada, absenceId } = await setUp();
  const good = { ...VACANCY, kind: 'cover', substituteId: 'X' };
  const decide = (change) => [
    'post',
    '/decisions',
    { measures: [good, { ...good, ...ref('5a Mon 2'), ...change }] },
  ];
  const span = { from: MONDAY, to: MONDAY };
  for (const [[method, path, body], status, field] of [
    [decide({ kind: 'vanish' }), 400, 'measures.1.kind'],
    [decide({ substituteId: undefined }), 400, 'measures.1.substituteId'],
    [decide({ substituteId: 'nobody' }), 404, 'measures.1.substituteId'],
    [decide({ value: '1e3' }), 400, 'measures.1.value'],
    [decide({ period: 6 }), 400, 'measures.1.period'],
    [decide({ roomIds: ['R6b', 'R6b'] }), 400, 'measures.1.roomIds'],
    [decide({ kind: 'move' }), 400, 'measures.1.to'],
    [decide({ kind: 'swap', others: [ref('5a Mon 2')] }), 400, 'measures.1.others'],
    [decide({ kind: 'pull', others: [ref('6b Mon 1')] }), 400, 'measures.1.others'],
    [decide({ kind: 'dissolve', others: [ref('5a Mon 3')] }), 400, 'measures.1.others'],
    [decide({ kind: 'form-teacher', groupIds: ['5a'] }), 400, 'measures.1.groupIds'],
    [decide({ kind: 'room', roomIds: ['R6b'] }), 400, 'measures.1.absentId'],
    [decide(ref('5a Mon 1')), 409, 'measures.1'],
    [['post', '/absences', span], 400, 'teacherId'],
    [['post', '/absences', { ...span, roomIds: ['nowhere'] }], 404, 'roomIds'],
    [['post', '/absences', { ...span, groupIds: ['5a'], released: true }], 400, 'released'],
    [['post', '/absences', { ...span, teacherId: 'B', periods: [0, 6] }], 400, 'periods'],
    [['post', '/absences', { ...span, teacherId: 'B', to: '2126-11-02' }], 400, 'to'],
    [['patch', `/absences/${absenceId}`, { from: TUESDAY }], 400, 'to'],
    [['patch', `/absences/${absenceId}`, { reasonId: 'whim' }], 404, 'reasonId'],
    [['post', '/long-term-covers', { ...span, absentId: 'A', substituteId: 'A' }], 400, 'substituteId'],
    [
      ['patch', '/cover-settings', { criteria: [{ criterion: 'freed', weight: -1 }] }],
      400,
      'criteria.0.weight',
    ],
    [['patch', '/cover-settings/teachers/X', { standBy: [{ day: 5, period: 0 }] }], 400, 'standBy.0'],
    [['post', '/cover-settings/supply-teachers', { code: 'x', name: 'Twin' }], 409, 'code'],
    [['post', '/cover-settings/reasons', { name: ' ' }], 400, 'name'],
  ]) {
    expect.soft((await ada[method](path, body)).body, JSON.stringify(body)).toMatchObject({ status, field });
  }
  expect((await ada.read('')).revision).toBe(1);
});

test("a proposal stores nothing, and one that a colleague has overtaken is refused whole with the colleague's name", async () => {
  const { server, ada } = await setUp();
  const proposal = await ada.read(`${DAY}/proposal`);
  expect(proposal).toMatchObject({ revision: 1, open: 0, optimal: true });
  const ben = await server.member('Ben');
  await ben
    .post('/decisions', { measures: [{ ...VACANCY, ...ref('5a Mon 2'), kind: 'independent' }] })
    .expect(200);
  const { body } = await ada
    .post('/decisions', { measures: proposal.options.map(({ measure }) => measure) })
    .expect(409);
  expect(body).toMatchObject({ code: 'vacancy-filled', field: 'measures.1', conflict: { by: 'Ben' } });
  expect((await ada.read(DAY)).decisions).toHaveLength(1);
});

test('a rearranged week stores nothing until it is accepted, and is then one commit', async () => {
  const { ada, absenceId } = await setUp();
  await ada.patch(`/absences/${absenceId}`, { periods: [1] }).expect(200);
  const { revision, ways, open } = await ada.read(`${DAY}/rearrangement`);
  expect([ways.map(({ lessons }) => lessons.map(({ newWhen }) => newWhen)), open]).toEqual([
    [['Mon 3', 'Mon 2']],
    [],
  ]);
  const body = { rearrangements: ways.map(({ rearrangement }) => rearrangement) };
  expect((await ada.post('/rearrangements', body).expect(200)).body.revision).toBe(revision + 1);
  expect((await ada.read(DAY)).decisions).toMatchObject([{ kind: 'swap', counts: [] }]);
  expect((await ada.post('/rearrangements', body).expect(409)).body.conflict.by).toBe('Ada');
});

test('decisions, drafts and settings outlast a restart, and options speak the language asked for', async () => {
  const { server, ada } = await setUp();
  await ada.patch('/cover-settings', { criteria: [{ criterion: 'in-gap', weight: 7 }] }).expect(200);
  await ada.post(`${DAY}/release`, { status: 'draft' }).expect(200);
  await ada
    .post('/decisions', {
      measures: [{ ...VACANCY, kind: 'reassign', substituteId: 'B', staffRemark: 'Thanks' }],
    })
    .expect(200);
  const before = await ada.read(DAY);
  await server.restart();
  expect(await ada.read(DAY)).toEqual(before);
  expect(before).toMatchObject({
    release: 'draft',
    decisions: [{ open: ['b 6b (Mon, 2 Nov 2026, period 1)'] }],
  });
  const { body } = await ada
    .get(`${DAY}/options?period=1&lessonId=5a-Mon-2&absentId=A`)
    .set('Accept-Language', 'de');
  expect(body.find(({ text }) => text === 'B vertritt mit b').reasons).toContainEqual({
    criterion: 'in-gap',
    points: 7,
    text: 'Hohlstunde',
  });
});
