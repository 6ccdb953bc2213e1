import { expect, test } from 'vitest';
import { pairs, range } from '../../../src/events/domain/collections.js';
import { atomsOf } from '../../../src/school/domain/atoms.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { addDays } from '../../../src/school/domain/dates.js';
import {
  editGroups,
  editRooms,
  editSubjects,
  editTeachers,
  teacherFields,
} from '../../../src/school/domain/master-data.js';
import { copyCourses } from '../../../src/timetable/domain/copy-courses.js';
import { editCouplings } from '../../../src/timetable/domain/coupling-edits.js';
import { editCourses, lessonsByCourse } from '../../../src/timetable/domain/course-edits.js';
import { lessonName } from '../../../src/timetable/domain/names.js';
import { occurrencesOn } from '../../../src/timetable/domain/occurrences.js';
import { editRules } from '../../../src/timetable/domain/rule-edits.js';
import { MONDAY, smallSchool, TestSchool } from '../../support/school.js';
import { add, addCourse, change, divide, groupId, paint, slotOf } from '../../support/workbench.js';

test('two planners change different fields of a teacher, but a stale change of the same field is refused', () => {
  const school = smallSchool();
  change(school, editTeachers, 'KIM', { name: 'KIM' }, { name: 'Kim Roe' });
  change(school, editTeachers, 'KIM', { email: '' }, { email: 'kim@example.org' });
  const stale = { change: [{ id: 'KIM', from: { name: 'KIM' }, to: { name: 'Kim Doe' } }] };
  expect(school.refusal(editTeachers, stale)).toMatchObject({
    code: 'changed-meanwhile',
    about: ['teacher:KIM'],
  });
  expect(school.refusal(editTeachers, { change: [{ id: 'KIM', from: {}, to: { name: 'X' } }] }).field).toBe(
    'change.0.from.name',
  );
  expect(teacherFields(school.state.teachers.get('KIM'))).toMatchObject({
    name: 'Kim Roe',
    email: 'kim@example.org',
  });
});

test('renaming is one event, two codes can be exchanged, and none can be used twice', () => {
  const school = smallSchool();
  const rename = (from, to) => ({ id: from, from: { code: from }, to: { code: to } });
  expect(school.refusal(editRooms, { change: [rename('101', '102')] })).toMatchObject({ code: 'code-taken' });
  expect(school.refusal(editRooms, { add: [{ code: 'X' }, { code: 'X' }] })).toMatchObject({
    code: 'code-taken',
  });
  expect(
    school.run(editRooms, { change: [rename('101', '102'), rename('102', '101')] }).map(({ data }) => data),
  ).toEqual([rename('101', '102'), rename('102', '101')]);
});

test('a field that an imported record lacked can be set and undone, also after being stored as JSON', () => {
  const school = smallSchool();
  school.undo(JSON.parse(JSON.stringify(change(school, editRooms, '101', { type: null }, { type: 'lab' }))));
  expect(school.state.rooms.get('101').type).toBeNull();
});

test('removing something in use says what depends on it', () => {
  const school = smallSchool().lesson('ma6b', 'Ma 6b MAY');
  change(school, editSubjects, 'Ar', { roomWishes: [] }, { roomWishes: ['101'] });
  expect(school.refusal(editTeachers, { remove: ['MAY'] }).message).toBe(
    'MAY is still used by: Ma 5a, Ma 6b.',
  );
  expect(school.refusal(editRooms, { remove: ['101'] }).message).toBe('101 is still used by: Ar, Plan 1.');
});

test('a group can neither contain itself nor be both divided and made of others', () => {
  const school = smallSchool();
  const year = add(school, editGroups, { code: 'lower', kind: 'year', includes: ['5a', '6b'] });
  expect(() => change(school, editGroups, '5a', { includes: [] }, { includes: [year] })).toThrow(
    '5a would contain itself.',
  );
  expect(() => divide(school, [year], 'sex', 'girls', 'boys')).toThrow('lower cannot be divided');
});

test('in a class that is divided in ten ways, two parts share pupils exactly if their divisions differ', () => {
  const school = smallSchool();
  for (const way of range(10))
    divide(school, ['5a'], `way ${way}`, ...range(2 + (way % 4)).map((part) => `${way}.${part}`));
  const atoms = atomsOf(school.state);
  expect(atoms.get('5a').length).toBeLessThanOrEqual(121);
  for (const [a, b] of pairs([...school.state.groups.values()].filter(({ partOf }) => partOf))) {
    expect(atoms.get(a.id).some((atom) => atoms.get(b.id).includes(atom))).toBe(
      a.partOf.division !== b.partOf.division,
    );
  }
});

test('a new split keeps the lessons that still fit, and couplings and rules let go of those that are gone', () => {
  const school = smallSchool();
  const [first, second, third] = addCourse(school, { subjectId: 'Ma', groupIds: ['6b'], split: [2, 2, 1] });
  const { courseId } = school.state.lessons.get(first);
  [first, second, third].forEach((id, day) => school.move(id, `${['Tue', 'Wed', 'Thu'][day]} 1`));
  add(school, editCouplings, { parts: [third, 'ar5a'].map((lessonId) => ({ lessonId, offset: 0 })) });
  const ruleId = add(school, editRules, {
    kind: 'min-days-apart',
    lessons: { ids: [first, second, third] },
    params: { days: 1 },
  });
  const before = school.state;
  const events = change(school, editCourses, courseId, { split: [2, 2, 1] }, { split: [3, 2] });
  expect(
    lessonsByCourse(school.state)
      .get(courseId)
      .map(({ id, length }) => [id, length, slotOf(school, id)]),
  ).toEqual([
    [second, 3, null],
    [first, 2, 'Tue 1'],
  ]);
  expect([school.state.couplings.size, school.state.rules.get(ruleId).lessons.ids]).toEqual([
    0,
    [first, second],
  ]);
  school.undo(events, { force: true });
  expect(school.state).toEqual(before);
});

