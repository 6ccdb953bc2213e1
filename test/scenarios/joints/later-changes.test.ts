import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { editExams } from '../../../src/exams/domain/commands.js';
import { cancelMeetings } from '../../../src/meetings/domain/commands.js';
import { displayOf, profileFor } from '../../../src/publishing/domain/display.js';
import { addHoliday } from '../../../src/school/domain/commands.js';
import { releaseDay, withdrawAbsence } from '../../../src/substitution/domain/commands.js';
import { moveLessons } from '../../../src/timetable/domain/move-lessons.js';
import { createDraft, publishTimetable } from '../../../src/timetable/domain/versions.js';
import { TUESDAY } from '../../support/cover.js';
import { at, PLAN, refusalOf } from '../../support/school.js';
import { tuesdaySchool } from './joint-school.js';

const HOLIDAY = { name: 'Fair', from: TUESDAY, to: TUESDAY };

/** What publishes a timetable in which KIM's first lesson is in period 2. */
function newTimetable(school) {
  const timetableId = school.run(createDraft, { name: 'Next', copyOf: PLAN })[0].data.id;
  const moves = [{ lessonId: '6b-Tue-1', from: at('Tue 1'), to: at('Tue 2') }];
  school.run(moveLessons, { timetableId, moves });
  return { timetableId, validity: { from: TUESDAY, until: null } };
}

test("a new timetable moves an invigilator's vacancy and minus to where their lesson now is", () => {
  const school = tuesdaySchool();
  school.latin('Tue 2', 'KIM');
  expect(school.ledger()).toEqual(['KIM 1 invigilation']);
  school.run(publishTimetable, newTimetable(school));
  expect(school.open(TUESDAY)).toEqual(['2 6b KIM']);
  expect(school.ledger()).toEqual(['KIM -1 lost', 'KIM 1 invigilation']);
});

test('a new timetable, or a move in the published one, asks before it puts a lesson on a meeting', () => {
  const school = tuesdaySchool();
  school.meet('Tue 2', ['KIM']);
  const publishing = newTimetable(school);
  expect(school.refusal(publishTimetable, publishing)).toMatchObject({
    code: 'double-booking',
    forceable: true,
    message: 'Talk on Tue, 3 Nov 2026, period 2: KIM would also have kim 6b then.',
  });
  expect(refusalOf(() => school.move('6b-Tue-1', 'Tue 2')).code).toBe('double-booking');
  school.run(publishTimetable, publishing, { force: true });
  // What was forced may stay.
  school.meet('Tue 5', ['KIM']);
  expect(allBookings(school.state).length).toBe(2);
});

test('calling off a trip asks first if a teacher whom it freed has a meeting by now', () => {
  const school = tuesdaySchool();
  const absenceId = school.absent({ groupIds: ['6b'] }, { from: TUESDAY });
  school.meet('Tue 1', ['KIM']);
  expect(school.refusal(withdrawAbsence, { absenceId }).code).toBe('double-booking');
});

test('an undo does not bring back a meeting whose teacher invigilates by now', () => {
  const school = tuesdaySchool();
  const meetingIds = [school.meet('Tue 2', ['LEE'])[0].data.id];
  const cancelled = school.run(cancelMeetings, { meetingIds });
  school.latin('Tue 2', 'LEE');
  expect(refusalOf(() => school.undo(cancelled)).code).toBe('double-booking');
});

test('an exam is not set for pupils who are booked for an excursion', () => {
  const school = tuesdaySchool();
  school.meet('Tue 2', ['LEE'], { title: 'Museum', groupIds: ['5a'], displace: true });
  expect(school.refusal(editExams, school.adding('Latin 5a', 'Tue 2')).code).toBe('double-booking');
});

function busyTuesday() {
  const school = tuesdaySchool().duty('Yard Tue 1/2 KIM');
  school.latin('Tue 2', 'KIM');
  school.meet('Tue 4', ['KIM', 'LEE'], { extra: true });
  return school;
}

test('an absence opens the duty and the invigilation, but not the meeting, and pays for none; its undo restores all', () => {
  const school = busyTuesday();
  const [before, known] = [school.ledger(), school.events.length];
  school.absent('KIM', { from: TUESDAY });
  expect(school.open(TUESDAY)).toEqual(['1 6b KIM', '1.5  KIM', '2 5a KIM', '3 6b KIM']);
  expect(school.ledger()).toEqual(['LEE 1 extra']);
  school.undo(school.events.slice(known));
  expect([school.open(TUESDAY), school.ledger()]).toEqual([[], before]);
});

test('a holiday asks first, since exams and meetings stay on it and are paid; the duty goes', () => {
  const school = busyTuesday();
  expect(school.refusal(addHoliday, HOLIDAY)).toMatchObject({ code: 'booked-on-holiday', forceable: true });
  school.run(addHoliday, HOLIDAY, { force: true });
  expect(school.faults().map(({ kind }) => kind)).toEqual(['no-school']);
  school.absent('KIM', { from: TUESDAY });
  expect(school.open(TUESDAY)).toEqual(['2 5a KIM']);
});

test('a draft day shows pupils their exam, but not the vacancies that it opens', () => {
  const school = tuesdaySchool();
  school.latin('Tue 1', 'KIM');
  const changes = () =>
    displayOf(school.state, profileFor(school.state, 'screen', 'pupils'), new Date(school.now))
      .days.find(({ date }) => date === TUESDAY)
      .lines.map(({ groups, change }) => `${groups.now} ${change}`)
      .sort();
  expect(changes()).toEqual(['5a cancelled', '5a exam', '6b open']);
  expect(school.rows(TUESDAY).map(({ outcome }) => outcome)).toContain('gives way to Latin');
  school.run(releaseDay, { date: TUESDAY, status: 'draft' });
  expect(changes()).toEqual(['5a cancelled', '5a exam']);
});
