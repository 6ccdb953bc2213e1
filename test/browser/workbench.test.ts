import { expect, test } from 'vitest';
import { foundSchool } from '../../src/school/domain/commands.js';
import { slotName } from '../../src/school/domain/grid.js';
import { barriers, button, focused, goTo, openBrowser, pick } from '../support/browser.js';
import { card, cell, hold, drag, dropOnTaken, seenAt } from '../support/grid.js';
import { MORNING, PLAN, smallSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

const field = (page, label) => page.getByLabel(label, { exact: true });

/** Pastes rows as a spreadsheet copies them, and waits for the last. */
async function paste(page, column, rows, last) {
  await field(page, `New: ${column}`).evaluate(
    (input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    rows.map((cells) => cells.join('\t')).join('\n'),
  );
  await field(page, `Select ${last}`).waitFor();
}

async function type(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).press('Enter');
}

test(
  'a timetabler builds a school from nothing, solves it, mends a forced clash with a chain, and publishes',
  { timeout: 180_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const events = foundSchool.decide(
      { name: '' },
      { name: 'New School', timeZone: 'Europe/Berlin' },
      { now: MORNING },
    );
    const server = await testServer({ events });
    const ada = await server.member('Ada');
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/timetable`, { as: ada });
    const next = () => button(page, /^Next: /).click();

    await page.getByRole('link', { name: "Enter the school's data" }).click();
    await page.getByLabel('Periods a day').fill('3');
    await button(page, 'Fill in').click();
    await button(page, 'Save the grid').click();
    await next();
    await page.getByRole('combobox', { name: 'Weeks' }).selectOption('2');
    await button(page.getByRole('region', { name: 'Week rotation' }), 'Save').click();
    await next();
    await paste(
      page,
      'Code',
      [
        ['Ma', 'Maths'],
        ['En', 'English'],
        ['Fr', 'French'],
        ['La', 'Latin'],
        ['Ar', 'Art'],
        ['Mu', 'Music'],
      ],
      'Mu',
    );
    await next();
    await paste(page, 'Code', [['101'], ['102']], '102');
    await next();
    await paste(page, 'Code', [['MAY'], ['ENG'], ['FRE'], ['LAT'], ['ART']], 'LAT');
    await next();
    for (const [code, room] of [
      ['7a', '101'],
      ['7b', '102'],
    ]) {
      await type(page, 'New: Code', code);
      await type(page, `Rooms, best first of ${code}`, room);
    }
    await field(page, 'Select all').check();
    await button(page, 'Divide classes…').click();
    await page.getByLabel('Divided by').fill('languages');
    await page.getByRole('textbox', { name: 'Parts' }).fill('French, Latin');
    await button(page, 'Divide').click();
    await field(page, 'Select Latin 7a+7b').waitFor();
    await next();

    const courses = [
      ['7a', 'Ma', 'MAY', '4'],
      ['7a', 'En', 'ENG', '2+1+1'],
      ['7a', 'Ar', 'ART', '1', 'A'],
      ['7a', 'Mu', 'ART', '1', 'B'],
      ['French 7a+7b', 'Fr', 'FRE', '3'],
      ['Latin 7a+7b', 'La', 'LAT', '3'],
    ];
    await paste(page, 'Classes', courses, 'La Latin 7a+7b');
    await field(page, 'Select Fr French 7a+7b').check();
    await field(page, 'Select La Latin 7a+7b').check();
    await button(page, 'Couple').click();
    await button(page, "Copy a class's courses…").click();
    await page.getByRole('combobox', { name: 'To', exact: true }).click();
    await page.getByRole('listbox').getByRole('option', { name: '7b' }).click();
    await page.getByRole('heading', { name: "Copy a class's courses" }).click();
    await button(page, 'Copy').click();
    await field(page, 'Select Mu 7b').waitFor();

    await page.getByRole('link', { name: 'Next: Rules' }).click();
    await button(page, 'Add the usual rules').click();
    await button(page, 'New rule…').click();
    await page.getByRole('combobox', { name: 'Kind of rule' }).fill('gaps a day');
    await page.getByRole('listbox').getByRole('option').first().click();
    await button(page, 'Save').click();
    await button(page, 'All teachers: At most 1 gap a day').waitFor();
    await page.getByRole('tab', { name: 'Availability' }).click();
    await button(page, 'Fri').click();
    await button(page, 'Fri 3, Blocked').waitFor();

    await goTo(page, 'Timetable');
    await button(page, 'Start a timetable').click();
    await page.getByRole('tab', { name: 'Solver' }).click();
    await page.getByRole('region', { name: 'The solver goes by' }).getByText('ART: Not available').waitFor();
    await button(page, 'Start the solver').click();
    await page.getByText('24 of 24 lessons placed').or(button(page, 'Accept the result')).first().waitFor();
    await ada.post('/solver/stop');
    await button(page, 'Accept the result').click();
    await page.getByText('The result was accepted.').waitFor();

    const [{ id: timetableId }] = await ada.read('/timetables');
    const [school, { courses: stored, lessons, couplings }] = [
      await ada.read(''),
      await ada.read('/courses'),
    ];
    const { placements } = await ada.read(`/timetables/${timetableId}/placements`);
    const slotOf = (id) => slotName(school.grid, placements.find(({ lessonId }) => lessonId === id).slot);
    const idOf = (table, code) => school[table].find((each) => each.code === code).id;
    const lessonIn7a = (code) => {
      const course = stored.find(
        ({ subjectId, classIds }) =>
          subjectId === idOf('subjects', code) && classIds.includes(idOf('groups', '7a')),
      );
      return lessons.find(({ courseId }) => courseId === course.id).id;
    };
    expect(couplings.map(({ parts }) => new Set(parts.map(({ lessonId }) => slotOf(lessonId))).size)).toEqual(
      [1, 1, 1],
    );

    const maths = lessonIn7a('Ma');
    await seenAt(page, maths, slotOf(maths));
    await dropOnTaken(page, maths, slotOf(lessonIn7a('Fr')));
    await button(page, 'Apply').first().waitFor();
    await button(page, 'Do it anyway').click();
    await seenAt(page, maths, 'breaks a rule');
    await page.getByRole('tab', { name: 'Faults' }).click();
    await button(page, /already has/)
      .first()
      .click();
    await button(page, 'Repair…').click();
    await page.locator('[data-arrow]').first().waitFor({ state: 'attached' });
    await button(page, 'Apply').first().click();
    await page.locator('[data-faulty]').first().waitFor({ state: 'detached' });
    await button(page, 'Publish…').click();
    await button(page, 'Publish').click();
    await page.getByText(/^Published from/).waitFor();
    expect(await ada.read(`/timetables/${timetableId}/faults`)).toMatchObject({ unplaced: 0, hard: 0 });
    expect(browser.errors).toEqual([]);
  },
);

test(
  'lessons are moved many at once, from an empty slot, in a linked grid and in the overview',
  { timeout: 90_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const server = await testServer(smallSchool().lesson('bi5a', 'Bi 5a BIO'));
    const ada = await server.member('Ada');
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/timetable`, { as: ada });
    const stored = (id, part) =>
      expect.poll(
        async () =>
          (await ada.read(`/timetables/${PLAN}/placements`)).placements.find(
            ({ lessonId }) => lessonId === id,
          )[part],
      );

    await card(page, 'ar5a').click();
    await card(page, 'mu5a').click({ modifiers: ['Control'] });
    await drag(page, 'ar5a', 'Wed 3');
    await seenAt(page, 'mu5a', 'Wed 4');
    await button(page, 'Pin').click();
    await stored('mu5a', 'timePinned').toBe(true);

    await cell(page, 'Fri 1').click();
    await button(page, /^Bi 5a \(not placed\)/).click();
    await seenAt(page, 'bi5a', 'Fri 1');

    await card(page, 'ma5a').click();
    await page.getByRole('combobox', { name: 'Room', exact: true }).selectOption({ label: '102 · En 6b' });
    await stored('en6b', 'roomIds').toEqual(['101']);

    await field(page, 'Show').selectOption('linked');
    await expect.poll(() => card(page, 'ma5a').count()).toBe(3);
    await card(page, 'ma5a')
      .nth(1)
      .hover({ position: { x: 8, y: 8 } });
    const target = await cell(page, 'Tue 3').nth(1).boundingBox();
    await page.mouse.down();
    await page.mouse.move(target.x + 20, target.y + 10, { steps: 6 });
    await cell(page, 'Tue 3').nth(1).and(page.locator('[data-over]')).waitFor();
    await page.mouse.up();
    await stored('ma5a', 'slot').toEqual({ day: 1, period: 2 });

    await field(page, 'Show').selectOption('overview');
    await button(page, 'Ma 5a to Mon 1').click();
    await stored('ma5a', 'slot').toEqual({ day: 0, period: 0 });

    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: 'Set a checkpoint' }).click();
    const letGo = await hold(page, 'ma5a', 'Tue 2', { alongRow: true });
    await letGo();
    await stored('ma5a', 'slot').toEqual({ day: 1, period: 1 });
    await card(page, 'ma5a').press('Space');
    for (const [key, slot] of [
      [null, 'Tue 2'],
      ['ArrowRight', 'Tue 3'],
      ['ArrowUp', 'Mon 3'],
    ]) {
      if (key) await page.keyboard.press(key);
      await cell(page, slot).and(page.locator('[data-over]')).waitFor();
    }
    await page.keyboard.press('Space');
    await stored('ma5a', 'slot').toEqual({ day: 0, period: 2 });
    await button(page, 'More').click();
    await page.getByRole('menuitem', { name: /^Roll back to “Plan 1/ }).click();
    await stored('ma5a', 'slot').toEqual({ day: 0, period: 0 });

    await page.getByRole('switch', { name: 'Strict' }).check({ force: true });
    await card(page, 'mu5a').press('Delete');
    await page.getByText('Mu 5a is pinned.').waitFor();
    expect(await button(page, 'Do it anyway').count()).toBe(0);
    expect(browser.errors).toEqual([]);
  },
);

