// A college of 100 groups with no weekly timetable: one week of 1,500 double lessons, copied to 30 weeks.
// Figures are processor time.
import { book, copyBookings, moveBookings } from '../dist/college/domain/calendar/commands.js';
import { lecturersReport } from '../dist/college/domain/reports/lecturers.js';
import { occupancyReport } from '../dist/college/domain/reports/occupancy.js';
import { subjectsReport } from '../dist/college/domain/reports/subjects.js';
import { bookings } from '../dist/bookings/domain/events.js';
import { range } from '../dist/events/domain/collections.js';
import { personal } from '../dist/events/domain/personal.js';
import { model } from '../dist/model.js';
import { evenPeriods } from '../dist/school/domain/bells.js';
import { addDays } from '../dist/school/domain/dates.js';
import { rounded } from './support/measure.js';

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

export default function benchmark() {
  let [state, ids] = [college(), 0];
  const context = { now: `${MONDAY}T06:00:00Z`, newId: () => `id${++ids}` };
  const run = (command, input) => void (state = model.decide(state, command, input, context).state);
  const ms = (work) => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return rounded((user + system) / 1000);
  };
  const year = { from: MONDAY, to: addDays(MONDAY, 7 * WEEKS - 1) };
  const report = (count) => ms(() => [...count(state, year, MONDAY)]);
  const copies = range(WEEKS - 1, 1).map((week) =>
    ms(() => run(copyBookings, { which: { from: MONDAY, to: addDays(MONDAY, 6) }, days: 7 * week })),
  );
  const lesson = { subjectId: 's0', groupIds: ['g0'], teacherIds: ['t0'], roomIds: ['r0'], date: MONDAY };
  const figures = {
    bookings: state.bookings.size,
    copyWeekMs: copies.at(-1),
    bookOneMs: ms(() => run(book, { ...lesson, period: 6 })),
    bookSeriesMs: ms(() => run(book, { ...lesson, period: 7, series: { unit: 'week', count: WEEKS } })),
    moveGroupYearMs: ms(() =>
      run(moveBookings, { which: { ...year, groupId: 'g1' }, days: 7, keepWhatFits: true }),
    ),
    payYearMs: report(lecturersReport),
    targetsYearMs: report(subjectsReport),
    occupancyYearMs: report(occupancyReport),
  };
  return { table: [figures], figures };
}
