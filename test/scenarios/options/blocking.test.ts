import { expect, test } from 'vitest';
import { range } from '../../../src/events/domain/collections.js';
import { acceptBlocking, chooseAgain } from '../../../src/options/domain/arranging.js';
import { brokenRules } from '../../../src/options/domain/choice-rules.js';
import { coursesFor, demandOf, setCourseCounts } from '../../../src/options/domain/demand.js';
import { blocksOf, choicesOf, coursesOf } from '../../../src/options/domain/options.js';
import { basisOf, pose } from '../../../src/options/domain/posed.js';
import { editYears } from '../../../src/options/domain/year-edits.js';
import { OptionsSchool, YEAR } from '../../support/options.js';

test('14 pupils with ten choices get courses in distinct blocks, and an impossible choice stays visibly unassigned', () => {
  const school = new OptionsSchool('A B C D E F G H I J');
  school.courses('De1, En1, Ma1, Hi1, Ge1, Re1, PE1, Bio1, Ch1, Art1, Mu1, Fr1, La1');
  const own = (index) =>
    [
      ['Bio', 'Ch'],
      ['Art', 'Mu'],
      ['Fr', 'La'],
    ].map((pair, bit) => pair[(index >> bit) & 1]);
  for (const index of range(13))
    school.pupil(`P${index}`, `De, En, Ma, Hi, Ge, Re, PE, ${own(index).join(', ')}`);
  school.pupil('Zoe', 'De, En, Ma, Hi, Ge, Re, PE, Bio, Art, Mu voluntary');

  expect(school.search().figures).toMatchObject({ unmetChoices: 1, pupilsAffected: 1 });
  for (const index of range(13))
    expect(
      new Set(
        school
          .seats(`P${index}`)
          .split(' ')
          .map((id) => school.blockOf(id)),
      ).size,
    ).toBe(10);
  expect(school.seats('Zoe')).toMatch(/Art1 -$/);
  expect(school.unmet()).toEqual([['Zoe', 'Mu', 'It runs beside Art1.', 'Fr La']]);

  const instead = { subjectId: 'La', level: 'basic' };
  school.run(chooseAgain, { yearId: YEAR, pupilId: 'Zoe', subjectId: 'Mu', instead });
  expect([school.unmet(), school.seats('Zoe')]).toEqual([[], expect.stringMatching(/Art1 La1$/)]);
});

test('choices come before even sizes, and sizes are then as even as they can be', () => {
  const school = new OptionsSchool().courses('Bio1, Bio2, Ch1');
  for (const index of range(7)) school.pupil(`C${index}`, 'Bio, Ch');
  for (const index of range(3)) school.pupil(`B${index}`, 'Bio');
  // Both courses away from chemistry share its pupils; one beside it could only have the other three.
  expect(school.search().figures).toMatchObject({ unmetChoices: 0, widestGap: 0 });

  const taught = new OptionsSchool().courses('Bio1 - KIM, Bio2 - KIM, Ch1');
  for (const index of range(7)) taught.pupil(`C${index}`, 'Bio, Ch');
  for (const index of range(3)) taught.pupil(`B${index}`, 'Bio');
  expect(taught.search().figures).toMatchObject({ unmetChoices: 0, widestGap: 4 });
  expect(taught.blockOf('Bio1')).not.toBe(taught.blockOf('Bio2'));
});

test("a course's own limit on pupils outweighs even sizes", () => {
  const school = new OptionsSchool().courses('Bio1', { most: 2 }).courses('Bio2');
  for (const index of range(10)) school.pupil(`P${index}`, 'Bio');
  school.search();
  expect(school.board('Bio1').pupilIds).toHaveLength(2);
});

test('locks, pins, closed blocks and what a block takes all hold, even if that costs choices', () => {
  const school = new OptionsSchool('A B C D').teacher('LEE');
  school
    .block('B', { closed: true })
    .block('C', { level: 'advanced' })
    .block('D', { periods: 2, barredTeacherIds: ['LEE'] });
  school
    .courses('Bio1 A', { pinned: true })
    .courses('Ge1 B, Ch1 - LEE')
    .courses('Ph1', { split: [2, 1] });
  school.courses('Ge2, Ma+1').pupil('Ada', 'Bio, Ch, Ph, Ma+').pupil('Bo', 'Ge1').pupil('Cy', 'Ge1');
  for (const id of ['Bo', 'Cy']) school.seat(id, 'Ge1', { pinned: true });

  expect(school.search()).toMatchObject({ figures: { unmetChoices: 2 }, leastUnmet: 2 });
  expect(['Bio1', 'Ge1', 'Ch1', 'Ph1'].map((id) => school.blockOf(id))).toEqual(['A', 'B', 'A', 'A']);
  expect(school.board('Ge1').pupilIds).toEqual(['Bo', 'Cy']);
});

