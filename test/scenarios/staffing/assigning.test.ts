import { expect, test } from 'vitest';
import {
  assignBelow,
  assignTeachers,
  deriveQualifications,
  lockAssignments,
} from '../../../src/staffing/domain/assign.js';
import { candidatesFor } from '../../../src/staffing/domain/candidates.js';
import {
  exchangeTeachers,
  misfitsIn,
  rankExchanges,
  swapsFor,
} from '../../../src/staffing/domain/exchanges.js';
import { editLevelRanges, editWishes } from '../../../src/staffing/domain/tables.js';
import { PLAN, TestSchool } from '../../support/school.js';
import { testServer } from '../../support/server.js';
import { account, add, settings, span, staffed } from '../../support/staffing.js';

const unstaffed = () =>
  new TestSchool()
    .lesson('ma5a', 'Ma 5a -')
    .lesson('ma5b', 'Ma 5b -')
    .lesson('ma6a', 'Ma 6a -')
    .lesson('en5a', 'En 5a -')
    .teacher('MAY', { subjectIds: ['Ma'] })
    .teacher('KIM', { subjectIds: ['Ma'] });
const give = (courseId, from, ...to) => ({ changes: [{ courseId, from, to }] });

test("giving a subject to a teacher staffs every class's course, and each can then be changed", () => {
  const school = unstaffed();
  school.run(assignBelow, { subjectId: 'Ma', teacherId: 'MAY' });
  school.run(assignTeachers, give('ma5b', ['MAY'], 'KIM'));
  expect(staffed(school)).toEqual({ 'Ma 5a': 'MAY', 'Ma 5b': 'KIM', 'Ma 6a': 'MAY', 'En 5a': '' });
  expect(school.run(assignBelow, { subjectId: 'Ma', teacherId: 'MAY' })).toEqual([]);
});

test('replacing within a year spares locked courses, and a class gives a teacher only their subjects', () => {
  const school = unstaffed();
  school.run(assignBelow, { classId: '5a', teacherId: 'MAY' });
  school.run(lockAssignments, { courseIds: ['ma5a'], locked: true });
  school.run(assignBelow, { level: 5, subjectId: 'Ma', teacherId: 'KIM', replace: true });
  expect(staffed(school)).toEqual({ 'Ma 5a': 'MAY', 'Ma 5b': 'KIM', 'Ma 6a': '', 'En 5a': '' });
  expect(school.refusal(assignTeachers, { ...give('ma5a', ['MAY'], 'KIM'), anyway: true }).code).toBe(
    'locked',
  );
});

test('an unsuited teacher must be insisted on, and a colleague who was quicker wins', () => {
  const school = unstaffed();
  expect(school.refusal(assignTeachers, give('en5a', [], 'MAY'))).toMatchObject({
    message: 'MAY is not qualified for En 5a.',
    forceable: true,
  });
  school.run(assignTeachers, { ...give('en5a', [], 'MAY'), anyway: true });
  expect(school.refusal(assignTeachers, give('en5a', [], 'KIM')).code).toBe('changed-meanwhile');
});

test('candidates show qualification, wishes, their periods in the subject and in others, and what is left', () => {
  const school = unstaffed().lesson('own', 'Ma 7a MAY', { length: 6 }).teacher('LEE');
  school.lesson('ph', 'Ph 7a MAY', { length: 5 }).lesson('it', 'IT 7a MAY', { length: 4 });
  settings(school, { fullPost: '16' });
  add(
    school,
    editWishes,
    { teacherId: 'MAY', classId: '5a' },
    { teacherId: 'MAY', kind: 'refuses', lowest: 9 },
  );
  add(school, editLevelRanges, { teacherId: 'KIM', subjectId: 'Ma', lowest: 7 });
  expect(candidatesFor(school.state, span(school), { courseId: 'ma5a' })).toMatchObject([
    {
      teacherId: 'MAY',
      qualification: 'qualified',
      wish: 'likes',
      inSubject: '6',
      inOthers: '9',
      remaining: '1',
    },
    { teacherId: 'KIM', qualification: 'other-years', wish: null, remaining: '16' },
    { teacherId: 'LEE', qualification: 'unqualified' },
  ]);
});

/** MAY's two courses can only lie on the one morning that there is, so one has no place. */
function crowded() {
  const school = new TestSchool({ days: 2, periods: 5 })
    .lesson('stuck', 'Ma 5a MAY', { length: 5 })
    .lesson('de5a', 'De 5a ROS', { length: 5, at: 'Tue 1', pinned: true })
    .lesson('ph9a', 'Ph 9a MAY', { length: 5, at: 'Mon 1', pinned: true })
    .lesson('five', 'Ma 6a KIM', { length: 5, at: 'Mon 1' })
    .lesson('four', 'Ma 7a LEE', { length: 4, at: 'Tue 1' })
    .lesson('english', 'En 8a ENG', { length: 5, at: 'Tue 1' });
  school.teacher('ENG', { subjectIds: ['Ma'] }).teacher('MAY', { subjectIds: ['En'] });
  school.run(deriveQualifications, {});
  return school;
}
const exchanges = (school) =>
  rankExchanges(school.state, PLAN, swapsFor(school.state, span(school), 'stuck'));

test('a five-period maths course that will not fit is offered only five-period maths swaps, and loads stay equal', () => {
  const school = crowded();
  const loads = () => ['MAY', 'KIM'].map((id) => account(school, id).actual);
  const before = loads();
  expect(misfitsIn(school.state, PLAN)).toEqual([{ courseId: 'stuck', unplaced: 1, faults: 0 }]);
  const offered = exchanges(school);
  expect(offered.map(({ changes }) => changes.map(({ courseId }) => courseId))).toEqual([['stuck', 'five']]);

  const events = school.run(exchangeTeachers, { timetableId: PLAN, ...offered[0] });
  expect(staffed(school)).toMatchObject({ 'Ma 5a': 'KIM', 'Ma 6a': 'MAY' });
  expect([misfitsIn(school.state, PLAN), loads()]).toEqual([[], before]);
  school.undo(events);
  expect([staffed(school)['Ma 5a'], school.placement('stuck').slot]).toEqual(['MAY', null]);
});

test('no exchange is offered with a locked course, against a wish, or if it adds a hard fault', () => {
  const [locked, refusing, clashing] = [crowded(), crowded(), crowded()];
  locked.run(lockAssignments, { courseIds: ['five'], locked: true });
  add(refusing, editWishes, { teacherId: 'KIM', classId: '5a', kind: 'refuses' });
  clashing.lesson('de6a', 'De 6a OTT', { length: 5, at: 'Tue 1', pinned: true });
  expect([locked, refusing, clashing].map(exchanges)).toEqual([[], [], []]);
});

test('an exchange that the API offers can be sent back as it is, once', { timeout: 60_000 }, async () => {
  const ada = await (await testServer(crowded())).member('Ada');
  const [{ changes, moves }] = await ada.read(`/staffing/exchanges?timetableId=${PLAN}&courseId=stuck`);
  await ada.post('/staffing/exchanges', { timetableId: PLAN, changes, moves }).expect(200);
  expect(await ada.read(`/staffing/misfits?timetableId=${PLAN}`)).toEqual([]);
  await ada.post('/staffing/exchanges', { timetableId: PLAN, changes, moves }).expect(409);
});
