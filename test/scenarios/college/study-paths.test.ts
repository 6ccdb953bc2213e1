import { expect, test } from 'vitest';
import { editStudyPaths } from '../../../src/semester/domain/path-edits.js';
import { pathFiguresOf } from '../../../src/semester/domain/path-figures.js';
import { pathsOf } from '../../../src/semester/domain/paths.js';
import { search } from '../../../src/solver/search.js';
import { editCourses } from '../../../src/timetable/domain/course-edits.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { verdictOn } from '../../../src/timetable/domain/rules/check.js';
import { newestFirst } from '../../../src/timetable/domain/timetable.js';
import {
  exported,
  idOf,
  load,
  newestLayout,
  problemOf,
  read,
  schoolFrom,
} from '../../support/sample-files.js';
import { add, change } from '../../support/workbench.js';

const HEADER = 'CodeActivité,Section,Titre,PROF,Type,Durée,DébutMin,FinMax,Jour,Heure';

/** Activities are "code section hours day start", each with a teacher of its own; paths are "name code code…". */
const files = (activities, paths, latestEnd = 17.5) => ({
  'term.cou': [
    HEADER,
    ...activities.map((activity, index) => {
      const [code, section, hours, day = '', start = ''] = activity.split(' ');
      return [
        code,
        section,
        `Cours ${code}`,
        `P${index}`,
        'Classe',
        hours,
        8.5,
        latestEnd,
        day,
        start,
      ].join();
    }),
    '',
  ].join('\r\n'),
  'term.che': [
    'Programme,Version,Session,Cours',
    ...paths.map((path) => path.replace(' ', ' V H1 ').replaceAll(' ', ',')),
    '',
  ].join('\r\n'),
});

const faults = (school) => verdictOn(newestLayout(school)).hard.map((fault) => fault.say().en);
const subjects = (school, ...codes) => codes.map((code) => idOf(school, 'subjects', code));

function moveTo(school, code, section, day, time) {
  const layout = newestLayout(school);
  const { id } = layout.plan.all.find(
    ({ course }) =>
      course.subjectId === idOf(school, 'subjects', code) && course.tags.includes(`Section ${section}`),
  );
  const to = { day: day - 1, period: school.state.grid.periods.findIndex(({ start }) => start === time) };
  return school.run(moveLessons, {
    timetableId: newestFirst(school.state)[0].id,
    moves: [{ lessonId: id, from: layout.placementOf(id).slot, to }],
  });
}

function setSubjects(school, path, ...codes) {
  const { group, subjectIds } = pathsOf(school.state).get(idOf(school, 'groups', path));
  return change(school, editStudyPaths, group.id, { subjectIds }, { subjectIds: subjects(school, ...codes) });
}

test('two courses may overlap until a path has both, and again once it is removed', async () => {
  const school = await schoolFrom(files(['a A 3 1 8.5', 'b A 3 1 10'], ['X a', 'Y b']));
  expect(faults(school)).toEqual([]);
  const id = add(school, editStudyPaths, { code: 'Z', subjectIds: subjects(school, 'a', 'b') });
  expect(faults(school)).toEqual([expect.stringMatching(/Z already has b/)]);
  const events = school.run(editStudyPaths, { remove: [id] });
  expect([faults(school), pathsOf(school.state).size]).toEqual([[], 2]);
  school.undo(events);
  expect(faults(school)).toHaveLength(1);
});

test('one clash-free section of each course is enough, and losing the last is refused', async () => {
  const school = await schoolFrom(files(['a A 3 1 8.5', 'b A 3 1 8.5', 'b B 3 2 8.5'], ['X a b']));
  expect(faults(school)).toEqual([]);
  expect(() => moveTo(school, 'b', 'B', 1, '10:00')).toThrow(
    'X V H1: a, b overlap, whichever sections are chosen.',
  );
  moveTo(school, 'b', 'B', 1, '11:30');
});

