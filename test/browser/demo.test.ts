import { expect, test } from 'vitest';
import { barriers, button, menuOf, openBrowser, screenshot } from '../support/browser.js';
import { serveProcess } from '../support/program.js';
import { apiClient } from '../support/server.js';

test(
  'the demo school is complete, and every page shows it without an error',
  { timeout: 300_000 },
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

    for (const link of await (await menuOf(page)).locator('a[href^="/schools/"]').all()) {
      const title = await link.innerText();
      await link.click();
      await expect.poll(() => page.title()).toContain(title);
      await page.getByRole('heading', { level: 1 }).waitFor();
      await expect.poll(() => page.getByRole('progressbar', { name: 'Loading' }).count()).toBe(0);
      await screenshot(page, `demo/${title}`);
      expect.soft(await barriers(page), title).toEqual([]);
    }

    const [{ code, id }] = teachers.filter((teacher) => /[ÄÖÜ]/.test(teacher.code));
    await page.keyboard.press('Control+k');
    await page
      .getByPlaceholder('A teacher, class, room or action')
      .fill(code.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase());
    await screenshot(page, 'demo/Search');
    await page.keyboard.press('Enter');
    await expect.poll(() => decodeURIComponent(page.url())).toContain(`timetable?by=teacher&of=${id}`);
    expect(browser.errors).toEqual([]);
    expect(await server.kill('SIGTERM')).toBe(0);
  },
);
