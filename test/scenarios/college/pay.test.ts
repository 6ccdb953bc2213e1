import { expect, test } from 'vitest';
import {
  changeBookings,
  moveBookings,
  removeBookings,
} from '../../../src/college/domain/calendar/commands.js';
import { payStatementsOf } from '../../../src/college/domain/pay/statements.js';
import { toTheEnd } from '../../../src/college/domain/reports/query.js';
import { saveDepartment } from '../../../src/college/domain/rights/commands.js';
import { removeTerms, setTerms } from '../../../src/college/domain/terms.js';
import { teachers } from '../../../src/school/domain/events.js';
import { addMonths } from '../../../src/school/domain/months.js';
import { closeMonth, post } from '../../../src/statistics/domain/commands.js';
import { MONDAY, refusalOf } from '../../support/school.js';
import { College, day } from './dated-college.js';

const [NOV, DEC, JAN] = ['2026-11', '2026-12', '2027-01'];

class Payroll extends College {
  rate(teacherId, rate) {
    this.run(setTerms, { teacherId, from: MONDAY, rate });
    return this;
  }

  close(month) {
    this.now = `${addMonths(month, 1)}-03T08:00:00Z`;
    return this.run(closeMonth, month);
  }

  statements(month) {
    return toTheEnd(payStatementsOf(this.state, month));
  }

  /** Each sum as "KIM 2026-11 2 60", with its hours and pay. */
  paid(month) {
    return this.statements(month).flatMap(({ teacherId, sums }) =>
      sums.map((sum) => `${teacherId} ${sum.month} ${sum.hours} ${sum.pay}`),
    );
  }
}

const on = (days) => ({ which: { from: day(days), to: day(days) } });

/** KIM gives two periods on each of six Mondays, the last of them in December. */
function withNovemberClosed() {
  const college = new Payroll().rate('KIM', '30');
  college.book('Law A KIM', 0, 1, { length: 2, series: { unit: 'week', count: 6 } });
  college.close(NOV);
  return college;
}

test("a closed month's pay stays, and a lesson that is removed later is taken back once, in the next open month", () => {
  const college = withNovemberClosed();
  college.run(removeBookings, on(7));
  expect(college.paid(NOV)).toEqual([`KIM ${NOV} 10 300`]);
  expect(college.paid(DEC)).toEqual([`KIM ${NOV} -2 -60`, `KIM ${DEC} 2 60`]);
  expect(college.statements(DEC)[0].lines[0]).toEqual({
    date: day(7),
    subjectId: 'Law',
    groupIds: ['A'],
    hours: '-2',
    rate: '30',
  });
  expect(college.paid(JAN)).toEqual([]);
  college.close(DEC);
  expect(college.paid(JAN)).toEqual([]);
  college.book('Law A KIM', 7, 1);
  expect([DEC, JAN].map((month) => college.paid(month))).toEqual([
    [`KIM ${NOV} -2 -60`, `KIM ${DEC} 2 60`],
    [`KIM ${NOV} 1 30`],
  ]);
});

test('a backdated rate, and an absence with cover that is entered late, are corrections too', () => {
  const college = withNovemberClosed().rate('KIM', '31');
  expect(college.paid(DEC)[0]).toBe(`KIM ${NOV} 0 10`);
  college.rate('KIM', '30').rate('LEE', '20').absent('KIM');
  college.decide('cover', college.vacancies()[0], { substituteId: 'LEE' });
  expect(college.paid(NOV)).toEqual([`KIM ${NOV} 10 300`]);
  expect(college.paid(DEC)).toEqual([`KIM ${NOV} -2 -60`, `KIM ${DEC} 2 60`, `LEE ${NOV} 1 20`]);
});

test('another period, subject or group on the same day corrects nothing', () => {
  const college = withNovemberClosed();
  college.run(moveBookings, { ...on(0), days: 0, periods: 2 });
  college.run(changeBookings, { ...on(7), to: { subjectId: 'Maths', groupIds: ['A', 'B'] } });
  expect(college.paid(DEC)).toEqual([`KIM ${DEC} 2 60`]);
});

test('a month that was closed before anyone had a rate stays unpaid, and is made up for', () => {
  const college = new Payroll();
  college.book('Law A KIM', 0, 1);
  expect(college.close(NOV).map(({ type }) => type)).toEqual(['MonthClosed']);
  college.rate('KIM', '30');
  expect([NOV, DEC].map((month) => college.paid(month))).toEqual([[], [`KIM ${NOV} 1 30`]]);
});

test('payments are rounded, and with their corrections add up to the rounded whole', () => {
  const college = new Payroll().rate('KIM', '10.005');
  college.book('Law A KIM', 0, 1);
  college.close(NOV);
  college.book('Law A KIM', 1, 1);
  expect([NOV, DEC].flatMap((month) => college.paid(month))).toEqual([
    `KIM ${NOV} 1 10.01`,
    `KIM ${NOV} 1 10`,
  ]);
});

test('a joint lecture is paid once, and a room booking only if it has a rate of its own', () => {
  const college = new Payroll({ weekly: true }).rate('KIM', '30');
  college.lesson('a', 'Law A KIM', { at: 'Mon 1' }).lesson('b', 'Law B KIM', { at: 'Mon 1' }).publish();
  college.book('Law - KIM R1', 1, 1, { kind: 'booking' });
  college.book('Law - KIM R1', 1, 2, { kind: 'booking', rate: '7' });
  expect(college.paid(NOV)).toEqual([`KIM ${NOV} 6 157`]);
});

test('someone who has been paid stays on the list of teachers', () => {
  const college = withNovemberClosed();
  college.run(removeBookings, { which: { from: MONDAY, to: day(40) } });
  college.run(removeTerms, `KIM:${MONDAY}`);
  expect(college.paid(DEC)).toEqual([`KIM ${NOV} -10 -300`]);
  const remove = { name: 'Remove', decide: (state) => [teachers.Removed.of(state.teachers.get('KIM'))] };
  expect(refusalOf(() => college.run(remove, {})).message).toContain('the pay of closed months');
});

test("a department's planner cannot close a month, even if only their own teachers have entries", () => {
  const college = new Payroll();
  const none = { groupIds: [], roomIds: [], subjectIds: [] };
  college.run(saveDepartment, { ...none, name: 'Law', teacherIds: ['KIM'], plannerIds: ['ben'] });
  college.as('ben').run(post, { teacherId: 'KIM', date: MONDAY, kind: 'correction', amount: '1', note: '' });
  expect(refusalOf(() => college.close(NOV)).code).toBe('whole-school');
});
