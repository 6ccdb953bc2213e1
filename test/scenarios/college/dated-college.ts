import { PERMISSIONS_OF } from '../../../src/access/domain/permissions.js';
import { book } from '../../../src/college/domain/calendar/commands.js';
import { search } from '../../../src/college/domain/calendar/selection.js';
import { toTheEnd } from '../../../src/college/domain/reports/query.js';
import { model } from '../../../src/model.js';
import { addDays, daysBetween } from '../../../src/school/domain/dates.js';
import { subjects } from '../../../src/school/domain/events.js';
import { timetables } from '../../../src/timetable/domain/events.js';
import { CoverSchool } from '../../support/cover.js';
import { MONDAY, PLAN } from '../../support/school.js';

/** So many days after the first Monday. */
export const day = (days) => addDays(MONDAY, days);
export const TERM = { from: MONDAY, to: day(48) };

/** A lesson as `book` takes it. `what` is subject, groups, teachers and rooms, as in "Law A,B KIM R1"; a dash is none. */
export function dated(what, days, period, more = {}) {
  const [[subjectId], groupIds = [], teacherIds = [], roomIds = []] = what
    .split(' ')
    .map((part) => (part === '-' ? [] : part.split(',')));
  return { subjectId, groupIds, teacherIds, roomIds, date: day(days), period: period - 1, ...more };
}

/** Groups A and B, teachers KIM and LEE, rooms R1 and R2, and four subjects. */
export class College extends CoverSchool {
  /** Who sends the commands; nobody in particular, unless `as` has been called. */
  sender = undefined;
  private made = 0;

  constructor({ weekly = false } = {}) {
    super();
    this.group('A', { size: 20 }).group('B', { size: 25 }).teacher('KIM').teacher('LEE');
    this.room('R1', { capacity: 40 }).room('R2', { capacity: 60 });
    this.given(
      ...['Law', 'Maths', 'English', 'Business'].map((id) => subjects.Added.of({ id, code: id, name: id })),
    );
    if (!weekly) this.given(timetables.Removed.of(this.state.timetables.get(PLAN)));
  }

  as(id, role = 'planner') {
    this.sender = id ? { id, permissions: PERMISSIONS_OF[role] } : undefined;
    return this;
  }

  override run(command, input, { force = false } = {}) {
    const context = { now: this.now, newId: () => `new${++this.made}`, sender: this.sender };
    const { events } = model.decide(this.state, command, force ? { ...input, force } : input, context, force);
    this.given(...events);
    return events;
  }

  book(what, days, period, more?, options?) {
    return this.run(book, dated(what, days, period, more), options);
  }

  /** Each booking as "7/1 Law A KIM R1", with its day as `day` counts and its period from 1. */
  booked(query = {}) {
    return search(this.state, query).map(
      ({ date, period, subjectId, title, groupIds, teacherIds, roomIds }) =>
        [`${daysBetween(MONDAY, date)}/${period + 1}`, subjectId ?? title, groupIds, teacherIds, roomIds]
          .map(String)
          .filter(Boolean)
          .join(' '),
    );
  }

  report(report, query = {}) {
    return toTheEnd(report(this.state, query.span ? query : { ...TERM, ...query }, MONDAY));
  }

  /** A table's rows, each as its cells joined with spaces. */
  rowsOf(report, query?) {
    const { columns, rows } = this.report(report, query);
    return rows.map((row) => columns.map((name) => row[name] || '-').join(' '));
  }
}
