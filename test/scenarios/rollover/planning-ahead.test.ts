import { expect, test } from 'vitest';
import { chooseAgain, seatPupil } from '../../../src/options/domain/arranging.js';
import { editPupils } from '../../../src/options/domain/pupil-edits.js';
import { timetableOptions } from '../../../src/options/domain/timetabling.js';
import { switchPlan } from '../../../src/rollover/domain/plan/planning.js';
import { meanwhile, takeOverPlan } from '../../../src/rollover/domain/plan/take-over.js';
import { weekLabelOf } from '../../../src/school/domain/calendar.js';
import { addHoliday, changeSettings } from '../../../src/school/domain/commands.js';
import { editGroups, editRooms, editTeachers } from '../../../src/school/domain/master-data.js';
import { teacherCode } from '../../../src/school/domain/names.js';
import { editPartTime } from '../../../src/staffing/domain/contracts.js';
import { editPosts } from '../../../src/staffing/domain/tables.js';
import { editCourses } from '../../../src/timetable/domain/course-edits.js';
import { placing } from '../../../src/timetable/domain/events.js';
import { occurrencesOn, timetableOn } from '../../../src/timetable/domain/occurrences.js';
import { newestFirst, placementOf } from '../../../src/timetable/domain/timetable.js';
import { publishTimetable } from '../../../src/timetable/domain/versions.js';
import { OptionsSchool, YEAR } from '../../support/options.js';
import { at, MONDAY, TestSchool } from '../../support/school.js';
import { account, add, begin, planAhead, settings, staffed } from '../../support/staffing.js';

const SUMMER = '2027-07-20T08:00:00.000Z';

function inMay(prepare = (school) => school) {
  const school = new TestSchool()
    .group('5a', { size: 25 })
    .group('6a', { size: 26 })
    .room('Lab')
    .lesson('ma5a', 'Ma 5a MAY', { at: 'Mon 1', length: 2, rooms: ['101'] })
    .lesson('ar5a', 'Ar 5a KIM', { at: 'Mon 6' })
    .lesson('ma6a', 'Ma 6a LEE', { at: 'Mon 1', length: 2 })
    .publish();
  school.run(changeSettings, { year: { from: '2026-08-01', to: '2027-07-15' } });
  settings(school, { fullPost: '4' });
  prepare(school);
  school.now = '2027-05-10T08:00:00.000Z';
  const { plan, takeOver, base } = planAhead(school);
  const inSummer = () => {
    school.now = SUMMER;
    const before = school.state;
    const events = takeOver();
    const told = meanwhile({ base, school: before, plan: plan.state }, school.state);
    return { before, events, told: told.map(({ what, outcome }) => `${outcome}: ${what.en}`) };
  };
  return { school, plan, base, inSummer };
}

const made = (events) => events[0].data.id;
const give = (school, id, teacherIds) =>
  school.run(
    editCourses,
    { change: [{ id, from: school.state.courses.get(id), to: { teacherIds } }] },
    { force: true },
  );
const monday = ({ state }, date = MONDAY) =>
  occurrencesOn(state, date)
    .map(({ period, lesson: { course }, roomIds }) => [period, course.id, course.teacherIds, roomIds].join())
    .sort();

test('a plan that nobody has touched begins the year as the step alone does', () => {
  const [planned, direct] = [inMay(), inMay()];
  expect(planned.inSummer().told).toEqual([]);
  begin(Object.assign(direct.school, { now: SUMMER }));
  for (const part of ['courses', 'lessons', 'groups', 'assignments', 'year', 'formerTeaching'])
    expect(planned.school.state[part]).toEqual(direct.school.state[part]);
  expect(account(planned.school, 'MAY')).toEqual(account(direct.school, 'MAY'));
});

