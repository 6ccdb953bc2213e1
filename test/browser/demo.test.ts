import { expect, test } from 'vitest';
import { barriers, button, loaded, menuOf, openBrowser, screenshot } from '../support/browser.js';
import { keyboardFaults } from '../support/keyboard-faults.js';
import { serveProcess } from '../support/program.js';
import { apiClient } from '../support/server.js';

test(
  'every page shows the demo school in English, and an empty one in German, without an error or a barrier',
  { timeout: 600_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const server = await serveProcess({ args: ['--demo'] });
    const page = await browser.open(server.link);
    await page.getByLabel('New password').fill('correct horse battery');
    await button(page, 'Save').click();
    await page.getByText('still open').waitFor();

    const api = apiClient(server.url, (await page.context().cookies())[0].value, 'demo');
    const { teachers, groups } = await api.read('');
    expect([teachers.length, groups.filter(({ kind }) => kind === 'class').length]).toEqual([60, 28]);
    const current = (await api.read('/timetables')).find(({ inForce }) => inForce);
    expect(await api.read(`/timetables/${current.id}/faults`)).toMatchObject({ unplaced: 0, hard: 0 });

    const { body: empty } = await api.post('/api/schools', {
      name: 'Neue Schule',
      timeZone: 'Europe/Berlin',
    });
    const german = await browser.open(`${server.url}/schools/${empty.id}`, { as: api, locale: 'de-DE' });
    await german.getByText('0 von 7 Schritten sind erledigt.').waitFor();
    await Promise.all([visitEveryPage(page, 'demo'), visitEveryPage(german)]);

    const [{ code, id }] = teachers.filter((teacher) => /[ÄÖÜ]/.test(teacher.code));
    await page.keyboard.press('Control+k');
    await page
      .getByPlaceholder('A teacher, class, room or action')
      .fill(code.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase());
    await page.getByRole('dialog').locator('[data-selected]', { hasText: code }).waitFor();
    await screenshot(page, 'demo/Search');
    await page.keyboard.press('Enter');
    await page.waitForURL(({ href }) => decodeURIComponent(href).includes(`timetable?by=teacher&of=${id}`));
    expect(browser.errors).toEqual([]);
    expect(await server.kill('SIGTERM')).toBe(0);
  },
);

async function visitEveryPage(page, folder?) {
  for (const link of await (await menuOf(page)).locator('a[href^="/schools/"]').all()) {
    const title = await link.innerText();
    const label = link.getByText(title);
    expect
      .soft(await label.evaluate((text) => text.offsetWidth <= text.parentElement.clientWidth), title)
      .toBe(true);
    await link.press('Enter');
    await loaded(page, title);
    if (folder) await screenshot(page, `${folder}/${title}`);
    expect.soft(await page.getByRole('heading', { level: 1 }).count(), `h1 of ${title}`).toBe(1);
    expect.soft(await barriers(page, 'main'), title).toEqual([]);
    expect.soft(await keyboardFaults(page, 'main'), title).toEqual([]);
  }
  expect(await barriers(page), 'the frame').toEqual([]);
  expect(await keyboardFaults(page), 'the frame').toEqual([]);
}
