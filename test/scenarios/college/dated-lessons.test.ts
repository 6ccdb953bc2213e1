import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { appointmentsIn } from '../../../src/publishing/domain/calendar.js';
import { targetOf } from '../../../src/publishing/domain/targets.js';
import { bookings } from '../../../src/bookings/domain/events.js';
import { blocksOn, faultOf } from '../../../src/college/domain/calendar/blocks.js';
import * as commands from '../../../src/college/domain/calendar/commands.js';
import {
  addPresence,
  copyPresence,
  presenceOf,
  removePresence,
} from '../../../src/college/domain/presence.js';
import { Refusal } from '../../../src/events/domain/refusal.js';
import { displayOf, profileFor } from '../../../src/publishing/domain/display.js';
import { weekOf } from '../../../src/publishing/domain/my-plan.js';
import { addHoliday, changeSettings } from '../../../src/school/domain/commands.js';
import { actualDayOf } from '../../../src/substitution/domain/actual-day.js';
import { dayPlanOf } from '../../../src/substitution/domain/day-plan.js';
import { MONDAY } from '../../support/school.js';
import { College, dated, day, TERM } from './dated-college.js';

const { book, changeBookings, copyBookings, moveBookings, removeBookings, replaceInBookings } = commands;
const weekly = (count) => ({ series: { unit: 'week', count } });
const picksOf = (events) => ({
  picks: events.map(({ data: { id, date, period } }) => ({ id, date, period })),
});
const datesOf = (events) => events.map(({ data }) => data.date);

describe('presence', () => {
  /** A is at the college in weeks 1, 2 and 4. */
  function blockRelease() {
    const college = new College();
    college.run(addPresence, { groupIds: ['A'], from: day(0), to: day(11), semester: 1 });
    college.run(addPresence, { groupIds: ['A'], from: day(21), to: day(25), semester: 1 });
    return college;
  }

  test('an all-or-nothing series that reaches a week when the group is away creates nothing, even by force', () => {
    const college = blockRelease();
    expect(college.refusal(book, dated('Law A KIM R1', 0, 1, weekly(4)), { force: true })).toMatchObject({
      message: 'Law A on Mon, 16 Nov 2026, period 1: A is not present.',
      forceable: false,
    });
    expect(college.booked()).toEqual([]);
  });

  test('a series that keeps what fits leaves out that week, and says so', () => {
    const college = blockRelease();
    const told = [];
    college.book('Law A KIM R1', 0, 1, { ...weekly(4), keepWhatFits: true, tell: (each) => told.push(each) });
    expect(college.booked()).toEqual(['0/1 Law A KIM R1', '7/1 Law A KIM R1', '21/1 Law A KIM R1']);
    expect(told).toMatchObject([{ done: 3, skipped: [{ en: expect.stringContaining('16 Nov 2026') }] }]);
  });

  test("a class's presence holds for its parts and its year, and can be copied", () => {
    const college = blockRelease();
    college.group('A1', { kind: 'part', partOf: { classId: 'A', division: 'lab' } });
    college.group('Year', { kind: 'year', includes: ['A', 'B'] });
    const inWeek3 = () => ['A1', 'Year', 'B'].map((id) => presenceOf(college.state, id, day(14), 0));
    expect(inWeek3()).toEqual(['away', 'away', 'present']);
    college.run(copyPresence, { sourceId: 'A', groupIds: ['B'] });
    expect(inWeek3()).toEqual(['away', 'away', 'away']);
    expect(college.run(copyPresence, { sourceId: 'A', groupIds: ['B'] })).toEqual([]);
  });

  test("a lecturer's reluctance can be overridden, but their absence cannot", () => {
    const college = new College();
    college.run(addPresence, { teacherIds: ['KIM'], ...TERM, status: 'reluctant', periods: [0] });
    college.run(addPresence, { teacherIds: ['KIM'], ...TERM, status: 'away', weekdays: [2] });
    expect(college.refusal(book, dated('Law A KIM', 0, 1))).toMatchObject({
      code: 'reluctant',
      forceable: true,
    });
    expect(college.refusal(book, dated('Law A KIM', 1, 1), { force: true }).code).toBe('not-present');
    college.book('Law A KIM', 0, 2);
    college.book('Law A KIM', 0, 1, {}, { force: true });
    expect(college.booked()).toHaveLength(2);
  });

  test('presence is not taken away from under a lesson, nor a period, without asking', () => {
    const college = blockRelease();
    college.book('Law A KIM', 21, 6);
    const [, second] = college.state.presences.keys();
    expect(college.refusal(removePresence, second)).toMatchObject({ code: 'not-present', forceable: true });
    const grid = { ...college.state.grid, periods: college.state.grid.periods.slice(0, 5) };
    expect(college.refusal(changeSettings, { grid }).code).toBe('beyond-grid');
  });
});

