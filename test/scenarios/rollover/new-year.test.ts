import { expect, test } from 'vitest';
import { bookings } from '../../../src/bookings/domain/events.js';
import { personal } from '../../../src/events/domain/personal.js';
import { optionYears } from '../../../src/options/domain/events.js';
import { weekOf } from '../../../src/publishing/domain/my-plan.js';
import { targetOf } from '../../../src/publishing/domain/targets.js';
import { beginYear } from '../../../src/rollover/domain/begin-year.js';
import { previewOf } from '../../../src/rollover/domain/preview.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { divideClasses } from '../../../src/school/domain/divisions.js';
import { pupils } from '../../../src/school/domain/events.js';
import { editSubjects } from '../../../src/school/domain/master-data.js';
import { combinationEvents } from '../../../src/school/domain/pupils.js';
import {
  assignTeachers,
  deriveQualifications,
  lockAssignments,
} from '../../../src/staffing/domain/assign.js';
import { candidatesFor } from '../../../src/staffing/domain/candidates.js';
import * as tables from '../../../src/staffing/domain/tables.js';
import { closeMonth } from '../../../src/statistics/domain/commands.js';
import { statementsOf, yearRows } from '../../../src/statistics/domain/statements.js';
import { periodsOn } from '../../../src/statistics/domain/teaching.js';
import { actualDayOf } from '../../../src/substitution/domain/actual-day.js';
import { dayPlanOf } from '../../../src/substitution/domain/day-plan.js';
import { classProfiles } from '../../../src/substitution/domain/events.js';
import { timetableOn } from '../../../src/timetable/domain/occurrences.js';
import { classAway, covers, enter, november } from '../../support/ledger.js';
import { MONDAY, TestSchool } from '../../support/school.js';
import {
  account,
  add,
  begin,
  newYear,
  settings,
  span,
  staffed,
  today,
  withSubjects,
} from '../../support/staffing.js';

const SUMMER = '2027-07-20T08:00:00.000Z';

/** Three years. 6b has no forerunner, and 7b does not exist. */
function lastYear() {
  const school = new TestSchool()
    .group('5a', { size: 25 })
    .group('6a', { size: 26 })
    .group('6b', { size: 27 })
    .group('7a', { size: 28 })
    .lesson('ma5a', 'Ma 5a MAY', { at: 'Mon 1', length: 4 })
    .lesson('pe5a', 'PE 5a KIM', { at: 'Tue 1', length: 2 })
    .lesson('ma6a', 'Ma 6a LEE', { at: 'Tue 1', length: 4 })
    .lesson('pe6a', 'PE 6a ROS', { at: 'Mon 1', length: 2 })
    .lesson('ma6b', 'Ma 6b MAY', { at: 'Wed 1', length: 4 })
    .lesson('ma7a', 'Ma 7a OTT', { at: 'Mon 1', length: 4 })
    .publish();
  school.run(deriveQualifications, {});
  school.run(changeSettings, { year: { from: '2026-08-01', to: '2027-07-15' } });
  return school;
}

const inSummer = (school) => Object.assign(school, { now: SUMMER });
const idOf = (school, code) => [...school.state.groups.values()].find((each) => each.code === code).id;
const sizes = ({ state }) =>
  Object.fromEntries([...state.groups.values()].map(({ code, size }) => [code, size]));
const enrol = (school, id, ...codes) =>
  school.given(
    pupils.Added.of({
      id,
      personal: personal(id, { code: id, name: id }),
      groupIds: codes.map((code) => idOf(school, code)),
    }),
  );
const seats = ({ state }) =>
  Object.fromEntries(
    [...state.pupils.values()].map(({ id, groupIds }) => [
      id,
      groupIds.map((each) => state.groups.get(each).code).join(),
    ]),
  );

