import { expect, test } from 'vitest';
import { addDays } from '../../../src/school/domain/dates.js';
import { actualDayOf, isChange, publishedDayOf } from '../../../src/substitution/domain/actual-day.js';
import { amendDecision, releaseDay } from '../../../src/substitution/domain/commands.js';
import { CoverSettingsChanged } from '../../../src/substitution/domain/events.js';
import {
  coverWholeDay,
  endLongTermCover,
  startLongTermCover,
} from '../../../src/substitution/domain/long-term.js';
import {
  addSupplyTeacher,
  changeClassProfile,
  changeTeacherProfile,
} from '../../../src/substitution/domain/settings-commands.js';
import { timetables } from '../../../src/timetable/domain/events.js';
import { CoverSchool, FRIDAY, ref, TUESDAY } from '../../support/cover.js';
import { at, MONDAY, refusalOf } from '../../support/school.js';

/** A is absent in period 1 of 5a. X has no lessons. */
function withVacancy() {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A B C')
    .timetable('6b', 'Mon', 'B C D')
    .teacher('X')
    .room('lab')
    .publish();
  school.absent('A');
  return [school, school.vacancies()[0]];
}

test('a cover may bring another subject and room, and has a remark for each audience', () => {
  const [school, vacancy] = withVacancy();
  school.decide('cover', vacancy, {
    substituteId: 'C',
    subjectId: 'c',
    roomIds: ['lab'],
    pupilRemark: 'Bring coats',
    staffRemark: 'Key at the office',
  });
  expect(school.rows()).toMatchObject([
    {
      subject: 'a',
      newSubject: 'c',
      rooms: 'R5a',
      newRooms: 'lab',
      absent: 'A',
      substitute: 'C',
      pupilRemark: 'Bring coats',
      staffRemark: 'Key at the office',
    },
  ]);
});

test('what a decision counts can be set, and corrected', () => {
  const [school, vacancy] = withVacancy();
  const { id } = school.decide('cover', vacancy, { substituteId: 'X', value: '0.50' });
  expect(school.counts()).toEqual(['X 0.5 cover']);
  const events = school.run(amendDecision, { date: MONDAY, coverId: id, amounts: ['0.75'] });
  expect(school.counts()).toEqual(['X 0.75 cover']);
  school.undo(events);
  expect(school.counts()).toEqual(['X 0.5 cover']);
});

test('independent work is published, no action is not, and neither counts', () => {
  for (const [kind, published] of [
    ['independent', ['independent']],
    ['no-action', []],
  ]) {
    const [school, vacancy] = withVacancy();
    school.decide(kind, vacancy);
    const changes = publishedDayOf(school.state, MONDAY).occurrences.filter(isChange);
    expect([changes.map(({ status }) => status), school.open(), school.counts()]).toEqual([
      published,
      [],
      [],
    ]);
  }
});

test('cancelling a period that the class may not lose must be forced', () => {
  const [school, vacancy] = withVacancy();
  expect(refusalOf(() => school.decide('cancel', vacancy))).toMatchObject({
    code: 'inner-period',
    forceable: true,
  });
  school.decide('cancel', vacancy, {}, { force: true });
  expect(school.taught('5a')).toBe('- B C');
});

test('a lesson that someone is paid to cover cannot be cancelled over their head', () => {
  const [school, vacancy] = withVacancy();
  school.decide('cover', vacancy, { substituteId: 'X' });
  expect(refusalOf(() => school.decide('cancel', '5a Mon 1', {}, { force: true })).message).toBe(
    'X already covers a 5a then.',
  );
});

test('a merge puts both groups with one teacher, for nothing', () => {
  const [school, vacancy] = withVacancy();
  school.decide('merge', vacancy, { others: [ref('6b Mon 1')] });
  expect([school.taught('5a'), school.taught('6b'), school.counts()]).toEqual(['B B C', 'B C D', []]);
});

test('minding two groups is no double booking, while a forced cover is flagged as one', () => {
  const [minded, forced] = [withVacancy(), withVacancy()];
  minded[0].decide('mind', minded[1], { substituteId: 'B' });
  forced[0].decide('cover', forced[1], { substituteId: 'B' }, { force: true });
  expect([minded, forced].map(([school]) => school.rows()[0].doubleBooked)).toEqual([false, true]);
  expect(minded[0].counts()).toEqual(['B 0 supervision']);
});

