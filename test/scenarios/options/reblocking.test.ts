import { expect, test } from 'vitest';
import { choicesOf } from '../../../src/options/domain/options.js';
import { editPupils } from '../../../src/options/domain/pupil-edits.js';
import { editBlocks, editOptionCourses, editYears } from '../../../src/options/domain/year-edits.js';
import { yearSheets } from '../../../src/publishing/options/sheets.js';
import { editSubjects } from '../../../src/school/domain/master-data.js';
import { OptionsSchool, YEAR } from '../../support/options.js';
import { refusalOf } from '../../support/school.js';

test('dissolving a course moves only its pupils, and their exam courses last', () => {
  const school = new OptionsSchool('A B C').courses(
    'Bio1 A, Bio2 B, Bio3 C, Ma1 A, Ma2 B, Art1 A, Art2 C, En1 B',
  );
  school.pupil('Ada', 'Bio1, Ma2 exam, Art2 voluntary').pupil('Bo', 'Bio1, Ma2 oral, Art2 written');
  school.pupil('Cy', 'Bio1, En1').pupil('Di', 'Bio2, Ma1, Art2').pupil('Ed', 'Bio3, Ma2, Art1');
  const before = school.state;

  const events = school.run(editOptionCourses, { remove: ['Bio1'] });
  expect(['Ada', 'Bo', 'Cy'].map((id) => school.seats(id))).toEqual([
    'Bio3 Ma2 Art1',
    'Bio2 Ma1 Art2',
    'Bio3 En1',
  ]);
  for (const id of ['Di', 'Ed']) expect(choicesOf(school.state, id)).toBe(choicesOf(before, id));
  school.undo(events);
  expect(school.state.choices).toEqual(before.choices);
});

test('two voluntary courses give way before one exam course does', () => {
  const school = new OptionsSchool('A B C D').courses(
    'Bio1 A, Bio2 B, Bio3 C, Ma1 A, Ma2 B, Art1 C, Art2 D, Mu1 D, Mu2 A',
  );
  school
    .pupil('Ada', 'Bio1, Ma2 exam, Art1 voluntary, Mu1 voluntary')
    .run(editOptionCourses, { remove: ['Bio1'] });
  expect(school.seats('Ada')).toBe('Bio3 Ma2 Art2 Mu2');
});

test('a gentle search meets a new choice by the move that disturbs the fewest pupils', () => {
  const school = new OptionsSchool('A B C').courses('Bio1 A, Ch1 A, Ma1 B, Ma2 A, En1 C', { pinned: true });
  school.run(editOptionCourses, {
    change: ['Bio1', 'Ch1'].map((id) => ({ id, from: { pinned: true }, to: { pinned: false } })),
  });
  school
    .pupil('Ada', 'Bio1, Ma1, En1')
    .pupil('Bo', 'Bio1, Ma1, En1')
    .pupil('Cy', 'Ch1, Ma1, En1')
    .pupil('New', 'Bio, Ch');
  expect(school.search({ gently: true }).figures).toMatchObject({
    unmetChoices: 0,
    movedPupils: 1,
    movedCourses: 1,
  });
  expect([school.blockOf('Ch1'), school.seats('Cy'), school.seats('Ada')]).toEqual([
    'B',
    'Ch1 Ma2 En1',
    'Bio1 Ma1 En1',
  ]);
});

const seminars = () =>
  new OptionsSchool('A B C')
    .courses('Bio1 A KIM, Bio2 C, Ch1 B, Ph1 B KIM, Art1 C')
    .pupil('Ada', 'Bio1, Ch1')
    .pupil('Bo', 'Bio1, Ch1')
    .pupil('Cy', 'Bio1');

test('overlapping two courses moves shared unpinned pupils to another section, leaving no clash', () => {
  const school = seminars();
  expect(school.board('Ch1').cells[0]).toEqual({ clashes: 2, change: 0, obstacle: null });
  school.moveCourse('Ch1', 'A');
  expect(['Ada', 'Bo', 'Cy'].map((id) => school.seats(id))).toEqual(['Bio2 Ch1', 'Bio2 Ch1', 'Bio1']);
  expect(school.unmet()).toEqual([]);
});