test('5a becomes 6a, expired assignments open, and two periods of overtime reduce the next target', () => {
  const school = inSummer(lastYear());
  settings(school, { fullPost: '6' });
  add(school, tables.editSubjectTerms, { subjectId: 'PE', rotationYears: 1 });
  begin(school, { intake: [{ code: '5a', size: 22 }] });

  expect(sizes(school)).toEqual({ '5a': 22, '6a': 25, '6b': 0, '7a': 26, '7b': 27 });
  expect(staffed(school)).toEqual({
    'Ma 5a': '',
    'PE 5a': '',
    'Ma 6a': 'MAY',
    'PE 6a': '',
    'Ma 7a': 'LEE',
    'Ma 7b': 'MAY',
  });
  expect(account(school, 'MAY')).toMatchObject({ contract: '6', carried: '2', target: '4' });
  expect(candidatesFor(school.state, span(school), { courseId: 'pe6a' }).slice(0, 2)).toMatchObject([
    { teacherId: 'ROS' },
    { teacherId: 'KIM', history: 'rotates' },
  ]);
  expect(school.state.year).toEqual({ from: '2027-08-01', to: '2028-07-15' });
  expect(timetableOn(school.state, '2027-09-06')).toBeUndefined();
});

test('a teacher who leaves is no longer an observer, or one whom the solver may choose', () => {
  const school = inSummer(
    lastYear().lesson('ar6a', 'Ar 6a KIM', { teacherPool: ['LEE', 'OTT'], observerIds: ['ROS'] }),
  );
  begin(school, { leavingTeacherIds: ['OTT', 'ROS'] });
  expect(school.state.courses.get('ar6a')).toMatchObject({ teacherPool: ['LEE'], observerIds: [] });
});

test('a rotation counts years, a one-off reduction ends with its term, and a class without pupils can return', () => {
  const school = inSummer(lastYear());
  settings(school, { fullPost: '20' });
  add(school, tables.editSubjectTerms, { subjectId: 'Ma', rotationYears: 2 });
  begin(school, { carryStaffing: false, intake: ['5a', '5b'].map((code) => ({ code, size: 20 })) });
  const termId = span(school).id;
  add(
    school,
    tables.editAdjustments,
    { teacherId: 'MAY', amount: '1', why: 'Play', termId },
    { teacherId: 'MAY', amount: '2', why: 'Age' },
  );
  expect(account(school, 'MAY')).toMatchObject({ carried: '0', reductions: '3' });
  expect(staffed(school)['Ma 6a']).toBe('MAY');

  school.now = '2028-07-20T08:00:00.000Z';
  begin(school);
  expect([staffed(school)['Ma 7a'], sizes(school)['6b'], account(school, 'MAY').reductions]).toEqual([
    '',
    20,
    '2',
  ]);
});

test("opening assignments keeps locked ones and remembers last year's teachers; a leaving teacher keeps nothing", () => {
  const school = inSummer(lastYear());
  settings(school, { fullPost: '20' });
  school.run(lockAssignments, { courseIds: ['pe5a', 'ma6a'], locked: true });
  begin(school, { keepTeachers: false, leavingTeacherIds: ['LEE'] });
  expect(staffed(school)).toMatchObject({ 'Ma 6a': '', 'PE 6a': 'KIM', 'Ma 7a': '' });
  expect(school.state.assignments.get('ma6a')).toMatchObject({ formerTeacherIds: ['MAY'], locked: false });
  expect([
    account(school, 'LEE').contract,
    account(school, 'LEE', [...school.state.consolidatedAccounts.keys()][0]).contract,
  ]).toEqual(['0', '20']);
});

test('pupils go up with their divisions, leavers go, and a repeater stays', () => {
  const school = inSummer(lastYear());
  school.run(divideClasses, { classIds: ['6a', '6b'], division: 'languages', parts: ['Fr', 'La'] });
  school.lesson('fr', `Fr ${idOf(school, 'Fr 6a+6b')} FRA`, { length: 3 });
  add(
    school,
    tables.editCurriculum,
    { level: 7, subjectId: 'Fr', split: [2, 2] },
    { level: 7, subjectId: 'Ma', split: [4] },
  );
  enrol(enrol(enrol(school, 'Ada', '6a', '6a Fr'), 'Ben', '6b La'), 'Cem', '7a');
  enrol(school, 'Dora', '7a');
  begin(school, { repeaterIds: ['Dora'] });

  expect(seats(school)).toEqual({ Ada: '7a,7a Fr', Ben: '7b La', Dora: '7a' });
  expect(sizes(school)['7a']).toBe(27);
  const french = Object.entries(staffed(school)).filter(([name]) => name.startsWith('Fr'));
  expect(french).toEqual([
    ['Fr Fr 6a+6b', ''],
    ['Fr Fr 7a+7b', 'FRA'],
  ]);
  expect(staffed(school)['Ma 7b']).toBe('MAY');
});