describe('series', () => {
  test.each([
    [{ unit: 'day', count: 3 }, 3, ['2026-11-05', '2026-11-06', '2026-11-16']],
    [{ unit: 'day', count: 3, onDaysOff: true }, 3, ['2026-11-05', '2026-11-06', '2026-11-07']],
    [{ unit: 'week', count: 3 }, 0, ['2026-11-02', '2026-11-16', '2026-11-23']],
    [{ unit: 'week', every: 2, until: '2026-11-30' }, 0, ['2026-11-02', '2026-11-16', '2026-11-30']],
    [{ unit: 'month', count: 3 }, 59, ['2026-12-31', '2027-01-31', '2027-03-31']],
    [{ unit: 'year', until: '2027-11-02' }, 0, ['2026-11-02', '2027-11-02']],
  ])('%j passes over days off and dates that do not exist', (series, first, dates) => {
    const college = new College();
    college.run(addHoliday, { name: 'Autumn', from: day(7), to: day(11) });
    expect(datesOf(college.book('Law A', first, 1, { series }))).toEqual(dates);
  });

  test.each([
    { unit: 'week' },
    { unit: 'week', count: 2, until: day(9) },
    { unit: 'day', until: '2199-01-01' },
    { unit: 'year', every: 52, count: 9 },
  ])('%j is refused', (series) =>
    expect(new College().refusal(book, dated('Law A', 0, 1, { series })).field).toBe('series'),
  );

  test('a series can be changed from one of its dates on', () => {
    const college = new College();
    const [{ data }] = college.book('Law A KIM R1', 0, 1, weekly(3));
    college.run(changeBookings, {
      which: { seriesId: data.seriesId, from: day(7) },
      to: { period: 2, roomIds: ['R2'] },
    });
    expect(college.booked()).toEqual(['0/1 Law A KIM R1', '7/3 Law A KIM R2', '14/3 Law A KIM R2']);
  });
});

