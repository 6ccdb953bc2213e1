import { expect, test } from 'vitest';
import { button, goTo, openBrowser, pick } from '../support/browser.js';
import { classAway, covers, dailySchool, november } from '../support/ledger.js';
import { move, slotOf } from '../support/planners.js';
import { at } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

const tab = (page, name) => page.getByRole('tab', { name }).click();
const cellsOf = async (page, code) =>
  page.getByRole('row').filter({ hasText: code }).first().getByRole('cell').allInnerTexts();

test(
  'an admin settles a month, looks back at it, returns to a checkpoint and erases a teacher',
  { timeout: 180_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const school = dailySchool();
    covers(school, 'LEE', ...november(2, 3, 4));
    classAway(school, '6b', '2026-11-05');
    covers(school, 'KIM', '2026-11-05');
    const server = await testServer(school);
    server.clock.moment = '2026-12-02T08:00:00Z';
    const [ada, ben] = [await server.member('Ada', 'admin'), await server.member('Ben')];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/overtime?month=2026-11&tab=rules`, {
      as: ada,
    });
    const dialog = page.getByRole('dialog');

    await button(page, 'North Rhine-Westphalia').click();
    await dialog.getByLabel('From', { exact: true }).selectOption('2026-11');
    await dialog.getByLabel('Pay for a period').fill('38,5');
    await button(dialog, 'Save the policy').click();
    await page.getByText('to be checked by the school').waitFor();

    await tab(page, 'Month');
    await button(page, 'Add an entry').click();
    await dialog.getByLabel('Teacher').selectOption('LEE');
    await dialog.getByLabel('Periods').fill('1');
    await dialog.getByLabel('Reason').fill('Oral exam');
    await button(dialog, 'Save').click();
    await expect.poll(() => cellsOf(page, 'LEE')).toEqual(['LEE', '+4', '+4', '', '4', '154.00']);
    await button(page, 'Close the month…').click();
    await button(dialog, 'Close November 2026').click();
    await page.getByText('Closed', { exact: true }).waitFor();

    await button(page, '+4').first().click();
    await button(dialog, 'Who entered this, and when').last().click();
    await dialog.getByText('Added an entry of 1 for LEE').waitFor();
    await button(dialog, 'Statement').click();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: 'CSV' }).click(),
    ]);
    expect(file.suggestedFilename()).toBe('Overtime November 2026, LEE.csv');
    await button(dialog, 'Close').click();

    await button(page, 'Look at the past').click();
    await page
      .getByRole('region', { name: 'As it stood on' })
      .locator('input[type=datetime-local]')
      .fill('2026-11-20T07:30');
    await expect.poll(() => cellsOf(page, 'LEE')).toEqual(['LEE', '+3', '+3', '', '3']);
    expect(await button(page, 'Add an entry').count()).toBe(0);
    await goTo(page, 'Access');
    expect([
      await button(page, 'Invite').isDisabled(),
      await button(page, 'Remove Ben').isDisabled(),
    ]).toEqual([true, true]);
    await button(page, 'Back to now').click();
    await expect.poll(() => button(page, 'Remove Ben').isEnabled()).toBe(true);
    await page.goBack();

    await tab(page, 'Year');
    await page.getByText('Plus−minus/duties').click();
    await button(page.getByRole('row').filter({ hasText: 'KIM' }), '1−1').waitFor();

    await goTo(page, 'History');
    await tab(page, 'Checkpoints');
    await page.getByLabel('Name').fill('Before trying');
    await button(page, 'Set a checkpoint').click();
    await button(page, 'Restore').waitFor();
    server.clock.moment = '2026-12-02T09:00:00Z';
    await move(ada, 'arTue', 'Tue 2', 'Tue 4');
    await move(ada, 'arMon', 'Mon 2', 'Mon 4');
    await move(ben, 'arMon', 'Mon 4', 'Mon 5');
    await button(page, 'Compare with now').click();
    await page.getByText('2 of 2 differences').waitFor();

    // Ben has overwritten Ada's last move, so her second Undo takes the one before.
    await button(page, 'Undo').click();
    await page.getByText('That change stays.').waitFor();
    await button(page, 'Undo').click();
    await page.getByText('1 of 1 differences').waitFor();
    await tab(page, 'Checkpoints');
    await button(page, 'Restore').click();
    await page.getByRole('menuitem', { name: 'Plan 1' }).click();
    await expect.poll(() => slotOf(ada, 'arMon')).toEqual(at('Mon 2'));

    await goTo(page, 'Privacy');
    await pick(page, 'Person', 'LEE');
    await button(page, 'Erase…').click();
    await dialog.getByRole('checkbox').check();
    await button(dialog, 'Erase for good').click();
    await page.getByText('The details have been erased.').waitFor();
    expect((await ada.read('/overtime/2026-11')).rows).toContainEqual(
      expect.objectContaining({ code: '…', pay: '154' }),
    );
    expect(browser.errors).toEqual([]);
  },
);