test('sections that are each free of some other course may still leave no choice', async () => {
  const twice = (code) => [`${code} A 3 1 8.5`, `${code} B 3 2 8.5`];
  expect(faults(await schoolFrom(files(['a', 'b'].flatMap(twice), ['X a b'])))).toEqual([]);
  expect(faults(await schoolFrom(files(['a', 'b', 'c'].flatMap(twice), ['X a b c'])))).toHaveLength(1);
});

test('two rows of one section must both be attended', async () => {
  const school = await schoolFrom(
    files(['a A 3 1 8.5', 'b A 3 3 8.5', 'b A 2 1 9', 'b B 3 1 8.5'], ['X a b']),
  );
  expect(faults(school)).toHaveLength(1);
});

test('the solver uses the freedom of sections where they cannot all be kept clear', async () => {
  // Five mornings for five courses, and one teacher for both sections of the last.
  const tight = files(['a A 3', 'b A 3', 'c A 3', 'd A 3', 'e A 3', 'e B 3'], ['X a b c d e'], 11.5);
  const layout = newestLayout(
    await schoolFrom({ ...tight, 'term.cou': tight['term.cou'].replace('P5', 'P4') }),
  );
  const { spots } = search(layout, { seconds: 10, seed: 1, first: true });
  expect(verdictOn(layout.with(spots))).toMatchObject({ hard: [], unplaced: [] });
});

test('a path that is edited to take a course with sections, or a course that gains one, keeps that meaning', async () => {
  const school = await schoolFrom(
    files(['a A 3 1 8.5', 'b A 3 1 8.5', 'b B 3 2 8.5', 'c A 3 1 8.5'], ['X a']),
  );
  const before = structuredClone(school.state);
  const events = setSubjects(school, 'X V H1', 'a', 'b');
  expect(faults(school)).toEqual([]);
  expect(() => moveTo(school, 'b', 'B', 1, '09:00')).toThrow(/whichever sections/);
  school.undo(events);
  expect(school.state).toEqual(before);

  setSubjects(school, 'X V H1', 'a', 'c');
  expect(faults(school)).toHaveLength(1);
  add(school, editCourses, { subjectId: idOf(school, 'subjects', 'c'), tags: ['Section B'], split: [6] });
  moveTo(school, 'c', 'B', 3, '08:30');
  expect(faults(school)).toEqual([]);
  school.run(editStudyPaths, { remove: [idOf(school, 'groups', 'X V H1')] });
  expect([...school.state.courses.values()].flatMap(({ groupIds }) => groupIds)).toEqual([]);
});

test('a path cannot take the code of another group', async () => {
  const school = (await schoolFrom(files(['a A 3'], ['X a']))).group('5a');
  expect(school.refusal(editStudyPaths, { add: [{ code: '5a' }] }).code).toBe('code-taken');
});

test('three hours that must end by 17.5 cannot be dropped at 15:00', async () => {
  const late = files(['a A 3', 'b A 3'], ['X a']);
  const school = await schoolFrom({
    ...late,
    'term.cou': late['term.cou'].replace(/17\.5(,,\r\n)$/, '21.5$1'),
  });
  expect(() => moveTo(school, 'a', 'A', 1, '15:00')).toThrow(/should not be taught then/);
  moveTo(school, 'a', 'A', 1, '14:30');
});

test("of three paths, two have the same first and last starts on Monday: Monday's car-pooling is 2/3", async () => {
  const activities = ['a A 2 1 8.5', 'b A 1 1 8.5', 'c A 2 1 14', 'd A 1 1 11', 'e A 2 1 15', 'f A 2 2 10'];
  const school = await schoolFrom(files(activities, ['X a c', 'Y b d c', 'Z a e f']));
  const { days, carPooling, congestion, rush } = pathFiguresOf(newestLayout(school));
  expect(days.slice(0, 2)).toEqual([
    { day: 0, activities: 5, most: 3, mean: 7 / 3, congestion: 2 / 5, carPooling: 2 / 3 },
    { day: 1, activities: 1, most: 1, mean: 1 / 3, congestion: 0, carPooling: 0 },
  ]);
  expect([rush, congestion, carPooling]).toEqual(['08:30', 2 / 6, 2 / 3 / 5]);
});

