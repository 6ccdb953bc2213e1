import { book } from '../college/domain/calendar/commands.js';
import { addPresence } from '../college/domain/presence.js';
import { saveReport } from '../college/domain/reports/saved.js';
import { setTarget, setTerms } from '../college/domain/terms.js';
import { sum } from '../events/domain/collections.js';
import { weekStartOf } from '../school/domain/calendar.js';
import { addDays, type IsoDate } from '../school/domain/dates.js';
import { planOf } from '../timetable/domain/plan.js';
import type { Course } from '../timetable/domain/timetable.js';
import type { Author } from './author.js';

const WEEKS = 6;

const courseIn = ({ courses }: Author['state']): Course =>
  [...courses.values()].find(({ teacherIds, groupIds }) => teacherIds[0] && groupIds[0])!;

/** One teacher is paid by the hour. */
export async function addLecturer(author: Author, from: IsoDate): Promise<void> {
  const teacherId = courseIn(author.state).teacherIds[0]!;
  const weeklyTarget = String(
    sum(planOf(author.state).byTeacher.get(teacherId) ?? [], ({ length }) => length),
  );
  await author.run('college-terms', setTerms, { teacherId, from, rate: '42.5', weeklyTarget });
}

/** A Saturday course by date, a room that is booked each week, and a saved report. */
export async function addCollege(author: Author, today: IsoDate): Promise<void> {
  const { state } = author;
  const monday = weekStartOf(state, today);
  const course = courseIn(state);
  const { subjectId, teacherIds, groupIds } = course;
  const [teacherId, roomId] = [teacherIds[0]!, [...state.rooms.keys()][0]!];
  const weekly = { series: { unit: 'week' as const, count: WEEKS }, keepWhatFits: true, roomIds: [roomId] };

  await author.run('college-target', setTarget, { subjectId, groupId: groupIds[0], hours: '160' });
  await author.run('college-presence', addPresence, {
    ...{ teacherIds: [teacherId], status: 'reluctant', weekdays: [6], periods: [4, 5, 6] },
    ...{ from: monday, to: addDays(monday, 7 * WEEKS - 1) },
  });
  await author.attempt('college-course', book, {
    ...{ ...weekly, subjectId, teacherIds, groupIds },
    ...{ type: 'Revision course', date: addDays(monday, 5), period: 1, length: 3 },
  });
  await author.attempt('college-room', book, {
    ...{ ...weekly, kind: 'booking', title: 'Chess club' },
    ...{ date: addDays(monday, 4), period: state.grid.periods.length - 1 },
  });
  await author.run('college-report', saveReport, {
    name: 'Hours by subject, four weeks',
    shared: true,
    kind: 'lessons',
    query: { span: 'weeks', weeksBefore: 3, columns: 'subject,hours' },
  });
}