test('next year is staffed and timetabled in May, and taken over in July, and the past stays', () => {
  const { school, plan, inSummer } = inMay();
  const [taught, draft] = [monday(school), newestFirst(plan.state)[0].id];
  expect(staffed(plan)).toEqual({ 'Ma 5a': '', 'Ar 5a': '', 'Ma 6a': 'MAY' });
  give(plan, 'ma5a', ['LEE']);
  plan.run(editCourses, {
    remove: ['ar5a'],
    change: [{ id: 'ma6a', from: { split: [2], anyWeek: false }, to: { split: [1, 1], anyWeek: true } }],
  });
  plan.given(...placing(plan.state, draft, plan.now)('ma5a', { slot: at('Tue 3'), timePinned: true }));
  const { grid } = plan.state;
  plan.run(changeSettings, { grid: { ...grid, periods: grid.periods.slice(0, 5) } });

  const { before, events } = inSummer();
  expect(staffed(school)).toEqual({ 'Ma 5a': 'LEE', 'Ma 6a': 'MAY' });
  expect(school.state.lessons).toEqual(plan.state.lessons);
  expect(newestFirst(school.state)[0]).toEqual({ id: draft, name: '2027/28', number: 2, published: null });
  expect(placementOf(school.state, draft, 'ma5a')).toMatchObject({ slot: at('Tue 3'), timePinned: true });
  expect(timetableOn(school.state, '2027-09-06')).toBeUndefined();
  expect(monday(school)).toEqual(taught);

  school.undo(JSON.parse(JSON.stringify(events)));
  const { formerTeaching, formerSpots } = before;
  expect({ ...school.state, formerTeaching, formerSpots }).toEqual(before);
  expect(monday(school)).toEqual(taught);
});

test('balances are carried as they are at the end of the year, not as the plan foresaw them', () => {
  const { school, plan, inSummer } = inMay();
  expect(account(plan, 'MAY').carried).toBe('-2');
  give(school, 'ar5a', ['MAY']);
  add(plan, editPartTime, { teacherId: 'MAY', from: '2027-08', periods: '3' });
  expect(inSummer().told).toEqual(['replaced: the course Ar 5a']);
  expect(account(school, 'MAY')).toMatchObject({ carried: '-1', contract: '3' });
});

test('changes to the lists count from both sides, and whoever was entered in both is one', () => {
  const { school, plan, inSummer } = inMay((each) => add(each, editRooms, { code: 'Shed' }));
  const rename = (each, id, to) =>
    each.run(editRooms, { change: [{ id, from: each.state.rooms.get(id), to }] });
  const shed = [...school.state.rooms.keys()].at(-1);
  const hired = made(add(school, editTeachers, { code: 'NEW', name: 'Nora New' }));
  const planned = made(add(plan, editTeachers, { code: 'NEW', subjectIds: ['Ar'] }));
  give(plan, 'ar5a', [planned]);
  add(school, editPosts, { teacherId: hired, periods: '10' });
  add(plan, editPosts, { teacherId: planned, periods: '12' });
  rename(school, '101', { name: 'Hall' });
  rename(plan, '101', { capacity: 30 });
  plan.run(editCourses, { change: [{ id: 'ma5a', from: { roomWishes: [] }, to: { roomWishes: ['Lab'] } }] });
  school.run(editRooms, { remove: ['Lab', shed] });
  add(school, editCourses, { subjectId: 'Ar', groupIds: ['6a'] });

  expect(inSummer().told).toEqual([
    'replaced: the full post of NEW',
    'replaced: the course Ar 6a',
    'replaced: a lesson of Ar 6a',
    'restored: room Lab',
    'joined: teacher NEW',
    'kept: room 101',
    'kept: room Shed',
  ]);
  const { teachers, rooms, courses } = school.state;
  expect([...teachers.keys()].map((id) => teacherCode(school.state, id))).toEqual([
    'MAY',
    'KIM',
    'LEE',
    'NEW',
  ]);
  expect(teachers.get(hired)).toMatchObject({
    subjectIds: ['Ar'],
    personal: { details: { name: 'Nora New' } },
  });
  expect(courses.get('ar5a').teacherIds).toEqual([hired]);
  expect(account(school, hired).contract).toBe('12');
  expect([...rooms.keys()].sort()).toEqual(['101', 'Lab']);
  expect(rooms.get('101')).toMatchObject({ name: 'Hall', capacity: 30 });
});

test('pupils who come in June go up with their class, and those who leave are gone', () => {
  const pupil = (name, classId) => ({ code: name, name, groupIds: [classId] });
  const { school, plan, inSummer } = inMay((each) =>
    add(each, editPupils, pupil('Ada', '5a'), pupil('Ben', '5a'), pupil('Cem', '6a')),
  );
  school.run(editPupils, { remove: [[...school.state.pupils.keys()][1]] });
  add(school, editPupils, pupil('Dan', '5a'), pupil('Eve', '6a'));
  add(plan, editPupils, pupil('Cem', '5a'));
  const leaver = [...school.state.pupils.keys()][1];
  inSummer();
  const listed = [...school.state.pupils.values()].map(
    ({ personal, groupIds }) => `${personal.details.name} ${groupIds}`,
  );
  expect(listed.sort()).toEqual(['Ada 6a', 'Cem 5a', 'Dan 6a']);
  expect(school.state.pupils.has(leaver)).toBe(false);
});

