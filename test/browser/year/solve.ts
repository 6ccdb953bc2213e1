import { expect } from 'vitest';
import { button, goTo, pick, screenshot, tab } from '../../support/browser.js';
import { card, drag, hold, seenAt } from '../../support/grid.js';
import { takeNextStep } from './import.js';
import { FIRST, linesOn, NORA, readingIn, reads } from './reading.js';

const [THURSDAY, FRIDAY] = [`Thursday ${FIRST.name}`, `Friday ${FIRST.name}`];

/** Two planners begin by hand, and go for the same slot. The solver does the rest, and Ada publishes it. */
export async function solveAndPublish(year) {
  const { ada, ben, nora } = year;
  await year.at('2026-08-17T10:00');
  await Promise.all([takeNextStep(ada, 'Place the lessons', 'Open the solver'), goTo(ben, 'Stundenplan')]);
  await Promise.all([pick(ada, 'Timetable of', '5a'), pick(ben, 'Stundenplan von', '5a')]);
  await button(ben.getByRole('group', { name: 'Ebenfalls hier' }), 'Ada Lovelace').waitFor();
  await ada.locator('[data-lesson]', { hasText: NORA }).waitFor();
  const idOf = (subject) => ada.locator('[data-lesson]', { hasText: subject }).getAttribute('data-lesson');
  const [reading, computing] = [await idOf('Read'), await idOf('ICT')];

  await drag(ada, reading, THURSDAY);
  await seenAt(ben, reading, THURSDAY);
  await card(ben, reading).getByText('Ada Lovelace').waitFor();
  const shown = (page) =>
    page.locator('[data-lesson]').evaluateAll((all) => all.map((each) => each.dataset.lesson));
  expect(await shown(ben)).toEqual(await shown(ada));

  // Ada lets go first. Ben is told who was there before him.
  const [adaDrops, benDrops] = [await hold(ada, reading, FRIDAY), await hold(ben, computing, FRIDAY)];
  await adaDrops();
  await seenAt(ben, reading, FRIDAY);
  await benDrops();
  const refusal = ben.getByRole('alert').filter({ hasText: 'Nicht gespeichert' });
  // A notice stays for as long as it is pointed at.
  await refusal.hover();
  expect(await refusal.innerText()).toMatch(
    new RegExp(`Ada Lovelace, 17.08.2026, 10:00: Read 5a.* ${FRIDAY}`),
  );
  await seenAt(ben, computing, 'nicht verplant');
  await screenshot(ben, 'year/03-refused');
  await button(refusal, 'Schließen').click();

  await card(ben, reading).click();
  const latest = ben.getByRole('region', { name: 'Verlauf' }).getByRole('listitem').first();
  await latest.getByText(`von ${THURSDAY}`).waitFor();
  expect(await latest.innerText()).toMatch(/^Ada Lovelace\s+17.08.2026, 10:00/);
  await ben.getByLabel('Zeit fixieren').click();
  await card(ada, reading).getByRole('img', { name: 'pinned' }).waitFor();

  await tab(ada, 'Solver').click();
  await ada.getByLabel('Time to improve').selectOption('120');
  await button(ada, 'Start the solver').click();
  await stopOnceComplete(ada);
  await ada.getByText('Accepting moves 267 lessons').waitFor();
  await button(ada, 'Accept the result').click();
  await ada.getByText('The result was accepted.').waitFor();
  await screenshot(ada, 'year/04-solved');

  await takeNextStep(ada, 'Publish the timetable', 'Go to the timetable');
  await button(ada, 'Publish…').click();
  await button(ada.getByRole('dialog'), 'Publish').click();
  await ada.getByText('Published for Mon, 24 Aug 2026 – Fri, 9 Jul 2027').waitFor();
  const [{ id }] = await year.read('/timetables');
  expect(await year.read(`/timetables/${id}/faults`)).toMatchObject({ unplaced: 0, hard: 0 });

  await button(nora, 'Nächste Woche').click();
  await reads(linesOn(nora, 'Freitag, 28. August'), readingIn(FIRST));
}

/** The solver ends by itself if nothing is left to improve. */
async function stopOnceComplete(ada) {
  const [improving, ended] = [ada.getByText('Improving; soft cost'), button(ada, 'Accept the result')];
  await improving.or(ended).waitFor({ timeout: 120_000 });
  await Promise.any([ended.waitFor(), button(ada, 'Stop and keep the best').click()]);
}
