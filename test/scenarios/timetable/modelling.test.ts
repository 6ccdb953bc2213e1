import Big from 'big.js';
import { expect, test } from 'vitest';
import { evenPeriods } from '../../../src/school/domain/bells.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import {
  editBuildings,
  editGroups,
  editRooms,
  editSubjects,
} from '../../../src/school/domain/master-data.js';
import { editCouplings } from '../../../src/timetable/domain/coupling-edits.js';
import { editCourses } from '../../../src/timetable/domain/course-edits.js';
import { figuresOf } from '../../../src/timetable/domain/figures.js';
import { lessonsOf, roomOptionsFor } from '../../../src/timetable/domain/hints.js';
import { occurrencesOn } from '../../../src/timetable/domain/occurrences.js';
import { editRules } from '../../../src/timetable/domain/rule-edits.js';
import { at, MONDAY, TestSchool, WEEK_A, WEEK_B } from '../../support/school.js';
import {
  add,
  addCourse,
  change,
  divide,
  groupId,
  hintAt,
  lessonOf,
  paint,
  send,
  slotOf,
  solve,
} from '../../support/workbench.js';

const subject = (school, code) => add(school, editSubjects, { code });
const figures = (school, code) => figuresOf(school.layout).find((each) => each.code === code);
const taughtOn = (school, date) => occurrencesOn(school.state, date);

function withHalfPeriods(rhythm) {
  const school = new TestSchool();
  const periods = evenPeriods({ count: 4, pause: 0, parts: 2, ...rhythm });
  school.run(changeSettings, { grid: { ...school.state.grid, periods, parts: 2 } });
  return school;
}

test('Latin and French of one division may coincide, but neither with the whole class', () => {
  const school = new TestSchool().group('8a');
  divide(school, ['8a'], 'languages', 'Latin', 'French');
  school.lesson('la', `La ${groupId(school, '8a Latin')} LAT`, { at: 'Mon 1' });
  school.lesson('fr', `Fr ${groupId(school, '8a French')} FRE`).lesson('ma', 'Ma 8a MAY', { at: 'Mon 2' });
  school.move('fr', 'Mon 1');
  for (const id of ['la', 'fr']) expect(() => school.move(id, 'Mon 2')).toThrow('8a already has Ma then.');
});

test('with periods 1 to 6 blocked, a class starts at 7, neither late nor out of balance', () => {
  const school = new TestSchool({ days: 1, periods: 10 }).group('2a');
  const lessons = addCourse(school, { subjectId: subject(school, 'Ma'), groupIds: ['2a'], split: [1, 1, 1] });
  paint(school, 'groups', '2a', 'blocked', ...[1, 2, 3, 4, 5, 6].map((period) => `Mon ${period}`));
  const whom = { type: 'groups', ids: null };
  school.run(editRules, {
    add: [
      { kind: 'early-start', whom, params: { secondPeriodStarts: 0 } },
      { kind: 'max-gaps-weekly', whom, params: { gaps: 0 } },
    ],
  });
  expect(figures(school, '2a')).toMatchObject({ balance: -3, spare: 1 });
  solve(school);
  expect(lessons.map((id) => slotOf(school, id)).sort()).toEqual(['Mon 7', 'Mon 8', 'Mon 9']);
  expect(figures(school, '2a')).toMatchObject({ periods: 3, balance: 0, days: 1, gaps: 0, late: 0 });
});

test("a subject's gym overrides the class's room, and a course's own list survives a change of default", () => {
  const school = new TestSchool().room('101').room('gym').room('hall').room('pool');
  school
    .lesson('ma', 'Ma 5a MAY')
    .lesson('pe', 'PE 5a KIM')
    .lesson('swim', 'PE 5a LEE', { roomWishes: ['pool'] });
  change(school, editGroups, '5a', { roomWishes: [] }, { roomWishes: ['101'] });
  change(school, editSubjects, 'PE', { roomWishes: [] }, { roomWishes: ['gym', 'hall'] });
  ['ma', 'pe', 'swim'].forEach((id, index) => school.move(id, `Mon ${index + 1}`));
  expect(['ma', 'pe', 'swim'].map((id) => school.placement(id).roomIds)).toEqual([
    ['101'],
    ['gym'],
    ['pool'],
  ]);

  school.lesson('pe6', 'PE 6a ROE').move('pe6', 'Mon 2');
  expect(school.placement('pe6').roomIds).toEqual(['hall']);
  const options = roomOptionsFor(school.layout, lessonOf(school, 'pe6'));
  expect(options.slice(0, 2).map(({ roomIds, rank, holder }) => [roomIds, rank, holder?.id])).toEqual([
    [['hall'], 2, undefined],
    [['gym'], 1, 'pe'],
  ]);
  change(school, editSubjects, 'PE', { roomWishes: ['gym', 'hall'] }, { roomWishes: ['hall'] });
  expect(['pe', 'swim'].map((id) => lessonOf(school, id).course.roomWishes)).toEqual([['hall'], ['pool']]);
});

