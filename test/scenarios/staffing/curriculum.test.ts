import { expect, test } from 'vitest';
import { editSubjects } from '../../../src/school/domain/master-data.js';
import { deriveCurriculum, generateCourses } from '../../../src/staffing/domain/curriculum.js';
import { editClassTerms, editCurriculum } from '../../../src/staffing/domain/tables.js';
import { addDays } from '../../../src/school/domain/dates.js';
import { MONDAY, TestSchool, WEEK_A, WEEK_B } from '../../support/school.js';
import { account, add, balance, staffed, withSubjects } from '../../support/staffing.js';

const weeks = (...numbers) => ({
  kind: 'set',
  dates: numbers.map((number) => addDays(MONDAY, 7 * (number - 34))),
});
const figures = (school, code) =>
  Object.fromEntries(
    balance(school, code).cells.map(({ subjectId, target, actual }) => [subjectId, `${target}/${actual}`]),
  );

test('a curriculum gives each class of its year the courses that it lacks, once', () => {
  const school = withSubjects(new TestSchool().group('5b').group('6a'), 'Ar').lesson('ma', 'Ma 5a MAY', {
    length: 3,
  });
  school.lesson('ch', 'Ch 5a MAY');
  add(
    school,
    editCurriculum,
    { level: 5, subjectId: 'Ma', split: [2, 1, 1] },
    { level: 5, subjectId: 'Ar', split: [2], weeks: WEEK_A },
  );
  expect(figures(school, '5a')).toEqual({ Ma: '4/3', Ar: '1/0', Ch: 'null/1' });
  const events = school.run(generateCourses, {});
  expect(staffed(school)).toEqual({ 'Ma 5a': 'MAY', 'Ch 5a': 'MAY', 'Ar 5a': '', 'Ma 5b': '', 'Ar 5b': '' });
  expect(figures(school, '5b')).toEqual({ Ma: '4/4', Ar: '1/1' });
  expect(school.run(generateCourses, {})).toEqual([]);
  school.undo(events);
  expect(school.state.courses.size).toBe(2);
});

test("a track's row takes the place of its year's, and a class can be told its year", () => {
  const school = withSubjects(new TestSchool().group('9a').group('Science'), 'Ph');
  add(school, editClassTerms, { classId: 'Science', level: 9, track: 'lab' });
  add(
    school,
    editCurriculum,
    { level: 9, track: 'lab', subjectId: 'Ph', split: [2, 2] },
    { level: 9, subjectId: 'Ph', split: [2] },
  );
  expect([figures(school, '9a'), figures(school, 'Science')]).toEqual([{ Ph: '2/0' }, { Ph: '4/0' }]);
});

test('a row that makes no sense is refused, and a subject in a curriculum stays', () => {
  const school = withSubjects(new TestSchool(), 'Ma');
  const row = { level: 5, subjectId: 'Ma', split: [1] };
  expect(school.refusal(editCurriculum, { add: [row, { ...row, level: 6, split: [7] }] }).field).toBe(
    'add.1.split',
  );
  expect(school.refusal(editCurriculum, { add: [row, row] }).code).toBe('exists');
  add(school, editCurriculum, row);
  expect(school.refusal(editSubjects, { remove: ['Ma'] }).message).toContain('curriculum of year 5');
});

test('a curriculum can be taken from what most classes of a year are taught', () => {
  const school = new TestSchool();
  for (const [code, length] of [
    ['5a', 3],
    ['5b', 2],
    ['5c', 2],
  ])
    school.lesson(`ma${code}`, `Ma ${code} MAY`, { length });
  for (const code of ['5b', '5c']) school.lesson(`more${code}`, `Ma ${code} KIM`, { length: 2 });
  school.lesson('choir', 'Mu 5a KIM').run(deriveCurriculum, {});
  expect(figures(school, '5a')).toEqual({ Ma: '4/3', Mu: 'null/1' });
});

test.each([
  ['different subjects', 'La 8a KIM', undefined, undefined, '4', '2'],
  ['one subject with two teachers', 'Fr 8a KIM', undefined, undefined, '2', '2'],
  ['opposite fortnights', 'La 8a KIM', WEEK_A, WEEK_B, '2', '2'],
  ['the same fortnight', 'La 8a KIM', WEEK_A, WEEK_A, '2', '1'],
  [
    'weeks 34 to 37 and 37 to 40, of 40',
    'La 8a KIM',
    weeks(34, 35, 36, 37),
    weeks(37, 38, 39, 40),
    '0.4',
    '0.2',
  ],
])(
  'two coupled double lessons count for subjects and for pupils: %s',
  (_, other, first, second, actual, attended) => {
    const school = new TestSchool()
      .lesson('a', 'Fr 8a MAY', { length: 2, ...(first && { weeks: first }) })
      .lesson('b', other, { length: 2, ...(second && { weeks: second }) })
      .couple('a', 'b');
    expect(balance(school, '8a')).toMatchObject({ actual, attended });
  },
);

test('a teacher of both coupled lessons is credited once, and two teachers each', () => {
  const coupled = (teacher) =>
    new TestSchool()
      .lesson('a', 'Fr 8a MAY', { length: 2 })
      .lesson('b', `La 8a ${teacher}`, { length: 2 })
      .couple('a', 'b');
  expect(account(coupled('MAY'), 'MAY').actual).toBe('2');
  expect(['MAY', 'KIM'].map((id) => account(coupled('KIM'), id).actual)).toEqual(['2', '2']);
});

test('theory for all and practice in halves are 5 periods for pupils and 7 for the teacher', () => {
  const school = new TestSchool().lesson('theory', 'Ch 10a MAY', { length: 3 });
  for (const half of ['one', 'two'])
    school
      .group(half, { kind: 'part', partOf: { classId: '10a', division: 'halves' } })
      .lesson(half, `Ch ${half} MAY`, { length: 2 });
  expect([balance(school, '10a').attended, figures(school, '10a').Ch, account(school, 'MAY').actual]).toEqual(
    ['5', 'null/5', '7'],
  );
});
