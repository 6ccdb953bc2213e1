import { expect, test } from 'vitest';
import { editTeachers } from '../../../src/school/domain/master-data.js';
import { accountsOf, consolidateTerm, quotaUse } from '../../../src/staffing/domain/accounts.js';
import { editPartTime } from '../../../src/staffing/domain/contracts.js';
import * as tables from '../../../src/staffing/domain/tables.js';
import { setEmployment } from '../../../src/statistics/domain/commands.js';
import { editCourses } from '../../../src/timetable/domain/course-edits.js';
import { adopt, covers, dailySchool, november, statement } from '../../support/ledger.js';
import { TestSchool, WEEK_A } from '../../support/school.js';
import { account, add, addTerm, settings, span } from '../../support/staffing.js';

const reduction = (teacherId, amount, why, more = {}) => ({ teacherId, amount, why, ...more });

/** MAY teaches 14 periods against a contract of 12, in a year of two halves, of which the first is over. */
function twoTerms(secondWeeks = 20) {
  const school = new TestSchool({ periods: 14 }).lesson('ma', 'Ma 5a MAY', { length: 14 });
  settings(school, { fullPost: '12' });
  const first = addTerm(school, 'Autumn', '2026-08-01', '2027-01-31', { weeks: 20 });
  const second = addTerm(school, 'Spring', '2027-02-01', '2027-07-31', { weeks: secondWeeks });
  school.now = '2027-02-01T06:00:00.000Z';
  return { school, first, second };
}

test('the target is the contract plus additions less reductions, each with its reason', () => {
  const school = new TestSchool().teacher('MAY').teacher('KIM');
  settings(school, { fullPost: '24' });
  add(
    school,
    tables.editAdjustments,
    reduction('MAY', '3', 'Library'),
    reduction('MAY', '6', 'Deputy head'),
    reduction('KIM', '0.1', 'Saved up', { kind: 'addition' }),
    reduction('KIM', '0.2', 'Saved up', { kind: 'addition' }),
  );
  expect(account(school, 'MAY')).toMatchObject({
    contract: '24',
    reductions: '9',
    target: '15',
    balance: '-15',
  });
  expect(account(school, 'MAY').adjustments.map(({ why }) => why.details)).toEqual([
    'Library',
    'Deputy head',
  ]);
  expect(account(school, 'KIM')).toMatchObject({ additions: '0.3', target: '24.3' });
});

test('without a full post, teaching is counted but nothing is owed', () => {
  const school = new TestSchool().lesson('ma', 'Ma 5a MAY', { length: 4 });
  expect(account(school, 'MAY')).toMatchObject({ actual: '4', target: null, balance: null, closing: null });
});

test("teaching is weighted by the curriculum's factor, the subject, the class and the weeks", () => {
  const school = new TestSchool()
    .lesson('de', 'De 5a MAY', { length: 4 })
    .lesson('pe', 'PE 11a,5a KIM', { length: 2 })
    .lesson('ar', 'Ar 5a LEE', { length: 2, weeks: WEEK_A })
    .lesson('mu', 'Mu 5a LEE', { length: 3, weeks: { kind: 'rotation', length: 3, weeks: [0] } });
  add(school, tables.editCurriculum, { level: 5, subjectId: 'De', split: [4], weight: '1.7' });
  add(school, tables.editSubjectTerms, { subjectId: 'PE', weight: '0.9' });
  add(school, tables.editClassTerms, { classId: '11a', weight: '1.1' });
  expect(['MAY', 'KIM', 'LEE'].map((id) => account(school, id).actual)).toEqual(['6.8', '1.98', '2']);
  expect(account(school, 'KIM').teaching).toEqual([{ name: 'PE 11a, 5a', periods: '2', amount: '1.98' }]);
});

test('10 day and 2 evening periods at 1.5 are one more than a contract of 12', () => {
  const school = new TestSchool({ periods: 9 })
    .lesson('day', 'Ma 5a MAY', { at: 'Mon 1', length: 7 })
    .lesson('late', 'Ph 5a MAY', { at: 'Tue 5', length: 5 });
  settings(school, { fullPost: '12', eveningFrom: 7, eveningWeight: '1.5' });
  expect(account(school, 'MAY')).toMatchObject({ actual: '13', balance: '1' });
});

test('a balance is carried into the next term, in proportion to their weeks', () => {
  const { school, first, second } = twoTerms();
  expect(account(school, 'MAY', first)).toMatchObject({ balance: '2', closing: '2' });
  expect(account(school, 'MAY', second)).toMatchObject({
    carried: '2',
    target: '10',
    balance: '4',
    closing: '4',
  });
  const longer = twoTerms(40);
  expect(account(longer.school, 'MAY', longer.second).carried).toBe('1');
});

test("last year's difference can stand beside the target without changing it", () => {
  const school = new TestSchool().teacher('MAY');
  settings(school, { fullPost: '24', carryIntoTarget: false });
  const termId = addTerm(school, '2026/27', '2026-08-01', '2027-07-31');
  add(school, tables.editAdjustments, reduction('MAY', '18', 'Last year', { kind: 'carried', termId }));
  expect(account(school, 'MAY')).toMatchObject({
    carried: '18',
    target: '24',
    balance: '-24',
    closing: '-6',
  });
});

