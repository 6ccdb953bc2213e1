import { button, goTo, screenshot } from '../../support/browser.js';
import { reads } from './reading.js';
import { choosePassword } from './year.js';

/** From the list of first steps, takes the one that it marks as next. */
export async function takeNextStep(ada, title, way) {
  await goTo(ada, 'First steps');
  const next = ada.locator('[aria-current=step]');
  await reads(next.getByRole('heading'), [title]);
  await next.getByRole('link', { name: way }).click();
}

/** Ada founds the school, imports its file, and enters the year. */
export async function importSchool(year) {
  await year.at('2026-08-17T09:00');
  const ada = (year.ada = await year.open(year.server.running.firstLink));
  await choosePassword(ada, 'Ada Lovelace');
  await ada.getByLabel('Name of the school').fill('Hashiyana Primary');
  await button(ada, 'Create school').click();
  await ada.getByText('0 of 7 steps are done.').waitFor();
  year.schoolId = /schools\/(\w+)/.exec(ada.url())[1];

  await takeNextStep(ada, 'Bring in the school’s data', 'Import a file');
  await ada.locator('input[type=file]').setInputFiles(year.file);
  await ada.getByText('Lessons: 268').waitFor();
  await button(ada, 'Import').click();
  await ada.getByRole('region', { name: 'Not placed' }).getByRole('button').first().waitFor();

  await takeNextStep(ada, 'Set the school year', 'Year and holidays');
  const dates = ada.getByRole('region', { name: 'School year' });
  await dates.getByLabel('Starts on').fill('2026-08-24');
  await dates.getByLabel('Ends on').fill('2027-07-09');
  await button(dates, 'Save').click();
  const holidays = ada.getByRole('region', { name: 'Holidays' });
  await holidays.getByLabel('Name').fill('Christmas');
  await holidays.getByLabel('First day').fill('2026-12-21');
  await holidays.getByLabel('Last day').fill('2027-01-08');
  await button(holidays, 'Add').click();
  await holidays.getByRole('row', { name: 'Christmas Mon, 21 Dec 2026 Fri, 8 Jan 2027' }).waitFor();
  await screenshot(ada, 'year/01-year');
}
