import { expect, test } from 'vitest';
import { buildings } from '../../../src/school/domain/events.js';
import { candidatesFor } from '../../../src/substitution/domain/candidates.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { mayLapse } from '../../../src/substitution/domain/edges.js';
import {
  changeClassProfile,
  changeTeacherProfile,
} from '../../../src/substitution/domain/settings-commands.js';
import { planDay } from '../../../src/substitution/plan-day.js';
import { CoverSchool, THURSDAY, TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';

const NEVER = { startUpTo: null, endFrom: null, anyFrom: null };
const scores = (school, vacancy) =>
  Object.fromEntries(candidatesFor(school.state, vacancy).map(({ code, score }) => [code, score]));
const ofKind = (school, kind) => school.options().filter(({ measure }) => measure.kind === kind);

test('with late starts up to period 1, a double in 1–2 loses period 1, and period 2 needs cover', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A A B')
    .publish()
    .settings({ edges: { ...NEVER, startUpTo: 0 } });
  school.weighOnly({ 'comes-early': 1, independent: 9 }).absent('A');
  await school.plan();
  expect(school.taught('5a')).toBe('- B B');
});

test('with late starts up to period 6 and lessons in 2–6, absences in 2 and 5 cancel period 2 only', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', '- A B B A B')
    .publish()
    .settings({ edges: { ...NEVER, startUpTo: 5 } });
  school.absent('A');
  expect(
    (await school.problem()).options.filter(
      ({ measure, needs }) => measure.kind === 'cancel' && needs.length === 0,
    ),
  ).toMatchObject([{ measure: { period: 1 } }]);
  school.decide('cancel', school.vacancies()[0]);
  expect(ofKind(school, 'cancel')[0].automatic).toBe(false);
});

test.for([
  [6, [6, 8, 9]],
  [9, [9]],
])('with lessons in 1–6 and 8–9, a class that may end from period %i can lose %j', ([from, periods]) => {
  const school = new CoverSchool({ periods: 9 })
    .timetable('5a', 'Mon', 'A A A A A A - A A')
    .publish()
    .settings({ edges: NEVER });
  school.run(changeClassProfile, { groupId: '5a', edges: { ...NEVER, endFrom: from - 1 } });
  const day = dayOf(school.state, MONDAY);
  expect(
    day.entries.filter((entry) => mayLapse(school.state, day, entry)).map(({ period }) => period + 1),
  ).toEqual(periods);
});

test('a cancellation exposes the next edge, and a proposal takes both', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'B B B B A A')
    .publish()
    .settings({ edges: { ...NEVER, endFrom: 4 } });
  school.weighOnly({ 'stays-late': 1, independent: 9 }).absent('A');
  await school.plan();
  expect(school.taught('5a')).toBe('B B B B');
});

test("a freed stranger with two covers scores 160, and the class's own teacher with none 0", () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', '- - A OWN')
    .timetable('6b', 'Mon', '- - FREED')
    .timetable('7c', 'Mon', 'A A')
    .publish();
  school.weighOnly({ freed: 300, stranger: 100, balance: 20 }).absent('A');

  for (const vacancy of school.vacancies().slice(0, 2))
    school.decide('cover', vacancy, { substituteId: 'FREED' });
  school.absent({ groupIds: ['6b'] });
  expect(scores(school, school.vacancies()[0])).toEqual({ FREED: 160, OWN: 0 });
});

test('a gap and the subject give 6; part of the class and an adjoining lesson give 3', () => {
  const school = new CoverSchool()
    .lesson('open', 'Fr 8a,8b A', { at: 'Mon 2' })
    .lesson('before', 'Fr 9a GAP', { at: 'Mon 1' })
    .lesson('after', 'Fr 9a GAP', { at: 'Mon 3' })
    .lesson('next', 'Ma 8a NEXT', { at: 'Mon 3' })
    .publish();
  school.weighOnly({ 'in-gap': 4, adjoining: 2, 'knows-subject': 2, 'knows-part': 1 }).absent('A');
  expect(scores(school, school.vacancies()[0])).toEqual({ GAP: 6, NEXT: 3 });
});

test('a move bonus of 300, less 100 a day, rules out a distance of three days', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A B');
  for (const day of ['Tue', 'Wed', 'Thu']) school.timetable('5a', day, '- - - - - C');
  school.publish().weighOnly({ pull: 300, 'days-away': 100 }).settings({ daysAhead: 3 }).absent('A');
  expect(
    ofKind(school, 'pull').map(({ measure, score, automatic }) => [measure.others[0].date, score, automatic]),
  ).toEqual([
    [TUESDAY, 200, true],
    [WEDNESDAY, 100, true],
    [THURSDAY, 0, false],
  ]);
});

test('coming early, another site and wishes are among the reasons', () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', '- A')
    .timetable('6b', 'Mon', '- - FAR - LATE')
    .publish();
  for (const id of ['main', 'annex']) school.given(buildings.Added.of({ id, code: id, name: id }));
  school.room('R5a', { buildingId: 'main' }).room('R6b', { buildingId: 'annex' }).absent('A');
  school.run(changeTeacherProfile, {
    teacherId: 'LATE',
    wishes: [{ groupId: '5a', subjectId: null, weight: -7 }],
  });
  expect(
    Object.fromEntries(ofKind(school, 'cover').map(({ teacherId, traits }) => [teacherId, traits])),
  ).toEqual({
    FAR: { adjoining: 1, 'comes-early': 1, 'other-site': 1, stranger: 1 },
    LATE: { 'comes-early': 3, unwished: 7, stranger: 1 },
  });
});

