import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { tableFile } from '../../../src/formats/domain/table-file.js';
import { readFiles } from '../../../src/formats/read-files.js';
import { choicesOf } from '../../../src/options/domain/options.js';
import { spelled } from '../../../src/options/domain/spelling.js';
import { OptionsSchool } from '../../support/options.js';
import { exported, load, sourcesOf } from '../../support/sample-files.js';

const pupilsOf = ({ state }) =>
  [...state.pupils.values()].map(({ id, personal, groupIds }) => {
    const choices = choicesOf(state, id).map((each) =>
      spelled(state.subjects.get(each.subjectId).code, each, 'en'),
    );
    return `${personal.details.name} ${groupIds.map((each) => state.groups.get(each).code)}: ${choices.sort().join(', ')}`;
  });

async function imported(content, answers = {}) {
  const school = new OptionsSchool().courses('Ma+1, Bio1, Art1');
  await load(school, { 'a.csv': content }, { answers });
  return school;
}

const CLEAN = 'Pupil ID,Name,Class,Choices\n1,Jörg Weiß,11a,Ma+ exam; Bio\n2,Ada Berg,11b,Art; Bio\n';
const PUPILS = ['Jörg Weiß 11a: Bio, Ma+ exam', 'Ada Berg 11b: Art, Bio'];
const workbook = async () => {
  const [header, ...rows] = CLEAN.trim()
    .split('\n')
    .map((line) => line.split(','));
  return Buffer.from((await tableFile({ title: 'Sheet1', header, rows }, 'xlsx', 'en')).bytes);
};

test.for([
  ['a list in one cell', CLEAN],
  [
    'a column for each choice',
    'Student,Form,1st choice,Choice 2\nJörg Weiß,11a,Ma (advanced) exam,bio\nAda Berg,11B,Art,Bio',
  ],
  [
    'a row for each choice',
    'Schüler;Klasse;Fach;Kursart;Status\nJörg Weiß;11a;Ma;LK;Abitur\nAda Berg;11b;Art;GK;\nJörg Weiß;11a;Bio;;\nAda Berg;11b;Bio;;mündlich',
  ],
  [
    'names only in their first row',
    'Pupil\tClass\tSubject\nJörg Weiß\t11a\tMa+ exam\n\t\tBio\nAda Berg\t11b\tArt\n\t\tBio',
  ],
  [
    'a column for each subject',
    'Name;Vorname;Klasse;Ma;Bio;Art;Mu\nWeiß;Jörg;11a;LK Abitur;x;-;\nBerg;Ada;11b;;GK;X;',
  ],
  [
    'levels in the header',
    'Nachname;Vorname;Klasse;LK 1;GK 1;GK 2\nWeiß;Jörg;11a;Ma Abi;Bio;\nBerg;Ada;11b;-;Art;Bio',
  ],
  ['a title, empty rows and an old code page', iconv.encode(`Kurswahl 2027\r\n\r\n${CLEAN}`, 'windows-1252')],
  ['a workbook', workbook],
])('choices with %s', async ([, content]) => {
  expect(pupilsOf(await imported(typeof content === 'function' ? await content() : content))).toEqual(PUPILS);
});

test('columns with unknown headers can be mapped, several of them to choices', async () => {
  const columns = ['name', 'class', 'choices', 'choices'].map((field, at) => [
    `column${at + 1}:a.csv`,
    field,
  ]);
  const answers = { 'table:a.csv': 'pupils', ...Object.fromEntries(columns) };
  expect(
    pupilsOf(await imported('Qui,Où,Un,Deux\nJörg Weiß,11a,Ma+ exam,Bio\nAda Berg,11b,Art,Bio', answers)),
  ).toEqual(PUPILS);
});

test.for([
  ['Klasse;Schüler\n11a;28\n11b;27', 'classes'],
  ['Class,Name\n11a,Owls\n11b,Larks', 'classes'],
  ['Name,Subjects\nAlex May,Ma', 'teachers'],
  ['Klasse;Schüler\n11a;Ada Berg\n11b;Bo Lund', 'pupils'],
  ['Name,Class\nAda Berg,11a\nBo Lund,11a', 'pupils'],
])('%j lists %s', async ([content, kind]) => {
  expect((await readFiles(sourcesOf({ 'a.csv': content }))).mappings[0].kind.chosen).toBe(kind);
});

test('importing again records only differences, keeps seats, and one undo takes it back', async () => {
  const school = await imported(CLEAN);
  school.search();
  school.apply();
  const before = school.state;
  expect(await load(school, { 'a.csv': CLEAN.replace('Art; Bio', 'Bio; Art') })).toEqual([]);
  expect(await load(school, { 'a.csv': 'Pupil,Class\nJörg Weiß,11a' })).toEqual([]);

  const [jörg] = school.state.pupils.keys();
  const events = await load(school, { 'a.csv': 'Pupil ID,Choices\n1,"Ma+, Mu"' });
  expect(events.map(({ type }) => type)).toEqual(['SubjectAdded', 'PupilSeated', 'ChoicesChanged']);
  expect([school.seats(jörg), choicesOf(school.state, jörg)[0].status]).toEqual(['Ma+1 -', 'exam']);
  school.undo(events);
  expect(school.state.choices).toEqual(before.choices);
});

test('namesakes are told apart by their classes, and a subject that ends like a level stays a subject', async () => {
  const school = await imported('Subject,Name\nDe LK,German');
  const files = { 'a.csv': 'Pupil,Class,Choice\nAda Berg,11a,De LK\nAda Berg,11b,german' };
  await load(school, files);
  expect([pupilsOf(school), await load(school, files)]).toEqual([
    ['Ada Berg 11a: De LK', 'Ada Berg 11b: De LK'],
    [],
  ]);
  await expect(load(school, { 'a.csv': 'Pupil,Choice\nAda Berg,Bio' })).rejects.toThrow(
    'Line 2: Several pupils are called Ada Berg',
  );
});

test.for([
  ['Pupil ID,Name,Choice\n1,Ada,Bio\n1,Bo,Art', 'Line 3: 1 is also in line 2, with other details'],
  ['Pupil,Choice 1,Choice 2\nAda,Bio,Art\nAda,Ma,Art', 'Line 3: Ada is also in line 2'],
  ['Pupil,Choice\nAda,Ma\nAda,Ma+', 'Line 3: Ma is chosen twice'],
  ['Pupil,Choice\n,Ma', "Line 2: The pupil's name or ID is missing"],
])('%j is refused with its line and cause', async ([content, message]) => {
  await expect(imported(content)).rejects.toThrow(message);
});

test('the workbook of a school with options changes nothing when it is imported again', async () => {
  const school = await imported(CLEAN);
  school.search();
  school.apply();
  expect(await load(school, (await exported(school, 'xlsx')).files)).toEqual([]);
});
