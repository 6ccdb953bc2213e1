import { expect, test } from 'vitest';
import { range } from '../../src/events/domain/collections.js';
import { isChange, publishedDayOf } from '../../src/substitution/domain/actual-day.js';
import { button, goTo, openBrowser, pick, screenshot } from '../support/browser.js';
import { CoverSchool } from '../support/cover.js';
import { MONDAY } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

const SUBJECTS = ['Ma', 'En', 'De', 'Bi', 'Hi', 'Ar', 'Sp'];
const CLASSES = [5, 6, 7, 8].flatMap((year) => [...'abcd'].map((letter) => `${year}${letter}`));
const TEACHERS = range(35, 10).map((number) => `T${number}`);
const SICK = TEACHERS.filter((_, index) => index % 3 === 0);

/** Sixteen classes with six periods on Monday and Tuesday. The first sport lesson of each period is in the gym. */
function schoolWithGym() {
  const school = new CoverSchool({ periods: 7 }).room('Hall');
  for (const [week, day] of ['Mon', 'Tue'].entries()) {
    for (const period of range(6)) {
      const gym = ['Gym'];
      for (const [index, groupId] of CLASSES.entries()) {
        const teacher = (2 * index + 11 * ((period + 2 * week) % 6)) % TEACHERS.length;
        const subject = SUBJECTS[teacher % SUBJECTS.length];
        const rooms = [(subject === 'Sp' && gym.pop()) || `R${groupId}`];
        school.lesson(`${groupId}-${day}-${period}`, `${subject} ${groupId} ${TEACHERS[teacher]}`, {
          at: `${day} ${period + 1}`,
          rooms,
        });
      }
    }
  }
  return school
    .group('year8', { code: 'Year 8', name: 'Year 8', kind: 'year', includes: CLASSES.slice(-4) })
    .publish();
}

async function twoPlanners(context, school, second = {}) {
  const [browser, server] = [await openBrowser(context), await testServer(school)];
  const [api, url] = [await server.member('Ada'), `${server.url}/schools/${SCHOOL}/cover`];
  const [ada, ben] = [
    await browser.open(url, { as: api }),
    await browser.open(url, { as: await server.member('Ben'), ...second }),
  ];
  return { browser, server, ada, ben, day: () => api.read(`/days/${MONDAY}`), api };
}

const isOpen = ({ status }) => status === 'open';

test(
  'two planners handle twelve sick teachers, a year on a trip and a flooded gym',
  { timeout: 180_000 },
  async (context) => {
    const { browser, server, ada, ben, day } = await twoPlanners(context, schoolWithGym());
    const shown = async () =>
      publishedDayOf((await server.stream()).state, MONDAY).occurrences.filter(isChange);
    const bothSee = async () => {
      const open = (await day()).rows.filter(isOpen).length;
      for (const page of [ada, ben])
        await page.getByText(open > 0 ? `${open} still open` : 'Nothing is open.', { exact: true }).waitFor();
      return open;
    };

    // Ada holds the day back and takes the sick calls by keyboard, while Ben enters the trip and the gym.
    await button(ada, 'Hold back as a draft').click();
    await ada.getByRole('combobox', { name: 'Teacher', exact: true }).focus();
    for (const code of SICK) {
      await ada.keyboard.type(code);
      await ada.locator('[data-combobox-selected]', { hasText: code }).waitFor();
      await ada.keyboard.press('Enter');
    }
    await ada.keyboard.press('Enter');
    await button(ada, `Withdraw the absence of ${SICK[11]}`).waitFor();
    for (const who of ['Year 8', 'Gym']) await pick(ben, 'Class or room', who);
    await button(ben, 'Mark absent').click();
    await button(ada, 'Withdraw the absence of room Gym').waitFor();
    expect((await day()).absences).toHaveLength(14);
    const open = await bothSee();
    expect(open).toBeGreaterThan(20);

    // Each sees which vacancy the other is on. Ben settles his by its key.
    const rowOfBen = ben
      .getByRole('row')
      .filter({ has: button(ben, 'Find cover') })
      .nth(3);
    await button(rowOfBen, 'Find cover').click();
    await ada
      .getByRole('row')
      .filter({ has: button(ada, 'Find cover') })
      .nth(3)
      .getByText('Ben', { exact: true })
      .waitFor();
    await button(ada, /^Assign /)
      .first()
      .waitFor();
    await screenshot(ada, 'cover/1-morning');
    await button(ben, /^Assign /)
      .first()
      .waitFor();
    await ben.keyboard.press('1');
    await expect.poll(async () => (await day()).decisions.length).toBe(1);
    const [decision] = (await day()).decisions;
    await bothSee();

    // Ada plans the rest, but leaves one to Ben.
    await button(ada, 'Plan the day').click();
    await ada
      .getByRole('checkbox', { name: /^Take: T\d+ covers/ })
      .first()
      .uncheck();
    await button(ada, /^Accept \d+ decisions/).click();
    await ada.getByRole('dialog').waitFor({ state: 'hidden' });
    expect(await bothSee()).toBe(1);
    await button(ben, 'Something else…').click();
    await ben.getByLabel('What happens').selectOption('independent');
    await ben.getByLabel('Remark for pupils').fill('Worksheet 4');
    await button(ben, 'Decide').click();
    await ada.getByText('For pupils: Worksheet 4').waitFor();
    expect(await bothSee()).toBe(0);
    const planned = await day();
    expect(planned.decisions).toContainEqual(decision);
    expect([planned.rows.filter(({ doubleBooked }) => doubleBooked), await shown()]).toEqual([[], []]);

    await button(ada, 'Publish the day').click();
    await ben.getByText('Published', { exact: true }).waitFor();
    expect((await shown()).length).toBeGreaterThan(open);

    // A substitute falls ill too. Their lessons reopen with the reason, and are marked new.
    const { substitute } = planned.rows.find((row) => row.substitute && row.status === 'changed');
    await pick(ben, 'Teacher', substitute);
    await button(ben, 'Mark absent').click();
    const reopened = ada
      .getByRole('row')
      .filter({ hasText: `Withdrawn: the cover by ${substitute}. ${substitute} is absent then.` });
    await reopened.first().getByText('new', { exact: true }).waitFor();
    expect(browser.errors).toEqual([]);
  },
);