test('a wish for a type of room takes in the rooms that get that type later', () => {
  const school = new TestSchool()
    .room('L1', { type: 'lab' })
    .room('L2')
    .lesson('ch', 'Ch 5a KIM', { roomType: 'lab' });
  change(school, editRooms, 'L2', { type: null }, { type: 'lab' });
  expect(lessonOf(school, 'ch').course.roomWishes).toEqual(['L1', 'L2']);
});

test('on a grid of half periods, one and a half periods take three slots and count 1.5', () => {
  const school = withHalfPeriods({ start: '08:00', minutes: 45 }).group('5a');
  const [id] = addCourse(school, { subjectId: subject(school, 'Ma'), groupIds: ['5a'], split: [3] });
  school.move(id, 'Mon 1');
  const taught = taughtOn(school.publish(), MONDAY);
  expect(taught.map(({ period }) => school.state.grid.periods[period].name)).toEqual(['1a', '1b', '2a']);
  expect(taught.reduce((total, { lesson }) => total.plus(lesson.course.value), Big(0)).toString()).toBe(
    '1.5',
  );
});

test("90 minutes from 9:00 clash with the teacher's lesson at 10:00, but not with one at 10:30", () => {
  const school = withHalfPeriods({ start: '09:00', minutes: 60 });
  const startingAt = (time) =>
    `Mon ${school.state.grid.periods.findIndex(({ start }) => start === time) + 1}`;
  school
    .lesson('long', 'Ma 5a MAY', { length: 3, at: startingAt('09:00') })
    .lesson('next', 'Ma 6a MAY', { length: 2 });
  expect(() => school.move('next', startingAt('10:00'))).toThrow('MAY already teaches Ma 5a then.');
  school.move('next', startingAt('10:30'));
});

test('a mentor who observes a course stays free throughout it, yet it is not on their plan', () => {
  const school = new TestSchool({ days: 1, periods: 3 })
    .lesson('own', 'En 6b MEN')
    .lesson('trainee', 'Ma 5a TRA', { length: 2 });
  change(school, editCourses, 'trainee', { observerIds: [] }, { observerIds: ['MEN'] });
  solve(school);
  expect([
    ['Mon 1', 'Mon 3'],
    ['Mon 2', 'Mon 1'],
  ]).toContainEqual([slotOf(school, 'trainee'), slotOf(school, 'own')]);
  expect(() => school.move('own', 'Mon 2')).toThrow(/MEN/);
  expect(lessonsOf(school.layout, { type: 'teachers', id: 'MEN' }).map(({ id }) => id)).toEqual(['own']);
  expect(figures(school, 'MEN').periods).toBe(1);
});

test("a coupling's parts may differ in length, offset and week", () => {
  const school = new TestSchool()
    .lesson('double', 'PE 5a KIM', { length: 2 })
    .lesson('a', 'Ar 6a LEE', { weeks: WEEK_A })
    .lesson('b', 'Mu 6a LEE', { weeks: WEEK_B })
    .lesson('after', 'Ma 6a LEE');
  add(school, editCouplings, {
    parts: Object.entries({ double: 0, a: 0, b: 0, after: 1 }).map(([lessonId, offset]) => ({
      lessonId,
      offset,
    })),
  });
  send(school, [{ lessonId: 'after', from: null, to: at('Tue 4') }]);
  expect(['double', 'a', 'b', 'after'].map((id) => slotOf(school, id))).toEqual([
    'Tue 3',
    'Tue 3',
    'Tue 3',
    'Tue 4',
  ]);
});

test('a teacher needs the travel time between two buildings', () => {
  const school = new TestSchool();
  const main = add(school, editBuildings, { code: 'Main' });
  const annexe = add(school, editBuildings, { code: 'Annexe', travel: [{ buildingId: main, minutes: 15 }] });
  school.room('M1', { buildingId: main }).room('A1', { buildingId: annexe });
  school.lesson('here', 'Ma 5a MAY', { at: 'Mon 1', rooms: ['M1'] }).lesson('there', 'Ma 6a MAY');
  change(school, editGroups, '6a', { roomWishes: [] }, { roomWishes: ['A1'] });
  add(school, editRules, { kind: 'travel-time', whom: { type: 'teachers', ids: null } });
  expect(
    ['Mon 2', 'Mon 3'].map((slot) => hintAt(school, 'there', slot).faults.some(({ hard }) => hard)),
  ).toEqual([true, false]);
});