test('choices, seats and blocks that the plan has changed are taken over, and undone', () => {
  const school = new OptionsSchool().courses('Bio1 A KIM, Bio2 B LEE, Ch1 A, Ma1 B');
  school.pupil('Ada', 'Bio1, Ma1').pupil('Bo', 'Ch1, Bio2').pupil('Cy', 'Bio1', '11b').apply();
  const { plan, takeOver } = planAhead(school, { to: { '11a': '12a', '11b': '12b' } });
  plan.run(chooseAgain, {
    yearId: YEAR,
    pupilId: 'Ada',
    subjectId: 'Ma',
    instead: { subjectId: 'Ch', level: 'basic' },
  });
  plan.run(seatPupil, { pupilId: 'Cy', subjectId: 'Bio', from: 'Bio1', to: 'Bio1', pinned: true });
  plan.run(timetableOptions, { yearId: YEAR });

  const [before, events] = [school.state, takeOver({ early: true })];
  expect(school.seats('Ada')).toBe('Bio2 Ch1');
  for (const part of ['choices', 'pupils', 'optionYears', 'optionCourses', 'courses', 'couplings'])
    expect(school.state[part]).toEqual(plan.state[part]);
  school.undo(events);
  for (const part of ['choices', 'pupils', 'optionYears', 'courses', 'couplings'])
    expect(school.state[part]).toEqual(before[part]);
});

test('a plan changes neither the weeks, holidays, rooms nor classes of past days', () => {
  const { school, plan, inSummer } = inMay((each) => {
    each.run(changeSettings, { rotation: { anchor: MONDAY, length: 2, overrides: [] } });
    each.run(addHoliday, { name: 'Winter', from: '2027-02-01', to: '2027-02-05' });
  });
  const taught = monday(school);
  expect(plan.state.holidays.size).toBe(0);
  plan.run(addHoliday, { name: 'Autumn', from: '2027-10-11', to: '2027-10-22' });
  plan.run(changeSettings, { rotation: { anchor: '2027-08-30', length: 2, overrides: [] } });
  plan.run(editRooms, { remove: ['101'] });
  plan.run(editCourses, { remove: ['ma5a', 'ar5a'] });
  plan.run(editGroups, { remove: ['5a'] });
  expect(weekLabelOf(school.state, '2027-08-30')).toBe('B');

  expect(inSummer().told).toEqual(['stays: room 101', 'stays: group 5a']);
  expect([MONDAY, '2027-08-30'].map((date) => weekLabelOf(school.state, date))).toEqual(['A', 'A']);
  expect([...school.state.holidays.values()].map(({ name }) => name)).toEqual(['Winter', 'Autumn']);
  expect(school.state.groups.get('5a').size).toBe(0);
  expect(monday(school)).toEqual(taught);
});

test('a plan refuses what could not be taken over, and everything once it is closed', () => {
  const { plan } = inMay();
  const publication = {
    timetableId: newestFirst(plan.state)[0].id,
    validity: { from: '2027-08-01', until: null },
  };
  expect(plan.refusal(publishTimetable, publication, { force: true }).code).toBe('only-a-plan');
  expect(plan.refusal(changeSettings, { name: 'Other' }).code).toBe('only-a-plan');
  plan.run(switchPlan, { open: false });
  expect(plan.refusal(editRooms, { add: [{ code: '102' }] }).code).toBe('plan-closed');
});

test('taking over waits for the end of the year, for codes that clash, and happens once', () => {
  const { school, plan, base, inSummer } = inMay();
  const refusal = () => school.refusal(takeOverPlan, { base, plan: plan.state });
  expect(refusal()).toMatchObject({ code: 'not-over', forceable: true });
  school.now = SUMMER;
  add(plan, editRooms, { code: '102' });
  const renamed = school.run(editRooms, {
    change: [{ id: '101', from: { code: '101' }, to: { code: '102' } }],
  });
  expect(refusal().code).toBe('code-taken');
  school.undo(renamed);
  add(plan, editPupils, { code: 'S1', name: 'Ada', groupIds: ['5a'] });
  const other = add(school, editPupils, { code: 'S1', name: 'Ben', groupIds: ['5a'] });
  expect(refusal().message).toContain('the code S1');
  school.undo(other);
  inSummer();
  expect(refusal().code).toBe('year-begun');
});
