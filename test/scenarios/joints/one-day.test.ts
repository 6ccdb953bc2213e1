import { expect, test } from 'vitest';
import { closeMonth } from '../../../src/statistics/domain/commands.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { createDraft, publishTimetable } from '../../../src/timetable/domain/versions.js';
import { commit } from '../../support/planners.js';
import { at, PLAN, WEEK_B } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { when } from '../exams/exam-school.js';
import { tuesdaySchool } from './joint-school.js';

/** The Tuesday of week B. */
const { date } = when('Tue+ 2');
const YESTERDAY = '2026-12-03T12:00:00Z';

/**
 * A new timetable brings KIM's lesson of week B into period 2, in which KIM invigilates 5a's exam. LEE covers it,
 * since LEE's own class is on a trip. November is closed on 3 December.
 */
async function closedYesterday() {
  const school = tuesdaySchool()
    .lesson('art', 'Ar 6b KIM', { at: 'Tue 5', weeks: WEEK_B })
    .lesson('music', 'Mu 7c LEE', { at: 'Tue 2' });
  const timetableId = school.run(createDraft, { name: 'Next', copyOf: PLAN })[0].data.id;
  school.run(moveLessons, { timetableId, moves: [{ lessonId: 'art', from: at('Tue 5'), to: at('Tue 2') }] });
  school.latin('Tue+ 2', 'KIM');
  school.absent({ groupIds: ['7c'] }, { from: date, to: date, counts: true });
  expect(school.open(date)).toEqual([]);
  school.run(publishTimetable, { timetableId, validity: { from: '2026-11-09', until: null } });
  expect(school.open(date)).toEqual(['2 6b KIM']);
  const cover = school.decide('cover', school.vacancies(date)[0], { substituteId: 'LEE' });

  const server = await testServer(school);
  school.now = server.clock.moment = '2026-12-03T08:00:00.000Z';
  const closing = school.run(closeMonth, '2026-11');
  await commit(server, () => closing);
  server.clock.moment = YESTERDAY;
  return { server, cover };
}

const linesOf = ({ rows }) =>
  rows
    .flatMap(({ code, entries }) => entries.map(({ counted, kind }) => `${code} ${counted} ${kind}`))
    .sort();

test('an exam on a day with a trip, in week B, under a new timetable, in a closed month, seen as of yesterday', async () => {
  const { server, cover } = await closedYesterday();
  const ada = await server.member('Ada');
  const span = `from=${date}&to=${date}`;
  const views = {
    november: '/overtime/2026-11',
    december: '/overtime/2026-12',
    year: '/overtime/2026-11/year',
    day: `/days/${date}`,
    plan: `/my-plan?kind=class&id=6b&date=${date}`,
    invigilation: `/exams/invigilation?${span}`,
    calendar: `/bookings/calendar?teacherId=KIM&${span}`,
    teaching: `/statistics/teaching?by=teacher&${span}`,
    ministry: `/statistics/ministry?${span}`,
  };
  async function look(headers = {}) {
    const seen = {};
    for (const [name, path] of Object.entries(views))
      seen[name] = (await ada.get(path).set(headers).expect(200)).body;
    return seen;
  }
  const before = await look();
  const stated = ['KIM -1 lost', 'KIM 1 invigilation', 'LEE -1 class-absent', 'LEE 1 in-lieu'];
  expect([linesOf(before.november), linesOf(before.december)]).toEqual([stated, []]);
  expect(before.ministry).toMatchObject({ inLieu: 1 });

  // Today it turns out that 5a was on the trip too: there was no exam, and KIM taught as planned.
  server.clock.moment = '2026-12-04T08:00:00.000Z';
  await ada
    .post('/absences', { groupIds: ['5a'], from: date, to: date, counts: false, force: true })
    .expect(200);
  // A cover that is over stays paid, until the deputy says that it was not given.
  expect(linesOf(await ada.read(views.december))).toEqual(['KIM -1 invigilation', 'KIM 1 lost']);
  await ada.post(`/days/${date}/covers/${cover.id}/withdraw`, { force: true }).expect(200);

  const now = await look();
  expect(linesOf(now.november)).toEqual(stated);
  expect(linesOf(now.december)).toEqual(['KIM -1 invigilation', 'KIM 1 lost', 'LEE -1 in-lieu']);
  const lee = ({ rows }) => rows.find(({ code }) => code === 'LEE');
  expect(lee(now.november)).toMatchObject({ balance: '0', correctedIn: ['2026-12'] });
  expect(lee(now.december).entries).toMatchObject([
    { date, description: 'No longer counts: Cover in lieu: Ar 6b' },
  ]);
  expect(now.december).toMatchObject({ total: '-1' });
  expect(now.ministry).toMatchObject({ inLieu: 0 });
  for (const name of Object.keys(views)) expect(now[name], name).not.toEqual(before[name]);
  expect(await look({ 'Belfry-As-Of': YESTERDAY })).toEqual(before);
});
