import { range } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import { requireOrdered, type Draft } from '../input/draft.js';
import { A, type Row, type Value } from '../input/row.js';

const MINUTES = text('minutes', 'Die Dauer');

/** GPU009. A row without a teacher is a place that still needs one. */
export function readDuties(rows: Row[], { draft }: { draft: Draft }): void {
  for (const row of rows) {
    const weeks = row
      .at(6)
      .list('~')
      .map((week) => week.integer(0, 99));
    if (weeks.some((week, at) => at > 0 && week > weeks[at - 1]! + 1)) {
      draft.dialogue.warn(
        text(
          'This duty is only for some weeks. Belfry has it every week.',
          'Diese Aufsicht gilt nur in einigen Wochen. In Belfry gilt sie jede Woche.',
        ),
        row,
      );
    }
    const teacher = row.at(2, A.teacher).filled;
    draft.duties.push({
      place: row.at(1, text('corridor', 'Der Gang')).code,
      teacherId: teacher ? draft.teachers.mention(teacher.name) : null,
      day: row.at(3, A.weekday).integer(1, 7),
      beforePeriod: row.at(4, A.period).integer(0, MOST_PERIODS + 1),
      minutes: row.at(5, MINUTES).filled?.integer(0, 600) || null,
    });
  }
}

/** The names in each period. Only a hyphen between spaces parts two periods, since a name may have one. */
const byPeriod = ({ written }: Value): string[][] =>
  written.split(/(?<=^|\s)[-–—](?=\s|$)/).map((period) =>
    period
      .split('~')
      .map((name) => name.trim().replace(/\s+/g, ' '))
      .filter(Boolean),
  );

/** GPU017. */
export function readExams(rows: Row[], { draft }: { draft: Draft }): void {
  const date = draft.dialogue.datesLike(rows.map((row) => row.at(4)));
  for (const row of rows) {
    const [first, last] = [5, 6].map((column) => row.at(column, A.period).integer(0, MOST_PERIODS)) as [
      number,
      number,
    ];
    requireOrdered(first, last, row);
    const [teachers, rooms] = [byPeriod(row.at(10)), byPeriod(row.at(11))];
    draft.exams.push({
      title: row.at(1, A.name).name || row.at(3).name,
      date: date(row.at(4, A.date)),
      period: first,
      lessonNumbers: row
        .at(8, A.number)
        .list('~')
        .map((number) => number.integer()),
      pupils: row
        .at(9)
        .list('~')
        .map(({ name }) => name),
      periods: range(last - first + 1).map((offset) => ({
        teacherIds: (teachers[offset] ?? []).map((name) => draft.teachers.mention(name)),
        roomIds: (rooms[offset] ?? []).map((name) => draft.rooms.mention(name)),
      })),
    });
  }
}
