import { expect, test } from 'vitest';
import { saveDisplayProfile, saveNotice } from '../../../src/publishing/domain/commands.js';
import { displayOf } from '../../../src/publishing/domain/display.js';
import { STANDARD_PROFILES } from '../../../src/publishing/domain/profiles.js';
import { groups } from '../../../src/school/domain/events.js';
import { makeDecisions, markAbsence, releaseDay } from '../../../src/substitution/domain/commands.js';
import { coveredSchool, OTHER_ROOM, TUESDAY } from '../../support/publishing.js';
import { MONDAY } from '../../support/school.js';

const shown = ({ state }, moment, profile = {}) =>
  displayOf(state, { ...STANDARD_PROFILES.staff, ...profile }, new Date(`${moment}+01:00`));
const periods = ({ days }) =>
  days.map(({ date, lines }) => [date, lines.map(({ periodName }) => periodName)]);

test('elapsed periods vanish from today, while tomorrow stays whole', () => {
  const school = coveredSchool().lesson('ar6b', 'Ar 6b KIM', { at: 'Tue 1' });
  school.run(markAbsence, { teacherId: 'KIM', from: TUESDAY, to: TUESDAY });
  expect(periods(shown(school, `${MONDAY}T10:24`))).toEqual([
    [MONDAY, ['3', '3']],
    [TUESDAY, ['1']],
  ]);
  expect(periods(shown(school, `${MONDAY}T10:25`))).toEqual([
    [MONDAY, []],
    [TUESDAY, ['1']],
  ]);
  expect(shown(school, `${MONDAY}T10:25`).days.map(({ elapsed }) => elapsed)).toEqual([true, false]);
});

test("the days turn over at the school's midnight, and skip the weekend", () => {
  const dates = (moment) => shown(coveredSchool(), moment).days.map(({ date }) => date);
  expect(dates('2026-11-06T23:59')).toEqual(['2026-11-06', '2026-11-09']);
  expect(dates('2026-11-07T00:00')).toEqual(['2026-11-09', '2026-11-10']);
});

test('a draft stays off the display, and a change after publishing is marked new, with old and new values', () => {
  const school = coveredSchool();
  const lines = () => shown(school, `${MONDAY}T07:00`).days[0].lines;
  school.run(releaseDay, { date: MONDAY, status: 'draft' });
  expect(shown(school, `${MONDAY}T07:00`).days[0]).toMatchObject({ lines: [], absent: [], draft: true });
  school.run(releaseDay, { date: MONDAY, status: 'published' });
  school.run(makeDecisions, OTHER_ROOM);
  expect(lines()).toMatchObject([
    { teachers: { old: 'MAY', now: 'KIM' }, rooms: { old: '101', now: '103' }, isNew: true },
    { teachers: { old: 'ENG', now: 'LEE' }, rooms: { old: null, now: '102' }, isNew: false },
  ]);
});

test('a profile chooses classes and columns, and notices reach only their audience', () => {
  const school = coveredSchool();
  const notice = (text, audience, ticker) =>
    school.run(saveNotice, { from: MONDAY, to: MONDAY, text, audience, ticker });
  notice('Staff meeting', 'staff', false);
  notice('Concert', 'pupils', false);
  notice('Open day', 'public', true);
  const { days, ticker } = shown(school, `${MONDAY}T07:00`, {
    audience: 'pupils',
    groupIds: ['6b'],
    columns: ['groups'],
  });
  expect(days[0].lines).toMatchObject([{ groups: { now: '6b' }, teachers: { now: '', old: null } }]);
  expect([days[0].notices, days[1].notices, ticker]).toEqual([['Concert'], [], ['Open day']]);
});

test('the second layout shows who is teaching where right now', () => {
  const teachers = (time) =>
    shown(coveredSchool(), `${MONDAY}T${time}`, { layout: 'now' }).days[0].lines.map(
      (line) => line.teachers.now,
    );
  expect([teachers('08:10'), teachers('09:50'), teachers('16:00')]).toEqual([['KIM'], ['KIM', 'LEE'], []]);
});

test('a class cannot be removed while a profile is limited to it', () => {
  const school = coveredSchool().group('9z');
  school.run(saveDisplayProfile, {
    ...STANDARD_PROFILES.pupils,
    id: undefined,
    name: 'Annex',
    groupIds: ['9z'],
  });
  const removal = { name: 'Remove', decide: (state) => [groups.Removed.of(state.groups.get('9z'))] };
  expect(school.refusal(removal, {}).message).toContain('the display profile Annex');
});

test('the teacher who stays in a team does not pass for a substitute', () => {
  const school = coveredSchool().lesson('team', 'Bi 7c ANN,BOB', { at: 'Mon 5' });
  school.run(markAbsence, { teacherId: 'ANN', from: MONDAY, to: MONDAY });
  expect(shown(school, `${MONDAY}T07:00`).days[0].lines.at(-1).teachers).toEqual({
    old: 'ANN, BOB',
    now: 'BOB',
  });
});
