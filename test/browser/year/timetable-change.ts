import { expect } from 'vitest';
import { button, focused, goTo, pick, screenshot } from '../../support/browser.js';
import { noraCovers5a } from './covering.js';
import { FIFTH, figuresOfNora, FIRST, linesOn, NORA, readingIn, reads } from './reading.js';

/** From February on, Friday's periods before and after the break change places. A cover that was arranged for then no longer fits. */
export async function changeTimetable(year) {
  const { ada, nora } = year;
  await year.at('2027-01-25T13:00', ada, nora);
  await noraCovers5a(year, '2027-02-05', FIFTH);

  await goTo(ada, 'Timetable');
  const dialog = ada.getByRole('dialog');
  await button(ada, 'New draft').click();
  await dialog.getByLabel(/^Name/).fill('Second half');
  await button(dialog, 'Create').click();
  await ada.getByText('Draft', { exact: true }).waitFor();
  await pick(ada, 'Timetable of', '5a');
  const reading = ada.locator('[data-lesson]', { hasText: NORA });
  await reading.click();
  await ada.getByLabel('Pin the time').click();
  await reading.getByRole('img', { name: 'pinned' }).waitFor({ state: 'hidden' });
  await button(ada, 'More').click();
  await ada.getByRole('menuitem', { name: 'Swap two periods' }).click();
  await dialog.getByLabel('All lessons at').selectOption(`Friday ${FIRST.name}`);
  await dialog.getByLabel('change places with').selectOption(`Friday ${FIFTH.name}`);
  await dialog.getByLabel('Periods from there on').fill('4');
  await button(dialog, 'Swap two periods').click();
  await reading.getByText(`Friday ${FIFTH.name}`).waitFor({ state: 'attached' });

  await button(ada, 'Publish…').click();
  await dialog.getByLabel('First day').fill('2027-02-01');
  await button(dialog, 'Publish').click();
  const warning = ada.getByRole('alert').filter({ hasText: 'Not saved: Publish Second half' });
  expect(await warning.innerText()).toMatch(new RegExp(`This withdraws .*${NORA}`));
  await ada.keyboard.press('F8');
  await focused(button(warning, 'Do it anyway'));
  await screenshot(ada, 'year/09-warning');
  await ada.keyboard.press('Enter');
  await ada.getByText('Published for Mon, 1 Feb 2027 – Fri, 9 Jul 2027').waitFor();

  await reads(linesOn(nora, 'Freitag, 29. Januar'), readingIn(FIRST));
  await button(nora, 'Nächste Woche').tap();
  await reads(linesOn(nora, 'Freitag, 5. Februar'), readingIn(FIFTH));

  // What she has earned stays, and the cover that fell away earns nothing.
  await goTo(ada, 'Overtime');
  await figuresOfNora(ada, { Balance: '+3', Plus: '+3' });
  await button(ada, 'Next').click();
  await ada.getByText('No overtime in this month.').waitFor();
}
