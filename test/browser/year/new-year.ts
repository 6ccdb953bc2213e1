import { button, goTo, screenshot, tab } from '../../support/browser.js';
import { figuresOfNora, NORA, reads } from './reading.js';
import { signInAgain } from './year.js';

/** The classes go up, Nora with hers. What was not paid opens her new year, and the old one reads as it did. */
export async function newYear(year) {
  const { ada } = year;
  await year.at('2027-07-12T09:00', ada);
  await signInAgain(ada, 'ada');
  await goTo(ada, 'New year');
  await button(ada, 'Preview').click();
  const preview = ada.getByRole('dialog');
  await preview.getByText('Leaving: 7a, 7b.').waitFor();
  await tab(preview, 'Balances').click();
  await reads(
    preview
      .getByRole('row', { name: new RegExp(`^${NORA}`) })
      .getByRole('cell')
      .last(),
    ['+2.5'],
  );
  await screenshot(ada, 'year/14-new-year');
  await button(preview, 'Begin 2027/28').click();
  await ada.getByRole('heading', { name: '2027/28 has begun' }).waitFor();

  await goTo(ada, 'Staffing');
  await button(ada, `Read 6a: ${NORA} 1`).waitFor();

  await goTo(ada, 'Overtime');
  await tab(ada, 'Year').click();
  await figuresOfNora(ada, { 'Jan ✓': '+3', Feb: '+3.5', Total: '+6.5', Payable: '4' });
  await button(ada, 'Next').click();
  await figuresOfNora(ada, { 'Opening balance': '+2.5', Total: '+2.5', Payable: '0' });

  await goTo(ada, 'Cover');
  await ada.getByLabel('Date', { exact: true }).fill('2027-01-26');
  await button(ada.getByRole('row', { name: /^Pd1 5a / }), `Withdraw the cover by ${NORA}`).waitFor();
}