/** A colleague's edit reaches the table, and never replaces or is lost to what is being typed. */
async function editsRoomsBeside(page, ada, ben) {
  await field(page, 'Name of 101').fill('Studio');
  await ben
    .post('/rooms/edits', {
      change: [{ id: '101', from: { name: '101', capacity: null }, to: { name: 'Lab', capacity: 12 } }],
    })
    .expect(200);
  await expect.poll(() => field(page, 'Seats of 101').inputValue()).toBe('12');
  expect(await field(page, 'Name of 101').inputValue()).toBe('Studio');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('alert').innerText()).toMatch(/Not saved: Name of 101[^]*Ben/);
  await expect.poll(() => field(page, 'Name of 101').inputValue()).toBe('Lab');

  await field(page, 'Select all').check();
  await type(page, 'Seats of 102', '30');
  await expect.poll(async () => (await ada.read('')).rooms.map(({ capacity }) => capacity)).toEqual([30, 30]);
  await button(page, 'Remove (2)').click();
  await page.getByText('101 is still used by: Plan 1.').waitFor();
}

/** The focus stays in the dialog, returns from it, and stands where a removed row was. */
async function couplesByKeys(page) {
  const opener = button(page, 'Couple single lessons…');
  await opener.press('Enter');
  const dialog = page.getByRole('dialog');
  for (const name of ['Ma 5a', 'En 6b']) {
    await focused(dialog.getByRole('combobox', { name: 'Add a lesson' }));
    await page.keyboard.insertText(name);
    await page.locator('[data-combobox-selected]', { hasText: name }).waitFor();
    await page.keyboard.press('Enter');
    await button(dialog, new RegExp(`^Remove ${name}`)).waitFor();
  }
  await button(dialog, 'Save').press('Enter');
  await focused(opener);

  await button(page, /^Remove .* ‖ /).press('Enter');
  await page.getByRole('region', { name: 'Couplings' }).locator('div:focus').waitFor();
  await page.keyboard.press('Tab');
  await focused(opener);
}