test('a teacher with more courses than there are blocks leaves the smallest without one', () => {
  const school = new OptionsSchool().courses('Bio1 - KIM, Ch1 - KIM, Ph1 - KIM');
  school.pupil('Ada', 'Bio, Ch').pupil('Bo', 'Bio, Ch').pupil('Cy', 'Ph').search();
  expect(school.unmet()).toEqual([['Cy', 'Ph', 'The course has no block yet.', 'Bio Ch']]);
});

test('a search can be kept to courses without a block, or to pupils', () => {
  const school = new OptionsSchool('A B C').courses('Bio1 A, Ch1 A, Ph1').pupil('Ada', 'Bio, Ch, Ph');
  expect(school.search({ scope: 'none' }).figures.unmetChoices).toBe(2);
  expect(school.search({ scope: 'open' }).figures).toMatchObject({ unmetChoices: 1, movedCourses: 0 });
  expect(school.search({ gently: true }).figures).toMatchObject({ unmetChoices: 0, movedCourses: 1 });
});

test('a proposal is refused if the year has changed since, or if it has a teacher twice in a block', () => {
  const school = new OptionsSchool().courses('Bio1 - KIM, Ch1 - KIM').pupil('Ada', 'Bio');
  const proposal = { yearId: YEAR, basis: basisOf(pose(school.state, YEAR)), blocks: [0, 1], seats: [[0]] };
  expect(school.refusal(acceptBlocking, { ...proposal, blocks: [0, 0] }).field).toBe('blocks.0');
  expect(school.refusal(acceptBlocking, { ...proposal, seats: [[1]] }).field).toBe('seats.0');
  school.pupil('Bo', 'Ch');
  expect(school.refusal(acceptBlocking, proposal).code).toBe('changed-meanwhile');
});

test.for([
  [4, 0],
  [5, 1],
  [22, 1],
  [23, 2],
  [26, 2],
  [37, 2],
  [38, 3],
  [76, 5],
])('with sizes of 5, 15 and 25, %i pupils get %i courses', ([pupils, courses]) =>
  expect(coursesFor(pupils, { least: 5, usual: 15, most: 25 })).toBe(courses),
);

test('taking the proposed numbers opens courses with the periods of their level, and the blocks that pupils need', () => {
  const school = new OptionsSchool('');
  for (const index of range(30)) school.pupil(`P${index}`, index < 2 ? 'Ma+, Bio, La' : 'Ma+, Bio');
  const counts = demandOf(school.state, pose(school.state, YEAR)).map((each) => ({
    ...each,
    from: 0,
    to: each.proposed,
  }));
  school.run(setCourseCounts, { yearId: YEAR, counts });
  expect(coursesOf(school.state, YEAR).map(({ code, split }) => `${code}: ${split}`)).toEqual([
    'Bio 1: 2,1',
    'Bio 2: 2,1',
    'Ma+ 1: 2,2,1',
    'Ma+ 2: 2,2,1',
  ]);
  expect(blocksOf(school.state, YEAR).map(({ level }) => level)).toEqual([null, 'basic', 'basic']);
  school.search();
  expect(school.unmet().map(([, , why]) => why)).toEqual(Array(2).fill('There is no course in La.'));
});

test("choices are checked against the school's rules, and no alternative is offered that would break one", () => {
  const school = new OptionsSchool().courses('Bio1 A, Ma+1 A, Ch1 B, Art1 B').pupil('Ada', 'Ma+1 exam, Bio');
  const rule = { subjectIds: [], level: null, status: null, least: 1, most: null };
  const rules = [
    { ...rule, name: 'A science', subjectIds: ['Bio', 'Ch'] },
    { ...rule, name: 'Advanced', level: 'advanced', most: 1 },
    { ...rule, name: 'Written', status: 'written' },
  ];
  school.run(editYears, { change: [{ id: YEAR, from: { rules: [] }, to: { rules } }] });
  expect(brokenRules(rules, choicesOf(school.state, 'Ada'))).toEqual([]);
  expect(
    brokenRules(
      rules,
      ['Ma+', 'Art+'].map((each) => school.wish(each)),
    ).map(({ en }) => en),
  ).toEqual([
    'A science: 0 chosen, at least 1 needed',
    'Advanced: 2 chosen, at most 1 allowed',
    'Written: 0 chosen, at least 1 needed',
  ]);
  expect(school.unmet()).toEqual([['Ada', 'Bio', 'It runs beside Ma+1.', 'Ch']]);
});
