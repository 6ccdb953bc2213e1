import { expect, test } from 'vitest';
import { badMorning } from './year/bad-morning.js';
import { closeJanuary } from './year/closing.js';
import { disputedHour } from './year/dispute.js';
import { examWeek } from './year/exam-week.js';
import { importSchool } from './year/import.js';
import { invite } from './year/invite.js';
import { newYear } from './year/new-year.js';
import { solveAndPublish } from './year/solve.js';
import { staff } from './year/staff.js';
import { changeTimetable } from './year/timetable-change.js';
import { startYear } from './year/year.js';

// Ada is the admin, and reads English. Ben plans in German. Nora teaches, in German and on a phone.
//
// The solver's timetable differs from run to run. Every class of this school has a lesson in every period, and Nora
// has just one, which is pinned. No proposal may name her. So what she is paid is the same in every run.
test('a real school lives through a year', { timeout: 900_000 }, async (context) => {
  const year = await startYear(context);
  for (const chapter of [
    importSchool,
    staff,
    invite,
    solveAndPublish,
    badMorning,
    examWeek,
    changeTimetable,
    closeJanuary,
    disputedHour,
    newYear,
  ]) {
    await chapter(year);
    expect(year.errors, chapter.name).toEqual([]);
  }
});