describe('clashes', () => {
  test.each([
    ['Maths A LEE R2', 'A already has Law A.'],
    ['Maths B KIM R2', 'KIM already has Law A.'],
    ['Maths B LEE R1', 'Room R1 is taken by Law A.'],
  ])('%s clashes with the second period of a double', (what, why) => {
    const college = new College();
    const [{ data }] = college.book('Law A KIM R1', 0, 1, { length: 2 });
    expect(college.refusal(book, dated(what, 0, 2))).toMatchObject({
      message: expect.stringContaining(why),
      forceable: true,
      about: [`booking:${data.id}`],
    });
    expect(college.book(what, 0, 3)).toHaveLength(1);
  });

  test('the same lecture for a second group becomes a joint one, and parts of a class run side by side', () => {
    const college = new College();
    for (const id of ['A1', 'A2'])
      college.group(id, { kind: 'part', partOf: { classId: 'A', division: 'lab' } });
    college.book('Law A KIM R2', 0, 1);
    expect(college.refusal(book, dated('Law B KIM R2', 0, 1, { remark: 'Would be lost' })).code).toBe(
      'clash',
    );
    college.book('Law B KIM R2', 0, 1);
    college.book('Maths A1 KIM R1', 0, 2);
    college.book('Maths A2 LEE R2', 0, 2);
    expect(college.booked()).toEqual(['0/1 Law A,B KIM R2', '0/2 Maths A1 KIM R1', '0/2 Maths A2 LEE R2']);
    expect(college.refusal(book, dated('Law B KIM R2', 0, 1)).code).toBe('clash');
  });

  test('beside a weekly timetable, a booking clashes with its lessons, or makes them give way', () => {
    const college = new College({ weekly: true })
      .lesson('en', 'English A LEE', { at: 'Mon 1', rooms: ['R1'] })
      .publish();
    const talk = { kind: 'booking', title: 'Talk', roomIds: ['R1'], date: MONDAY, period: 0 };
    expect(college.refusal(book, talk).message).toContain('Room R1 is taken by English A.');
    college.run(book, { ...talk, displaces: true });
    expect(college.open()).toEqual(['1 A R1']);
    expect(college.refusal(book, { ...talk, displaces: true }).code).toBe('clash');
  });

  test('a clash that a later timetable brings is shown, and does not stop other edits', () => {
    const college = new College({ weekly: true });
    const events = college.book('Law B KIM R1', 0, 1);
    college.lesson('en', 'English A LEE', { at: 'Mon 1', length: 2, rooms: ['R1'] }).publish();
    expect(faultOf(college.state, events[0].data).en).toBe('Room R1 is taken by English A.');
    expect(college.run(changeBookings, { which: picksOf(events), to: { remark: 'Sort out' } })).toHaveLength(
      1,
    );
    const blocks = blocksOn(college.state, actualDayOf(college.state, MONDAY), () => true);
    expect(blocks.map(({ subjectId, length, booking }) => [subjectId, length, !!booking])).toEqual([
      ['English', 2, false],
      ['Law', 1, true],
    ]);
  });

  test('absences and holidays are in the way, and an undo cannot double-book', () => {
    const college = new College();
    college.absent('LEE');
    college.run(addHoliday, { name: 'Autumn', from: day(7), to: day(11) });
    expect(college.refusal(book, dated('Law A LEE', 0, 1)).code).toBe('absent');
    expect(college.refusal(book, dated('Law A LEE', 7, 1)).code).toBe('holiday');
    const removal = college.run(removeBookings, { which: picksOf(college.book('Law A KIM', 0, 1)) });
    college.book('Maths B KIM', 0, 1);
    expect(() => college.undo(removal)).toThrow('KIM already has Maths B.');
  });

  test("an exam's booking is in the way, and cannot be edited here", () => {
    const college = new College();
    const exam = {
      ...college.book('Law A KIM R1', 0, 1)[0].data,
      id: 'exam',
      kind: 'exam',
      ownerId: 'x',
      date: day(1),
    };
    college.given(bookings.Added.of(exam));
    expect(college.refusal(book, dated('Maths A', 1, 1, { displaces: true })).code).toBe('clash');
    expect(college.refusal(removeBookings, { which: picksOf([{ data: exam }]) }).code).toBe(
      'planned-elsewhere',
    );
    college.run(removeBookings, { which: TERM });
    expect(allBookings(college.state).map(({ id }) => id)).toEqual(['exam']);
  });

  test('an edit of what a colleague has changed meanwhile is refused, but one of another detail is not', () => {
    const college = new College();
    const which = picksOf(college.book('Law A KIM R1', 0, 1));
    college.run(changeBookings, { which, to: { roomIds: ['R2'] }, seen: { roomIds: ['R1'] } });
    const late = { which, to: { roomIds: [] }, seen: { roomIds: ['R1'] } };
    expect(college.refusal(changeBookings, late).code).toBe('changed-meanwhile');
    college.run(changeBookings, { which, to: { remark: 'Bring the code' }, seen: { remark: '' } });
    college.run(moveBookings, { which, days: 1 });
    expect(college.refusal(moveBookings, { which, days: 2 }).code).toBe('changed-meanwhile');
  });
});

