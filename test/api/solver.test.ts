import { expect, test } from 'vitest';
import { personal } from '../../src/events/domain/personal.js';
import { slotsOf } from '../../src/school/domain/grid.js';
import { unavailable } from '../../src/timetable/domain/rules/kinds/unavailable.js';
import { maxDays } from '../../src/timetable/domain/rules/kinds/max-days.js';
import { at, PLAN, smallSchool } from '../support/school.js';
import { testServer } from '../support/server.js';
import { listen } from '../support/sockets.js';

/** One wish can never be met, so the solver goes on until it is stopped. */
async function solving() {
  const server = await testServer(
    smallSchool()
      .lesson('new', 'Bi 5a BIO')
      .rule(maxDays, { days: 0 }, { whom: { type: 'teachers', ids: ['BIO'] }, weight: 5 }),
  );
  const [ada, ben] = [await server.member('Ada'), await server.member('Ben')];
  const pushes = await listen(ben, ['solver']);
  const run = (await ada.post('/solver', { timetableId: PLAN, seconds: 600 }).expect(200)).body;
  await expect
    .poll(() => pushes.last('solver')?.progress)
    .toMatchObject({
      lessons: 5,
      placed: 5,
      cost: 5,
      costs: [{ rule: { en: expect.stringContaining('0 days') }, cost: 5 }],
    });
  return { server, ada, ben, run };
}

const move = (who, from, to) =>
  who
    .post(`/timetables/${PLAN}/moves`, { moves: [{ lessonId: 'ma5a', from: at(from), to: at(to) }] })
    .expect(200);

test('editing goes on during a run, and accepting shows those edits first and can be undone', async () => {
  const { ada, ben, run } = await solving();
  expect((await ben.post('/solver', { timetableId: PLAN })).body.message).toBe('Ada is running the solver.');
  await move(ben, 'Mon 3', 'Tue 1');
  await ada.post('/solver/stop').expect(204);
  const { review } = await ada.read('/solver');
  expect(review).toMatchObject({
    current: { unplaced: 1 },
    proposed: { unplaced: 0, hard: 0 },
    changesSince: [{ by: 'Ben' }],
  });

  await move(ben, 'Tue 1', 'Tue 2');
  const accept = async (seenRevision) => (await ada.post(`/solver/${run.id}/accept`, { seenRevision })).body;
  expect(await accept(review.revision)).toMatchObject({ code: 'changed-since', conflict: { by: 'Ben' } });

  const before = await ada.read(`/timetables/${PLAN}/placements`);
  const { revision } = await accept(before.revision);
  expect(revision).toBe(before.revision + 1);
  expect((await ada.read(`/timetables/${PLAN}/faults`)).unplaced).toBe(0);
  await ada.post(`/history/${revision}/revert`).expect(200);
  expect((await ada.read(`/timetables/${PLAN}/placements`)).placements).toEqual(before.placements);
});

test('a run that a shutdown cuts short keeps its best timetable', async () => {
  const { server, ada } = await solving();
  await server.restart();
  expect(await ada.read('/solver')).toMatchObject({
    run: { status: 'finished' },
    review: { proposed: { unplaced: 0 } },
  });
});

test("a result says why it is incomplete, in the teacher's present code", async () => {
  const closed = slotsOf(smallSchool().state.grid).slice(1);
  const school = smallSchool()
    .lesson('more', 'Ma 6b MAY')
    .rule(unavailable, { slots: closed }, { whom: { type: 'teachers', ids: ['MAY'] } });
  const ada = await (
    await testServer(school.teacher('MAY', { personal: personal('MAY', { code: 'MÜL', name: '' }) }))
  ).member('Ada');
  await ada.post('/solver', { timetableId: PLAN, days: [5] }).expect(400);
  await ada.post('/solver', { timetableId: PLAN, teacherIds: ['MAY'], seconds: 600 }).expect(200);
  await expect.poll(async () => (await ada.read('/solver')).run.status, { timeout: 30_000 }).toBe('finished');
  const { run, review } = await ada.read('/solver');
  expect(review.reasons).toMatchObject([
    { type: 'proof', message: 'With the rest frozen: 5a has 3 periods and 2 open slots.' },
    { type: 'proof', message: 'With the rest frozen: MÜL has 2 periods and 1 open slot.' },
  ]);
  expect(review.unplaced).toMatchObject([{ why: expect.stringContaining('MÜL') }]);
  expect(run.curve.at(-1)).toMatchObject({ unplaced: 1 });
});
