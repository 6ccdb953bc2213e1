import { expect, test } from 'vitest';
import { button, focused, openBrowser } from '../support/browser.js';
import { card, cell, drag, dropOnTaken, seenAt } from '../support/grid.js';
import { at, PLAN, smallSchool } from '../support/school.js';
import { SCHOOL, testServer } from '../support/server.js';

async function setUp(context, school) {
  const browser = await openBrowser(context);
  const server = await testServer(school);
  const open = async (as, options = {}) => {
    const page = await browser.open(`${server.url}/schools/${SCHOOL}/timetable`, { as, ...options });
    await card(page, 'ma5a').waitFor();
    return page;
  };
  const ada = await server.member('Ada');
  return { server, errors: browser.errors, open, ada, page: await open(ada) };
}

async function movesByKeyboardAlone({ page, ada }) {
  const carry = async (lessonId, steps) => {
    await card(page, lessonId).focus();
    await page.keyboard.press('Space');
    await page.locator('[data-verdict]').first().waitFor();
    for (const [key, slot] of steps) {
      await page.keyboard.press(key);
      await cell(page, slot).and(page.locator('[data-over]')).waitFor();
    }
    await page.keyboard.press('Space');
    await seenAt(page, lessonId, steps.at(-1)[1]);
  };
  await carry('bi5a', [
    ['ArrowUp', 'Mon 1'],
    ['ArrowRight', 'Tue 1'],
  ]);
  await carry('ma5a', [
    ['ArrowRight', 'Tue 3'],
    ['ArrowDown', 'Tue 4'],
  ]);
  await page.keyboard.press('Delete');
  await seenAt(page, 'ma5a', 'not placed');
  await focused(card(page, 'ma5a'));
  for (const [keys, slot] of [
    ['Control+z', 'Tue 4'],
    ['Control+z', 'Mon 3'],
    ['Control+Shift+z', 'Tue 4'],
  ]) {
    await page.keyboard.press(keys);
    await seenAt(page, 'ma5a', slot);
  }
  expect((await ada.read('')).revision).toBe(7);
  await page.keyboard.press('Control+z');
  await seenAt(page, 'ma5a', 'Mon 3');

  await button(page, 'Select none').press('Enter');
  await page.getByLabel('to see what fits at').focus();
  for (const slot of ['Mon 1', 'Mon 2']) {
    await page.keyboard.press('ArrowDown');
    await page.getByRole('region', { name: `What fits at ${slot}` }).waitFor();
  }
}

async function dropsOnTakenSlots({ page }) {
  await dropOnTaken(page, 'ma5a', 'Mon 1');
  await page.getByRole('status').getByText('5a already has Ar then.').first().waitFor();
  await seenAt(page, 'ma5a', 'Mon 3');
  await button(page, 'Swap with Ar 5a').click();
  await seenAt(page, 'ar5a', 'Mon 3');

  await dropOnTaken(page, 'ma5a', 'Mon 3');
  await button(page, 'Drop, and pick up Ar 5a').click();
  await seenAt(page, 'ar5a', 'not placed');
  await card(page, 'ar5a').and(page.locator('[aria-pressed=true]')).waitFor();
  await cell(page, 'Wed 1').and(page.locator('[data-verdict=free]')).waitFor();
  await page.keyboard.press('Control+z');
  await seenAt(page, 'ar5a', 'Mon 3');
  await seenAt(page, 'ma5a', 'Mon 1');

  await page.getByRole('switch', { name: 'Strict' }).check({ force: true });
  await dropOnTaken(page, 'ma5a', 'Mon 2');
  await button(page, 'Swap with Mu 5a').waitFor();
  expect(await button(page, 'Do it anyway').count()).toBe(0);
  await page.getByRole('switch', { name: 'Strict' }).uncheck({ force: true });
  await button(page, 'Do it anyway').click();
  await seenAt(page, 'ma5a', 'breaks a rule');
  await page.getByRole('tab', { name: 'Faults' }).click();
  expect(await page.getByRole('tabpanel').innerText()).toContain('Hard faults: 1');
}

async function editsWhileDisconnected({ page, ada }, ben) {
  await page.route('**/moves', (route) => route.abort());
  await drag(page, 'ma5a', 'Tue 1');
  await drag(page, 'ar5a', 'Wed 1');
  await page.getByText('2 edits waiting').waitFor();
  await ben
    .post(`/timetables/${PLAN}/moves`, {
      moves: [{ lessonId: 'mu5a', from: at('Mon 2'), to: at('Wed 1') }],
    })
    .expect(200);
  await page.reload();
  await seenAt(page, 'ar5a', 'waiting to be sent');
  await page.unroute('**/moves');

  expect(await page.getByRole('alert').innerText()).toMatch(
    /Not saved: Ar 5a to Wed 1[^]*Ben, .*Moved Mu 5a/,
  );
  await seenAt(page, 'ar5a', 'Mon 1');
  await seenAt(page, 'ma5a', 'Tue 1');
  expect((await ada.read('/history')).entries.map(({ by }) => by)).toEqual(['Ada', 'Ben', 'Belfry']);
}

async function typesNotesWith({ page, open }, ben) {
  const other = await open(ben, { locale: 'de-DE' });
  await page.getByRole('tab', { name: 'Notes' }).click();
  await other.getByRole('tab', { name: 'Notizen' }).click();
  const notes = [page.getByLabel('Shared notes'), other.getByLabel('Gemeinsame Notizen')];
  await notes[0].fill(' | ');
  await expect.poll(() => notes[1].inputValue()).toBe(' | ');
  await Promise.all([notes[0].press('Home'), notes[1].press('End')]);
  await Promise.all([
    notes[0].pressSequentially('The gym is closed'),
    notes[1].pressSequentially('Die Aula ist frei'),
  ]);
  for (const each of notes)
    await expect.poll(() => each.inputValue()).toBe('The gym is closed | Die Aula ist frei');
}

async function looksAsViewer({ server, open }) {
  const page = await open(await server.member('Vi', 'viewer'));
  const lessons = () =>
    page.locator('[data-lesson]').evaluateAll((cards) => cards.map((each) => each.dataset.lesson));
  await page.getByText('Teacher', { exact: true }).click();
  await expect.poll(lessons).toEqual(['en6b']);
  await page.getByText('Room', { exact: true }).click();
  await expect.poll(lessons).toEqual(['ma5a']);
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Lesson', 'Notes']);
  expect(await button(page, /Publish|Undo/).count()).toBe(0);
}

test(
  'lessons are moved and undone by keyboard, and a drop on a taken slot offers to swap, to pick up, and unless strict to force',
  { timeout: 120_000 },
  async (context) => {
    const scene = await setUp(context, smallSchool().lesson('bi5a', 'Bi 5a BIO'));
    await movesByKeyboardAlone(scene);
    await dropsOnTakenSlots(scene);
    expect(scene.errors).toEqual([]);
  },
);

test(
  'edits made while disconnected are sent once, two planners type notes at once, and a viewer is offered no edits',
  { timeout: 120_000 },
  async (context) => {
    const scene = await setUp(context, smallSchool().publish());
    const ben = await scene.server.member('Ben');
    await editsWhileDisconnected(scene, ben);
    await typesNotesWith(scene, ben);
    await looksAsViewer(scene);
    expect(scene.errors).toEqual([]);
  },
);
