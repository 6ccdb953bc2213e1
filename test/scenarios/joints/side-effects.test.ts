import { expect, test } from 'vitest';
import { editGroups } from '../../../src/school/domain/master-data.js';
import { bookingWith } from '../../../src/bookings/domain/bookings.js';
import { payStatementsOf } from '../../../src/college/domain/pay/statements.js';
import { toTheEnd } from '../../../src/college/domain/reports/query.js';
import { cancelMeetings, changeMeeting, fieldsOf } from '../../../src/meetings/domain/commands.js';
import { answerReport, reportAbsence } from '../../../src/publishing/domain/replies.js';
import { changeAbsence, withdrawAbsence } from '../../../src/substitution/domain/commands.js';
import { endLongTermCover, startLongTermCover } from '../../../src/substitution/domain/long-term.js';
import { createDraft, publishTimetable } from '../../../src/timetable/domain/versions.js';
import { CoverSchool, TUESDAY } from '../../support/cover.js';
import { PLAN } from '../../support/school.js';
import { when } from '../exams/exam-school.js';
import { tuesdaySchool } from './joint-school.js';
import { carryOver, setYearStart } from '../../../src/statistics/domain/commands.js';
import { exported, load } from '../../support/sample-files.js';
import { startingSchool } from './random-school.js';

const NEXT_TUESDAY = when('Tue+ 1').date;

/** LEE stands in for MAY, who is away on the first Tuesday so far. */
function longTerm() {
  const school = tuesdaySchool();
  const absenceId = school.absent('MAY', { from: TUESDAY });
  const terms = { absentId: 'MAY', substituteId: 'LEE', from: TUESDAY, to: NEXT_TUESDAY };
  const [started, first] = school.run(startLongTermCover, terms);
  return { school, absenceId, standingId: started.data.id, first: first.data };
}

function publishCopy(school) {
  const timetableId = school.run(createDraft, { name: 'Next', copyOf: PLAN })[0].data.id;
  school.run(publishTimetable, { timetableId, validity: { from: NEXT_TUESDAY, until: null } });
}

test.each([
  [
    'a note on the absence',
    (school, absenceId) => school.run(changeAbsence, { absenceId, note: 'Rang' }),
    'MAY',
  ],
  [
    'a longer absence',
    (school, absenceId) => school.run(changeAbsence, { absenceId, to: NEXT_TUESDAY }),
    'LEE',
  ],
  ['a second absence', (school) => school.absent('MAY', { from: TUESDAY, to: NEXT_TUESDAY }), 'LEE'],
  ['a later timetable', publishCopy, 'MAY'],
])('%s does not bring back a long-term cover that was withdrawn', (_, then, nextWeek) => {
  const { school, absenceId, first } = longTerm();
  school.revoke(first);
  then(school, absenceId);
  expect(school.taught('5a', TUESDAY)).toBe('? LEE LEE');
  expect(school.taught('5a', NEXT_TUESDAY)).toBe(`${nextWeek} ${nextWeek} ${nextWeek}`);
});

test.each([
  [true, '? ? ?'],
  [false, 'LEE LEE LEE'],
])(
  'a substitute who recovers gets a long-term cover back only if it still runs (ended: %s)',
  (ended, taught) => {
    const { school, standingId } = longTerm();
    const absenceId = school.absent('LEE', { from: TUESDAY });
    if (ended) school.run(endLongTermCover, { standingId });
    school.run(withdrawAbsence, { absenceId });
    expect(school.taught('5a', TUESDAY)).toBe(taught);
  },
);

test('a cover that lapsed and was replaced does not come back with a change that has no bearing on it', () => {
  const school = tuesdaySchool();
  const away = school.absent('MAY', { from: TUESDAY, periods: [1] });
  const cover = (substituteId) => school.decide('cover', school.vacancies(TUESDAY)[0], { substituteId });
  cover('LEE');
  const absenceId = school.absent('LEE', { from: TUESDAY });
  const second = cover('KIM');
  school.run(withdrawAbsence, { absenceId });
  school.revoke(second);
  school.run(changeAbsence, { absenceId: away, note: 'Rang' });
  expect(school.ledger()).toEqual([]);
});

test('where cancellations count, cancelling work on top of the load takes its plus and is no minus besides', () => {
  const school = tuesdaySchool().settings({ cancellationsCount: true }).duty('Yard Tue 1/2 KIM');
  const lessonId = school.book('Tue 4', { teacherIds: ['LEE'], groupIds: ['5a'], extra: true })[0].data.id;
  school.decide('cancel', { ...when('Tue 4'), lessonId }, {}, { force: true });
  school.decide('cancel', { date: TUESDAY, period: 0.5, lessonId: 'Yard:1:0.5:KIM' }, {}, { force: true });
  expect(school.ledger()).toEqual([]);
});