describe('ranges', () => {
  test("a group's mornings are copied to the following weeks, and taken back at once", () => {
    const college = new College();
    college.book('Law A KIM', 0, 1);
    college.book('Maths A KIM', 2, 5);
    college.book('Maths B LEE', 0, 1);
    const which = { from: day(0), to: day(4), toPeriod: 3, groupId: 'A' };
    const copies = college.run(copyBookings, { which, days: 7, times: 2 });
    expect(college.booked({ from: day(5) })).toEqual(['7/1 Law A KIM', '14/1 Law A KIM']);
    college.undo(copies);
    expect(college.booked()).toHaveLength(3);
  });

  test('a copy is no part of its series, and several copies are a series of their own', () => {
    const college = new College();
    const [{ data }] = college.book('Law A KIM', 0, 1, weekly(2));
    const which = { from: day(0), to: day(0) };
    college.run(copyBookings, { which, days: 1 });
    const [{ data: copy }] = college.run(copyBookings, { which, days: 2, times: 2 });
    expect(college.booked({ seriesId: data.seriesId })).toEqual(['0/1 Law A KIM', '7/1 Law A KIM']);
    expect(college.booked({ seriesId: copy.seriesId })).toEqual(['2/1 Law A KIM', '4/1 Law A KIM']);
  });

  test('lessons move into the places that others of the range leave', () => {
    const college = new College();
    college.book('Law A KIM', 0, 1, weekly(3));
    college.run(moveBookings, { which: TERM, days: 7 });
    expect(college.booked()).toEqual(['7/1 Law A KIM', '14/1 Law A KIM', '21/1 Law A KIM']);
    expect(college.refusal(moveBookings, { which: TERM, days: 0, periods: -1 }).code).toBe('beyond-grid');
  });

  test('a lesson that cannot move holds up those that wanted its place', () => {
    const college = new College();
    college.book('Law A KIM', 0, 1, weekly(3));
    college.book('Maths A KIM', 0, 2);
    college.book('English B KIM', 21, 1);
    college.run(moveBookings, { which: { ...TERM, groupId: 'A' }, days: 7, keepWhatFits: true });
    expect(college.booked({ groupId: 'A' })).toEqual([
      '0/1 Law A KIM',
      '7/1 Law A KIM',
      '7/2 Maths A KIM',
      '14/1 Law A KIM',
    ]);
  });

  test('a selection must be bounded and hold something, and a step has a limit', () => {
    const college = new College();
    college.book('Law A KIM', 0, 1, { series: { unit: 'day', count: 11 } });
    expect(college.refusal(removeBookings, { which: {} }).field).toBe('which');
    expect(college.refusal(removeBookings, { which: { ...TERM, groupId: 'B' } }).code).toBe('not-found');
    expect(college.refusal(copyBookings, { which: TERM, days: 1, times: 200 }).code).toBe('too-many');
  });

  test('no run of copies, moves and replacements double-books anyone', () => {
    const step = fc.record({
      kind: fc.nat(3),
      what: fc.constantFrom('Law A KIM R1', 'Maths B KIM R2', 'English B LEE R1', 'Law A LEE R2'),
      days: fc.integer({ min: -2, max: 2 }),
      periods: fc.integer({ min: -1, max: 1 }),
      groupId: fc.constantFrom('A', 'B', undefined),
      keepWhatFits: fc.boolean(),
    });
    let stored = 0;
    const property = fc.property(fc.array(step, { minLength: 8, maxLength: 14 }), (steps) => {
      const college = new College();
      for (const { kind, what, groupId, ...more } of steps) {
        const [command, input] = [
          [
            book,
            dated(what, more.days + 2, more.periods + 2, { length: 2, series: { unit: 'day', count: 2 } }),
          ],
          [copyBookings, { times: 2 }],
          [moveBookings, {}],
          [replaceInBookings, { field: 'teacher', find: 'KIM', replacement: 'LEE' }],
        ][kind];
        try {
          stored += college.run(command, { which: { ...TERM, groupId }, ...more, ...input }).length;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }
      const taken = allBookings(college.state).flatMap(({ date, period, groupIds, teacherIds, roomIds }) =>
        [...groupIds, ...teacherIds, ...roomIds].flatMap((id) => [
          `${id} ${date} ${period}`,
          `${id} ${date} ${period + 1}`,
        ]),
      );
      expect(new Set(taken).size).toBe(taken.length);
    });
    fc.assert(property, { seed: 12, numRuns: 30 });
    expect(stored).toBeGreaterThan(150);
  });
});

describe('search and replace', () => {
  test('a lecturer is replaced where the other is free', () => {
    const college = new College();
    college.book('Law A KIM', 0, 1, weekly(2));
    college.book('Maths B LEE', 7, 1);
    const swap = { which: TERM, field: 'teacher', find: 'KIM', replacement: 'LEE' };
    expect(college.refusal(replaceInBookings, swap).message).toContain('LEE already has Maths B.');
    college.run(replaceInBookings, { ...swap, keepWhatFits: true });
    expect(college.booked({ groupId: 'A' })).toEqual(['0/1 Law A LEE', '7/1 Law A KIM']);
  });

  test('text is found in any letter case, and is never a pattern', () => {
    const college = new College();
    college.book('Law A', 0, 1, { remark: 'Übung (1.)' });
    college.book('Law A', 0, 2, { remark: 'Übung (12)' });
    expect(college.booked({ text: 'üBUNG (1.' })).toEqual(['0/1 Law A']);
    college.run(replaceInBookings, { which: TERM, field: 'text', find: 'übung (1.)', replacement: '$& 5$' });
    expect(allBookings(college.state).map(({ remark }) => remark)).toEqual(['$& 5$', 'Übung (12)']);
  });
});

test('with no weekly timetable at all, a Saturday lesson reaches cover, My plan and the displays', () => {
  const college = new College();
  const saturday = day(5);
  college.book('Law A KIM R1', 5, 1);
  expect(dayPlanOf(college.state, saturday)).toMatchObject({
    schoolDay: true,
    planned: true,
    timetable: null,
  });
  college.absent('KIM', { from: saturday });
  expect(college.options(college.vacancies(saturday)[0]).map(({ teacherId }) => teacherId)).toContain('LEE');
  college.decide('cover', college.vacancies(saturday)[0], { substituteId: 'LEE' });

  const { state } = college;
  const { days } = weekOf(state, { kind: 'teacher', id: 'LEE' }, MONDAY, { audience: 'staff' });
  expect(days.at(-1)).toMatchObject({ date: saturday, lines: [{ teachers: { old: 'KIM', now: 'LEE' } }] });
  const [shown] = displayOf(state, profileFor(state, 'screen'), new Date(`${day(5)}T06:00:00Z`)).days;
  expect(shown).toMatchObject({ date: saturday, lines: [{ change: 'cover' }] });
});

test('moving one dated lesson changes only its event in a calendar feed', () => {
  const college = new College();
  college.book('Law A KIM R1', 0, 1, { length: 2, series: { unit: 'day', count: 2 } });
  const feed = ({ state }) => appointmentsIn(state, targetOf(state, 'teacher', 'KIM'), MONDAY, 'en');
  const [first, second] = feed(college);
  college.run(moveBookings, { which: { from: day(1), to: day(1) }, days: 2 });
  expect(feed(college)).toEqual([first, { ...second, id: expect.any(String), date: day(3) }]);
});
