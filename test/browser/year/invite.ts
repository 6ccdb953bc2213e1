import { button, goTo } from '../../support/browser.js';
import { NORA } from './reading.js';
import { choosePassword } from './year.js';

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

/** Ada lets in a second planner, a teacher and the staff room's screen. */
export async function invite(year) {
  const { ada } = year;
  await goTo(ada, 'Access');
  const form = ada.getByRole('region', { name: 'People' }).locator('form');
  async function linkFor(name, role, teacher?) {
    await form.getByLabel('Name', { exact: true }).fill(name);
    await form.getByLabel('Username').fill(name.split(' ')[0].toLowerCase());
    await form.getByLabel('Role').selectOption(role);
    if (teacher) await form.getByLabel('Teaches as').selectOption(`${teacher} · ${name}`);
    await button(form, 'Invite').click();
    return ada.getByLabel(`Sign-in link for ${name}`).inputValue();
  }
  const links = [await linkFor('Ben Okri', 'Planner'), await linkFor('Nora Neumann', 'Teacher', NORA)];
  await ada.getByRole('region', { name: 'Displays and programs' }).getByLabel('Name').fill('Staff room');
  await button(ada, 'Create token').click();
  const address = await ada.getByLabel('Open this address').inputValue();

  [year.ben, year.nora, year.display] = await Promise.all([
    year.open(links[0], { locale: 'de-DE' }),
    year.open(links[1], { locale: 'de-DE', ...PHONE }),
    year.open(address, { viewport: { width: 1920, height: 1080 } }),
  ]);
  await Promise.all([choosePassword(year.ben, 'Ben Okri'), choosePassword(year.nora, 'Nora Neumann')]);
  await year.ben.getByText('4 von 6 Schritten sind erledigt.').waitFor();
  await year.nora.getByRole('heading', { level: 1, name: 'Mein Plan' }).waitFor();
  await year.display.getByRole('heading', { level: 1, name: 'Hashiyana Primary' }).waitFor();
}
