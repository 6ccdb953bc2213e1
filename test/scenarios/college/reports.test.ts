import { describe, expect, test } from 'vitest';
import { addPresence } from '../../../src/college/domain/presence.js';
import { cohortsReport } from '../../../src/college/domain/reports/cohorts.js';
import { datesOf } from '../../../src/college/domain/reports/dates.js';
import { lecturersReport } from '../../../src/college/domain/reports/lecturers.js';
import { lessonsReport } from '../../../src/college/domain/reports/lessons.js';
import { occupancyReport } from '../../../src/college/domain/reports/occupancy.js';
import { subjectsReport } from '../../../src/college/domain/reports/subjects.js';
import { setTarget, setTerms } from '../../../src/college/domain/terms.js';
import { addHoliday } from '../../../src/school/domain/commands.js';
import { MONDAY, refusalOf } from '../../support/school.js';
import { College, day } from './dated-college.js';

function paying(rates, options?) {
  const college = new College(options);
  for (const [teacherId, rate] of Object.entries(rates))
    college.run(setTerms, { teacherId, from: MONDAY, rate });
  return college;
}

describe('hours and cost', () => {
  test('two periods at rate 30 for two groups jointly are 2 hours and 60', () => {
    const college = paying({ KIM: '30' });
    college.book('Law A,B KIM R1', 0, 1, { length: 2 });
    expect(college.rowsOf(lecturersReport)).toEqual(['KIM 2 60 0']);
    expect(college.rowsOf(lecturersReport, { perGroup: true })).toEqual(['KIM 4 120 0']);
    const byGroup = { columns: 'group,hours,cost,spareSeats' };
    expect(college.rowsOf(lessonsReport, byGroup)).toEqual(['A 2 60 -5', 'B 2 60 -5']);
    expect(college.report(lessonsReport, byGroup).total).toEqual({ hours: '2', cost: '60' });
  });

  test('a joint lecture that a timetable holds as two coupled lessons also counts once', () => {
    const college = paying({ KIM: '30' }, { weekly: true });
    college.lesson('a', 'Law A KIM', { at: 'Mon 1' }).lesson('b', 'Law B KIM', { at: 'Mon 1' }).publish();
    expect(college.rowsOf(lecturersReport, { to: day(13) })).toEqual(['KIM 2 60 0']);
    expect(college.rowsOf(lessonsReport, { to: day(13), columns: 'subject,hours,cost' })).toEqual([
      'Law 2 60',
    ]);
  });

  test('amounts are exact, and a new rate leaves earlier pay as it was', () => {
    const college = paying({ KIM: '33.33' });
    college.run(setTerms, { teacherId: 'KIM', from: day(14), rate: '0.1' });
    college.book('Law A KIM', 0, 1, { value: '1.1', series: { unit: 'week', count: 5 } });
    expect(college.rowsOf(lecturersReport)).toEqual(['KIM 5.5 73.656 0']);
  });

  test('a team is paid each at their own rate, and hours without a rate are shown as such', () => {
    const college = paying({ KIM: '30' });
    college.book('Law A KIM,LEE', 0, 1, { value: '2' });
    expect(college.rowsOf(lecturersReport)).toEqual(['KIM 2 60 0', 'LEE 2 0 2']);
    expect(college.rowsOf(lessonsReport, { columns: 'subject,hours,cost,unrated' })).toEqual(['Law 2 60 2']);
  });

  test('who really teaches is paid: a substitute at their own rate, and nobody for what is cancelled', () => {
    const college = paying({ KIM: '30', LEE: '20' });
    college.book('Law A KIM', 0, 1, { length: 2, rate: '50', series: { unit: 'week', count: 2 } });
    college.absent('KIM');
    const [first, second] = college.vacancies();
    college.decide('cover', first, { substituteId: 'LEE' });
    college.decide('cancel', second, {}, { force: true });
    expect(college.rowsOf(lecturersReport)).toEqual(['KIM 2 100 0', 'LEE 1 20 0']);
  });

  test('a weekly target counts for school days only, and shows for someone who has taught nothing', () => {
    const college = new College();
    college.run(addHoliday, { name: 'Off', from: day(7), to: day(9) });
    college.run(setTerms, {
      teacherId: 'KIM',
      from: MONDAY,
      rate: '30',
      weeklyTarget: '2.5',
      yearlyTarget: '100',
    });
    college.run(setTerms, { teacherId: 'LEE', from: day(10), weeklyTarget: '10' });
    college.book('Law A KIM', 0, 1, { length: 4 });
    expect(college.rowsOf(lecturersReport, { to: day(13) })).toEqual([
      'KIM 4 120 0 3.5 0.5',
      'LEE 0 0 0 4 -4',
    ]);
  });

  test("a yearly target is set against a year's hours, and a subject's unless other dates are asked for", () => {
    const college = new College();
    college.run(setTerms, { teacherId: 'KIM', from: MONDAY, yearlyTarget: '100' });
    college.run(setTarget, { subjectId: 'Law', hours: '10' });
    college.book('Law A KIM', 0, 1, { length: 2, series: { unit: 'month', count: 2 } });
    expect(['month', 'year'].map((span) => college.rowsOf(lecturersReport, { span }))).toEqual([
      ['KIM 2 0 2'],
      ['KIM 4 0 4 100 96'],
    ]);
    expect(college.rowsOf(subjectsReport, { from: undefined, to: undefined })).toEqual(['A Law 10 4 6']);
  });

  test('a room booking is no teaching, unless everything is asked for', () => {
    const college = paying({ KIM: '30' });
    college.book('Law - KIM R1', 0, 1, { kind: 'booking' });
    expect([{}, { everything: true }].map((query) => college.rowsOf(lecturersReport, query))).toEqual([
      [],
      ['KIM 1 30 0'],
    ]);
  });
});

