import { expect } from 'vitest';
import { button, screenshot } from '../../support/browser.js';
import { pressOn, search, skipToPage, tabTo } from './keyboard.js';
import { figuresOfNora, FIRST, lessonsOn, linesOn, NORA, reads, SECOND } from './reading.js';
import { signInAgain } from './year.js';

const MONDAY = '2027-01-11';

/** The first day after Christmas. Two teachers are ill, and Nora must leave early. The planners touch no mouse. */
export async function badMorning(year) {
  const { ada, ben, nora, display } = year;
  await year.at(`${MONDAY}T06:50`, ada, ben, nora);
  await Promise.all([signInAgain(ada, 'ada'), signInAgain(ben, 'ben'), signInAgain(nora, 'nora')]);
  await ada.getByRole('heading', { level: 1, name: /^Monday,? 11 January/ }).waitFor();
  await ben.getByRole('heading', { level: 1, name: 'Montag, 11. Januar' }).waitFor();
  const today = display.locator('section', { hasText: /Monday,? 11 January/ });
  await today.getByText('No changes').waitFor();

  const lessons = await lessonsOn(year, MONDAY);
  // In her own class, Nora would teach her own subject instead.
  const others = lessons.filter(({ group }) => group !== '5a');
  const first = others.find(({ period }) => period === 0);
  const second = others.find(({ period, teacher }) => period === 1 && teacher !== first.teacher);
  const lost = lessons.filter(({ teacher }) => [first.teacher, second.teacher].includes(teacher));
  const bothSee = (open) =>
    Promise.all([
      ada.getByText(open > 0 ? `${open} still open` : 'Nothing is open.', { exact: true }).waitFor(),
      ben.getByText(open > 0 ? `${open} noch offen` : 'Nichts ist offen.', { exact: true }).waitFor(),
    ]);

  // Each takes one call.
  await Promise.all([ada.reload(), ben.reload()]);
  await Promise.all([skipToPage(ada, 'Skip to the page'), skipToPage(ben, 'Zum Inhalt springen')]);
  await Promise.all([
    markAbsent(ada, 'Teacher', first.teacher),
    markAbsent(ben, 'Lehrkraft', second.teacher),
  ]);
  await bothSee(lost.length);
  await reads(today.getByText(/^Absent: /), [`Absent: ${[first.teacher, second.teacher].sort().join(', ')}`]);
  await expect.poll(() => today.getByRole('row').filter({ hasText: 'open' }).count()).toBe(lost.length);

  await nora.getByText('Abwesenheit melden').tap();
  await nora.getByLabel('Von Stunde').selectOption('Pd3');
  await nora.getByLabel('Notiz für die Planung').fill('Zahnarzt');
  await button(nora, 'Senden').tap();
  await pressOn(
    button(ben.getByRole('region', { name: 'Gemeldete Abwesenheiten' }), 'Übernehmen'),
    'Shift+Tab',
  );
  await nora.getByText('Übernommen').waitFor();

  // Nora is still there for two periods. The proposal settles the rest.
  await Promise.all([
    assignNora(ada, first, { find: 'Find cover', assign: `Assign ${NORA}` }),
    assignNora(ben, second, { find: 'Vertretung suchen', assign: `${NORA} einteilen` }),
  ]);
  await bothSee(lost.length - 2);
  await screenshot(ben, 'year/05-morning');
  await pressOn(button(ada, 'Plan the day'), 'Shift+Tab');
  await pressOn(button(ada, `Accept ${lost.length - 2} decisions`), 'Shift+Tab');
  await bothSee(0);

  const covers = today.getByRole('row').filter({ has: display.locator('strong', { hasText: NORA }) });
  await expect.poll(() => covers.count()).toBe(2);
  await expect.poll(() => today.getByRole('row').filter({ hasText: 'open' }).count()).toBe(0);
  await screenshot(display, 'year/06-display');
  const lines = linesOn(nora, 'Montag, 11. Januar');
  await reads(lines, [
    `${FIRST.name} ${FIRST.start} ${first.subject} ${first.group} ${first.teacher} ${NORA} Vertretung Bestätigen`,
    `${SECOND.name} ${SECOND.start} ${second.subject} ${second.group} ${second.teacher} ${NORA} Vertretung Bestätigen`,
  ]);
  await button(lines.first(), 'Bestätigen').tap();
  await rowOf(ada, first).getByText('confirmed').waitFor();
  await screenshot(nora, 'year/07-phone');

  // Two periods are below the threshold.
  await search(ada, 'overtime', 'Overtime');
  await ada.locator('main:focus').waitFor();
  await figuresOfNora(ada, { Balance: '+2', Plus: '+2' });
}

const rowOf = (page, { period, group, subject }) =>
  page.getByRole('row', { name: new RegExp(`^Pd${period + 1} ${group} ${subject} `) });

async function markAbsent(page, label, code) {
  await tabTo(page.getByRole('combobox', { name: label, exact: true }));
  await page.keyboard.insertText(code);
  await page.locator('[data-combobox-selected]', { hasText: code }).waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
}

async function assignNora(page, lesson, { find, assign }) {
  await pressOn(button(rowOf(page, lesson), find));
  const options = page.getByRole('region', {
    name: new RegExp(`^${lesson.subject} ${lesson.group}, \\S+ Pd${lesson.period + 1}`),
  });
  await tabTo(options.getByRole('textbox'));
  await page.keyboard.insertText('Nora');
  await pressOn(button(options, assign));
  await rowOf(page, lesson).getByText(NORA, { exact: true }).waitFor();
}
