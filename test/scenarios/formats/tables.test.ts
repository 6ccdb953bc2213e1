import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { tableFile } from '../../../src/formats/domain/table-file.js';
import { KIND_NAMES, templateOf } from '../../../src/formats/domain/table-kinds.js';
import { readFiles } from '../../../src/formats/read-files.js';
import { lessonsOf, problemOf, read, schoolFrom, sourcesOf, TABLES } from '../../support/sample-files.js';

const teachersIn = async (files, answers?) =>
  [...(await read(files, answers)).school.teachers.values()].map(({ personal }) => personal.details);

test('several tables make one school', async () => {
  const school = await schoolFrom(TABLES);
  expect(lessonsOf(school)).toEqual(['Art 5b KIM Tuesday 3 102', 'Ma 5a MÜL', 'Ma 5a MÜL ×2 Monday 1 101']);
  expect([...school.state.rooms.values()].map(({ capacity }) => capacity)).toEqual([30, 24]);
  expect([...school.state.absences.values()]).toMatchObject([
    { from: '2026-11-16', to: '2026-11-17', reasonId: 'illness' },
  ]);
});

test('an unknown table beside known ones is skipped with a warning', async () => {
  const { school, warnings } = await read({
    'rooms.csv': TABLES['rooms.csv'],
    'notes.csv': 'Made by,Jo\nState,May',
  });
  expect([school.rooms.size, warnings.map(({ en }) => en)]).toEqual([
    2,
    [expect.stringMatching(/^notes.csv: This table was skipped/)],
  ]);
});

const CLEAN = 'Teacher,Name\nMÜL,Jörg Müller\nBÉA,Béatrice Weiß\n';

test.for([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ...['utf-16le', 'utf-16be', 'windows-1252', 'cp850', 'macintosh'].map((name) => [
    name,
    iconv.encode(CLEAN, name),
  ]),
  [
    'two encodings',
    Buffer.concat([
      Buffer.from('Teacher,Name\nMÜL,Jörg Müller\n'),
      iconv.encode('BÉA,Béatrice Weiß', 'latin1'),
    ]),
  ],
  ['one stray byte in UTF-8', Buffer.concat([Buffer.from(CLEAN.slice(0, -2)), Buffer.from([0xdf])])],
  ['comment lines and a fence', `\`\`\`csv\n# Exported today\n${CLEAN}\`\`\``],
  ['decomposed letters', CLEAN.normalize('NFD')],
  ['semicolons and a sep line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['tabs and old Mac line ends', CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r')],
  [
    'a title, empty rows and a total',
    `Staff 2026/27, as of May\n,\n${CLEAN.replace('\nB', '\n\n,\nB')}Total,2`,
  ],
  ['stray spaces and quotes', CLEAN.replace('MÜL,Jörg Müller', ' MÜL\xa0, "Jörg Müller" ')],
  ['German headers in capitals', CLEAN.replace('Teacher,Name', 'KUERZEL,LEHRKRAFT')],
])('a table with %s reads like a clean one', async ([, content]) => {
  expect(await teachersIn({ 'a.csv': content })).toEqual([
    { code: 'MÜL', name: 'Jörg Müller' },
    { code: 'BÉA', name: 'Béatrice Weiß' },
  ]);
});

test.for([
  ['windows-1250', 'Łukasz Wiśniewski'],
  ['windows-1252', 'KöA BäM KöB'],
  ['windows-1251', 'Олена Шевченко'],
])('%s is recognised, said, and can be overruled', async ([codePage, name]) => {
  const files = { 'a.csv': iconv.encode(`Teacher,Name\nT1,${name}`, codePage) };
  expect((await readFiles(sourcesOf(files))).questions).toMatchObject([{ id: 'encoding', chosen: codePage }]);
  expect(await teachersIn(files)).toEqual([{ code: 'T1', name }]);
  expect(await teachersIn(files, { encoding: 'cp866' })).not.toEqual([{ code: 'T1', name }]);
});

test.for([
  ['gbk', ['张伟', '王芳', '谢娜', '李明']],
  ['big5', ['陳怡君', '林志豪', '黃淑芬']],
  ['cp932', ['佐藤 花子', '鈴木 太郎', 'たなか']],
  ['cp949', ['김민준', '이서연', '박지훈']],
])('%s is guessed, with a warning that shows how it reads', async ([codePage, names]) => {
  const files = {
    'a.csv': iconv.encode(['Teacher,Name', ...names.map((name, at) => `${at},${name}`)].join('\n'), codePage),
  };
  expect((await teachersIn(files)).map(({ name }) => name)).toEqual(names);
  expect((await read(files)).warnings[0].en).toMatch(new RegExp(`uncertain.*"${names[0].split(' ')[0]}`));
});