test('target against actual counts the hours that a pupil gets', () => {
  const college = new College();
  for (const id of ['A1', 'A2'])
    college.group(id, { kind: 'part', partOf: { classId: 'A', division: 'lab' } });
  college.book('Maths A,B KIM', 0, 1, { length: 2 });
  college.book('Maths A1 KIM', 1, 1, { length: 3 });
  college.book('Maths A2 KIM', 2, 1, { length: 3 });
  college.book('English B LEE', 1, 1);
  college.run(setTarget, { subjectId: 'Maths', hours: '4' });
  college.run(setTarget, { subjectId: 'Maths', groupId: 'B', hours: '10.5' });
  college.run(setTarget, { subjectId: 'Law', groupId: 'A', hours: '6' });
  college.run(setTarget, { subjectId: 'Business', hours: '8' });
  expect(college.rowsOf(subjectsReport)).toEqual([
    '- Business 8 0 8',
    'A Law 6 0 6',
    'A Maths 4 5 -1',
    'B English - 1 -',
    'B Maths 10.5 2 8.5',
  ]);
  expect(college.rowsOf(subjectsReport, { groupId: 'B', subjectId: 'Maths' })).toEqual([
    'B Maths 10.5 2 8.5',
  ]);
});

describe('two cohorts', () => {
  /** A has its first semester in week 1, and B in week 3. */
  function cohorts() {
    const college = new College();
    for (const [group, first, taught] of [
      ['A', 0, { Law: 1, Maths: 3, English: 2 }],
      ['B', 14, { Business: 1, Maths: 2, English: 2 }],
    ]) {
      college.run(addPresence, { groupIds: [group], from: day(first), to: day(first + 4), semester: 1 });
      Object.entries(taught).forEach(([subject, length], at) =>
        college.book(`${subject} ${group}`, first + at, 1, { length }),
      );
    }
    return college;
  }
  const query = { span: 'semester', groupId: 'A', otherGroupId: 'B' };

  test.each([
    ['onlyA', ['Law 1 A', 'Maths 3 A']],
    ['onlyB', ['Business 1 B', 'Maths 2 B']],
    ['either', ['Business 1 B', 'English 2 A, B', 'Law 1 A', 'Maths 3 A', 'Maths 2 B']],
    ['all', ['Business 1 B', 'English 2 A', 'English 2 B', 'Law 1 A', 'Maths 3 A', 'Maths 2 B']],
    ['both', ['English 2 A, B']],
    ['different', ['Business 1 B', 'Law 1 A', 'Maths 3 A', 'Maths 2 B']],
  ])('%s', (operation, rows) =>
    expect(cohorts().rowsOf(cohortsReport, { ...query, operation })).toEqual(rows),
  );

  test('the comparison reports Law as missing from B, until that row is scheduled', () => {
    const college = cohorts();
    const { rows } = college.report(cohortsReport, query);
    expect(rows).toEqual([{ subject: 'Law', subjectId: 'Law', hours: '1', cohort: 'A' }]);
    college.book(`${rows[0].subjectId} B`, 18, 1);
    expect(college.rowsOf(cohortsReport, query)).toEqual([]);
    expect(college.rowsOf(cohortsReport, { ...query, otherFrom: day(14), otherTo: day(17) })).toEqual([
      'Law 1 A',
    ]);
  });

  test("B's semester is the one with A's number, even if B is further on", () => {
    const college = cohorts();
    college.run(addPresence, { groupIds: ['B'], from: day(-7), to: day(4), semester: 2 });
    expect(college.rowsOf(cohortsReport, query)).toEqual(['Law 1 A']);
    expect(college.rowsOf(cohortsReport, { ...query, otherSemester: 2 })).toHaveLength(3);
  });
});

