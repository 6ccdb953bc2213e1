import { expect, test } from 'vitest';
import { withSchools } from '../../src/cli/data.js';
import { schoolDayFrom } from '../../src/school/domain/calendar.js';
import { addDays, weekdayOf } from '../../src/school/domain/dates.js';
import { localTime } from '../../src/school/domain/local-time.js';
import { button, goTo, openBrowser, screenshot } from '../support/browser.js';
import { temporaryFolder } from '../support/folders.js';
import { drag, seenAt } from '../support/grid.js';
import { covers, dailySchool } from '../support/ledger.js';
import { serveProcess } from '../support/program.js';
import { PLAN } from '../support/school.js';
import { apiClient, SCHOOL } from '../support/server.js';
import { choosePassword } from './year/year.js';

test(
  'the printed link lets the operator in, and open pages outlast a killed server',
  { timeout: 120_000 },
  async (context) => {
    // A process of its own has the real clock.
    const school = dailySchool().publish('2020-01-06');
    const date = schoolDayFrom(school.state, addDays(localTime(new Date(), school.state.timeZone).date, 1));
    /** Of a lesson that has nothing to do with the cover. */
    const day = weekdayOf(date) === 1 ? 'Tue' : 'Mon';
    covers(school, 'LEE', date);
    const data = temporaryFolder();
    const given = { name: 'ImportSchool', alwaysForced: true, decide: () => school.events };
    await withSchools(data, async (streams) =>
      (await streams.create(SCHOOL)).execute(given, {}, { actor: 'system' }),
    );
    const [browser, server] = await Promise.all([openBrowser(context), serveProcess({ data })]);

    const ada = await browser.open(server.link);
    await choosePassword(ada, 'Ada Lovelace');
    const api = apiClient(server.url, (await ada.context().cookies())[0].value);
    const { link } = (await api.post('/members', { name: 'Ben', username: 'ben', role: 'planner' })).body;
    const { secret } = (await api.post('/tokens', { name: 'Staff room', role: 'display' })).body;
    const [ben, display] = await Promise.all([
      browser.open(server.url + link),
      browser.open(`${server.url}/display#${secret}`),
    ]);
    await choosePassword(ben, 'Ben Okri');
    await Promise.all([ada, ben].map((page) => goTo(page, 'Timetable')));
    const seesAda = () => button(ben.getByRole('group', { name: 'Also here' }), 'Ada Lovelace').waitFor();
    await Promise.all([
      seesAda(),
      seenAt(ben, 'maMon', 'Mon 1'),
      display.locator('strong', { hasText: 'LEE' }).waitFor(),
    ]);
    const before = await api.read(`/timetables/${PLAN}/placements`);

    // Ben goes on, and the pages recover by themselves.
    await server.kill('SIGKILL');
    await display.getByRole('alert').getByText('No connection since').waitFor();
    await drag(ben, `ma${day}`, `${day} 3`);
    await ben.getByText('1 edit waiting').waitFor();
    await screenshot(ben, 'crash/waiting');
    await server.start();

    for (const page of [ada, ben]) {
      await seenAt(page, `ma${day}`, `${day} 3`);
      await page.getByText('All saved').waitFor();
    }
    await seesAda();
    await display.getByRole('alert').waitFor({ state: 'hidden' });
    expect(await display.locator('strong').allInnerTexts()).toEqual(['LEE']);
    const after = await api.read(`/timetables/${PLAN}/placements`);
    const others = ({ placements }) => placements.filter(({ lessonId }) => lessonId !== `ma${day}`);
    expect([after.revision, others(after)]).toEqual([before.revision + 1, others(before)]);
    expect((await api.read(`/overtime/${date.slice(0, 7)}`)).total).toBe('1');
    expect(browser.errors).toEqual([]);
  },
);
