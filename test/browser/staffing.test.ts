import { expect, test } from 'vitest';
import { barriers, button, goTo, openBrowser } from '../support/browser.js';
import { TestSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';
import { withSubjects } from '../support/staffing.js';

/** Types cells into a table's row for new entries. */
async function enter(page, cells) {
  for (const [title, value] of Object.entries(cells))
    await page.getByLabel(`New: ${title}`, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
}

test(
  'from a curriculum to staffed courses, their accounts, and the next year',
  { timeout: 180_000 },
  async (context) => {
    const school = withSubjects(new TestSchool(), 'Ma', 'En');
    for (const code of ['5a', '5b', '6a']) school.group(code, { size: 25 });
    school.teacher('MAY', { subjectIds: ['Ma'] }).teacher('KIM', { subjectIds: ['En', 'Ma'] });
    const [browser, server] = [await openBrowser(context), await testServer(school)];
    const [ada, bo] = [await server.member('Ada'), await server.member('Bo')];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/staffing`, { as: ada });
    const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
    const check = async (name) => expect(await barriers(page), name).toEqual([]);

    await page.getByRole('link', { name: 'Enter the curriculum' }).click();
    await enter(page, { Year: '5', Subject: 'Ma', Periods: '2+1+1' });
    await enter(page, { Year: '5', Subject: 'En', Periods: '3' });
    await enter(page, { Year: '6', Subject: 'Ma', Periods: '4' });
    await button(page, 'Create missing courses (5)').waitFor();
    await check('curriculum');
    await button(page, 'Create missing courses (5)').click();

    await tab('Contracts and wishes');
    await page.getByLabel('Periods of a full post').fill('8,5');
    await button(page, 'Save').click();
    await enter(page, { Teacher: 'KIM', Periods: '2', Reason: 'Library' });
    await page.getByLabel('Reason of KIM 2').waitFor();
    await check('contracts');

    await tab('Who teaches what');
    await button(page, 'En').click();
    await button(page, 'Give to KIM').click();
    await button(page, 'En 5b: KIM 3').waitFor();
    await button(page, 'En').press('ArrowRight');
    expect(await page.locator(':focus').innerText()).toBe('Ma');
    await bo.post('/staffing/assignments/below', { level: 6, teacherId: 'MAY' }).expect(200);
    await button(page, 'Ma 6a: MAY 4').waitFor();
    await check('matrix');

    await tab('Automatic staffing');
    await button(page, 'Propose').click();
    await page.getByText('Teachers are short in: Ma. No better staffing exists.').waitFor();
    await check('automatic');
    await button(page, 'Accept (1)').click();

    await tab('Teaching loads');
    await page.getByRole('row', { name: 'MAY 1 8.5 0 0 0 8.5 8 −0.5' }).waitFor();
    await button(page, 'KIM').click();
    await page.getByRole('row', { name: 'Reduction: Library −2' }).waitFor();
    await check('account');
    await page.keyboard.press('Escape');

    await tab('Exchanges');
    await button(page, 'En 5a').click();
    await page.getByText('No exchange helps.').waitFor();
    await check('exchanges');
    await page.keyboard.press('Escape');

    await goTo(page, 'New year');
    await page.getByLabel('5b becomes').waitFor();
    await check('new-year');
    await button(page, 'Preview').click();
    await page.getByRole('row', { name: '5b 6b (new) 25' }).waitFor();
    await check('preview');
    await button(page, 'Plan 2027/28 ahead').click();
    await button(page, /^Ma 6b:/).waitFor();
    await page.getByRole('link', { name: 'Back to the running year' }).click();
    await button(page, 'Take the plan over…').click();
    await button(page, 'Begin 2027/28').click();
    await page.getByRole('heading', { name: '2027/28 has begun' }).waitFor();
    const classes = async () => (await ada.read('')).groups.map(({ code }) => code);
    expect(await classes()).toEqual(['5a', '5b', '6a', '6b']);
    expect((await ada.read('/staffing/accounts')).totals.carried).toBe('-1');

    await button(page, /^Undo/).click();
    await expect.poll(classes).toEqual(['5a', '5b', '6a']);
    expect(browser.errors).toEqual([]);
  },
);
