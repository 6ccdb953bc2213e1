import { expect, test } from 'vitest';
import { appointmentsIn } from '../../../src/publishing/domain/calendar.js';
import { coverSheet, dutySheet, weekSheet } from '../../../src/publishing/domain/day-sheets.js';
import { displayOf } from '../../../src/publishing/domain/display.js';
import { partsOf } from '../../../src/publishing/domain/paper.js';
import { PLAIN_PRINT, STANDARD_PROFILES } from '../../../src/publishing/domain/profiles.js';
import { targetOf } from '../../../src/publishing/domain/targets.js';
import { CoverSchool, TUESDAY } from '../../support/cover.js';
import { MONDAY, MORNING } from '../../support/school.js';
import { tuesdaySchool } from '../joints/joint-school.js';

const texts = ({ rows }) =>
  rows.map((row) => row.map((cell) => partsOf(cell).text || partsOf(cell).old || ''));
const shown = ({ state }, profile) => displayOf(state, STANDARD_PROFILES[profile], new Date(MORNING)).days[0];
const calendarOf = ({ state }, id) => appointmentsIn(state, targetOf(state, 'class', id), MONDAY, 'en');
const added = ({ steps }) => steps.find(({ action }) => action === 'add');

test('a lesson that was moved and is then cancelled shows as cancelled at its new time', () => {
  const school = new CoverSchool({ periods: 7 }).timetable('5a', 'Mon', 'A B C D E F').publish();
  const moved = added(school.decide('move', '5a Mon 6', { to: { date: MONDAY, period: 6 } }));
  const announced = calendarOf(school, '5a').at(-1);
  school.decide('cancel', moved);

  expect(shown(school, 'pupils').lines).toMatchObject([
    { periodName: '6', change: 'movedAway' },
    { periodName: '7', change: 'cancelled', groups: { now: '5a' }, teachers: { old: 'F' } },
  ]);
  const sheet = coverSheet(school.state, MONDAY, { audience: 'staff', order: 'period', language: 'en' });
  expect(texts(sheet).at(-1)).toEqual([
    '7',
    '5a',
    'f',
    'F',
    'R5a',
    'Cancelled · Moved from Mon 2 Nov, period 6',
  ]);
  expect(calendarOf(school, '5a').at(-1)).toMatchObject({ id: announced.id, cancelled: true });
});

test("a class on a trip has its year's extra lesson struck out, in its calendar and on paper", () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A').timetable('5b', 'Mon', 'B');
  school.group('5', { kind: 'year', includes: ['5a', '5b'] }).publish();
  school.decide('extra', { date: MONDAY, period: 2 }, { teacherIds: ['A'], groupIds: ['5'], subjectId: 'a' });
  school.absent({ groupIds: ['5a'] });

  expect(['5a', '5b'].map((id) => calendarOf(school, id).at(-1))).toMatchObject([
    { summary: 'a 5', cancelled: true },
    { summary: 'a 5', cancelled: false },
  ]);
  const wording = { ...PLAIN_PRINT, language: 'en' };
  const { blocks } = weekSheet(school.state, targetOf(school.state, 'class', '5a'), MONDAY, wording);
  expect(blocks.find(({ row }) => row === 2).lines[0]).toMatchObject({ text: 'a', struck: true });
});

test('a released teacher or room is not listed as absent or closed', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A B').room('Lab').publish();
  school.absent({ teacherIds: ['A'], roomIds: ['Lab'] }, { released: true });
  school.absent({ teacherIds: ['B'], roomIds: ['R5a'] });
  expect(shown(school, 'staff')).toMatchObject({ absent: ['B'], closedRooms: ['R5a'] });
});

test('the duty sheet counts on nobody who is in a meeting, and lists the class that they leave', () => {
  const school = tuesdaySchool().lesson('duty', 'Duty - LEE', { at: 'Tue 3' });
  const period3 = () => texts(dutySheet(school.state, TUESDAY, ['Duty'], 'en'))[2];
  expect(period3()).toEqual(['3', 'LEE']);
  const events = school.meet('Tue 3', ['LEE', 'KIM'], { displace: true });
  expect(period3()).toEqual(['3', '', 'KIM', '6b', 'R6b', '']);
  school.undo(events);
  expect(period3()).toEqual(['3', 'LEE']);
});