test("a move names its other end on both days, and leaves the class's hole to be decided", () => {
  const [school, vacancy] = withVacancy();
  school.decide('move', vacancy, { to: { date: TUESDAY, period: 1 } });
  expect(school.rows().map(({ status, outcome }) => `${status}: ${outcome}`)).toEqual([
    'moved: moved to Tue, 3 Nov 2026, period 2',
    'open: its lesson has moved',
  ]);
  expect(school.rows(TUESDAY)).toMatchObject([
    { substitute: 'A', outcome: 'moved from Mon, 2 Nov 2026, period 1' },
  ]);
});

test('a lesson cannot move to where its class is busy unless forced, and never onto a weekend', () => {
  const [school] = withVacancy();
  const move = (to, options?) =>
    refusalOf(() => school.decide('move', '6b Mon 3', { to, roomIds: ['lab'] }, options));
  expect(move({ date: MONDAY, period: 0 })).toMatchObject({
    message: 'The class already has b 6b then.',
    forceable: true,
  });
  expect(move({ date: addDays(FRIDAY, 1), period: 0 }, { force: true }).message).toBe(
    'There is no school then.',
  );
});

test('a ring of three teachers frees the chosen period without cancellation or overtime, and goes as a whole', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A B').timetable('5a', 'Tue', 'C').publish();
  school.absent('A');
  const ring = school.decide('swap', school.vacancies()[0], { others: [ref('5a Tue 1'), ref('5a Mon 2')] });
  expect([school.taught('5a'), school.taught('5a', TUESDAY), school.open()]).toEqual(['B C', 'A', []]);
  expect([...school.counts(), ...school.counts(TUESDAY)]).toEqual([]);
  school.revoke(ring);
  expect([school.taught('5a'), school.taught('5a', TUESDAY)]).toEqual(['? B', 'C']);
});

test('two lessons exchange rooms, but one cannot just take the other’s', () => {
  const [school] = withVacancy();
  expect(refusalOf(() => school.decide('room', '5a Mon 2', { roomIds: ['R6b'] })).message).toBe(
    'Room R6b is taken by c 6b then.',
  );
  school.decide('room', '5a Mon 2', { others: [ref('6b Mon 2')] });
  expect(
    school
      .rows()
      .slice(1)
      .map(({ groups, newRooms }) => `${groups} ${newRooms}`),
  ).toEqual(['5a R6b', '6b R5a']);
});

test('dissolving a split pair yields two covers, while the class keeps both lessons', () => {
  const part = (id) => [id, { kind: 'part', partOf: { classId: '7a', division: 'halves' } }];
  const school = new CoverSchool()
    .group('7a')
    .group(...part('h1'))
    .group(...part('h2'))
    .lesson('a1', 'Ph h1 A', { at: 'Mon 1' })
    .lesson('b2', 'Ch h2 B', { at: 'Mon 1' })
    .lesson('a2', 'Ph h2 A', { at: 'Mon 2' })
    .lesson('b1', 'Ch h1 B', { at: 'Mon 2' })
    .timetable('5a', 'Mon', 'X X')
    .publish();
  school.absent('X');
  const dissolution = school.decide('dissolve', 'h1 Mon 1 a1', { others: [ref('h1 Mon 2 b1')] });
  expect([school.taught('h1'), school.taught('h2'), school.counts()]).toEqual([
    'A B',
    'A B',
    ['A -1 lost', 'B -1 lost'],
  ]);

  const covers = school.take(school.vacancies().map((vacancy) => school.options(vacancy)[0].measure));
  expect([school.taught('5a'), school.counts()]).toEqual([
    'B A',
    ['A -1 lost', 'A 1 in-lieu', 'B -1 lost', 'B 1 in-lieu'],
  ]);
  school.revoke(covers[0]);
  expect([school.taught('5a'), school.taught('h2')]).toEqual(['? A', 'A B']);
  school.revoke(dissolution);
  expect([school.taught('5a'), school.taught('h2'), school.counts()]).toEqual(['? ?', 'B A', []]);
});

