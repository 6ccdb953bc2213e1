import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verdictOn } from '../../src/timetable/domain/rules/check.js';
import { barriers, button, goTo, openBrowser, pick } from '../support/browser.js';
import { need } from '../support/needs.js';
import { newestLayout, newSchool, schoolFrom } from '../support/sample-files.js';
import { MONDAY, smallSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

const look = async (page, name) => expect.soft(await barriers(page), name).toEqual([]);

async function downloaded(page, target) {
  const [download] = await Promise.all([page.waitForEvent('download'), target.click()]);
  return readFileSync(await download.path());
}

test(
  'a planner builds a semester board, spreads it, shifts activities and watches the load',
  { timeout: 180_000 },
  async (context) => {
    const [browser, server] = [await openBrowser(context), await testServer(smallSchool())];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/semester`, {
      as: await server.member('Ada'),
    });
    const dialog = page.getByRole('dialog');
    const chip = (name, week = '') => button(page, new RegExp(`^${name} .*${week}$`));

    await button(page, 'New semester…').click();
    await dialog.getByLabel('Name').fill('Autumn');
    await dialog.getByLabel('A day in the first week').fill(MONDAY);
    await dialog.getByLabel('Weeks').fill('5');
    await dialog.getByLabel('Usual limit').fill('6');
    await dialog.getByLabel('Week 3').fill('0');
    await look(page, 'semester');
    await button(dialog, 'Save').click();

    await button(page, 'New module…').click();
    await dialog.getByLabel('Code').fill('R&D');
    await pick(page, 'Groups', '5a');
    await dialog.getByLabel('Name').click();
    await pick(page, 'Lecture', 'MAY');
    await dialog.getByLabel('Name').click();
    for (const name of ['+ Lecture', '+ Practical', 'Repeat the last', 'Repeat the last', 'Repeat the last'])
      await button(dialog, name).click();
    await dialog.getByLabel('P1: computer room').check();
    await look(page, 'module');
    await button(dialog, 'Save').click();

    await button(page, 'Spread').click();
    await page.getByRole('menuitem', { name: 'All activities afresh' }).click();
    await page.getByText('Activities that change their week: 8. Left without one: 0.').waitFor();
    await button(page, 'Accept').click();
    await page.getByText('Proposal').waitFor({ state: 'detached' });

    await chip('L2', 'week 2').press('ArrowRight');
    await chip('P2', 'week 4').waitFor();
    await page.locator('[data-load="4"][data-above]').getByText('8').waitFor();
    await look(page, 'board');
    await page.keyboard.press('ArrowLeft');
    await chip('L2', 'week 2').waitFor();

    await chip('L1').click();
    await chip('P1').click({ modifiers: ['Shift'] });
    await chip('P1').hover();
    await page.mouse.down();
    const target = await page.locator('[data-week="4"]').boundingBox();
    await page.mouse.move(target.x + 10, target.y + 10, { steps: 4 });
    await page.locator('[data-load="4"]').getByText('12').waitFor();
    await page.mouse.up();
    await chip('L1', 'week 4').waitFor();
    await expect
      .poll(async () => [...(await server.stream()).state.activityWeeks.values()].sort())
      .toEqual([3, 3, 3, 3, 3, 3, 4, 4]);

    // The drag library swallows clicks until a timer of its own has run, which this one follows.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
    await button(page, 'Export').click();
    const latex = await downloaded(page, page.getByRole('menuitem', { name: 'LaTeX' }));
    expect(latex.toString()).toContain('R\\&D &  &  & – & L1 (2 h); P1 (2 h, computer room); L2');
    expect(browser.errors).toEqual([]);
  },
);

test(
  "a department's .cou opens with its .che, is placed with no clash, and saves back",
  { timeout: 180_000 },
  async (context) => {
    const [cou, che] = ['cou', 'che'].map((ending) =>
      join(need(context, 'shared'), 'data', 'cou', `winter.${ending}`),
    );
    const [browser, server] = [await openBrowser(context), await testServer(newSchool())];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/import`, {
      as: await server.member('Ada'),
    });
    await page.locator('input[type=file]').setInputFiles([cou, che]);
    await page.getByText('Lessons: 32').waitFor();
    await button(page, 'Import').click();
    await page.getByRole('region', { name: 'Not placed' }).waitFor();

    await goTo(page, 'Semester');
    await page.getByRole('tab', { name: 'Study paths' }).click();
    const subjects = page.getByLabel('Subjects of GLO A2014 H1');
    await subjects.fill('gif-1003, ift-1000');
    await subjects.press('Enter');
    await look(page, 'paths');
    await page.getByRole('link', { name: 'Place in the timetable' }).click();
    await button(page, 'Start the solver').click();
    await button(page, 'Accept the result').click();
    await page.getByText('The result was accepted.').waitFor();

    await goTo(page, 'Semester');
    await page.getByRole('tab', { name: 'Path figures' }).click();
    await page.getByRole('row', { name: /^Week 32 / }).waitFor();
    await look(page, 'figures');
    await page.getByRole('tab', { name: 'Study paths' }).click();
    const saved = await downloaded(page, button(page, 'Save as .cou'));
    expect((await downloaded(page, button(page, 'Save as .che'))).toString()).toContain(
      'GLO,A2014,H1,gif-1003,ift-1000,',
    );

    // All but the day and time is as it was. The original's accents are in a DOS code page.
    const rest = (bytes) =>
      bytes
        .toString('latin1')
        .replace(/[^ -~\r\n]| /g, '')
        .trim()
        .split(/\r\n?|\n/)
        .map((row) => row.split(',').slice(0, -2).join());
    expect(rest(saved)).toEqual(rest(readFileSync(cou)));
    const again = await schoolFrom({ 'winter.cou': saved, 'winter.che': readFileSync(che) });
    expect(verdictOn(newestLayout(again))).toMatchObject({ hard: [], unplaced: [] });
    expect(browser.errors).toEqual([]);
  },
);
