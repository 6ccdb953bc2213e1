import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { STANDARD_PROFILES } from '../../src/publishing/domain/profiles.js';
import { markAbsence } from '../../src/substitution/domain/commands.js';
import { barriers, button, goTo, openBrowser, screenshot } from '../support/browser.js';
import { coveredSchool, smtpServer, TUESDAY } from '../support/publishing.js';
import { MONDAY } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

const SLOW = { timeout: 180_000 };

/** The compressed size of the scripts and styles that a page has loaded. */
async function weightOf(page) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const assets = urls.filter((url) => url.includes('/assets/'));
  expect(assets).not.toEqual([]);
  const files = await Promise.all(assets.map(async (url) => (await fetch(url)).arrayBuffer()));
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0);
}

async function turnsItsPages(screen) {
  await screen.getByText('Page 1/2').waitFor();
  await screen.getByText('Page 2/2').waitFor();
  await screen.getByText('9T24', { exact: true }).waitFor();
  await screen.getByRole('heading', { name: /Tuesday/ }).waitFor();
  await screen.getByRole('heading', { name: /Monday/ }).waitFor();
}

/** Presses Enter in a form's field, and again while the answer is held up. */
async function submitTwice(page, field, url) {
  let release;
  const pressed = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => pressed.then(() => route.continue()));
  await field.press('Enter');
  await field.press('Enter');
  release();
}

/** Starts and ends in Displays. */
async function makeProfileAndNotices(ada) {
  await button(ada, 'New profile').click();
  await ada.getByRole('dialog').getByLabel('Name').fill('Annex');
  expect(await barriers(ada)).toEqual([]);
  await button(ada, 'Save').click();
  await ada.getByRole('row', { name: /^Annex/ }).waitFor();
  await screenshot(ada, 'publishing/displays');

  await goTo(ada, 'Messages');
  await ada.getByRole('tab', { name: 'Notices' }).click();
  for (const [words, audience] of [
    ['Staff tea', 'staff'],
    ['Fire drill <b>', 'pupils'],
  ]) {
    await ada.getByLabel('Text').fill(words);
    await ada.getByLabel('Read by').selectOption(audience);
    await submitTwice(ada, ada.getByLabel('Text'), '**/notices');
    await ada.getByRole('cell', { name: words }).first().waitFor();
  }
  await goTo(ada, 'Displays');
}

test(
  'a screen is paired, pages through the days and is revoked; a profile and notices made meanwhile take effect',
  SLOW,
  async (context) => {
    const { open, errors } = await openBrowser(context);
    const school = coveredSchool();
    const teacherIds = Array.from({ length: 24 }, (_, index) => `T${index + 1}`);
    for (const id of teacherIds) school.lesson(id, `Bi 9${id} ${id}`, { at: 'Mon 5' });
    school.run(markAbsence, { teacherIds, from: MONDAY, to: MONDAY });
    const server = await testServer(school);
    const admin = await server.member('Ada', 'admin');
    const profile = { ...STANDARD_PROFILES.pupils, name: 'Hall', alternate: true, seconds: 3 };
    await admin.post('/display-profiles', { profile }).expect(200);

    const screen = await open(`${server.url}/display`, { viewport: { width: 1920, height: 1080 } });
    const ada = await open(`${server.url}/schools/${SCHOOL}/displays`, { as: admin });
    await ada.getByRole('textbox', { name: 'Name' }).fill('Entrance');
    await ada.getByLabel('Code on the screen').fill(await screen.getByRole('status').innerText());
    await button(ada, 'Pair').click();
    await Promise.all([turnsItsPages(screen), makeProfileAndNotices(ada)]);
    await screen.getByText('Fire drill <b>').waitFor();
    expect(await screen.getByText('Staff tea').count()).toBe(0);
    expect(await admin.read('/notices')).toHaveLength(2);
    expect(await barriers(screen)).toEqual([]);
    await button(ada, 'Revoke').click();
    await screen.getByText('To pair this screen').waitFor();
    expect(await weightOf(screen)).toBeLessThan(250_000);

    const preview = ada.getByRole('row', { name: /^Annex/ }).getByRole('link', { name: 'Preview' });
    await ada.goto(server.url + (await preview.getAttribute('href')));
    await ada.getByText('Fire drill <b>').waitFor();
    expect(await ada.getByText('Staff tea').count()).toBe(0);
    expect(errors).toEqual([]);
  },
);

test(
  'a teacher confirms, reports and subscribes on a phone; the planner accepts, mails and prints',
  SLOW,
  async (context) => {
    const { open, errors } = await openBrowser(context);
    const smtp = await smtpServer();
    const server = await testServer(coveredSchool(), { settings: smtp.settings });
    const [kim, planner] = [
      await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
      await server.member('Ada'),
    ];
    const phone = await open(`${server.url}/my`, { as: kim, viewport: { width: 390, height: 844 } });
    const ada = await open(`${server.url}/schools/${SCHOOL}/messages`, { as: planner });
    await button(phone, 'Confirm').click();
    await ada
      .getByRole('row')
      .filter({ hasText: 'KIM' })
      .getByText(/^Confirmed/)
      .waitFor();
    await phone.getByText('Report an absence').click();
    await phone.getByLabel('From', { exact: true }).fill(TUESDAY);
    await button(phone, 'Send').click();
    await button(ada, 'Accept').click();
    await phone.getByText('Accepted').waitFor();
    await phone.getByText('Add to my calendar').click();
    await button(phone, 'Make a link').click();
    const address = await phone.getByLabel('Calendar address').inputValue();
    expect(await (await fetch(address)).text()).toContain('BEGIN:VEVENT');
    expect(await barriers(phone)).toEqual([]);
    await button(phone, 'Revoke').click();
    await expect.poll(async () => (await fetch(address)).status).toBe(404);
    expect(await weightOf(phone)).toBeLessThan(250_000);

    await ada.getByRole('tab', { name: 'Mail' }).click();
    await ada.getByRole('checkbox', { name: 'LEE' }).uncheck();
    await button(ada, 'Send 1 mail').click();
    await ada.getByText('Sent', { exact: true }).waitFor();
    expect(smtp.mails.map(({ to }) => to)).toEqual(['kim@example.org']);
    await screenshot(ada, 'publishing/mail');

    await goTo(ada, 'Print');
    await ada.getByText('Timetables', { exact: true }).click();
    await ada.getByRole('combobox', { name: 'Only these' }).fill('5a');
    await ada.getByRole('option', { name: '5a' }).click();
    await ada.keyboard.press('Escape');
    const [download] = await Promise.all([ada.waitForEvent('download'), button(ada, 'Image (PNG)').click()]);
    expect(download.suggestedFilename()).toBe('5a.png');
    await screenshot(ada, 'publishing/print');
    expect(errors).toEqual([]);
  },
);