test('occupancy is of the periods with school and presence, by day, by period and in pupils', () => {
  const college = new College();
  college.run(addPresence, { groupIds: ['A'], from: MONDAY, to: MONDAY, semester: 3 });
  college.book('Law A,B KIM R1', 0, 1, { length: 2 });
  college.book('Law B KIM R1,R2', 1, 2);
  const rooms = college.report(occupancyReport, { to: day(1) });
  expect(rooms.rows).toMatchObject([
    { name: 'R1', used: [2, 1], available: [6, 6] },
    { name: 'R2', used: [0, 1] },
  ]);
  expect(rooms.columns).toMatchObject([
    { used: 2, pupils: 90 },
    { used: 2, pupils: 25 },
  ]);
  expect(rooms.periods.map(({ used }) => used)).toEqual([1, 3, 0, 0, 0, 0]);
  const [a] = college.report(occupancyReport, { of: 'group', to: day(1) }).rows;
  expect(a).toMatchObject({ used: [2, 0], available: [6, 0], semesters: [3, 0] });
  const long = college.report(occupancyReport, { of: 'teacher', teacherId: 'KIM' });
  expect([long.step, long.rows.length, long.rows[0].used[0], long.rows[0].available[0]]).toEqual([
    'week',
    1,
    3,
    30,
  ]);
});

test('the dates of a saved report move with the day on which it is run', () => {
  const { state } = new College();
  const on = (query) => Object.values(datesOf({ ...state, yearStart: 8 }, query, '2027-03-10')).join(' ');
  expect(on({})).toBe('2027-03-01 2027-03-31');
  expect(on({ span: 'lastMonth' })).toBe('2027-02-01 2027-02-28');
  expect(on({ span: 'weeks', weeksBefore: 1, weeksAfter: 2 })).toBe('2027-03-01 2027-03-28');
  expect(on({ span: 'year' })).toBe('2026-08-01 2027-07-31');
  const wrong = [{ span: 'semester', groupId: 'A' }, { from: MONDAY }, { from: MONDAY, to: '2040-01-01' }];
  expect(wrong.map((query) => refusalOf(() => on(query)).field)).toEqual(['semester', 'to', 'to']);
});
