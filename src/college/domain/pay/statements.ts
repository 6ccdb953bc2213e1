import Big from 'big.js';
import { allBookings } from '../../../bookings/domain/bookings.js';
import { groupBy, unique } from '../../../events/domain/collections.js';
import type { Review } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { addMonths, monthOf, monthsFrom, type Month } from '../../../school/domain/months.js';
import { total, written } from '../../../statistics/domain/amounts.js';
import { MonthClosed } from '../../../statistics/domain/events.js';
import { CORRECTED_MONTHS } from '../../../statistics/domain/statements.js';
import { nextToClose } from '../../../statistics/domain/statistics.js';
import type { CollegeState, PayLine, PayStatement, PaySum } from '../college.js';
import { LecturersPaid } from '../events.js';
import { toTheEnd, type Counting } from '../reports/query.js';
import { addedUp, earnedIn, payFor } from './earned.js';

/** The lines that make what has been `stated` add up to what holds `now`. Another subject or group alone is no news. */
function linesDue(now: PayLine[], stated: PayLine[]): PayLine[] {
  const taken = stated.map((line) => ({ ...line, hours: written(new Big(line.hours).neg()) }));
  return [...groupBy(addedUp([...taken, ...now]), ({ date, rate }) => [`${date} ${rate}`]).values()]
    .filter((lines) => !total(lines, ({ hours }) => hours).eq(0))
    .flat()
    .sort((a, b) => a.date.localeCompare(b.date));
}

/** The month is rounded as a whole, so that its payments add up to what one payment would have been. */
function sumDue(month: Month, now: PayLine[], due: PayLine[], stated: PaySum[]): PaySum {
  const earned = total(now, payFor).round(2, Big.roundHalfUp);
  return {
    month,
    hours: written(total(due, ({ hours }) => hours)),
    pay: written(earned.minus(total(stated, ({ pay }) => pay))),
  };
}

/** Most schools pay nobody by the hour, and their months need no counting. */
const paysByTheHour = ({ lecturerTerms, bookings, payStatements }: CollegeState): boolean =>
  payStatements.size > 0 ||
  [...lecturerTerms.values(), ...allBookings({ bookings })].some(({ rate }) => rate);

export const isPaidByTheHour = ({ lecturerTerms, bookings, payStatements }: CollegeState, id: Id): boolean =>
  [...lecturerTerms.values()].some(({ teacherId, rate }) => rate && teacherId === id) ||
  allBookings({ bookings }).some(({ teacherIds, rate }) => rate && teacherIds.includes(id)) ||
  [...payStatements.values()].flat().some(({ teacherId }) => teacherId === id);

/**
 * A closed month's statements as they were closed, or an open one's as things stand. The month that is to be closed
 * next also makes up for what has changed in closed ones. Teachers with nothing are left out.
 */
export function* payStatementsOf(state: CollegeState, month: Month): Counting<PayStatement[]> {
  if (state.closedStatements.has(month) || !paysByTheHour(state)) return state.payStatements.get(month) ?? [];
  const corrected = (
    month === nextToClose(state) ? monthsFrom(addMonths(month, -CORRECTED_MONTHS), addMonths(month, -1)) : []
  ).filter((past) => state.closedStatements.has(past));
  const paid = groupBy(
    corrected.flatMap((past) => state.payStatements.get(past) ?? []),
    ({ teacherId }) => [teacherId],
  );
  const earned = new Map<Month, Map<Id, PayLine[]>>();
  for (const each of [...corrected, month]) earned.set(each, (yield* earnedIn(state, each)).lines);

  const statements: PayStatement[] = [];
  for (const teacherId of unique([...state.teachers.keys(), ...paid.keys()])) {
    const earlier = paid.get(teacherId) ?? [];
    const statedLines = groupBy(
      earlier.flatMap(({ lines }) => lines),
      ({ date }) => [monthOf(date)],
    );
    const statedSums = groupBy(
      earlier.flatMap(({ sums }) => sums),
      (sum) => [sum.month],
    );
    const statement: PayStatement = { teacherId, lines: [], sums: [] };
    for (const [each, byTeacher] of earned) {
      const now = byTeacher.get(teacherId) ?? [];
      const due = linesDue(now, statedLines.get(each) ?? []);
      if (due.length === 0) continue;
      statement.lines.push(...due);
      statement.sums.push(sumDue(each, now, due, statedSums.get(each) ?? []));
    }
    if (statement.lines.length > 0) statements.push(statement);
    yield;
  }
  return statements;
}

/** Closing a month fixes lecturers' pay together with overtime. */
export const fixPay: Review<CollegeState> = ({ before, events }) =>
  MonthClosed.among(events).flatMap(({ month }) => {
    const statements = toTheEnd(payStatementsOf(before, month));
    return statements.length > 0 ? [LecturersPaid.of({ month, statements })] : [];
  });