async function followsFaults(page) {
  await button(page, /^MAY has 1 gap/).click();
  await button(page, 'Tolerate').click();
  await button(page, 'Count again').waitFor();
  await button(page, /^KIM has 2 gaps/).click();
  await page.getByRole('link', { name: 'Show the rule' }).click();
  expect(await page.getByRole('textbox', { name: 'Gaps' }).inputValue()).toBe('0');
  await button(page.getByRole('dialog'), 'Close').click();
  await button(page, 'Make an exception').click();
  await pick(page, 'Exception for', 'KIM');
  await page.getByRole('textbox', { name: 'Gaps' }).fill('2');
  await button(page, 'Save').click();
  await button(page, 'All teachers except KIM: At most 0 gaps a week').waitFor();
  await button(page, 'KIM: At most 2 gaps a week').waitFor();

  await goTo(page, 'Timetable');
  await page.locator('[data-light=green]').waitFor();
  await button(page, 'New draft').click();
  await button(page, 'Create').click();
  await expect.poll(() => field(page, 'Version').inputValue()).not.toBe(PLAN);
  await drag(page, 'mu5a', 'Fri 1');
  await button(page, 'More').click();
  await focused(page.getByRole('menuitem', { name: 'Compare…' }));
  expect(await barriers(page, '[role=menu]')).toEqual([]);
  await page.keyboard.press('Enter');
  await page.getByRole('row', { name: 'Mu 5a LEE Mon 2 Fri 1' }).waitFor();
}

test(
  'two planners edit one table; a fault leads to its rule, which takes an exception; another is tolerated; a draft is compared',
  { timeout: 120_000 },
  async (context) => {
    const browser = await openBrowser(context);
    const school = smallSchool()
      .lesson('ma6b', 'Ma 6b MAY', { at: 'Mon 5' })
      .lesson('ar6b', 'Ar 6b KIM', { at: 'Mon 4' });
    const server = await testServer(
      school.rule({ name: 'max-gaps-weekly' }, { gaps: 0 }, { whom: { type: 'teachers', ids: null } }),
    );
    const [ada, ben] = [await server.member('Ada'), await server.member('Ben')];
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/data?tab=rooms`, { as: ada });
    await editsRoomsBeside(page, ada, ben);
    await page.getByRole('tab', { name: /^Courses/ }).click();
    await couplesByKeys(page);
    await goTo(page, 'Timetable');
    await page.getByRole('tab', { name: 'Faults' }).click();
    await followsFaults(page);
    expect(browser.errors).toEqual([]);
  },
);