test('each encoding on offer shows how it reads the names', async () => {
  const { questions } = await readFiles(
    sourcesOf({ 'a.csv': iconv.encode('Teacher,Name\nT1,Νίκος', 'windows-1253') }),
  );
  expect(questions[0].options.map(({ label }) => label.en)).toContain('Windows-1253: Νίκος');
});

const absent = (...dates) => ({ 'a.csv': ['Lehrer;Von', ...dates.map((date) => `MÜL;${date}`)].join('\n') });

test.for([
  '2026-11-03',
  '20261103',
  '3.11.26',
  '03.11.2026',
  '2026/11/03',
  '3 Nov 2026',
  'November 3, 2026',
  'Di, 3. Nov. 2026',
  '46329',
  '2026-11-03T00:00:00',
])('%s is the third of November', async (date) =>
  expect((await read(absent(date))).absences[0].from).toBe('2026-11-03'),
);

test('where day and month are ambiguous it asks, unless another date tells', async () => {
  const { file, problem, questions } = await readFiles(sourcesOf(absent('03/11/2026')));
  expect([file, questions]).toMatchObject([undefined, [{ id: 'dates', chosen: null }]]);
  expect(problem.en).toMatch(/^a.csv: Line 2: 03\/11\/2026 can be 2026-11-03 or 2026-03-11/);
  expect((await read(absent('03/11/2026'), { dates: 'mdy' })).absences[0].from).toBe('2026-03-11');
  expect((await read(absent('03/11/2026', '23/11/2026'))).absences[0].from).toBe('2026-11-03');
  expect(await problemOf(absent('11/23/2026', '23/11/2026'))).toContain('Line 3');
});

test('a table with unknown headers is read once its columns are mapped', async () => {
  const files = { '': 'Wer\tHeißt\tSchuhgröße\nMÜL\tMüller\t44' };
  const { problem, mappings } = await readFiles(sourcesOf(files));
  expect(problem.en).toContain('It is not clear what this table lists');
  expect(mappings[0].columns[1]).toEqual({
    id: 'column2',
    header: 'Heißt',
    examples: ['Müller'],
    chosen: '-',
  });
  expect(await problemOf(files, { table: 'teachers' })).toContain('Choose the column that holds "Teacher"');
  const answers = { table: 'teachers', column1: 'code', column2: 'name' };
  expect(await teachersIn(files, answers)).toEqual([{ code: 'MÜL', name: 'Müller' }]);
  expect((await read(files, answers)).warnings[0].en).toBe('Columns that were not read: Schuhgröße.');
  expect(await teachersIn({ '': 'MÜL\tMüller' }, { ...answers, header: 'no' })).toEqual([
    { code: 'MÜL', name: 'Müller' },
  ]);
});

test.for([
  ['Room,Capacity\n101,many', 'Line 2: The column "Capacity" is "many"'],
  [
    'Subject,Class,Periods,Split\nMa,5a,4,2+1',
    'Line 2: The column "Split" is "2+1", but must be lengths that add up to 4',
  ],
  ['Teacher,From,To\nT,2026-02-30,', 'Line 2: The column "From" is "2026-02-30"'],
  ['Teacher,From,To\nT,2026-02-03,2026-02-01', 'Line 2: The end lies before the start'],
  ['Teacher,Name\nA,a\nB,"b\nC,c', 'Line 3: A quotation mark'],
  ['Pupil,Course,Level\nAda,Latin,hard', 'Line 2: The column "Level" is "hard"'],
])('%j is refused with its place and cause', async ([content, message]) => {
  expect(await problemOf({ 'a.csv': content })).toContain(message);
});

test('every template is recognised as its own kind, in both languages and formats', async () => {
  for (const kind of KIND_NAMES) {
    for (const [language, format] of [
      ['en', 'csv'],
      ['de', 'csv'],
      ['de', 'xlsx'],
    ]) {
      const { bytes } = await tableFile({ ...templateOf(kind, language), title: 'x' }, format, language);
      const { problem, mappings } = await readFiles(sourcesOf({ x: bytes }));
      expect([problem, mappings[0].kind.chosen]).toEqual([undefined, kind]);
      expect(mappings[0].columns.filter(({ chosen }) => chosen === '-')).toEqual([]);
    }
  }
});

test('cells that look like formulas stay text, and come back as they were', async () => {
  const names = ['=1+1', '+49', '-x', '@SUM(A1)'];
  const table = {
    title: 'T',
    header: ['Teacher', 'Name', 'Hours'],
    rows: names.map((name, at) => [`T${at}`, name, -1.5]),
  };
  const csv = await tableFile(table, 'csv', 'en');
  expect(Buffer.from(csv.bytes).toString().split('\r\n').slice(1, -1)).toEqual(
    names.map((name, at) => `T${at},'${name},-1.5`),
  );
  for (const { bytes } of [csv, await tableFile(table, 'xlsx', 'en')])
    expect((await teachersIn({ t: bytes })).map(({ name }) => name)).toEqual(names);
});
