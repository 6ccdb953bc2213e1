import { button, goTo, pick } from '../../support/browser.js';
import { lessonsOn, NORA } from './reading.js';

/** Whoever teaches 5a then is away for that one period, and Ada gives it to Nora. Returns the lesson. */
export async function noraCovers5a(year, date, { index }) {
  const { ada } = year;
  const lesson = (await lessonsOn(year, date)).find(
    ({ group, period }) => group === '5a' && period === index,
  );
  await goTo(ada, 'Cover');
  await ada.getByLabel('Date', { exact: true }).fill(date);
  await ada
    .getByLabel('Last day')
    .and(ada.locator(`[min="${date}"]`))
    .waitFor();
  await pick(ada, 'Teacher', lesson.teacher);
  for (const end of ['From period', 'To period'])
    await ada.getByLabel(end).selectOption({ value: `${index}` });
  await button(ada, 'Mark absent').click();
  await ada.getByLabel('Find a teacher or room').fill('Nora');
  await button(ada, `Assign ${NORA}`).click();
  await button(ada, `Withdraw the cover by ${NORA}`).waitFor();
  return lesson;
}
