import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, goTo, openBrowser, screenshot } from '../support/browser.js';
import { newSchool, UNTIS } from '../support/sample-files.js';
import { SCHOOL, testServer } from '../support/server.js';

test(
  'a planner imports Untis files, pastes a table, maps its columns, and exports',
  { timeout: 120_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const server = await testServer(newSchool());
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/import`, {
      as: await server.member('Ada'),
    });
    const downloaded = async (click) => {
      const [download] = await Promise.all([page.waitForEvent('download'), click()]);
      return [download.suggestedFilename(), readFileSync(await download.path())];
    };

    const files = Object.entries(UNTIS).map(([name, content]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    }));
    await page.locator('input[type=file]').setInputFiles(files);
    await page.getByText('Lessons: 6').waitFor();
    await page.getByLabel('Publish from').fill('2026-09-01');
    await button(page, 'Import').click();
    await page.getByText('This changes days that are over').waitFor();
    await screenshot(page, 'formats/untis');
    await button(page, 'Import anyway').click();
    await page.waitForURL(/timetable/);

    await goTo(page, 'Import');
    await button(page, 'Paste a table').click();
    await page.getByLabel('Cells copied from a spreadsheet').fill('Wer\tHeißt\nNEU\t<b>Neu</b>');
    await button(page, 'Read the table').click();
    await page.getByText('Please answer the open question above.').waitFor();
    await page.getByLabel('The table lists').selectOption('teachers');
    await page.getByLabel('Wer', { exact: true }).selectOption('code');
    await page.getByText('Columns that were not read: Heißt').waitFor();
    await page.getByLabel('Heißt', { exact: true }).selectOption('name');
    await page.getByText('Columns that were not read').waitFor({ state: 'detached' });
    await screenshot(page, 'formats/mapping');
    await button(page, 'Import').click();
    await page.getByLabel('The table lists').waitFor({ state: 'detached' });

    await button(page, 'Download').click();
    const [template, workbook] = await downloaded(() =>
      page.getByRole('menuitem', { name: 'Excel (xlsx)' }).click(),
    );
    expect([template, workbook.toString('latin1', 0, 2)]).toEqual(['Teachers.xlsx', 'PK']);
    await button(page, 'Download').click();
    const [, csv] = await downloaded(() => page.getByRole('menuitem', { name: 'CSV' }).click());
    expect(csv.toString()).toContain('Teacher,Name,E-mail,Subjects');

    await goTo(page, 'Export');
    await Promise.all([
      page.waitForResponse(/export\/preview.*from=2026-12-01/),
      page.getByLabel('Absences and cover from').fill('2026-12-01'),
    ]);
    await page.getByRole('radio', { name: 'aSc Timetables' }).check();
    await page.getByText('rules (3)').waitFor();
    await screenshot(page, 'formats/export');
    const [name, xml] = await downloaded(() => button(page, 'Download').click());
    expect([name, xml.toString()]).toEqual([
      'Test School.xml',
      expect.stringContaining('name="&lt;b&gt;Neu&lt;/b&gt;" short="NEU"'),
    ]);
    expect(browser.errors).toEqual([]);
  },
);