test('a dated lesson keeps its own rate, however often the cover plan moves it', () => {
  const school = tuesdaySchool();
  let lessonId = school.book('Tue 4', { teacherIds: ['LEE'], groupIds: ['5a'], rate: '80' })[0].data.id;
  for (const [from, to] of [
    ['Tue 4', 'Wed 1'],
    ['Wed 1', 'Thu 1'],
    ['Thu 1', 'Thu 2'],
  ]) {
    const { steps } = school.decide('move', { ...when(from), lessonId }, { to: when(to) });
    lessonId = steps[1].lessonId;
    expect(toTheEnd(payStatementsOf(school.state, '2026-11')), to).toMatchObject([{ sums: [{ pay: '80' }] }]);
  }
});

test('cancelling or changing a paid meeting that has taken place asks first', () => {
  const school = tuesdaySchool();
  const [paid, unpaid, coming] = [
    ['Tue 4', true],
    ['Tue 5', false],
    ['Thu 1', true],
  ].map(([at, extra]) => ({
    meetingIds: [school.meet(at, ['LEE'], { extra })[0].data.id],
  }));
  school.now = '2026-11-04T06:00:00.000Z';
  for (const each of [unpaid, coming]) school.run(cancelMeetings, each);
  expect(school.refusal(cancelMeetings, paid)).toMatchObject({ code: 'meeting-over', forceable: true });
  const [meetingId] = paid.meetingIds;
  const from = fieldsOf(bookingWith(school.state, meetingId));
  const change = (to) => ({ meetingId, from, to: { ...from, ...to } });
  for (const to of [{ extra: false }, { teacherIds: ['KIM'] }, when('Fri 1')])
    expect(school.refusal(changeMeeting, change(to)).code).toBe('meeting-over');
  school.run(changeMeeting, change({ title: 'Review' }));
  school.run(cancelMeetings, paid, { force: true });
  expect(school.ledger()).toEqual([]);
});

test("accepting a substitute's report reopens their covers, as marking them absent does", () => {
  const { school } = longTerm();
  const reportId = school.run(reportAbsence, { teacherId: 'LEE', from: TUESDAY, to: TUESDAY })[0].data.id;
  school.run(answerReport, { reportId, accept: true });
  expect([school.taught('5a', TUESDAY), school.ledger()]).toEqual(['? ? ?', []]);
});

test('a cancelled lesson is no minus for a teacher who is ill, whichever was entered first', () => {
  const school = new CoverSchool().timetable('5a', 'Mon', 'MAY KIM').publish();
  school.settings({ cancellationsCount: true }).decide('cancel', '5a Mon 2', {}, { force: true });
  expect(school.counts()).toEqual(['KIM -1 lost']);
  const absenceId = school.absent('KIM');
  expect(school.counts()).toEqual([]);
  school.run(withdrawAbsence, { absenceId });
  expect(school.counts()).toEqual(['KIM -1 lost']);
});

test('a lesson that was lost to an elective’s trip stays lost when that group becomes a class', () => {
  const school = startingSchool();
  school.absent({ groupIds: ['La1'] }, { from: '2026-11-24', to: '2026-11-24', counts: true });
  const before = school.ledger();
  expect(before).toContain('KIM -1 class-absent');
  school.now = '2026-12-01T06:00:00.000Z';
  school.run(
    editGroups,
    { change: [{ id: 'La1', from: { kind: 'option' }, to: { kind: 'class' } }] },
    { force: true },
  );
  expect(school.ledger()).toEqual(before);
});

test.each([{ counts: true }, { released: true }])(
  'importing its own export leaves a school two absences that begin together: %j',
  async (more) => {
    const school = startingSchool();
    school.absent('LEE', { from: '2026-11-24', to: '2026-11-24', ...more });
    school.absent('LEE', { from: '2026-11-24', to: '2026-11-30' });
    expect(await load(school, (await exported(school, 'xlsx', { timetableId: 'plan' })).files)).toEqual([]);
  },
);

test('importing its own Untis files marks nobody absent who was taken out of a lesson to cover another', async () => {
  const school = startingSchool();
  school.decide('reassign', school.vacancies('2026-12-07')[0], { substituteId: 'MAY' });
  const events = await load(school, (await exported(school, 'untis', { timetableId: 'plan' })).files);
  expect(events.filter(({ type }) => /Absence|Decision/.test(type))).toEqual([]);
});

test('undoing a new start of the overtime year takes along what was carried over since', () => {
  const school = startingSchool();
  const moved = school.run(setYearStart, 12);
  school.run(carryOver, '2026-11');
  const carried = () => [...school.state.postings.values()].map(({ date, amount }) => `${date} ${amount}`);
  expect(carried()).toEqual(['2026-12-01 3']);
  school.undo(moved);
  expect(carried()).toEqual([]);
});
