import { expect, test } from 'vitest';
import { sideBySide } from '../../../src/options/domain/couplings.js';
import { editPupils } from '../../../src/options/domain/pupil-edits.js';
import { pupilTimetable } from '../../../src/options/domain/pupil-timetable.js';
import { isTimetabled } from '../../../src/options/domain/timetabling.js';
import { editOptionCourses } from '../../../src/options/domain/year-edits.js';
import { atomsOf } from '../../../src/school/domain/atoms.js';
import { captionLine, captionOf, teachingName } from '../../../src/school/domain/names.js';
import { search } from '../../../src/solver/search.js';
import { editCourses } from '../../../src/timetable/domain/course-edits.js';
import { acceptProposal } from '../../../src/timetable/domain/versions.js';
import { OptionsSchool, YEAR } from '../../support/options.js';
import { at, PLAN, refusalOf } from '../../support/school.js';

/** Only 11a takes block B, and nobody takes both chemistry and art. */
function year(grid?) {
  const school = new OptionsSchool('A B', grid).courses('Bio1 A KIM, Ch1 A LEE, Art1 B MAY');
  school.pupil('Ada', 'Bio1, Art1').pupil('Bo', 'Bio1').pupil('Cy', 'Ch1', '11b');
  return school.lesson('ma11a', 'Ma 11a MÜL').lesson('ma11b', 'Ma 11b MÜL');
}

const week = (school, pupilId) =>
  pupilTimetable(school.state, PLAN, school.state.pupils.get(pupilId))
    .placed.map(({ lesson, day, start }) => `${day + 1}.${start + 1} ${lesson.courseId}`)
    .sort();
const upToDate = ({ state }) => isTimetabled(state, state.optionYears.get(YEAR));

test('blocks become couplings, once, and one undo takes them away', () => {
  const school = year();
  const before = school.state;
  const events = school.apply();
  school.move(school.lessonOf('Bio1'), 'Mon 1');
  expect(school.placement(school.lessonOf('Ch1')).slot).toEqual(at('Mon 1'));
  expect([upToDate(school), school.apply()]).toEqual([true, []]);
  expect(school.state.groups.get('Bio1')).toMatchObject({ code: 'Bio1 (Y11)', kind: 'option', size: 2 });

  school.move(school.lessonOf('Bio1'), null);
  school.undo(events);
  for (const part of ['courses', 'lessons', 'couplings', 'pupils'])
    expect(school.state[part]).toEqual(before[part]);
  expect(atomsOf(school.state)).toEqual(atomsOf(before));
});

test('an option course is named without its subject twice, and any other lesson with it', () => {
  const school = year();
  school.apply();
  expect(teachingName(school.state, school.state.courses.get('Bio1'))).toBe('Bio1 (Y11)');
  expect(captionOf('Ma', 'Ma+ 2 (Upper school)')).toEqual(['Ma+ 2', 'Upper school']);
  for (const groups of ['7b', 'Marine (Y11)', 'Ma 1', 'Ma 1 (Y11), Ma 2 (Y11)', 'Extra (Y11)'])
    expect(captionLine('Ma', groups)).toBe(`Ma ${groups}`);
});

test("an option course clashes with its own pupils' lessons, and with no others", () => {
  const school = year();
  school.apply();
  school.move(school.lessonOf('Art1'), 'Mon 1');
  expect(refusalOf(() => school.move('ma11a', 'Mon 1')).message).toBe('Art1 (Y11) already has Art then.');
  expect(refusalOf(() => school.move(school.lessonOf('Ch1'), 'Mon 1')).code).toBe('breaks-rules');
  school.move('ma11b', 'Mon 1');
  expect(school.verdict().hard).toEqual([]);

  school.run(editPupils, { change: [{ id: 'Ada', from: { groupIds: ['11a'] }, to: { groupIds: ['11b'] } }] });
  expect(school.verdict().hard.map(([, lessons]) => lessons.includes('ma11b'))).toEqual([true]);
});

