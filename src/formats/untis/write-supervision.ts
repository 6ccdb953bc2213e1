import { atSameTime, dutiesIn } from '../../duties/domain/duties.js';
import { rosterOn } from '../../duties/domain/on-date.js';
import { groupBy, range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { isPlaced, shortName } from '../../exams/domain/exams.js';
import { localTime } from '../../school/domain/local-time.js';
import { detailsOf } from '../../school/domain/names.js';
import { firstPeriodNumber } from '../domain/grids.js';
import type { Export } from '../output/writer.js';
import { Bare, compact, gpuRow, listOf, timeOf, type GpuRow } from './gpu-text.js';

/** GPU009, of the roster in force or else the latest. */
export function dutyRows(out: Export): GpuRow[] {
  const { state, options } = out;
  const roster =
    rosterOn(state, localTime(options.now, state.timeZone).date) ?? [...state.rosters.values()].at(-1);
  const byPlace = groupBy(dutiesIn(state, roster?.id ?? ''), ({ placeId }) => [placeId]);
  return [...state.dutyPlaces.values()].flatMap(({ id, kind, name, needs }) => {
    const duties = byPlace.get(id) ?? [];
    if (kind !== 'break') {
      out.lose(duties.length, text('stand-by periods', 'Bereitschaftsstunden'));
      return [];
    }
    out.lose(
      duties.filter(({ weeks }) => weeks.kind !== 'every').length,
      text('weeks of duties', 'Wochen der Aufsichten'),
    );
    return needs.flatMap((need) => {
      const staff = duties
        .filter((duty) => atSameTime(duty, need))
        .map(({ teacherId }) => out.code('teachers', teacherId));
      const [weekday, period] = timeOf(state.grid, { day: need.day, period: Math.ceil(need.period) });
      return range(Math.max(need.teachers, staff.length)).map((at) =>
        gpuRow(6, { 1: name, 2: staff[at], 3: weekday, 4: period, 5: need.minutes }),
      );
    });
  });
}

/** GPU017. Untis knows who sits an exam by its lessons, so these are the courses of its groups, in its subject if it has one. */
export function examRows(out: Export, lessonNumbers: Map<Id, number>): GpuRow[] {
  const { state } = out;
  const placed = [...state.exams.values()].filter(isPlaced);
  out.lose(state.exams.size - placed.length, text('exams without a date', 'Prüfungen ohne Termin'));
  const invigilations = groupBy(state.invigilations.values(), ({ examId }) => [examId]);
  const byGroup = groupBy(out.courses, ({ groupIds }) => groupIds);
  return placed.map((exam, at) => {
    const { id, start, length, subjectId, groupIds, teacherIds } = exam;
    const courses = unique(groupIds.flatMap((groupId) => byGroup.get(groupId) ?? [])).filter(
      (course) =>
        course.groupIds.every((each) => groupIds.includes(each)) &&
        (subjectId
          ? course.subjectId === subjectId
          : course.teacherIds.some((each) => teacherIds.includes(each))),
    );
    out.lose(
      Number(courses.length === 0),
      text('classes of exams in no course', 'Klassen von Prüfungen ohne Unterricht'),
    );
    const eachPeriod = (names: (offset: number) => string): string => range(length).map(names).join(' - ');
    const watching = (offset: number): Id[] =>
      (invigilations.get(id) ?? [])
        .filter((each) => each.offset === offset)
        .map(({ teacherId }) => teacherId);
    const first = start.period + firstPeriodNumber(state.grid);
    return gpuRow(11, {
      1: shortName(state, exam),
      2: at + 1,
      4: new Bare(compact(start.date)),
      5: first,
      6: first + length - 1,
      7: listOf(out, 'subjects', unique(courses.map((course) => course.subjectId))),
      8: unique(courses.map((course) => lessonNumbers.get(course.id))).join('~'),
      9: exam.pupilIds?.map((pupilId) => detailsOf(state.pupils.get(pupilId)).code).join('~'),
      10: invigilations.has(id) ? eachPeriod((offset) => listOf(out, 'teachers', watching(offset))) : null,
      11:
        exam.rooms.length > 0
          ? eachPeriod(() =>
              listOf(
                out,
                'rooms',
                exam.rooms.map(({ roomId }) => roomId),
              ),
            )
          : null,
    });
  });
}