test('an extra lesson counts for its teacher', () => {
  const [school] = withVacancy();
  school.decide(
    'extra',
    { date: MONDAY, period: 3 },
    { teacherIds: ['X'], groupIds: ['6b'], subjectId: 'b' },
  );
  expect([school.taught('6b'), school.counts()]).toEqual(['B C D X', ['X 1 extra']]);
});

test('a form-teacher period places all form teachers at once, and opens their displaced lessons', () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A')
    .timetable('6b', 'Mon', 'B')
    .timetable('7c', 'Mon', 'C')
    .teacher('D')
    .teacher('E')
    .publish();
  school.run(changeClassProfile, { groupId: '5a', formTeacherIds: ['C'] });
  school.run(changeClassProfile, { groupId: '6b', formTeacherIds: ['D', 'E'] });
  school.absent('D');
  school.decide('form-teacher', { date: MONDAY, period: 0 }, { groupIds: ['5a', '6b'] });
  expect([school.taught('5a'), school.taught('6b'), school.open()]).toEqual(['C', 'E', ['1 7c C']]);
  school.decide('cover', school.vacancies()[0], { substituteId: 'A' });
  expect(school.counts()).toEqual(['A -1 lost', 'A 1 in-lieu', 'E 1 extra']);
});

test('a supply teacher takes a whole day, and a colleague only the periods that they have free', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'A A B B').timetable('6b', 'Mon', 'C').publish();
  const [{ data: supply }] = school.run(addSupplyTeacher, { code: 'SUP', name: 'Sam Supply' });
  school.absent('A B');
  expect(school.options()[0]).toMatchObject({ teacherId: supply.id, traits: { supply: 1 } });
  school.run(coverWholeDay, { date: MONDAY, absentId: 'A', substituteId: 'C' });
  school.run(coverWholeDay, { date: MONDAY, absentId: 'B', substituteId: supply.id });
  expect(school.rows().map(({ substitute }) => substitute)).toEqual([null, 'C', 'SUP', 'SUP']);
});

test('long-term cover acts only while the teacher is absent, and again on a later absence, until it ends', () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A')
    .timetable('6b', 'Mon', '- A')
    .teacher('X')
    .publish();
  const weeks = [0, 7, 14, 21].map((days) => addDays(MONDAY, days));
  school.absent('A');
  const [{ data: terms }] = school.run(startLongTermCover, {
    absentId: 'A',
    substituteId: 'X',
    groupIds: ['5a'],
    from: MONDAY,
    to: weeks[2],
  });
  school.absent('A', { from: weeks[2], to: weeks[3] });
  expect(weeks.map((date) => school.taught('5a', date))).toEqual(['X', 'A', 'X', '?']);
  expect(school.open()).toEqual(['2 6b A']);
  school.now = `${TUESDAY}T06:00:00.000Z`;
  school.run(endLongTermCover, { standingId: terms.id });
  expect(weeks.map((date) => school.taught('5a', date))).toEqual(['X', 'A', '?', '?']);
});

test('long-term, the periods that a class may lose are cancelled, and it works alone in the others', () => {
  const school = new CoverSchool({ periods: 7 }).timetable('5a', 'Mon', 'A B A C D A A').publish();
  const terms = { absentId: 'A', from: MONDAY, to: FRIDAY };
  const [{ data: cancelling }] = school.run(startLongTermCover, { ...terms, kind: 'cancel' });
  school.run(startLongTermCover, { ...terms, kind: 'independent' });
  school.absent('A');
  expect([school.taught('5a'), school.open(), school.counts()]).toEqual(['? B ? C D', [], []]);
  school.run(endLongTermCover, { standingId: cancelling.id });
  expect(school.open()).toEqual(['6 5a A', '7 5a A']);
  expect(school.refusal(startLongTermCover, terms).field).toBe('substituteId');
});

