import { expect, test } from 'vitest';
import { pagesOf } from '../../../test/support/pdf.js';
import { range } from '../../events/domain/collections.js';
import { pdfOf } from './pdf.js';

test('a long table keeps every row and script, and repeats its head on each page', async () => {
  const names = ['Łukasz Müller', 'Γιώργος Παπάς', 'Наталья Щукина'];
  const rows = range(150).map((row) => [`${names[row % 3]} ${row}.`, { old: 'R1', text: 'R2' }]);
  const pdf = await pdfOf([{ title: 'Staff', columns: [{ title: 'Name' }, { title: 'Room' }], rows }]);
  const pages = await pagesOf(pdf);
  expect(pages.length).toBeGreaterThan(2);
  for (const page of pages) expect(page).toContain('Name Room');
  for (const [name] of rows) expect(pages.join('\n')).toContain(`${name} R1 R2`);
});