test("the parts of a divided class still run side by side, whether or not a pupil's part is stated", () => {
  const school = year();
  for (const id of ['girls', 'boys'])
    school.group(id, { kind: 'part', partOf: { classId: '11a', division: 'sport' } });
  school.courses('Mu1 B').pupil('Di', 'Mu1', '11a girls');
  school.run(editOptionCourses, { remove: ['Art1'] });
  school.apply();
  school.lesson('pe-g', 'PE girls GIL', { at: 'Mon 2' }).lesson('pe-b', 'PE boys BOY', { at: 'Mon 2' });
  expect(school.verdict().hard).toEqual([]);
  school.move('pe-b', 'Mon 3');
  school.move(school.lessonOf('Mu1'), 'Mon 3');
  expect(refusalOf(() => school.move(school.lessonOf('Bio1'), 'Mon 2')).code).toBe('breaks-rules');
  expect([week(school, 'Di'), week(school, 'Bo')]).toEqual([
    ['1.2 pe-g', '1.3 Mu1'],
    ['1.2 pe-g', '1.3 pe-b'],
  ]);
});

test('the solver finds the timetable that only exact clashes allow, and each pupil gets their own', () => {
  const school = year({ days: 1, periods: 3 });
  school.apply();
  const { spots } = search(school.layout, { seconds: 20, seed: 1, first: true });
  school.run(acceptProposal, { timetableId: PLAN, spots });
  const period = (lessonId) => `1.${school.placement(lessonId).slot.period + 1}`;
  const [a, b] = [period(school.lessonOf('Bio1')), period(school.lessonOf('Art1'))];
  expect(period('ma11b')).toBe(b);
  expect(week(school, 'Ada')).toEqual([`${a} Bio1`, `${b} Art1`, `${period('ma11a')} ma11a`].sort());
  expect(week(school, 'Bo')).toEqual([`${a} Bio1`, `${period('ma11a')} ma11a`].sort());
  expect(week(school, 'Cy')).toEqual([`${a} Ch1`, `${b} ma11b`].sort());
});

test('an option course lapses when all its pupils are away, and needs cover while any are there', () => {
  const school = year();
  school.pupil('Di', 'Bio1', '11b').apply();
  school.move(school.lessonOf('Bio1'), 'Mon 1');
  school.publish().absent({ groupIds: ['11b'] });
  school.absent('KIM LEE');
  expect(school.open()).toEqual(['1 Bio1 KIM']);
});

test('after re-blocking, a course joins its new block where that lies, and pupils follow their seats', () => {
  const school = year().courses('Bio2 B');
  school.pupil('Di', 'Bio2', '11b').apply();
  school.move(school.lessonOf('Bio1'), 'Mon 1');
  school.move(school.lessonOf('Art1'), 'Tue 1');
  school.moveCourse('Ch1', 'B');
  school.run(editOptionCourses, { remove: ['Bio2'] });
  expect(upToDate(school)).toBe(false);
  school.apply();
  expect([week(school, 'Cy'), week(school, 'Di')]).toEqual([['2.1 Ch1'], ['1.1 Bio1']]);
  expect([school.state.groups.has('Bio2'), school.verdict().hard, upToDate(school)]).toEqual([
    false,
    [],
    true,
  ]);
});

test('a teacher who is given the course in the timetable has it on the board', () => {
  const school = year();
  school.apply();
  school.run(editCourses, {
    change: [{ id: 'Art1', from: { teacherIds: ['MAY'] }, to: { teacherIds: ['KIM'] } }],
  });
  expect([school.state.optionCourses.get('Art1').teacherIds, upToDate(school)]).toEqual([['KIM'], true]);
});

test('shorter courses lie within the lessons of the longest in their block', () => {
  const course = (name, split) => split.map((length, at) => ({ id: `${name}${at}`, length }));
  const frames = sideBySide([course('b', [1, 1, 1]), course('a', [2, 2, 1]), course('c', [3])]);
  expect(frames.map((parts) => parts.map(({ lessonId }) => lessonId).join(' '))).toEqual([
    'a0 b1',
    'a1 b2 c0',
    'a2 b0',
  ]);
});