test(
  'a planner builds a chain by hand, sees it as a tree, revokes it, rearranges the week, and sets the rules',
  { timeout: 120_000 },
  async (context) => {
    const school = new CoverSchool().timetable('5a', 'Mon', 'A B C D E F').teacher('X').publish();
    const absenceId = school.absent('B');
    const { browser, ada, ben, day, api } = await twoPlanners(context, school, { locale: 'de-DE' });
    await button(ada, 'Something else…').click();
    await ada.getByLabel('What happens').selectOption('pull');
    await pick(ada, 'Other lesson', 'd 5a D');
    await button(ada, 'Decide').click();
    await button(ben, /^Wählen: f 5a F \(Stunde 6\) vorziehen/).click();
    await ada.getByRole('tab', { name: 'Decisions (2)' }).click();
    await ada
      .locator('li[aria-level="2"]')
      .getByText(/^Moved f 5a/)
      .waitFor();
    await button(ada, 'Withdraw, with what depends on it').first().click();
    await ben.getByText('1 noch offen').waitFor();
    expect((await day()).decisions).toEqual([]);

    // A dialog saves only what was changed in it, so that a colleague's edit stays.
    const openAbsence = () => ada.getByTitle('Open the absence of B', { exact: true }).click();
    const dialog = ada.getByRole('dialog');
    await openAbsence();
    await dialog.getByLabel('Note for planners').fill('Back at noon');
    await api.patch(`/absences/${absenceId}`, { reasonId: 'illness' }).expect(200);
    await button(dialog, 'Save').click();
    await dialog.waitFor({ state: 'hidden' });
    expect((await day()).absences).toMatchObject([{ reasonId: 'illness', note: 'Back at noon' }]);

    // A refused edit leaves its dialog open, until it is forced.
    await button(ada, 'Something else…').click();
    await ada.getByLabel('What happens').selectOption('cancel');
    await button(ada, 'Decide').click();
    await button(ada, 'Do it anyway').waitFor();
    expect(await dialog.count()).toBe(1);
    await button(ada, 'Do it anyway').click();
    await dialog.waitFor({ state: 'hidden' });
    await button(ada, 'Withdraw, with what depends on it').click();
    await ada.getByText('1 still open').waitFor();

    // In the past the buttons are off, and a key decides nothing.
    await button(ada, 'Look at the past').click();
    await ada.getByRole('button', { name: 'Assign X', disabled: true }).waitFor();
    await ada.getByRole('heading', { level: 1 }).click();
    await ada.keyboard.press('1');
    await ada.getByText('You are looking at the past.').waitFor();
    await button(ada, 'Back to now').click();
    expect((await day()).decisions).toEqual([]);

    await openAbsence();
    await pick(ada, 'Substitute', 'X');
    await button(ada, 'Assign where free').click();
    await button(ben, 'Vertretung durch X zurücknehmen').waitFor();
    await button(ada, 'Remarks, counts and history').click();
    await ada.getByLabel('Counts for X').fill('0,5');
    const [{ id }] = (await day()).decisions;
    await api.patch(`/days/${MONDAY}/covers/${id}`, { staffRemark: 'Key in the office' }).expect(200);
    await button(ada, 'Save').click();
    await ada.getByText('X +0.5').waitFor();
    expect((await day()).decisions).toMatchObject([{ staffRemark: 'Key in the office' }]);

    await api.post('/absences', { teacherId: 'C', from: MONDAY, to: MONDAY, periods: [2] }).expect(200);
    await button(ada, 'Rearrange the week').click();
    await ada.getByRole('row', { name: /c 5a open C Mon 3 R5a Mon \d/ }).waitFor();
    await button(ada, 'Move 2 lessons').click();
    await ada.getByText(/^Swapped c 5a for C/).waitFor();

    await goTo(ada, 'Cover rules');
    await ada.getByRole('tab', { name: 'Weights' }).click();
    const weights = ada.getByRole('region', { name: 'Weights' });
    await weights.getByLabel('in a gap', { exact: true }).fill('77');
    await button(weights, 'Save').click();
    await ada.getByRole('tab', { name: 'Teachers' }).click();
    await pick(ada, 'Teacher', 'X');
    await pick(ada, 'Stand-by periods', 'Tue 2');
    await ada.keyboard.press('Escape');
    await button(ada.getByRole('region', { name: 'A teacher' }), 'Save').click();
    await expect
      .poll(() => api.read('/cover-settings'))
      .toMatchObject({
        criteria: expect.arrayContaining([expect.objectContaining({ criterion: 'in-gap', weight: 77 })]),
        teachers: [{ id: 'X', standBy: [{ day: 1, period: 1 }] }],
      });
    expect(browser.errors).toEqual([]);
  },
);