test('two classes can be joined; form teachers, wishes and listed weeks go along', () => {
  const school = inSummer(lastYear()).lesson('swim', 'Sw 5a KIM', {
    weeks: { kind: 'set', dates: [MONDAY] },
  });
  school.group('Y7', { kind: 'year', includes: ['7a'], size: 28 });
  school.given(classProfiles.Added.of({ id: '5a', formTeacherIds: ['MAY'], edges: null }));
  add(school, tables.editWishes, { teacherId: 'KIM', classId: '5a' }, { teacherId: 'KIM', classId: '7a' });
  begin(school, { to: { '6b': '7a' } });
  expect(sizes(school)).toMatchObject({ '7a': 53, Y7: 53 });
  expect(['5a', '6a'].map((id) => school.state.classProfiles.get(id).formTeacherIds)).toEqual([[], ['MAY']]);
  expect([...school.state.teachingWishes.values()].map(({ classId }) => classId)).toEqual(['6a']);
  expect(school.state.courses.get('swim').weeks.dates).toEqual(['2027-11-01']);
});

/** A year with cover, a class trip, a booking and a closed month. */
function eventfulYear(school = lastYear()) {
  covers(school, 'LEE', ...november(2, 4));
  classAway(school, '7a', '2026-11-09');
  classAway(school, '6a', '2026-11-09');
  enter(school, 'KIM', '2026-11-05', '1.5');
  const exam = {
    id: 'exam',
    kind: 'exam',
    ownerId: null,
    date: '2026-11-11',
    period: 0,
    length: 2,
    title: 'Test',
    value: '1',
  };
  const displaces = { teacherIds: [], groupIds: ['6b'], roomIds: [], counts: true };
  school.given(
    bookings.Added.of({
      ...exam,
      subjectId: 'Ma',
      teacherIds: ['ROS'],
      groupIds: ['6b'],
      roomIds: [],
      extra: true,
      displaces,
    }),
  );
  inSummer(school).run(closeMonth, '2026-11');
  return school;
}

function readings({ state }) {
  const dates = [...november(2, 3, 4, 9, 10, 11), '2027-07-14'];
  const reader = { audience: 'staff' };
  return JSON.parse(
    JSON.stringify({
      days: dates.map((date) => actualDayOf(state, date).occurrences),
      cover: dates.map((date) => dayPlanOf(state, date)),
      plans: ['5a', '6a', '6b', '7a'].flatMap((id) =>
        november(2, 9).map((date) => weekOf(state, targetOf(state, 'class', id), date, reader)),
      ),
      taught: dates.map((date) => periodsOn(state, date, 'class').map(({ key, outcome }) => [key, outcome])),
      statements: ['2026-11', '2026-12'].map((month) => statementsOf(state, month)),
    }),
  );
}

test("last year's plans, cover, bookings and statements read as before, and its overtime opens the new one", () => {
  const school = eventfulYear();
  const before = readings(school);
  expect(before.statements[0].map(({ teacherId }) => teacherId).sort()).toEqual([
    'KIM',
    'LEE',
    'MAY',
    'OTT',
    'ROS',
  ]);
  begin(school);
  school.now = '2027-08-10T08:00:00.000Z';
  school.run(assignTeachers, { changes: [{ courseId: 'ma5a', from: [], to: ['OTT'] }] });
  expect(readings(school)).toEqual(before);
  const openings = Object.fromEntries(
    yearRows(school.state, '2027-09').rows.map(({ teacherId, opening }) => [teacherId, opening]),
  );
  expect(openings).toMatchObject({ KIM: '1.5', LEE: '2', OTT: '-4' });
});

