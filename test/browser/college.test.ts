import { expect, test } from 'vitest';
import { addPresence } from '../../src/college/domain/presence.js';
import { setTarget } from '../../src/college/domain/terms.js';
import { College, day } from '../scenarios/college/dated-college.js';
import { barriers, button, goTo, openBrowser } from '../support/browser.js';
import { SCHOOL, testServer } from '../support/server.js';

const tab = (page, name) => page.getByRole('tab', { name }).click();
const cell = (page, days, period) => page.locator(`[data-date="${day(days)}"][data-period="${period - 1}"]`);
const cellsOf = (page, text) =>
  page.getByRole('row').filter({ hasText: text }).first().getByRole('cell').allInnerTexts();
const SLOW = { timeout: 20_000 };

const look = async (page, name) => expect(await barriers(page), name).toEqual([]);

/** Chooses from a list of one or of several, which it closes again. */
async function choose(page, label, option) {
  const field = page.getByRole('combobox', { name: label, exact: true });
  await field.fill(option);
  await page.getByRole('listbox').getByRole('option', { name: option, exact: true }).click();
  await field.blur();
}

test(
  'a college with no weekly timetable plans by date, pays its lecturers, and lets one book a room',
  { timeout: 240_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const college = new College();
    college.run(addPresence, { groupIds: ['A', 'B'], from: day(0), to: day(11), semester: 1 });
    college.run(setTarget, { subjectId: 'Law', hours: '12' });
    college.book('Maths A,B LEE R2', 1, 3, { length: 2, series: { unit: 'week', count: 2 } });
    const server = await testServer(college);
    const [ada, kim] = [await server.member('Ada', 'admin'), await server.member('Kim', 'teacher')];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/bookings?tab=presence`, { as: ada });
    const dialog = page.getByRole('dialog');
    const stream = await server.stream();
    const booked = (query) => Object.assign(college, { state: stream.state }).booked(query);

    await choose(page, 'Groups', 'A');
    await page.getByLabel(/^From/).fill(day(21));
    await page.getByLabel(/^Until/).fill(day(32));
    await page.getByLabel('Semester', { exact: true }).fill('2');
    await button(page, 'Add').click();
    await page.getByRole('cell', { name: /23 Nov/ }).waitFor();
    await look(page, 'presence');

    // A series is refused as a whole, and then keeps what fits.
    await tab(page, 'Calendar');
    await cell(page, 0, 1).click();
    await choose(page, 'Subject', 'Law');
    await choose(page, 'Teachers', 'KIM');
    await choose(page, 'Rooms', 'R1');
    await dialog.getByLabel('To period').selectOption('1');
    await dialog.getByLabel('Repeat').selectOption('week');
    await dialog.getByLabel('Number of dates').fill('4');
    await look(page, 'series');
    await button(dialog, 'Book').click();
    await page.getByText('period 1–2: A is not present.').waitFor();
    await dialog.getByLabel('If some do not fit').selectOption('yes');
    await button(dialog, 'Book').click();
    await page.getByText('Book: 3 bookings; 1 left out').waitFor();

    await button(page, /^Maths/).dragTo(cell(page, 2, 5), { sourcePosition: { x: 20, y: 10 } });
    await expect
      .poll(() => booked({ to: day(6) }), SLOW)
      .toEqual(['0/1 Law A KIM R1', '2/5 Maths A,B LEE R2']);
    await button(page, 'Copy or move a range…').click();
    await dialog.getByLabel('To period').selectOption('1');
    await dialog.getByLabel('By weeks').fill('4');
    await dialog.getByText('1 booking, from Mon, 2 Nov 2026 to Mon, 30 Nov 2026.').waitFor();
    await look(page, 'range');
    await button(dialog, 'Copy').click();
    await page.getByLabel('Weeks shown').selectOption('4');
    await button(page, /^Law/).nth(1).press('Enter');
    await dialog.getByLabel('Remark').fill('Bring the code');
    await button(dialog, 'Save').click();
    await button(page, /Bring the code/).waitFor();
    await look(page, 'calendar');

    await tab(page, 'Search and replace');
    await page.getByRole('checkbox', { name: /30 Nov/ }).uncheck();
    await page.getByLabel('In', { exact: true }).selectOption('room');
    await choose(page, 'Find', 'R1');
    await choose(page, 'With', 'R2');
    await button(page, 'Replace').click();
    await expect.poll(() => booked({ roomId: 'R1' }), SLOW).toEqual(['28/1 Law A KIM R1']);
    await look(page, 'search');

    await goTo(page, 'Teaching hours');
    await tab(page, 'Rates and targets');
    await choose(page, 'Teacher', 'KIM');
    await page.getByLabel('Pay for a period').fill('30,5');
    await button(page, 'Set').first().click();
    await page.getByRole('cell', { name: '30.5' }).waitFor();
    await look(page, 'terms');
    await tab(page, 'Hours by teacher');
    await expect.poll(() => cellsOf(page, 'KIM'), SLOW).toEqual(['KIM', '8', '244.00', '0']);
    expect(await cellsOf(page, 'LEE')).toEqual(['LEE', '4', '0.00', '4']);
    await look(page, 'pay');
    await tab(page, 'Target and actual');
    await expect.poll(() => cellsOf(page, 'Law'), SLOW).toEqual(['A', 'Law', '12', '8', '4']);
    await tab(page, 'Occupancy');
    await expect.poll(async () => (await cellsOf(page, 'R2')).slice(0, 3), SLOW).toEqual(['R2', '10', '8']);
    await look(page, 'occupancy');

    // A saved comparison reports Law as missing, and dragging that row schedules it.
    await tab(page, 'Two cohorts');
    await choose(page, 'Cohort A', 'A');
    await choose(page, 'Cohort B', 'B');
    await button(page, 'Saved reports').click();
    await page.getByRole('menuitem', { name: 'Save this report…' }).click();
    await dialog.getByLabel('Name').fill('What B lacks');
    await button(dialog, 'Save').click();
    await tab(page, 'Own report');
    await page.getByRole('cell', { name: 'KIM' }).waitFor();
    await look(page, 'own-report');
    await button(page, 'Saved reports').click();
    await page.getByRole('menuitem', { name: 'What B lacks' }).click();
    await page.getByRole('link', { name: "Schedule these in B's calendar" }).click();
    await button(page, 'Law 8').waitFor();
    await look(page, 'missing');
    await button(page, 'Law 8').dragTo(cell(page, 3, 2));
    await page.getByText('No row is left.').waitFor();
    expect(booked({ groupId: 'B', subjectId: 'Law' })).toEqual(['3/2 Law B']);

    await goTo(page, 'Access');
    await button(page, 'New department…').click();
    await dialog.getByLabel('Name').fill('Law');
    await choose(page, 'Groups', 'A');
    await button(dialog, 'Save').click();
    await page.getByRole('cell', { name: 'Law' }).waitFor();
    await choose(page, 'Room', 'R1');
    await choose(page, 'May book it', 'Kim');
    await button(page.getByRole('region', { name: 'Rooms for named people' }), 'Save').click();
    await page.getByRole('cell', { name: 'R1' }).scrollIntoViewIfNeeded();
    await look(page, 'rights');

    const his = await browser.open(`${server.url}/schools/${SCHOOL}/bookings`, { as: kim, locale: 'de-DE' });
    await cell(his, 4, 3).click();
    await his.getByLabel('Wofür').fill('Sprechstunde');
    await button(his.getByRole('dialog'), 'Buchen').click();
    await button(his, /^Sprechstunde/).click();
    await look(his, 'teacher');
    await button(his, 'Entfernen').click();
    await button(his, /^Sprechstunde/).waitFor({ state: 'detached' });
    expect(browser.errors).toEqual([]);
  },
);
