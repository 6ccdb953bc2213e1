import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { coverSheet, dutySheet, emergencySheet } from '../../../src/publishing/domain/day-sheets.js';
import { partsOf } from '../../../src/publishing/domain/paper.js';
import { PLAIN_PRINT } from '../../../src/publishing/domain/profiles.js';
import { holidays } from '../../../src/school/domain/events.js';
import { makeDecisions, releaseDay } from '../../../src/substitution/domain/commands.js';
import { placing, timetables } from '../../../src/timetable/domain/events.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { pagesOf } from '../../support/pdf.js';
import { coveredSchool, OTHER_ROOM, run, TUESDAY } from '../../support/publishing.js';
import { at, MONDAY, PLAN, smallSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';

const texts = ({ rows }) => rows.map((row) => row.map((cell) => partsOf(cell).text));

async function printer(school) {
  const server = await testServer(school);
  const ada = await server.member('Ada');
  const file = async (path) => (await ada.get(`/print/${path}`).responseType('blob').expect(200)).body;
  return { server, ada, file, pages: async (path) => pagesOf(await file(path)) };
}

const titles = (pages) => pages.map((page) => page.split('\n')[0]);

test("the emergency list shows each group's actual teacher and room", () => {
  const school = coveredSchool();
  school.run(makeDecisions, OTHER_ROOM);
  expect(texts(emergencySheet(school.state, MONDAY, 2, 'en')).map((row) => row.slice(0, 4))).toEqual([
    ['5a', 'KIM', '103', 'Ma'],
    ['6b', 'LEE', '102', 'En'],
  ]);
});

test("an absent teacher's groups and rooms appear beside each period's duty staff", () => {
  const school = coveredSchool()
    .lesson('d1', 'Duty - ROS', { at: 'Mon 3' })
    .lesson('d2', 'Duty - MAY', { at: 'Mon 2' });
  expect(texts(dutySheet(school.state, MONDAY, ['Duty'], 'en')).slice(1, 4)).toEqual([
    ['2', ''],
    ['3', 'ROS', 'MAY', '5a', '101', 'KIM'],
    ['', '', 'ENG', '6b', '102', 'LEE'],
  ]);
});

test('signature sheets for 2–9 December 2013, with holidays on the 6th and 9th, cover four days', async () => {
  const school = smallSchool();
  school.now = '2013-12-01T06:00:00.000Z';
  for (const day of ['2013-12-06', '2013-12-09'])
    school.given(holidays.Added.of({ id: day, name: 'Feast', from: day, to: day }));
  const pages = await (
    await printer(school.publish('2013-12-02'))
  ).pages('signatures?ids=101&date=2013-12-02&to=2013-12-09');
  expect(pages.map((page) => /\d+ Dec/.exec(page)[0])).toEqual(['2 Dec', '3 Dec', '4 Dec', '5 Dec']);
  expect(pages[0]).toContain('09:40–10:25 5a Ma MAY');
});

test('a batch has a page for each teacher, or only for those changed since a date', async () => {
  const { server, pages } = await printer(
    smallSchool().lesson('gr', 'Ελληνικά 6b Щукина', { at: 'Tue 2' }).publish(),
  );
  const all = await pages('timetables?kind=teacher');
  expect(titles(all)).toEqual(['ENG', 'KIM', 'LEE', 'MAY', 'Щукина']);
  expect(all[4]).toContain('Ελληνικά');
  server.clock.moment = `${TUESDAY}T06:00:00Z`;
  await run(server, moveLessons, {
    timetableId: PLAN,
    moves: [{ lessonId: 'ma5a', from: at('Mon 3'), to: at('Tue 1') }],
  });
  expect(titles(await pages(`timetables?kind=teacher&changedSince=${TUESDAY}`))).toEqual(['MAY']);
  expect(titles(await pages(`timetables?kind=class&changedSince=${TUESDAY}`))).toEqual(['5a']);
});

test('the cover list for pupils has no staff remark, and a draft cannot be printed by a viewer', async () => {
  const { pages } = await printer(coveredSchool());
  expect((await pages(`cover?date=${MONDAY}&order=teacher&signature=true`))[0]).toMatch(
    /Teacher Period.*Signature.*back\srow/s,
  );
  expect((await pages(`cover?date=${MONDAY}&audience=pupils`))[0]).not.toMatch(/back\srow|Absent/);
  const viewer = await (await testServer(smallSchool())).member('Vi', 'viewer');
  await viewer.get(`/print/timetables?kind=class&timetableId=${PLAN}`).expect(404);
});

test("every link of the static site leads to one of its pages, and users' text stays text", async () => {
  const { file } = await printer(smallSchool().lesson('x', '<i>&Co 6b ENG', { at: 'Tue 2' }).publish());
  const site = unzipSync(await file('site'));
  const html = Object.values(site)
    .map((page) => strFromU8(page))
    .join('');
  const links = new Set([...html.matchAll(/href="([^"]+)"/g)].map(([, href]) => href));
  expect([...links].sort()).toEqual(Object.keys(site).sort());
  for (const text of [html, String(await file('timetables?kind=class&ids=6b&format=svg'))])
    expect([text.includes('<i>'), text.includes('&#60;i&#62;&#38;Co')]).toEqual([false, true]);
});

test('a profile sets fields and logo, and a damaged logo is refused', async () => {
  const { ada, file } = await printer(smallSchool().publish());
  const save = (bytes) =>
    ada.post('/print-profiles', {
      profile: { ...PLAIN_PRINT, name: 'Door', fields: ['subject'] },
      logo: `data:image/png;base64,${bytes.toString('base64')}`,
    });
  expect((await save(Buffer.from(PIXEL, 'base64').fill(7, 43, 50)).expect(400)).body.field).toBe('logo');
  const { id } = (await save(Buffer.from(PIXEL, 'base64')).expect(200)).body;
  const pdf = await file(`timetables?kind=class&ids=5a&profileId=${id}`);
  expect(pdf.includes('/Subtype /Image')).toBe(true);
  const [page] = await pagesOf(pdf);
  expect([page.includes('Mu'), page.includes('LEE')]).toEqual([true, false]);
});

test('compared with another version, only the timetables that differ are printed', async () => {
  const school = smallSchool().publish();
  school.given(timetables.Added.of({ id: 'next', name: 'Plan 2', number: 2, published: null }));
  for (const id of ['ma5a', 'ar5a', 'mu5a'])
    school.given(...placing(school.state, 'next', school.now)(id, school.placement(id)));
  const { pages } = await printer(school);
  expect(titles(await pages(`timetables?kind=teacher&timetableId=next&comparedWith=${PLAN}`))).toEqual([
    'ENG',
  ]);
});

test("the overview's tiles hold each lesson once, and a printed week shows its cover", async () => {
  const school = coveredSchool();
  for (let index = 10; index < 20; index++)
    school.lesson(`l${index}`, `S${index} c${index} T${index}`, { at: 'Fri 6' });
  const { pages } = await printer(school);
  const tiles = await pages('overview?kind=class');
  expect([tiles.length, tiles.join(' ').match(/S\d\d/g).length]).toEqual([4, 10]);
  expect(await pages(`weeks?kind=teacher&ids=KIM&date=${TUESDAY}`)).toEqual([
    expect.stringMatching(/Ma\s+5a\s+101\s+Cover/),
  ]);
});

test('the sheets of a draft day say that its changes are not published, and not that there are none', () => {
  const school = coveredSchool();
  school.run(releaseDay, { date: MONDAY, status: 'draft' });
  const cover = coverSheet(school.state, MONDAY, {
    audience: 'staff',
    order: 'period',
    signature: false,
    language: 'en',
  });
  expect([cover.rows, cover.notes]).toEqual([[], []]);
  for (const { subtitle } of [cover, emergencySheet(school.state, MONDAY, 2, 'en')])
    expect(subtitle).toContain('Changes are not published yet');
});