test('with "free day" binding, a teacher on their day off is never proposed, yet can be chosen', async () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A').teacher('OFF').publish();
  school.absent('A');
  const proposed = async () =>
    (await planDay(await school.problem())).chosen.map(({ measure }) => measure.kind);
  expect(await proposed()).toEqual(['cover']);
  school.settings({ criteria: [{ criterion: 'free-day', binding: true }] });
  expect(await proposed()).toEqual(['independent']);
  school.take([ofKind(school, 'cover')[0].measure]);
  expect(school.taught('5a')).toBe('OFF');
});

test('through a third teacher: one fills the hole, the next takes their place, and the edge lapses', () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'X Y A Y Y B')
    .timetable('6b', 'Mon', 'B')
    .timetable('7c', 'Mon', 'Y')
    .publish();
  school.absent('X');
  expect(ofKind(school, 'pull').map(({ text }) => text)).toEqual([
    'Pull forward a 5a A (period 3), then into its place b 5a B (period 6)',
  ]);
  school.take([ofKind(school, 'pull')[0].measure]);
  expect([school.taught('5a'), school.counts()]).toEqual(['A Y B Y Y', []]);
});

test('a busy teacher is freed by an exchange in another class and pulls an edge lesson forward; revoking restores both days', () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'X Y')
    .timetable('5a', 'Tue', '- - - - - A')
    .timetable('6b', 'Mon', 'A C')
    .timetable('7c', 'Mon', 'Y')
    .publish();
  school.absent('X');
  const plan = () => [school.taught('5a'), school.taught('6b'), school.taught('5a', TUESDAY)];
  const [decision] = school.take([ofKind(school, 'pull')[0].measure]);
  expect(plan()).toEqual(['A Y', 'C A', '-']);
  school.revoke(decision);
  expect(plan()).toEqual(['? Y', 'A C', '- - - - - A']);
});

test('the absent teacher later takes a lesson of the substitute', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A').timetable('5a', 'Tue', 'B').publish();
  school.absent('A');
  school.take([ofKind(school, 'swap')[0].measure]);
  expect([school.taught('5a'), school.taught('5a', TUESDAY)]).toEqual(['B', 'A']);
});

test('a team partner goes on alone; if both are absent, one substitute does', async () => {
  for (const [absent, taught] of [
    ['A', 'B X'],
    ['A B', 'X X'],
  ]) {
    const school = new CoverSchool().timetable('5a', 'Mon', 'A,B X').publish();
    school.absent(absent);
    await school.plan();
    expect([school.taught('5a'), school.open()]).toEqual([taught, []]);
  }
});

test('the teacher of the same subject in the same block comes first, and changes no counts', () => {
  const school = new CoverSchool()
    .lesson('boys', 'Sp boys A', { at: 'Mon 2' })
    .lesson('girls', 'Sp girls Fr', { at: 'Mon 2' })
    .couple('boys', 'girls')
    .timetable('boys', 'Mon', 'Mat - Mat')
    .publish();
  school.absent('A');
  school.take([school.options()[0].measure]);
  expect([school.taught('boys'), school.counts()]).toEqual(['Mat Fr Mat', []]);
});

test('a proposal does not spend a scarce teacher on the first vacancy, and leaves decisions as they are', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A')
    .timetable('6b', 'Mon', 'B')
    .timetable('7c', 'Mon', '- A')
    .timetable('5a', 'Tue', 'BOTH ONE')
    .timetable('6b', 'Tue', '- BOTH')
    .publish();
  school.weighOnly({ 'knows-class': 100, wished: 1, independent: 500, swap: 500 }).absent('A B');
  school.run(changeTeacherProfile, {
    teacherId: 'BOTH',
    wishes: [{ groupId: '5a', subjectId: null, weight: 5 }],
  });
  school.decide('independent', school.vacancies()[2]);
  expect(school.options()[0].teacherId).toBe('BOTH');
  await school.plan();
  expect(['5a', '6b', '7c'].map((group) => school.taught(group))).toEqual(['ONE', 'BOTH', '- ?']);
});

test('a proposal keeps to the daily limit, and passes over an exempt teacher', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A A A X HEAD')
    .publish()
    .settings({ mostCoversDaily: 2 });
  school.run(changeTeacherProfile, { teacherId: 'HEAD', exempt: true });
  school.absent('A');
  await school.plan();
  expect(school.taught('5a')).toBe('? X X X HEAD');
});

test('a proposal leaves periods that are over to the planner', async () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A A X').publish();
  school.absent('A');
  school.now = `${MONDAY}T07:47:00.000Z`;
  await school.plan();
  expect([school.taught('5a'), school.open()]).toEqual(['? X X', ['1 5a A']]);
});

test('a binding merit of rooms bars unsuitable rooms, and no teacher', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A X')
    .room('R5a', { type: 'gym' })
    .room('attic')
    .publish();
  school
    .settings({ criteria: [{ criterion: 'subject-room', binding: true }] })
    .absent({ teacherId: 'A', roomIds: ['R5a'] }, { toPeriod: 0 });
  await school.plan();
  expect([school.taught('5a'), school.open()]).toEqual(['X X', ['1 5a R5a']]);
});
