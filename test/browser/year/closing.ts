import { expect } from 'vitest';
import { button, goTo, screenshot } from '../../support/browser.js';
import { noraCovers5a } from './covering.js';
import { figuresOfNora, FIRST, NORA } from './reading.js';

/** Nora covers a fourth period. Ben withdraws it by mistake, and later closes the month without it. */
export async function closeJanuary(year) {
  const { ada, ben } = year;
  await year.at('2027-01-26T07:10', ben);
  year.disputed = await noraCovers5a(year, '2027-01-26', FIRST);
  await goTo(ada, 'Overtime');
  await figuresOfNora(ada, { Balance: '+4', Plus: '+4', Payable: '4', Pay: '154.00' });

  await year.at('2027-01-26T15:30');
  await button(ben, `Vertretung durch ${NORA} zurücknehmen`).click();
  await figuresOfNora(ada, { Balance: '+3', Plus: '+3' });
  expect(await button(ada, /^Close the month/).count()).toBe(0);

  await year.at('2027-02-01T09:00', ben);
  await goTo(ben, 'Mehrarbeit');
  await button(ben, 'Zurück').click();
  await figuresOfNora(ben, { Saldo: '+3', Plus: '+3' });
  await button(ben, 'Monat abschließen…').click();
  await button(ben.getByRole('dialog'), 'Januar 2027 abschließen').click();
  await ben.getByText('Abgeschlossen', { exact: true }).waitFor();
  await screenshot(ben, 'year/10-closed');
}
