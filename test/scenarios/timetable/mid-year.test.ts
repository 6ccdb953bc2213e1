import { expect, test } from 'vitest';
import { addHoliday, changeSettings, removeHoliday } from '../../../src/school/domain/commands.js';
import { editGroups } from '../../../src/school/domain/master-data.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { editCourses } from '../../../src/timetable/domain/course-edits.js';
import { handOver, redateHandover } from '../../../src/timetable/domain/handovers.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { occurrencesOn } from '../../../src/timetable/domain/occurrences.js';
import { createDraft, publishTimetable } from '../../../src/timetable/domain/versions.js';
import { classAway, covers, dailySchool, statement } from '../../support/ledger.js';
import { at, MONDAY, TestSchool, WEEK_A } from '../../support/school.js';
import { change } from '../../support/workbench.js';

const on = (school, date) => Object.assign(school, { now: `${date}T06:00:00.000Z` });
const FEBRUARY = '2027-02-01';
const MONDAYS = [MONDAY, '2027-01-11', '2027-01-25', FEBRUARY, '2027-02-15'];
/** Who has Monday's maths on each of those days. */
const teachers = (school) =>
  MONDAYS.map((date) => occurrencesOn(school.state, date).find(({ lesson }) => lesson.id === 'maMon'))
    .map(({ lesson }) => lesson.course.teacherIds)
    .join(' ');
const leaving = (more = {}) => ({
  leaverId: 'MAY',
  successorId: 'KIM',
  courseIds: ['maMon'],
  from: FEBRUARY,
  ...more,
});
const handedOver = () => {
  const school = on(dailySchool(), '2027-01-05');
  return {
    school,
    events: school.run(handOver, leaving()),
    handoverId: [...school.state.handovers.keys()][0],
  };
};

test('a colleague takes a course from February in a new version, and cover and pay before then read as they did', () => {
  const school = dailySchool().lesson('mu', 'Mu 7c KIM', { at: 'Mon 1' });
  covers(school, 'LEE', MONDAY, '2027-01-25');
  on(school, '2027-01-05');
  const pay = () =>
    ['2026-11', '2027-01'].flatMap((month) =>
      ['MAY', 'KIM', 'LEE'].map((id) => statement(school, id, month)),
    );
  const before = pay();

  expect(school.refusal(handOver, leaving())).toMatchObject({
    message: 'In Plan 1: KIM already teaches Mu 7c then.',
    forceable: true,
  });
  school.run(handOver, leaving(), { force: true });
  const timetableId = school.run(createDraft, { name: 'Spring', copyOf: 'plan' })[0].data.id;
  school.run(moveLessons, {
    timetableId,
    moves: [{ lessonId: 'maMon', from: at('Mon 1'), to: at('Mon 3') }],
  });
  school.run(publishTimetable, { timetableId, validity: { from: FEBRUARY, until: null } });

  expect(teachers(school)).toBe('MAY MAY MAY KIM KIM');
  expect(dayOf(school.state, '2027-01-25').decisions).toHaveLength(1);
  expect(pay()).toEqual(before);
});

test('until a handover, a move in the timetable in force must suit both the leaver and the successor', () => {
  const { school } = handedOver();
  school.lesson('ph', 'Ph 7c MAY', { at: 'Mon 5' });
  expect(() => school.move('maMon', 'Mon 5')).toThrow('MAY already teaches Ph 7c then.');
  expect(() => school.move('maMon', 'Mon 2')).toThrow('KIM already teaches Ar 6b then.');
});

test.each([
  ['2027-01-05', 'MAY MAY MAY MAY MAY'],
  ['2027-01-20', 'MAY MAY MAY MAY MAY'],
  ['2027-02-10', 'MAY MAY MAY KIM MAY'],
])('a handover that is undone on %s leaves the days before as they were taught', (date, expected) => {
  const { school, events } = handedOver();
  const undone = on(school, date).undo(events);
  expect(teachers(school)).toBe(expected);
  school.undo(undone);
  expect(teachers(school)).toBe('MAY MAY MAY KIM KIM');
});

test('a handover outlasts other edits to its course, and can be followed by another', () => {
  const { school } = handedOver();
  change(on(school, '2027-01-20'), editCourses, 'maMon', { value: '1' }, { value: '0.5' });
  school.run(handOver, leaving({ leaverId: 'KIM', successorId: 'LEE', from: '2027-02-08' }));
  expect(teachers(school)).toBe('MAY MAY MAY KIM LEE');
});

test('a handover gets another day while it is still to come, but none in the past', () => {
  const { school, handoverId } = handedOver();
  const redate = (from, to) => () => school.run(redateHandover, { handoverId, from, to });
  on(school, '2027-01-20');
  expect(redate(FEBRUARY, '2027-01-11')).toThrow('Days that are over');
  redate(FEBRUARY, '2027-01-25')();
  expect(teachers(school)).toBe('MAY MAY KIM KIM KIM');
  expect(redate(FEBRUARY, '2027-02-08')).toThrow('changed this meanwhile');
  on(school, FEBRUARY);
  expect(redate('2027-01-25', '2027-02-08')).toThrow('has taken place');
});

test('a holiday or rotation that alters days that are over must be forced, and one that does not is just stored', () => {
  const school = on(dailySchool({ weeks: WEEK_A }), '2026-11-18');
  const rotation = (more) => ({ rotation: { anchor: MONDAY, length: 2, overrides: [], ...more } });
  const snow = { name: 'Snow', from: '2026-11-10', to: '2026-11-10' };
  const backdated = (day) => ({ code: 'backdated', forceable: true, message: expect.stringContaining(day) });
  expect(school.refusal(changeSettings, rotation({ anchor: '2026-11-09' }))).toMatchObject(
    backdated('2 Nov'),
  );
  expect(school.refusal(addHoliday, snow)).toMatchObject(backdated('10 Nov'));
  const holidayId = school.run(addHoliday, snow, { force: true })[0].data.id;
  expect(school.refusal(removeHoliday, { holidayId })).toMatchObject(backdated('10 Nov'));

  expect(school.run(addHoliday, { name: 'Weekend', from: '2026-11-07', to: '2026-11-08' })).toHaveLength(1);
  expect(school.run(changeSettings, rotation({ overrides: [{ date: '2026-11-23', week: 0 }] }))).toHaveLength(
    1,
  );
});

test('a class that joins a group today was not in it when the others were on a trip', () => {
  const school = new TestSchool()
    .group('5a')
    .group('5b')
    .group('choir', { kind: 'option', includes: ['5a'] })
    .lesson('mu', 'Mu choir MAY', { at: 'Mon 1' })
    .publish();
  for (const date of [MONDAY, '2026-11-16']) classAway(school, '5a', date);
  change(on(school, '2026-11-10'), editGroups, 'choir', { includes: ['5a'] }, { includes: ['5a', '5b'] });
  expect([MONDAY, '2026-11-16'].map((date) => !!dayOf(school.state, date).entries[0].lapsedBy)).toEqual([
    true,
    false,
  ]);
});
