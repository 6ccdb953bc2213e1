import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range } from '../../src/events/domain/collections.js';
import { subjects } from '../../src/school/domain/events.js';
import { barriers, button, goTo, openBrowser, pick } from '../support/browser.js';
import { pagesOf } from '../support/pdf.js';
import { TestSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

/** Everybody takes one science and one art. Zoe alone wants Latin, which is too few for a course. */
const CHOICES = [
  'Pupil ID;Name;Class;Choice 1;Choice 2',
  ...range(24).map(
    (at) => `${at};Pupil ${at + 1};11${'ab'[at % 2]};${at < 12 ? 'Bio' : 'Ch'};${at % 3 ? 'Art' : 'Mu'}`,
  ),
  '99;Zoë Zander;11a;Bio exam;La',
].join('\r\n');

test(
  "a planner goes from a curriculum and a file of choices to a pupil's timetable",
  { timeout: 180_000 },
  async (context) => {
    const school = new TestSchool().group('11a').group('11b').teacher('KIM');
    school.given(subjects.Added.of({ id: 'Ma', code: 'Ma', name: 'Mathematics' }));
    const [browser, server] = [await openBrowser(context), await testServer(school)];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/staffing?tab=curriculum`, {
      as: await server.member('Ada'),
    });
    const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
    const check = async (name) => expect(await barriers(page), name).toEqual([]);
    const stored = (path, act) => Promise.all([page.waitForResponse(path), act()]);

    for (const [label, value] of [
      ['Year', '11'],
      ['Subject', 'Ma'],
      ['Periods', '2+1'],
    ])
      await page.getByLabel(`New: ${label}`).fill(value);
    await page.keyboard.press('Enter');
    await button(page, /Create missing courses/).click();

    await goTo(page, 'Import');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: '11.csv', mimeType: 'text/csv', buffer: Buffer.from(CHOICES) });
    await page.getByText('25 added').first().waitFor();
    await button(page, 'Import').click();
    await page.getByText('Imported.').waitFor();

    await goTo(page, 'Pupils’ options');
    await page.getByRole('searchbox').fill('zander');
    expect(await page.getByLabel('Choices of Zoë Zander').inputValue()).toBe('Bio exam, La');
    await tab('Courses');
    await button(page, 'Add a year…').click();
    await page.getByRole('dialog').getByLabel('Name').fill('Year 11');
    for (const code of ['11a', '11b']) await pick(page, 'Classes', code);
    await page.keyboard.press('Tab');
    await button(page, 'Save').click();
    await button(page, 'Take the proposed numbers').click();
    for (const course of ['Bio 1', 'Art 1']) {
      await page.getByLabel(`Teachers of ${course}`).fill('KIM');
      await stored(/courses\/edits/, () => page.keyboard.press('Enter'));
    }
    await check('courses');

    await tab('Board');
    await button(page, 'Find a blocking').click();
    await page.getByRole('row', { name: 'Unmet choices 50 1' }).waitFor();
    await check('proposal');
    await button(page, 'Accept').click();
    await page.getByText('Unmet choices: 1').waitFor();
    await button(page, /Move Art 1 to block .: KIM already teaches Bio 1/).waitFor();
    await button(page, /Move Mu 1 to block .: clashes: 8, unmet choices: \+8/).click();
    await page.getByText('Unmet choices: 9').waitFor();
    await check('board');
    await button(page, /Move Mu 1 to block .*unmet choices: −8/).click();
    await page.getByText('Unmet choices: 1').waitFor();

    await tab('Choose again');
    await page.getByText('There is no course in La.').waitFor();
    await check('unmet');
    await button(page, 'Zoë Zander takes Mu instead of La').click();
    await page.getByText('Nobody must choose again.').waitFor();
    await tab('Board');
    await button(page, 'Put into the timetable').click();
    await page.getByText('The timetable is up to date').waitFor();

    await goTo(page, 'Timetable');
    await tab('Solver');
    await button(page, 'Start the solver').click();
    await button(page, 'Accept the result').click();
    await page.getByText('The result was accepted.').waitFor();

    await goTo(page, 'Pupils’ options');
    await tab('Timetables');
    await pick(page, 'Pupil', 'Zoë Zander');
    const lessons = page.getByRole('region', { name: 'Timetable of Zoë Zander' }).getByRole('group');
    await lessons.first().waitFor();
    expect((await lessons.locator('b').allTextContents()).sort()).toEqual([
      'Bio 1',
      'Bio 1',
      'Ma',
      'Ma',
      'Mu 1',
      'Mu 1',
    ]);
    await check('timetable');
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'This pupil').click()]);
    const [sheet, ...more] = await pagesOf(readFileSync(await download.path()));
    expect([sheet.match(/Zoë Zander|Mu 1|Art 1/g), more]).toEqual([['Zoë Zander', 'Mu 1', 'Mu 1'], []]);
    expect(browser.errors).toEqual([]);
  },
);
