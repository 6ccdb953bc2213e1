import { expect, test } from 'vitest';
import { markAbsence } from '../../../src/substitution/domain/commands.js';
import { handOver } from '../../../src/timetable/domain/handovers.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { run } from '../../support/publishing.js';
import { at, MONDAY, PLAN, smallSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';

const NEXT_MONDAY = '2026-11-09';

const undated = (answer) => answer.replace(/<footer>.*?<\/footer>|"today":"[^"]*"/g, '');

async function reader(school) {
  const server = await testServer(school);
  const ada = await server.member('Ada');
  const read = async (path, headers = {}) =>
    String((await ada.get(path).set(headers).responseType('blob').expect(200)).body);
  return { server, read };
}

test('prints and My plan show a past moment as it was known then, and a print says so', async () => {
  const { server, read } = await reader(smallSchool().publish());
  const paths = [
    '/print/timetables?kind=class&ids=5a&format=html',
    '/print/overview?kind=class&format=html',
    `/print/weeks?kind=class&ids=5a&date=${NEXT_MONDAY}&format=html`,
    `/print/cover?date=${NEXT_MONDAY}&format=html`,
    `/my-plan?kind=class&id=5a&date=${NEXT_MONDAY}`,
  ];
  const then = (server.clock.moment = `${MONDAY}T06:30:00.000Z`);
  const before = [];
  for (const path of paths) before.push(await read(path));

  server.clock.moment = '2026-11-04T06:00:00.000Z';
  await run(server, moveLessons, {
    timetableId: PLAN,
    moves: [{ lessonId: 'ma5a', from: at('Mon 3'), to: at('Tue 1') }],
  });
  await run(server, markAbsence, { teacherId: 'KIM', from: NEXT_MONDAY, to: NEXT_MONDAY });
  for (const [index, path] of paths.entries()) {
    const [now, past] = [await read(path), await read(path, { 'Belfry-As-Of': then })];
    expect(undated(now), path).not.toBe(undated(before[index]));
    expect(undated(past), path).toBe(undated(before[index]));
    if (path.startsWith('/print')) expect(past, path).toContain('With all changes up to Mon, 2 Nov 2026');
  }
});

test("prints name a handover's successor only from their first day", async () => {
  const school = smallSchool().teacher('NEW').publish();
  const from = '2026-11-05';
  school.run(handOver, { leaverId: 'MAY', successorId: 'NEW', courseIds: ['ma5a'], from });
  const { server, read } = await reader(school);
  const named = async (path) => [
    ...new Set((await read(`/print/${path}&format=html`)).match(/\b(MAY|NEW)\b/g)),
  ];
  const weekly = ['timetables?kind=class', 'timetables?kind=teacher', 'overview?kind=class'];
  for (const path of [...weekly, `weeks?kind=class&date=${MONDAY}`])
    expect(await named(path), path).toEqual(['MAY']);
  expect(await named(`weeks?kind=class&date=${NEXT_MONDAY}`)).toEqual(['NEW']);
  server.clock.moment = `${from}T06:00:00.000Z`;
  for (const path of weekly) expect(await named(path), path).toEqual(['NEW']);
});