test('consolidating locks a term and those before it, whatever changes later', () => {
  const { school, first, second } = twoTerms();
  const [{ data: oneOff }] = add(
    school,
    tables.editAdjustments,
    reduction('MAY', '1', 'Choir', { termId: first }),
  );
  expect(school.refusal(consolidateTerm, { termId: second })).toMatchObject({
    code: 'not-over',
    forceable: true,
  });
  const events = school.run(consolidateTerm, { termId: second, early: true });
  const stored = [first, second].map((id) => account(school, 'MAY', id));
  expect(stored.map(({ closing }) => closing)).toEqual(['3', '5']);

  const edits = [
    [tables.editAdjustments, { add: [reduction('MAY', '1', 'Late', { termId: first })] }],
    [tables.editAdjustments, { remove: [oneOff.id] }],
    [tables.editTerms, { change: [{ id: first, from: { weeks: 20 }, to: { weeks: 19 } }] }],
    [tables.editTerms, { remove: [second] }],
    [tables.editTerms, { add: [{ name: 'Before', from: '2026-01-01', to: '2026-06-30' }] }],
    [editPartTime, { add: [{ teacherId: 'MAY', from: '2027-07', periods: '6' }] }],
  ];
  for (const [table, input] of edits)
    expect(school.refusal(table, input, { force: true }).code).toBe('consolidated');

  school.run(editCourses, { remove: ['ma'] });
  settings(school, { fullPost: '20' });
  expect([first, second].map((id) => account(school, 'MAY', id))).toEqual(stored);
  expect(school.refusal(editTeachers, { remove: ['MAY'] }).code).toBe('in-use');
  school.undo(events);
  expect(account(school, 'MAY', first)).toMatchObject({ contract: '20', actual: '0' });
});

test('terms do not overlap, and one with entries of its own stays', () => {
  const { school, first } = twoTerms();
  const overlapping = { add: [{ name: 'Winter', from: '2027-01-31', to: '2027-01-31' }] };
  expect(school.refusal(tables.editTerms, overlapping).message).toBe('Autumn and Winter overlap.');
  add(school, tables.editAdjustments, reduction('MAY', '1', 'Choir', { termId: first }));
  expect(school.refusal(tables.editTerms, { remove: [first] }).code).toBe('in-use');
});

test('a part-time contract is the share that overtime goes by, in both directions', () => {
  const school = dailySchool();
  settings(school, { fullPost: '25.5' });
  adopt(school, { threshold: '3', partTime: 'pro-rata' });
  covers(school, 'LEE', ...november(2, 3));
  expect(statement(school, 'LEE').payable).toBe('0');

  add(school, editPartTime, { teacherId: 'LEE', from: '2026-08', periods: '8.5' });
  expect(account(school, 'LEE').contract).toBe('8.5');
  expect(statement(school, 'LEE').payable).toBe('2');

  school.run(setEmployment, { teacherId: 'LEE', from: '2026-08', share: '0.5', rate: '40' });
  expect(account(school, 'LEE').contract).toBe('12.75');
  const change = (seen) => ({
    change: [{ id: 'LEE:2026-08', from: { periods: seen }, to: { periods: '17' } }],
  });
  expect(school.refusal(editPartTime, change('8.5')).code).toBe('changed-meanwhile');
  school.run(editPartTime, change('12.75'));
  expect([account(school, 'LEE').contract, school.state.employments.get('LEE:2026-08').rate]).toEqual([
    '17',
    '40',
  ]);
  expect(
    school.refusal(editPartTime, { add: [{ teacherId: 'KIM', from: '2026-08', periods: '26' }] }).field,
  ).toBe('add.0.periods');
});

test('a contract that changes within a term counts by its months', () => {
  const { school, first } = twoTerms();
  add(school, editPartTime, { teacherId: 'MAY', from: '2026-11', periods: '6' });
  expect(account(school, 'MAY', first)).toMatchObject({ share: '0.75', contract: '9' });
});

test('reductions use up the quota of their reason', () => {
  const school = new TestSchool().teacher('MAY').teacher('KIM');
  add(school, tables.editQuotas, { why: 'Mentoring', periods: '3' });
  add(
    school,
    tables.editAdjustments,
    reduction('MAY', '2', 'Mentoring'),
    reduction('KIM', '1.5', 'mentoring'),
    reduction('KIM', '4', 'Age'),
  );
  expect([...quotaUse(school.state, accountsOf(school.state, span(school))).values()]).toEqual(['3.5']);
});

test("a teacher's entries go when the teacher does, and come back with an undo", () => {
  const school = new TestSchool().teacher('MAY');
  add(school, tables.editAdjustments, reduction('MAY', '2', 'Library'));
  const events = school.run(editTeachers, { remove: ['MAY'] });
  expect(school.state.loadAdjustments.size).toBe(0);
  school.undo(events);
  expect(account(school, 'MAY').reductions).toBe('2');
});