test("a path's figures count only the section that it can attend", async () => {
  const school = await schoolFrom(
    files(['a A 3 1 8.5', 'b A 3 1 8.5', 'b B 3 2 8.5', 'c A 1', 'd A 1 1 9'], ['X a b c', 'Y a d']),
  );
  expect(pathFiguresOf(newestLayout(school)).paths).toMatchObject([
    { activities: [1, 1, 0, 0, 0], unplaced: 1, clashes: 0 },
    { activities: [2, 0, 0, 0, 0], unplaced: 0, clashes: 1 },
  ]);
});

test('the plan saves back as it was read, in any locale, and reading it again changes nothing', async () => {
  const original = files(['a A 1.5 1 8.5', 'b A 3', 'b Z3 3 2 14.25'], ['X a b']);
  const school = await schoolFrom(original);
  const saved = async (format, options?) =>
    Object.values((await exported(school, format, options)).files)[0].toString();
  expect(await saved('cou')).toBe(original['term.cou']);
  expect((await exported(school, 'cou')).lost).toEqual([]);
  const local = {
    'a.cou': await saved('cou', { separator: ';' }),
    'a.che': await saved('che', { separator: ';' }),
  };
  expect(local['a.cou']).toContain('a;A;Cours a;P0;Classe;1,5;8,5;17,5;1;8,5');
  expect(await load(school, local)).toEqual([]);
  expect(await load(school, { 'a.cou': local['a.cou'] })).toEqual([]);
});

const PLAIN = files(['a A 3 2 8.5', 'b A 1.5'], ['X a b']);
const retyped = (from, to) => ({ ...PLAIN, 'term.cou': PLAIN['term.cou'].replace(from, to) });

test.each([
  ['French times', retyped('3,8.5,17.5,2,8.5', '3 h,8h30,17 h 30,Mardi,"8,5 h"')],
  ['dashes for no place', retyped(',,\r\n', ',-,-\r\n')],
  ['a total', retyped(/$/, 'Total,,,,,4.5,17,35,2,8.5\r\n')],
  ['a row of units', retyped('\r\n', '\r\n,,,,,h,h,h,-,h\r\n')],
  ['a type and a section in another case', retyped('b,A,Cours b,P1,Classe', 'b,a,Cours b,P1,CLASSE')],
  ['courses before the path', { ...PLAIN, 'term.che': 'Cours,,Session,Version,Programme\r\na,b,H1,V,X\r\n' }],
])('files with %s read like plain ones', async (_, typed) => {
  const [{ school, placements }, plain] = [await read(typed), await read(PLAIN)];
  expect([school, placements]).toEqual([plain.school, plain.placements]);
});

test('8.30 is not taken for 08:20, and a file with only its header says so', async () => {
  expect(await problemOf(retyped('2,8.5', '2,8.30'))).toMatch(/Line 2.*"8\.30", but must be hours like 8\.5/);
  expect(await problemOf({ ...PLAIN, 'term.cou': HEADER })).toMatch(
    /term\.cou.*no activities below the header/,
  );
});

test('a latest start is kept, and saved in a column of its own', async () => {
  const cou = `${HEADER.replace('FinMax', 'DébutMax,FinMax')}\r\na,A,Algèbre,P1,Classe,3,9,10.5,17.5,,\r\n`;
  const school = await schoolFrom({ 'term.cou': cou });
  expect(() => moveTo(school, 'a', 'A', 1, '11:00')).toThrow(/should not start then/);
  expect(Object.values((await exported(school, 'cou')).files).join()).toBe(cou);
});