test("electives go up with their pupils or end with them, and stay last year's classes' on last year's days", () => {
  const school = lastYear();
  for (const [id, classId, teacher] of [
    ['Drama', '6a', 'KIM'],
    ['Chess', '7a', 'ART'],
  ]) {
    enrol(
      school.group(id, { kind: 'option' }).lesson(id, `${id} ${id} ${teacher}`, { at: 'Mon 6' }),
      `${id} fan`,
      classId,
      id,
    );
    const year = {
      id,
      name: `Year ${classId[0]}`,
      groupIds: [classId],
      rules: [],
      timetabled: [{ courseId: id, blockId: 'A' }],
    };
    school.given(optionYears.Added.of(year), ...combinationEvents(school.state));
  }
  const before = readings(eventfulYear(school));
  expect(before.statements[0].find(({ teacherId }) => teacherId === 'ART').balance).toBe('-1');
  begin(school);
  expect(seats(school)).toEqual({ 'Drama fan': '7a,Drama' });
  expect([...school.state.optionYears.values()]).toMatchObject([{ name: 'Year 7', groupIds: ['7a'] }]);
  expect([staffed(school)['Drama Drama'], staffed(school)['Chess Chess']]).toEqual(['KIM', undefined]);
  expect(readings(school)).toEqual(before);
});

test('one undo takes the whole step back, and the school goes on as before', () => {
  const school = enrol(enrol(eventfulYear(), 'Ada', '6b'), 'Cem', '7a');
  settings(school, { fullPost: '6' });
  const present = ({ state: { formerTeaching: _, formerSpots: __, ...rest } }) => rest;
  const [state, read] = [present(school), readings(school)];
  school.undo(begin(school));
  expect(present(school)).toEqual(state);
  expect(readings(school)).toEqual(read);
  expect(add(school, editSubjects, { code: 'Bi' })).toHaveLength(1);
  begin(school);
  expect(readings(school)).toEqual(read);
});

test('the preview tells what the step does', () => {
  const school = enrol(eventfulYear(withSubjects(lastYear(), 'Bi')), 'Cem', '7a');
  add(school, tables.editCurriculum, { level: 6, subjectId: 'Bi', split: [2] });
  const [before, year] = [school.state, newYear(school)];
  begin(school);
  const preview = previewOf(before, school.state, year, today(school));
  expect(preview).toMatchObject({
    leavingClasses: ['7a'],
    emptyClasses: ['6b'],
    leavingPupils: 1,
    removedCourses: ['Ma 6b'],
    schoolDaysLeft: 0,
  });
  expect(
    preview.classes.map(({ from, code, courses, open }) => `${from}>${code} ${open}/${courses}`),
  ).toEqual(['>5a 2/2', '5a>6a 1/3', '6a>7a 0/1', '6b>7b 0/1']);
  expect(preview.balances).toContainEqual({ teacherId: 'KIM', staffing: '0', overtime: '1.5' });
});

test('a step that is early, repeated or unclear is refused', () => {
  const school = lastYear();
  school.now = '2027-07-14T08:00:00.000Z';
  expect(school.refusal(beginYear, newYear(school))).toMatchObject({
    message: 'The old year has 2 school days left, which would have no timetable.',
    forceable: true,
  });
  const year = newYear(inSummer(school));
  expect(school.refusal(beginYear, { ...year, moves: year.moves.slice(1) }).field).toBe('moves');
  expect(school.refusal(beginYear, { ...year, intake: [{ code: '6A', size: null }] }).field).toBe(
    'intake.0.code',
  );
  school.run(beginYear, year);
  expect(school.refusal(beginYear, year).code).toBe('year-begun');
});

test('the suggestion lets each run of years have its own intake and leavers', () => {
  const school = new TestSchool();
  for (const code of ['1', '2', '09b', '10b', 'Choir']) school.group(code);
  const { moves, intake } = newYear(school);
  expect(moves.map(({ toCode }) => toCode)).toEqual(['2', null, '10b', null, 'Choir']);
  expect(intake.map(({ code }) => code)).toEqual(['1', '09b']);
});
