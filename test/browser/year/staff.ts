import { button, goTo, pick, screenshot, tab } from '../../support/browser.js';
import { NORA } from './reading.js';

async function enter(page, cells) {
  for (const [title, value] of Object.entries(cells))
    await page.getByLabel(`New: ${title}`, { exact: true }).fill(value);
  await page.keyboard.press('Enter');
  await page.getByLabel(`Select ${cells.Code}`, { exact: true }).waitFor();
}

/** The school gains a hall and a teacher, who takes over one course. Overtime pays from the fourth period of a month on. */
export async function staff({ ada }) {
  await tab(ada, /^Rooms/).click();
  await enter(ada, { Code: 'Hall', Seats: '80' });
  await tab(ada, /^Teachers/).click();
  await enter(ada, { Code: NORA, Name: 'Nora Neumann', Subjects: 'Read' });

  await goTo(ada, 'Staffing');
  await button(ada, /^Read 5a: Iyambo M/).click();
  await button(ada, `Give to ${NORA}`).click();
  await button(ada, `Read 5a: ${NORA} 1`).waitFor();
  await screenshot(ada, 'year/02-staffing');

  // She covers and invigilates only when she is asked.
  await goTo(ada, 'Cover rules');
  await tab(ada, 'Teachers').click();
  await pick(ada, 'Teacher', NORA);
  await ada.getByLabel('Is never proposed').check();
  await button(ada.getByRole('region', { name: 'A teacher' }), 'Save').click();

  await goTo(ada, 'First steps');
  await ada.getByText('3 of 7 steps are done.').waitFor();
  await ada.getByRole('link', { name: 'Choose a policy' }).click();
  await button(ada, 'North Rhine-Westphalia').click();
  const policy = ada.getByRole('dialog');
  await policy.getByLabel('Pay for a period').fill('38.50');
  await policy.getByLabel('The next year starts with').selectOption('what was not payable');
  await policy.getByLabel('The school has checked this').check();
  await button(policy, 'Save the policy').click();
  await ada.getByRole('row', { name: 'August 2026 North Rhine-Westphalia 3 38.50' }).waitFor();
}
