// Files that have been through a spreadsheet, or through someone's hands.
import { expect, test } from 'vitest';
import { gpuRow, MACHORAIRE, problemOf, read, UNTIS, UNTIS_COVER } from '../../support/sample-files.js';

const warningsOf = ({ warnings }) => warnings.map(({ en }) => en);
const COVER = UNTIS_COVER['GPU014.TXT'];

test.for([
  '20261109.0',
  '20,261,109',
  '20.261.109',
  '20 261 109',
  '2.0261109E+07',
  '２０２６１１０９',
  '46335.0',
])('a date that was saved as the number %s is still the date', async (spelling) => {
  const files = Object.entries(UNTIS_COVER).map(([name, rows]) => [
    name,
    rows.replaceAll('20261109', spelling),
  ]);
  const { absences, decisions } = await read(Object.fromEntries(files));
  expect([absences[0].from, ...decisions.map(({ date }) => date)]).toEqual(Array(3).fill('2026-11-09'));
});

test("a cancellation's code is read with separators of thousands", async () => {
  const [grouped, plain] = ['"2,097,153"', '2097153'].map((code) =>
    COVER.replace('2097153,,"C"', `${code},,`),
  );
  const { decisions } = await read({ 'GPU014.TXT': grouped });
  expect([decisions[1].kind, decisions]).toEqual(['cancel', (await read({ 'GPU014.TXT': plain })).decisions]);
});

test('a date whose last digits a spreadsheet has rounded away is refused', async () => {
  expect(await problemOf({ 'GPU014.TXT': COVER.replaceAll('20261109', '2.026111E+07') })).toMatch(
    /Line 1: The date is "2.026111E\+07"/,
  );
});

test('absences with a broken date are not taken for a timetable', async () => {
  const broken = UNTIS_COVER['GPU013.TXT'].replace('20261109', '20261309');
  expect(await problemOf({ 'GPU013.TXT': broken })).toMatch(/Line 1: The date is "20261309"/);
});

test('a title between two exports is skipped, and a row with another separator is not', async () => {
  const [first, second] = COVER.split('\r\n');
  const file = await read({ 'GPU014.TXT': `${first}\nSecond week\n${second}\n` });
  expect([file.decisions.length, warningsOf(file)]).toEqual([
    2,
    ['GPU014.TXT: Line 2: A heading was skipped.'],
  ]);
  const mixed = `${COVER}${second.replaceAll('"', '').replaceAll(',', ';')}\n`;
  expect(await problemOf({ 'GPU014.TXT': mixed })).toMatch(/Line 3/);
});

test('a file of which no row could be split is refused, not read as empty', async () => {
  expect(await problemOf({ 'GPU013.TXT': '1,L,MÜL,20261109,20261109,1,12,Fb,Ill; back soon\n' })).toMatch(
    /No line has the columns of GPU013/,
  );
});

test('a total below a list is no class, unless it has a long name', async () => {
  const codesWith = async (row) => {
    const { school } = await read({ 'GPU003.TXT': UNTIS['GPU003.TXT'] + gpuRow(33, row) });
    return [...school.groups.values()].map(({ code }) => code);
  };
  expect(await codesWith({ 1: 'Total', 17: 12, 18: 13 })).toEqual(['5a']);
  expect(await codesWith({ 1: 'Gesamt', 2: 'Gesamtchor' })).toEqual(['5a', 'Gesamt']);
});

test('sizes of classes are not taken for names of pupils', async () => {
  const { school } = await read({ 'list.csv': 'Class,Pupils\n5a,24.0\n5b,22.0\n' });
  expect([...school.groups.values()].map(({ size }) => size)).toEqual([24, 22]);
  expect(await problemOf({ 'list.csv': 'Class,Pupils\n5a,about 24\n5b,22\n' })).toMatch(
    /Line 2: .*"about 24"/,
  );
});

test('bells name a day or a period in any spelling', async () => {
  const rows = ['Monday,1,8:00,8:45', 'MONDAY,2,9:00,9:45', 'Tuesday,1.0,8:00,8:45', 'Tuesday,2,9:00,9:45'];
  const { days, periods } = (await read({ 'bells.csv': ['Day,Period,Start,End', ...rows].join('\n') })).school
    .grid;
  expect([...days, ...periods].map(({ name }) => name)).toEqual(['Monday', 'Tuesday', '1', '2']);
});

test('a table with only its header says so', async () => {
  expect(warningsOf(await read({ 'rooms.csv': 'Room,Capacity\n' }))).toEqual([
    'rooms.csv: This table has no rows.',
  ]);
});

test("MacHoraire's first course is no heading for a mistyped number, and a total is no course", async () => {
  expect(await problemOf({ 'cours.txt': MACHORAIRE.replace('\t4\t', '\tn/a\t') })).toMatch(
    /Line 1: .*"n\/a"/,
  );
  expect((await read({ 'cours.txt': `${MACHORAIRE}Total\t8\r` })).school.courses.size).toBe(2);
});