test("copying a class's courses brings its division and coupling, but no shared course", () => {
  const school = new TestSchool().lesson('ma', 'Ma 7a MAY').lesson('pe', 'PE 7a,7c KIM').group('7b');
  divide(school, ['7a'], 'languages', 'Latin', 'French');
  school
    .lesson('la', `La ${groupId(school, '7a Latin')} LAT`)
    .lesson('fr', `Fr ${groupId(school, '7a French')} FRE`)
    .couple('la', 'fr');
  school.run(copyCourses, { fromClassId: '7a', toClassIds: ['7b'], withTeachers: false });
  const copies = school.layout.plan.all.slice(4);
  expect(
    copies.map(({ id, course, coupling }) => [
      lessonName(school.state, id),
      course.teacherIds,
      coupling?.parts.length,
    ]),
  ).toEqual([
    ['Ma 7b', [], undefined],
    ['La 7b Latin', [], 2],
    ['Fr 7b French', [], 2],
  ]);
});

test('changing, splitting or removing a course, or undoing that, leaves past days as they were taught', () => {
  const school = smallSchool().teacher('NEW').publish();
  const week = (count) => addDays(MONDAY, 7 * count);
  const taught = (count) =>
    occurrencesOn(school.state, week(count))
      .map(({ period, lesson }) => `${period + 1} ${lesson.course.teacherIds}`)
      .sort();
  const original = taught(0);
  school.now = `${week(1)}T06:00:00.000Z`;
  const handOver = change(school, editCourses, 'ma5a', { teacherIds: ['MAY'] }, { teacherIds: ['NEW'] });
  change(school, editCourses, 'mu5a', { split: [1] }, { split: [2] });
  school.run(editCourses, { remove: ['ar5a'] });
  school.now = `${week(2)}T06:00:00.000Z`;
  school.undo(handOver);
  expect([0, 1, 2].map(taught)).toEqual([original, ['3 ENG', '3 NEW'], ['3 ENG', '3 MAY']]);
  expect(school.refusal(editTeachers, { remove: ['KIM'] }).message).toBe(
    'KIM is still used by: lessons on past days.',
  );
});

test('a change of teacher that would clash in the timetable in force must be forced', () => {
  const school = smallSchool().publish();
  const edits = { change: [{ id: 'ma5a', from: { teacherIds: ['MAY'] }, to: { teacherIds: ['ENG'] } }] };
  expect(school.refusal(editCourses, edits)).toMatchObject({
    message: 'In Plan 1: ENG already teaches En 6b then.',
    forceable: true,
  });
});

test('the grid cannot lose a period that holds a lesson, and rules forget one that it does lose', () => {
  const school = smallSchool();
  const { grid } = school.state;
  const shorter = (count) => ({ grid: { ...grid, periods: grid.periods.slice(0, count) }, seen: { grid } });
  paint(school, 'teachers', 'KIM', 'blocked', 'Fri 1', 'Fri 6');
  expect(school.refusal(changeSettings, shorter(2)).message).toBe(
    'Ma 5a lies at Mon 3 in Plan 1, and would be outside the grid.',
  );
  school.run(changeSettings, shorter(5));
  expect([...school.state.rules.values()][0].params.slots).toEqual([{ day: 4, period: 0 }]);
  expect(school.refusal(changeSettings, shorter(4)).code).toBe('changed-meanwhile');
  expect(
    school.refusal(changeSettings, { grid: { ...grid, periods: grid.periods.toReversed() } }).field,
  ).toBe('grid.periods.1');
});

test('parts without a name are copied each to its own twin, and a second copy adds only what is new', () => {
  const part = (code) => ({ code, name: '', kind: 'part', partOf: { classId: '7a', division: 'languages' } });
  const school = new TestSchool()
    .group('7a')
    .group('7b')
    .group('F', part('7a F'))
    .group('L', part('7a L'))
    .lesson('fr', 'Fr F FRE')
    .lesson('la', 'La L LAT');
  const copy = () => school.run(copyCourses, { fromClassId: '7a', toClassIds: ['7b'], withTeachers: true });
  copy();
  school.lesson('ma', 'Ma 7a MAY');
  copy();
  const names = [...school.state.lessons.keys()].map((id) => lessonName(school.state, id));
  expect(names.filter((name) => name.includes('7b'))).toEqual(['Fr 7b F', 'La 7b L', 'Ma 7b']);
});

test('a rule that never stated its strictness can be given one, and that can be undone', () => {
  const school = smallSchool();
  const id = add(school, editRules, { kind: 'same-day' });
  const events = change(school, editRules, id, { strictness: 'normal' }, { strictness: 'low' });
  expect(school.state.rules.get(id).strictness).toBe('low');
  school.undo(JSON.parse(JSON.stringify(events)));
  expect(school.state.rules.get(id).strictness).toBe('normal');
});

test('a new entry that lacks its code is told so in words', () => {
  expect(smallSchool().refusal(editRooms, { add: [{ name: 'Hall' }] })).toMatchObject({
    message: 'A new entry needs a code.',
    field: 'add.0.code',
  });
});