test('a pinned pupil stays, and the board says beforehand what that costs', () => {
  const school = seminars();
  school.seat('Bo', 'Bio1', { pinned: true });
  expect(school.board('Ch1').cells[0]).toMatchObject({ clashes: 2, change: 1 });
  school.moveCourse('Ch1', 'A');
  expect(['Ada', 'Bo'].map((id) => school.seats(id))).toEqual(['Bio2 Ch1', 'Bio1 -']);
  expect(school.board('Ch1').cells[1].change).toBe(-1);
  school.moveCourse('Ch1', 'B');
  school.seat('Bo', 'Ch1', { pinned: true });
  expect(refusalOf(() => school.moveCourse('Ch1', 'A')).message).toBe(
    'A pupil is pinned in both Ch1 and Bio1.',
  );
});

test('no move and no edit puts a teacher into a block twice', () => {
  const school = seminars();
  expect(refusalOf(() => school.moveCourse('Ph1', 'A')).message).toBe('KIM already teaches Bio1 in block A.');
  const change = [{ id: 'Ch1', from: { teacherIds: [] }, to: { teacherIds: ['KIM'] } }];
  expect(school.refusal(editOptionCourses, { change }).message).toBe('KIM already teaches Ph1 in block B.');
});

test('a pupil who is put into a course by hand changes others to make room, but never loses one', () => {
  const school = new OptionsSchool().courses('Bio1 A, Bio2 B, Ch1 A, Ch2 B, Art1 B');
  school.pupil('Ada', 'Bio1, Ch2').pupil('Bo', 'Bio1, Art1').seat('Ada', 'Bio2');
  expect(school.seats('Ada')).toBe('Bio2 Ch1');
  expect(refusalOf(() => school.seat('Bo', 'Bio2')).message).toMatch(/^Bo has Art1 in that block/);
});

test('an undo that would seat a pupil twice in a block is refused', () => {
  const school = new OptionsSchool().courses('Bio1 A, Ch1 A');
  const moved = school.moveCourse('Ch1', 'B');
  school.pupil('Ada', 'Bio1, Ch1');
  expect(refusalOf(() => school.undo(moved)).message).toBe('Ada would have both Bio1 and Ch1 in block A.');
});

test('seats follow their choices, pupils and blocks, and each such change can be undone', () => {
  const school = seminars().group('10a');
  const before = school.state;
  const undone = (command, input, check) => {
    const events = school.run(command, input);
    check();
    school.undo(events);
    for (const part of ['choices', 'optionCourses', 'optionBlocks', 'optionYears', 'pupils'])
      expect(school.state[part]).toEqual(before[part]);
  };
  const wishes = (...all) => ({ choices: all.map((each) => school.wish(each)) });
  const change = (from, to) => ({ change: [{ id: 'Ada', from, to }] });
  undone(editPupils, change(wishes('Bio', 'Ch'), wishes('Ch exam', 'Bio+')), () =>
    expect(school.seats('Ada')).toBe('Ch1 -'),
  );
  undone(editPupils, change({ groupIds: ['11a'] }, { groupIds: ['10a'] }), () =>
    expect(school.seats('Ada')).toBe('- -'),
  );
  undone(editPupils, { remove: ['Ada'] }, () => expect(school.board('Ch1').pupilIds).toEqual(['Bo']));
  undone(editBlocks, { remove: ['A'] }, () =>
    expect([school.blockOf('Bio1'), school.seats('Cy')]).toEqual([null, 'Bio1']),
  );
  undone(editYears, { remove: [YEAR] }, () =>
    expect([school.state.optionCourses.size, school.seats('Cy')]).toEqual([0, '-']),
  );
  expect(school.refusal(editSubjects, { remove: ['Ch'] }).message).toMatch(
    /^Ch is still used by: .*the choices of Ada/,
  );
});

test('a pupil has one class and chooses a subject once, and a class chooses in one year', () => {
  const school = seminars();
  expect(refusalOf(() => school.pupil('Di', 'Bio, Bio+')).message).toBe('Bio is chosen twice.');
  expect(refusalOf(() => school.pupil('Di', '', '11a 11b')).message).toBe('Nobody is in both 11a and 11b.');
  expect(school.refusal(editYears, { add: [{ name: 'Other', groupIds: ['11b'] }] }).code).toBe(
    'classes-taken',
  );
});

test('the printed list of who must choose again leaves out those who only wait for a seat', () => {
  const school = new OptionsSchool().courses('Bio1 A, Ch1 A').pupil('Ada', 'Bio1, Ch').pupil('Bo', 'Bio');
  expect(school.unmet().map(([name]) => name)).toEqual(['Ada', 'Bo']);
  expect(yearSheets(school.state, YEAR, 'unmet', 'en')[0].rows.map(([name]) => name)).toEqual(['Ada']);
});
