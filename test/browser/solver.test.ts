import { expect, test } from 'vitest';
import { slotsOf } from '../../src/school/domain/grid.js';
import { kindNamed } from '../../src/timetable/domain/rules/catalogue.js';
import { barriers, button, openBrowser, screenshot } from '../support/browser.js';
import { at, PLAN, smallSchool, TestSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';
import { teacher } from '../support/solving.js';

test(
  'a repair shows its curve, its moves, its costs and what cannot be placed',
  { timeout: 120_000 },
  async (context) => {
    const school = smallSchool()
      .lesson('big', 'Bi 5a BIO', { roomWishes: ['Lab'], size: 30 })
      .room('Lab', { capacity: 20 })
      .rule(kindNamed('unavailable'), { slots: [at('Mon 3')] }, { whom: { type: 'teachers', ids: ['MAY'] } })
      .rule(kindNamed('allowed-starts'), { slots: [] }, { weight: 1 });
    const [browser, server] = [await openBrowser(context), await testServer(school)];
    const ada = await server.member('Ada');
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/timetable?panel=solver`, { as: ada });
    await page.getByText('Repair', { exact: true }).click();
    await button(page, 'Start the solver').click();

    await page.getByText('No room is both allowed and large enough for Bi 5a.').waitFor();
    await page.getByRole('row', { name: 'Lessons start only at certain times 4 4' }).waitFor();
    await page.getByRole('row', { name: /^Ma 5a Mon 3 \(101\)/ }).waitFor();
    await page.getByRole('figure').locator('svg').first().waitFor();
    await button(page, 'Accept the result').click();
    await page.getByText('The result was accepted.').waitFor();
    expect(await ada.read(`/timetables/${PLAN}/faults`)).toMatchObject({ hard: 0, unplaced: 1 });
    expect(browser.errors).toEqual([]);
  },
);

test(
  'a pool and another split are entered, chosen, and accepted with a relaxed rule',
  { timeout: 120_000 },
  async (context) => {
    const days = (...names) => ({
      slots: slotsOf(new TestSchool().state.grid).filter(({ day }) => names.includes(day)),
    });
    const school = smallSchool()
      .lesson('art', 'Dr 6b KIM', { length: 2 })
      .lesson('more', 'En 5a ENG')
      .rule(kindNamed('unavailable'), days(0, 1, 2, 3, 4), { ...teacher('BIO'), strictness: 'always' })
      .lesson('bio', 'Bi 5a BIO')
      .rule(
        kindNamed('allowed-starts'),
        { slots: [at('Mon 6'), at('Tue 6')] },
        { lessons: { subjectId: 'Dr' } },
      )
      .rule(kindNamed('max-days'), { days: 0 }, teacher('ENG'))
      .rule(kindNamed('max-days'), { days: 0 }, { ...teacher('MAY'), weight: 2 });
    const [browser, server] = [await openBrowser(context), await testServer(school)];
    const ada = await server.member('Ada');
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/data?tab=courses`, { as: ada });
    await page.getByLabel('All columns').check();
    for (const [cell, written] of [
      [/Other splits.*Dr 6b/, '2'],
      [/Teacher pool.*Bi 5a/, 'BIO, LEE'],
    ]) {
      await page.getByLabel(cell).fill(written);
      await Promise.all([page.waitForResponse(/courses\/edits/), page.keyboard.press('Enter')]);
    }
    await page.getByLabel('All columns').uncheck();

    await page.goto(`${server.url}/schools/${SCHOOL}/timetable?panel=solver`);
    await page.getByLabel('Relax rules if need be').check();
    await page.getByLabel('Time to improve').selectOption('10');
    await button(page, 'Start the solver').click();
    await page.getByRole('columnheader', { name: 'The dearest rules' }).waitFor();
    await button(page, 'Stop and keep the best').click();
    await page.getByRole('row', { name: 'Dr 6b KIM 1×2 KIM 1+1' }).waitFor();
    await page.getByRole('row', { name: 'Bi 5a BIO 1 LEE 1' }).waitFor();
    await page
      .getByRole('alert')
      .filter({ hasText: 'The result has 1 hard fault' })
      .getByText('ENG')
      .waitFor();
    await screenshot(page, 'solver-choices');
    expect(await barriers(page)).toEqual([]);
    await button(page, 'Accept the result').click();
    await page.getByText('The result was accepted.').waitFor();
    expect(await ada.read(`/timetables/${PLAN}/faults`)).toMatchObject({ hard: 1, unplaced: 0 });
    expect(browser.errors).toEqual([]);
  },
);
