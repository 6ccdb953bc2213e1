import { expect, test } from 'vitest';
import { changeRoster, createRoster, editDuties } from '../../../src/duties/domain/commands.js';
import { editDutyPlaces } from '../../../src/duties/domain/set-up.js';
import { appointmentsIn } from '../../../src/publishing/domain/calendar.js';
import { weekOf } from '../../../src/publishing/domain/my-plan.js';
import { candidatesFor } from '../../../src/substitution/domain/candidates.js';
import { withdrawAbsence } from '../../../src/substitution/domain/commands.js';
import { coverWholeDay } from '../../../src/substitution/domain/long-term.js';
import { TUESDAY } from '../../support/cover.js';
import { post, yardSchool } from '../../support/duties.js';
import { statement } from '../../support/ledger.js';
import { exported } from '../../support/sample-files.js';
import { MONDAY } from '../../support/school.js';

const NEXT_MONDAY = '2026-11-09';
const dutyVacancy = (school, date?) => school.vacancies(date).find(({ period }) => period === 1.5);
const teacher = (id) => ({ kind: 'teacher', id, code: id });

function covered(date = MONDAY) {
  const school = yardSchool();
  const absenceId = school.absent('MAY', { from: date });
  school.decide('cover', dutyVacancy(school, date), { substituteId: 'KIM' });
  return { school, absenceId };
}

test('a duty needs cover if its teacher is absent on either side of the break', () => {
  const vacant = [0, 1, 2, 3].map((period) => {
    const school = yardSchool();
    school.absent('MAY', { fromPeriod: period, toPeriod: period });
    return !!dutyVacancy(school);
  });
  expect(vacant).toEqual([false, true, true, false]);
});

test('a teacher with a lesson on one side ranks first, and one on duty elsewhere can only double up', () => {
  const school = yardSchool().timetable('8d', 'Mon', '- HALL').place('Hall', ['Mon 2/3']);
  school.assign('Hall Mon 2/3 HALL');
  school.absent('MAY');
  const vacancy = dutyVacancy(school);
  expect(candidatesFor(school.state, vacancy).map(({ code }) => code)).toEqual(['KIM', 'LEE', 'ENG']);
  const options = school
    .options(vacancy)
    .map(({ measure }) => `${measure.kind} ${measure.substituteId ?? ''}`.trim());
  expect(options.toSorted()).toEqual(['cover ENG', 'cover KIM', 'cover LEE', 'mind HALL', 'no-action']);
});

test('the plan for the day covers the duty', async () => {
  const school = yardSchool();
  school.absent('MAY', { fromPeriod: 2 });
  await school.plan();
  expect([school.vacancies(), school.counts()]).toEqual([[], ['KIM 1 cover']]);
});

test('a covered duty is counted apart at the value of its place, is never pay, and outlasts the roster', () => {
  const school = yardSchool();
  school.run(editDutyPlaces, { change: [{ id: 'Yard', from: { value: '1' }, to: { value: '0.5' } }] });
  school.absent('MAY', { fromPeriod: 2, counts: true });
  school.run(coverWholeDay, { date: MONDAY, absentId: 'MAY', substituteId: 'KIM' });
  school.on(TUESDAY).run(editDutyPlaces, { remove: ['Yard'] });
  expect(statement(school, 'KIM')).toMatchObject({ duties: '0.5', plus: '0', balance: '0', payable: '0' });
  expect(statement(school, 'KIM').entries).toMatchObject([{ kind: 'duty', title: 'Yard', period: 1.5 }]);
  expect(statement(school, 'MAY').entries).toEqual([]);
  expect(school.rows()).toMatchObject([{ periodName: '2/3', status: 'changed' }]);
});

test('withdrawing the absence withdraws the cover of the duty', () => {
  const { school, absenceId } = covered();
  school.run(withdrawAbsence, { absenceId });
  expect(school.counts()).toEqual([]);
});

test('a cover outlasts a new roster that keeps its duty; one that does not asks first', () => {
  const { school } = covered(NEXT_MONDAY);
  const rosterId = school.run(createRoster, { name: 'Winter', copyOf: school.rosterId })[0].data.id;
  school.run(changeRoster, { rosterId, published: { from: TUESDAY, until: null } });
  expect(school.counts(NEXT_MONDAY)).toEqual(['KIM 1 cover']);
  const edit = {
    rosterId,
    remove: [[...school.state.duties.keys()].at(-1)],
    add: [post('Yard Mon 2/3 LEE')],
  };
  expect(school.refusal(editDuties, edit).code).toBe('withdraws-cover');
  school.run(editDuties, edit, { force: true });
  expect(school.counts(NEXT_MONDAY)).toEqual([]);
});

test('a day without school has no duty to cover', () => {
  const school = yardSchool();
  school.absent({ wholeSchool: true });
  school.absent('MAY');
  expect([school.vacancies(), school.counts()]).toEqual([[], []]);
});

test('plans and calendars have the duty, for its teacher and for the substitute', () => {
  const { school } = covered();
  const line = (id, date) =>
    weekOf(school.state, teacher(id), date, { audience: 'staff' }).days[0].lines.find(
      ({ period }) => period === 1.5,
    );
  expect(line('KIM', MONDAY)).toMatchObject({ attends: true, cover: { confirmed: false } });
  expect([line('MAY', MONDAY).attends, line('MAY', NEXT_MONDAY).attends, line('KIM', NEXT_MONDAY)]).toEqual([
    false,
    true,
    undefined,
  ]);
  const yard = (id) =>
    appointmentsIn(school.state, teacher(id), MONDAY, 'en').filter(({ summary }) => summary.includes('Yard'));
  expect(yard('KIM')).toMatchObject([{ date: MONDAY, start: '09:35', end: '09:40', cancelled: false }]);
  expect(yard('MAY')).toMatchObject([{ cancelled: true }]);
});

test('who is on the stand-by rota is asked first, and counts nothing', () => {
  const school = yardSchool().place('Rota', ['Mon 1']);
  school.assign('Rota Mon 1 LEE');
  school.absent('MAY');
  const [vacancy] = school.vacancies();
  expect(candidatesFor(school.state, vacancy)[0]).toMatchObject({
    code: 'LEE',
    reasons: expect.arrayContaining(['stand-by']),
  });
  school.decide('cover', vacancy, { substituteId: 'LEE' });
  expect(school.counts()).toEqual(['LEE 0 stand-by']);
});

test('in an export to Untis, a covered duty is marked as one, and has a whole period', async () => {
  const { files } = await exported(covered().school, 'untis');
  const rows = files['GPU014.TXT']
    .toString()
    .trim()
    .split('\n')
    .map((row) => row.split(','));
  expect(rows.filter((row) => row[19] === 'B').map((row) => [row[2], row[5], row[6]])).toEqual([
    ['3', '"MAY"', '"KIM"'],
  ]);
});
