// A college of 100 groups with no weekly timetable: one week of 1,500 double lessons, copied to 30 weeks.
// Figures are the processor time of deciding a command or counting a report, without storage or HTTP.
import { allBookings } from '../dist/bookings/domain/bookings.js';
import { book, copyBookings, moveBookings } from '../dist/college/domain/calendar/commands.js';
import { payStatementsOf } from '../dist/college/domain/pay/statements.js';
import { lecturersReport } from '../dist/college/domain/reports/lecturers.js';
import { occupancyReport } from '../dist/college/domain/reports/occupancy.js';
import { toTheEnd } from '../dist/college/domain/reports/query.js';
import { subjectsReport } from '../dist/college/domain/reports/subjects.js';
import { bookings } from '../dist/bookings/domain/events.js';
import { range } from '../dist/events/domain/collections.js';
import { personal } from '../dist/events/domain/personal.js';
import { model } from '../dist/model.js';
import { evenPeriods } from '../dist/school/domain/bells.js';
import { addDays } from '../dist/school/domain/dates.js';
import { monthsFrom } from '../dist/school/domain/months.js';
import { closeMonth } from '../dist/statistics/domain/commands.js';
import { percentile, rounded } from './support/measure.js';

const [GROUPS, WEEKS, MONDAY] = [100, 30, '2026-10-05'];

function college() {
  const state = model.definition.initial();
  state.grid = {
    weekdays: range(5, 1),
    days: range(5).map((day) => ({ name: `${day}`, bells: null })),
    periods: evenPeriods({ start: '08:00', count: 8, minutes: 45, pause: 5, parts: 1 }),
  };
  for (const at of range(GROUPS)) {
    const [group, teacher, room, subject] = ['g', 't', 'r', 's'].map((kind) => ({
      id: kind + at,
      code: kind + at,
      name: '',
    }));
    state.groups.set(group.id, { ...group, kind: 'class', size: 25, includes: [], partOf: null });
    state.teachers.set(teacher.id, {
      id: teacher.id,
      personal: personal(teacher.id, teacher),
      subjectIds: [],
    });
    state.rooms.set(room.id, { ...room, capacity: 30, buildingId: null });
    state.subjects.set(subject.id, subject);
    state.lecturerTerms.set(teacher.id, {
      id: teacher.id,
      teacherId: teacher.id,
      from: MONDAY,
      rate: '37.5',
      weeklyTarget: '30',
    });
  }
  const lessons = range(GROUPS).flatMap((group) =>
    range(15).map((slot) => ({
      ...{
        id: `${group}-${slot}`,
        kind: 'lesson',
        ownerId: null,
        title: '',
        value: '1',
        extra: false,
        displaces: null,
      },
      ...{
        date: addDays(MONDAY, slot % 5),
        period: 2 * Math.floor(slot / 5),
        length: 2,
        subjectId: `s${slot}`,
      },
      ...{ groupIds: [`g${group}`], teacherIds: [`t${(group + slot) % GROUPS}`], roomIds: [`r${group}`] },
    })),
  );
  return model.evolve(state, lessons.map(bookings.Added.of));
}

function processorMs(work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return { ms: rounded((user + system) / 1000), result };
}

export default function benchmark() {
  let [state, ids] = [college(), 0];
  const context = { now: `${MONDAY}T06:00:00Z`, newId: () => `id${++ids}` };
  const [table, figures] = [[], {}];
  /** The median of some runs, each of which returns how many things it has made or counted. */
  function measure(name, what, runs) {
    const all = runs.map(processorMs);
    figures[name] = percentile(
      all.map(({ ms }) => ms),
      0.5,
    );
    table.push({ what, runs: runs.length, each: all.at(-1).result, ms: figures[name] });
  }
  const run = (command, input) => () => {
    const decided = model.decide(state, command, input, context);
    state = decided.state;
    return `${decided.events.length} events`;
  };
  const year = { from: MONDAY, to: addDays(MONDAY, 7 * WEEKS - 1) };
  const report = (count) => [() => `${toTheEnd(count(state, year, MONDAY)).rows.length} rows`];
  const lesson = (at) => ({ subjectId: 's0', groupIds: [`g${at}`], teacherIds: [`t${at}`], date: MONDAY });
  const week = { from: MONDAY, to: addDays(MONDAY, 6) };
  const series = { unit: 'week', count: WEEKS };

  measure(
    'copyWeekMs',
    'Copy a week',
    range(WEEKS - 1, 1).map((at) => run(copyBookings, { which: week, days: 7 * at })),
  );
  figures.bookings = allBookings(state).length;
  measure(
    'bookOneMs',
    'Book a lesson',
    range(15).map((at) => run(book, { ...lesson(at), period: 6 })),
  );
  measure(
    'bookSeriesMs',
    'Book a weekly series',
    range(3).map((at) => run(book, { ...lesson(at), period: 7, series })),
  );
  measure(
    'moveOneMs',
    'Move a lesson',
    range(15, 20).map((at) =>
      run(moveBookings, {
        which: { picks: [{ id: `${at}-0`, date: MONDAY, period: 0 }] },
        days: 0,
        periods: 6,
      }),
    ),
  );
  measure('moveGroupYearMs', "Move a group's year", [
    run(moveBookings, { which: { ...year, groupId: 'g50' }, days: 7 }),
  ]);
  measure('hoursYearMs', "A year's hours by teacher", report(lecturersReport));
  measure('targetsYearMs', "A year's target and actual", report(subjectsReport));
  measure('occupancyYearMs', "A year's occupancy", report(occupancyReport));
  context.now = '2027-06-01T06:00:00Z';
  measure(
    'closeMonthMs',
    'Close a month that nobody has looked at',
    monthsFrom('2026-10', '2026-12').map((month) => run(closeMonth, month)),
  );
  measure('payMonthMs', "A month's pay, correcting three", [
    () => `${toTheEnd(payStatementsOf(state, '2027-01')).length} statements`,
  ]);
  return { table, figures };
}