test('a long-term cover that a planner withdrew for a period does not come back when a draft is made', () => {
  const [school] = withVacancy();
  const [, { data }] = school.run(startLongTermCover, {
    absentId: 'A',
    substituteId: 'X',
    from: MONDAY,
    to: FRIDAY,
  });
  school.revoke(data);
  const draft = { id: 'draft', name: 'Draft', number: 2, published: null };
  school.run({ name: 'AddDraft', decide: () => [timetables.Added.of(draft)] }, {});
  expect([school.open(), school.counts()]).toEqual([['1 5a A'], []]);
});

test('a ring of three is proposed where no two lessons can be swapped', async () => {
  const school = new CoverSchool()
    .timetable('5a', 'Mon', 'A B')
    .timetable('5a', 'Tue', 'C')
    .timetable('6b', 'Mon', 'C')
    .timetable('6b', 'Tue', '- A')
    .publish();
  school.absent('A');
  school.run(changeTeacherProfile, { teacherId: 'B', exempt: true });
  expect(school.options()[0].text).toBe(
    'Swap in a ring with c 5a C (Tue, 3 Nov 2026, period 1) and b 5a B (period 2)',
  );
  await school.plan();
  expect([school.taught('5a'), school.taught('5a', TUESDAY), school.counts()]).toEqual(['B C', 'A', []]);
});

test('for a closed gym, another gym or else a later period in it comes before a classroom', () => {
  const school = new CoverSchool()
    .lesson('pe', 'PE 5a A', { at: 'Mon 1', rooms: ['Gym'], roomWishes: ['Gym', 'Hall'] })
    .timetable('5a', 'Mon', '- B')
    .publish();
  school.absent({ roomIds: ['Gym'] }, { periods: [0] });
  const texts = () => school.options().map(({ text }) => text);
  expect(texts()).toEqual(['Room Hall', 'Room R5a', 'Cancel']);
  school.absent({ roomIds: ['Hall'] });
  expect(texts()).toEqual(['Swap with b 5a B (period 2)', 'Room R5a', 'Cancel']);
});

test('settings that were stored before a criterion existed give it its usual weight', () => {
  const [school] = withVacancy();
  const scores = () => school.options().map(({ score }) => score);
  const usual = scores();
  school.given(...CoverSettingsChanged.set(school.state, { ...school.state.coverSettings, weights: {} }));
  expect(scores()).toEqual(usual);
});

test('cover on stand-by counts only if the school says so', () => {
  for (const [standByCounts, count] of [
    [false, 'X 0 stand-by'],
    [true, 'X 1 stand-by'],
  ]) {
    const [school] = withVacancy();
    school.settings({ standByCounts }).run(changeTeacherProfile, { teacherId: 'X', standBy: [at('Mon 1')] });
    school.take([school.options()[0].measure]);
    expect(school.counts()).toEqual([count]);
  }
});

test('a freed teacher who covers in that very period gains nothing, even if the trip is not minus', () => {
  const [school, vacancy] = withVacancy();
  school.absent({ groupIds: ['6b'] }, { counts: false });
  school.decide('cover', vacancy, { substituteId: 'B' });
  expect(school.counts()).toEqual(['B -1 class-absent', 'B 1 in-lieu']);
});

test('a draft is hidden until it is published, and later changes are marked new until it is published again', () => {
  const [school, vacancy] = withVacancy();
  const seen = () =>
    publishedDayOf(school.state, MONDAY)
      .occurrences.filter(isChange)
      .map(({ lessonId, isNew }) => [lessonId, isNew]);
  school.run(releaseDay, { date: MONDAY, status: 'draft' });
  school.decide('cover', vacancy, { substituteId: 'X' });
  expect([seen(), publishedDayOf(school.state, MONDAY).absences]).toEqual([[], []]);
  expect(actualDayOf(school.state, MONDAY).occurrences.filter(isChange)).toHaveLength(1);

  school.run(releaseDay, { date: MONDAY, status: 'published' });
  school.decide('room', '6b Mon 3', { roomIds: ['lab'] });
  expect(seen()).toEqual([
    ['5a-Mon-1', false],
    ['6b-Mon-3', true],
  ]);
  school.run(releaseDay, { date: MONDAY, status: 'published' });
  expect(seen()).toEqual([
    ['5a-Mon-1', false],
    ['6b-Mon-3', false],
  ]);
});
