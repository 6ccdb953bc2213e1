// What people read off their pages, and what the test looks up in order to know what they would click.
import { expect } from 'vitest';
import { PATIENCE_MS } from '../../support/browser.js';

export const NORA = 'NEU';

/** The periods that the story names. A break lies between the fourth and the fifth. */
export const FIRST = { index: 0, name: 'Pd1', start: '08:00' };
export const SECOND = { index: 1, name: 'Pd2', start: '08:40' };
export const FIFTH = { index: 5, name: 'Pd5', start: '11:10' };

/** Nora's one lesson, as My plan shows it. */
export const readingIn = ({ name, start }) => [`${name} ${start} Read 5a ${NORA}`];

const tidy = (text) => text.replace(/\s+/g, ' ').trim();

/** Waits until these elements read exactly so. */
export const reads = (locator, texts) =>
  expect.poll(async () => (await locator.allInnerTexts()).map(tidy), { timeout: PATIENCE_MS }).toEqual(texts);

/** Waits until the table's row for Nora has exactly these figures, by the titles of their columns. Others are blank. */
export const figuresOfNora = (page, figures) =>
  expect
    .poll(
      async () => {
        const row = page.getByRole('main').getByRole('row').filter({ hasText: 'Nora Neumann' });
        const [cells = []] = await row.evaluateAll((rows) =>
          rows.map((each) =>
            [...each.cells].map((cell) => [
              each.closest('table').rows[0].cells[cell.cellIndex].innerText,
              cell.innerText,
            ]),
          ),
        );
        return Object.fromEntries(
          cells
            .slice(1)
            .map((pair) => pair.map(tidy))
            .filter(([, figure]) => figure),
        );
      },
      { timeout: PATIENCE_MS },
    )
    .toEqual(figures);

/** The lessons of one day in My plan. */
export const linesOn = (page, day) => page.getByRole('region', { name: day }).getByRole('listitem');

/** What is taught on a date, as `{ period, subject, group, teacher }` in codes. */
export async function lessonsOn(year, date) {
  const [{ teachers }, lessons] = [await year.read(''), await year.read(`/days/${date}/lessons`)];
  return lessons.map(({ period, name, teacherIds }) => {
    const [subject, group] = name.split(' ');
    return { period, subject, group, teacher: teachers.find(({ id }) => id === teacherIds[0]).code };
  });
}
