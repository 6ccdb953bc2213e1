import { expect, test } from 'vitest';
import { bookMeeting, cancelMeetings, changeMeeting } from '../../../src/meetings/domain/commands.js';
import { freeTimes } from '../../../src/meetings/domain/free-time.js';
import { hindranceText, standingAgainst } from '../../../src/meetings/domain/hindrances.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { evenPeriods } from '../../../src/school/domain/bells.js';
import { paintAvailability } from '../../../src/timetable/domain/availability.js';
import { CoverSchool, TUESDAY } from '../../support/cover.js';
import { yardSchool } from '../../support/duties.js';
import { at, MONDAY, refusalOf } from '../../support/school.js';

const NOBODY = { teacherIds: [], groupIds: [], roomIds: [] };
const search = (school, wanted, time = '07:00') =>
  freeTimes(
    school.state,
    { ...NOBODY, from: MONDAY, to: MONDAY, length: 1, ...wanted },
    { date: MONDAY, time },
  );
/** The periods, from 1, at which everyone is free. */
const free = (...args) =>
  search(...args).times.flatMap(({ period, hindrances }) => (hindrances.length > 0 ? [] : period + 1));
const meeting = (more) => ({
  ...NOBODY,
  title: 'Staff',
  date: MONDAY,
  period: 3,
  length: 1,
  displace: false,
  extra: false,
  ...more,
});

test('three teachers and 60 minutes give only the shared free intervals that long', () => {
  const school = new CoverSchool();
  const periods = evenPeriods({ start: '08:00', count: 10, minutes: 30, pause: 0, parts: 1 });
  school.run(changeSettings, { grid: { ...school.state.grid, periods } });
  school.timetable('5a', 'Mon', 'A - B - - - C - - A').publish();
  const teacherIds = ['A', 'B', 'C'];
  expect(free(school, { teacherIds })).toEqual([2, 4, 5, 6, 8, 9]);
  expect(free(school, { teacherIds, length: 2 }).map((period) => periods[period - 1].start)).toEqual([
    '09:30',
    '10:00',
    '11:30',
  ]);
});

test('covers, absences, bookings, blocked periods, duties, groups, rooms and the clock all count', () => {
  const school = yardSchool();
  expect(free(school, { teacherIds: ['KIM'] })).toEqual([1, 3, 4, 5, 6]);
  school.absent('ENG');
  school.decide('cover', '5a Mon 6', { absentId: 'ENG', substituteId: 'KIM' });
  school.absent('KIM', { fromPeriod: 0, toPeriod: 0 });
  school.run(bookMeeting, meeting({ teacherIds: ['KIM'] }));
  school.run(paintAvailability, {
    type: 'teachers',
    id: 'KIM',
    strokes: [{ slot: at('Mon 5'), from: null, to: 'blocked' }],
  });
  const said = (wanted) =>
    search(school, wanted).times.map(
      ({ period, hindrances }) =>
        `${period + 1} ${hindrances.map((each) => hindranceText(school.state, each).en)}`,
    );
  expect(said({ teacherIds: ['KIM'] })).toEqual([
    '3 ',
    '1 KIM is absent',
    '2 KIM has kim 6b',
    '4 KIM has Staff',
    '5 KIM is not available',
    '6 KIM has eng 5a',
  ]);
  expect(said({ teacherIds: ['MAY'], length: 2 })).toContain('2 MAY has Yard');
  expect(free(school, { groupIds: ['7c'], roomIds: ['R5a'] })).toEqual([4, 5]);
  expect(free(school, { groupIds: ['7c'] }, '10:30')).toEqual([5, 6]);
});

test('a day on which everyone is in school comes before an earlier one on which someone is not', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A').timetable('5a', 'Tue', 'A B').publish();
  const { free, times } = search(school, {
    teacherIds: ['A', 'B'],
    to: '2026-11-08',
    firstPeriod: 2,
    lastPeriod: 2,
  });
  expect([free, ...times.slice(0, 2)]).toMatchObject([
    5,
    { date: TUESDAY, comingInIds: [] },
    { date: MONDAY, comingInIds: ['B'] },
  ]);
  expect(refusalOf(() => search(school, { teacherIds: ['A'], to: '2027-01-01' })).field).toBe('to');
  expect(refusalOf(() => search(school, { teacherIds: ['A'], length: 7 })).field).toBe('length');
  expect(refusalOf(() => search(school, {})).message).toBe('Choose who is to meet.');
});

test('a meeting takes nobody who is busy, unless their lessons give way; those go with it when it moves', () => {
  const school = yardSchool();
  const from = meeting({ teacherIds: ['KIM', 'ENG'], period: 1 });
  expect(school.refusal(bookMeeting, from)).toMatchObject({
    message: 'Staff on Mon, 2 Nov 2026, period 2: KIM has kim 6b.',
    forceable: true,
  });
  from.displace = true;
  const meetingId = school.run(bookMeeting, from)[0].data.id;
  expect(school.open()).toEqual(['2 6b KIM']);
  expect(school.refusal(bookMeeting, { ...from, teacherIds: ['ENG'] }).code).toBe('not-free');
  const to = { ...from, period: 5 };
  school.run(changeMeeting, { meetingId, from, to });
  expect(school.open()).toEqual(['6 5a ENG']);
  expect(school.refusal(changeMeeting, { meetingId, from, to: { ...from, period: 4 } }).code).toBe(
    'changed-meanwhile',
  );
  const cancelled = school.run(cancelMeetings, { meetingIds: [meetingId] });
  expect(school.open()).toEqual([]);
  school.undo(cancelled);
  expect(school.open()).toEqual(['6 5a ENG']);
});

test('a meeting counts only if it is extra, and only for those who are there; an absence stops no edit of it', () => {
  const school = yardSchool();
  const from = meeting({ teacherIds: ['KIM', 'LEE'], length: 2 });
  const meetingId = school.run(bookMeeting, from)[0].data.id;
  school.absent('LEE', { fromPeriod: 3 });
  expect([school.counts(), school.open()]).toEqual([[], []]);
  school.run(changeMeeting, { meetingId, from, to: { ...from, extra: true } });
  expect(school.counts()).toEqual(['KIM 1 extra', 'KIM 1 extra']);
  expect(school.refusal(bookMeeting, { ...from, date: '2026-10-30' }).code).toBe('backdated');
  expect(school.refusal(bookMeeting, { ...from, period: 5 }).field).toBe('period');
});

test('a booked meeting says who has stopped being free, but not who gives way to it', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A - - B').teacher('C').publish();
  const booked = (more) => school.run(bookMeeting, meeting(more))[0].data;
  const meetings = [
    booked({ teacherIds: ['B', 'C'], displace: true }),
    booked({ teacherIds: ['A'], period: 1 }),
  ];
  const against = () =>
    meetings.map((each) =>
      standingAgainst(school.state, each).map((one) => hindranceText(school.state, one).en),
    );
  expect(against()).toEqual([[], []]);
  school.absent('C');
  school.move('5a-Mon-1', 'Mon 2', { force: true });
  expect(against()).toEqual([['C is absent'], ['A has a 5a']]);
});
