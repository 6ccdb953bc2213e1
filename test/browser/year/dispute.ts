import { expect } from 'vitest';
import { button, goTo, pick, screenshot } from '../../support/browser.js';
import { figuresOfNora, NORA, reads } from './reading.js';

/** Nora misses a period on her statement. Ada finds out what became of it, and February pays for all four. */
export async function disputedHour(year) {
  const { ada, ben, nora, disputed } = year;
  await year.at('2027-02-03T10:45', ada, nora);
  const january = async () =>
    (await year.read('/overtime/2027-01')).rows.map((row) => ({ ...row, correctedIn: null }));
  const closed = await january();

  await button(nora, 'Menü').tap();
  await nora.getByRole('link', { name: 'Mehrarbeit', exact: true }).tap();
  await button(nora, 'Zurück').tap();
  const statement = nora.getByRole('main');
  const figures = statement.locator('dl');
  await reads(figures, ['Plus 3 Saldo 3 Schwelle 3 Zu vergüten 0']);
  await statement.getByText('Abgeschlossen von Ben Okri am 01.02.2027, 09:00.').waitFor();
  await reads(statement.getByRole('row', { name: /2027/ }), [
    expect.stringMatching(/^Mo\., 11\. Jan\. 2027, Stunde Pd1 Vertretung: .* \+1$/),
    expect.stringMatching(/^Mo\., 11\. Jan\. 2027, Stunde Pd2 Vertretung: .* \+1$/),
    expect.stringMatching(/^(Di\., 19|Do\., 21)\. Jan\. 2027, Stunde Pd\d Prüfungsaufsicht: Mat 7a \+1$/),
  ]);
  await screenshot(nora, 'year/11-statement');

  // At noon on the day, the period was there.
  await goTo(ada, 'Overtime');
  await button(ada, 'Previous').click();
  await button(ada, 'Look at the past').click();
  const past = ada.getByRole('region', { name: 'As it stood on' });
  await past.locator('input[type=datetime-local]').fill('2027-01-26T12:00');
  await figuresOfNora(ada, { Balance: '+4', Plus: '+4', Payable: '4', Pay: '154.00' });
  await button(ada, 'Back to now').click();

  await goTo(ada, 'History');
  await pick(ada, 'Teacher', NORA);
  const slip = ada.getByRole('main').getByRole('listitem').filter({ hasText: '26 Jan 2027, 15:30' });
  await reads(slip, [expect.stringMatching(`^Ben Okri 26 Jan 2027, 15:30 Withdrew .*${NORA}`)]);
  await screenshot(ada, 'year/12-history');
  await button(slip, 'Undo this change').click();
  await slip.getByText('undone').waitFor();

  // January stays as it was closed. The fourth period lifts all four over the threshold, and they are paid once.
  await button(nora, 'Weiter').tap();
  await reads(figures, ['Plus 1 Saldo 1 Zu vergüten 4 Vergütung 154,00']);
  await statement
    .getByText('Enthält eine Korrektur zu Januar 2027: Saldo +1, zu vergüten +4, Vergütung 154,00.')
    .waitFor();
  await reads(statement.getByRole('row', { name: /2027/ }), [
    `Di., 26. Jan. 2027, Stunde Pd1 Vertretung: ${disputed.subject} 5a (Nachtrag zu Januar 2027) +1`,
  ]);
  await screenshot(nora, 'year/13-paid');
  await figuresOfNora(ben, { Saldo: '+3', Plus: '+3', 'Korrigiert im': 'Februar 2027' });
  expect(await january()).toEqual(closed);

  // February's own periods do not reach the threshold with January's help.
  await goTo(ada, 'Overtime');
  await button(ada, 'Add an entry').click();
  const entry = ada.getByRole('dialog');
  await entry.getByLabel('Teacher').selectOption(`${NORA} · Nora Neumann`);
  await entry.getByLabel('Periods').fill('2.5');
  await entry.getByLabel('Reason').fill('Reading club');
  await button(entry, 'Save').click();
  await figuresOfNora(ada, {
    Balance: '+3.5',
    Plus: '+3.5',
    Payable: '4',
    Pay: '154.00',
    'Includes late changes to': 'January 2027',
  });
}
