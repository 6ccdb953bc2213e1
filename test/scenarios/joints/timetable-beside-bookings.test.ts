import { expect, test } from 'vitest';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { createDraft } from '../../../src/timetable/domain/versions.js';
import { TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { at, PLAN } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { tuesdaySchool } from './joint-school.js';

/** A draft has KIM's lesson in period 2, where he has a meeting, and where its room is booked a week later. */
async function setUp() {
  const school = tuesdaySchool();
  school.meet('Tue 2', ['KIM']);
  school.book('Tue+ 2', { kind: 'booking', title: 'Choir', roomIds: ['R6b'] });
  school.book('Tue 5', { teacherIds: ['KIM'] });
  const timetableId = school.run(createDraft, { name: 'Next', copyOf: PLAN })[0].data.id;
  school.run(moveLessons, {
    timetableId,
    moves: [{ lessonId: '6b-Tue-1', from: at('Tue 1'), to: at('Tue 2') }],
  });
  const server = await testServer(school);
  const ada = await server.member('Ada');
  const clashes = async (query = '') => (await ada.read(`/bookings/clashes?${query}`)).clashes;
  return { server, ada, timetableId, clashes, draft: `timetableId=${timetableId}` };
}

test('before a timetable is published, all bookings that it would clash with are listed', async () => {
  const { server, ada, clashes, draft } = await setUp();
  expect(await clashes(`${draft}&from=${TUESDAY}`)).toMatchObject([
    { name: 'Talk', date: TUESDAY, period: 1, who: ['KIM'], lessons: ['kim 6b'], editable: false },
    { name: 'Choir', who: ['R6b'], lessons: ['kim 6b'], editable: true },
  ]);
  expect(await clashes(`${draft}&from=${WEDNESDAY}`)).toMatchObject([{ name: 'Choir' }]);
  expect(await clashes(`${draft}&from=${TUESDAY}&until=${WEDNESDAY}`)).toMatchObject([{ name: 'Talk' }]);
  expect(await clashes()).toEqual([]);
  await ada.get(`/bookings/clashes?${draft}&from=${WEDNESDAY}&until=${TUESDAY}`).expect(400);
  await ada.get('/bookings/clashes?timetableId=none').expect(404);
  await (await server.member('Kim', 'teacher')).get(`/bookings/clashes?${draft}`).expect(403);
});

test('publishing asks first; what is forced stays listed until the lesson gives way', async () => {
  const { ada, timetableId, clashes } = await setUp();
  const publish = (force) =>
    ada.post(`/timetables/${timetableId}/publication`, { validity: { from: TUESDAY, until: null }, force });
  expect((await publish(false).expect(409)).body.message).toMatch(
    /^Talk .* Further bookings would clash too\.$/,
  );
  await publish(true).expect(200);
  const [, { id, date, period }] = await clashes();
  await ada
    .post('/bookings/change', { which: { picks: [{ id, date, period }] }, to: { displaces: true } })
    .expect(200);
  expect(await clashes()).toMatchObject([{ name: 'Talk' }]);
});
