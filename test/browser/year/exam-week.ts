import { expect } from 'vitest';
import { button, goTo, pick, screenshot, tab } from '../../support/browser.js';
import { figuresOfNora, NORA, reads } from './reading.js';

/** Ben has two exams scheduled. Nora invigilates one, and the proposal finds someone for the other. */
export async function examWeek(year) {
  const { ada, ben, nora, display } = year;
  await year.at('2027-01-11T14:00');
  const dialog = ben.getByRole('dialog');
  async function finish(action) {
    await button(dialog, action).click();
    await dialog.waitFor({ state: 'hidden' });
  }

  await goTo(ben, 'Prüfungen');
  await tab(ben, 'Prüfungsphasen').click();
  await button(ben, 'Prüfungsphase anlegen…').click();
  await dialog.getByLabel('Von', { exact: true }).fill('2027-01-19');
  await dialog.getByLabel('Bis', { exact: true }).fill('2027-01-21');
  await pick(ben, 'Räume', 'Hall');
  await dialog.getByLabel('Name').fill('Halbjahr');
  await finish('Speichern');
  await ben.getByRole('link', { name: '0 von 0 haben einen Termin' }).click();
  for (const subject of ['Mat', 'Eng']) {
    await button(ben, 'Prüfung anlegen…').click();
    await pick(ben, 'Fach', subject);
    await pick(ben, 'Klassen oder Kurse', '7a');
    await dialog.getByLabel('Dauer in Stunden').fill('1');
    await finish('Speichern');
  }
  await button(ben, 'Phase automatisch planen…').click();
  await finish('Vorschlag übernehmen');

  await tab(ben, 'Aufsicht').click();
  await ben.getByText('2 Aufsichten sind offen.').waitFor();
  await button(ben, /^Aufsicht wählen für Mat/).click();
  await dialog.getByLabel('Auch Ausgeschlossene').check();
  await finish(`${NORA} einteilen`);
  await button(ben, 'Aufsicht planen…').click();
  await finish('Vorschlag übernehmen');
  await ben.getByText('Alle Räume haben ihre Aufsicht.').waitFor();
  await screenshot(ben, 'year/08-invigilation');

  // A pupil's two exams lie as far apart as they can.
  const { exams } = await year.read('/exams');
  expect(exams.map(({ start }) => start.date)).toEqual(['2027-01-19', '2027-01-21']);
  const { date } = exams.find(({ name }) => name.startsWith('Mat')).start;
  await year.at(`${date}T07:30`, nora);
  await reads(display.getByRole('row', { name: new RegExp(`7a.*Mat.*${NORA}.*Hall`) }).getByText('Hall'), [
    'Hall',
  ]);
  const today = nora.getByRole('region').filter({ has: nora.getByText('Heute', { exact: true }) });
  await reads(today.getByRole('listitem'), [expect.stringMatching(/ Mat 7a NEU Prüfung.* Hall$/)]);

  // Three periods are not yet more than three.
  await figuresOfNora(ada, { Balance: '+3', Plus: '+3' });
}
