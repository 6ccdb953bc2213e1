import { sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import type { OptionsState } from '../../options/domain/options.js';
import { spelled } from '../../options/domain/spelling.js';
import { bellOf, slotsOf } from '../../school/domain/grid.js';
import { detailsOf } from '../../school/domain/names.js';
import { classOf } from '../../school/domain/pupils.js';
import type { Course } from '../../timetable/domain/timetable.js';
import { firstPeriodNumber } from '../domain/grids.js';
import { workbookFile, type Cell } from '../domain/table-file.js';
import { tableOf } from '../domain/table-kinds.js';
import { weeksText } from '../input/weeks.js';
import { plainAbsences } from '../output/absences.js';
import { distinct } from '../domain/distinct.js';
import { LOST, type Writer } from '../output/writer.js';

function pupilRows(
  out: Parameters<Writer>[0],
): Record<'id' | 'name' | 'class' | 'groups' | 'choices', Cell>[] {
  const state: typeof out.state & Partial<Pick<OptionsState, 'choices'>> = out.state;
  return [...state.pupils.values()].flatMap((pupil) => {
    if (!pupil.personal.details) return [];
    const classId = classOf(state, pupil)?.id;
    const choices = state.choices?.get(pupil.id)?.choices ?? [];
    return {
      id: pupil.personal.details.code,
      name: pupil.personal.details.name,
      class: classId ? out.code('groups', classId) : null,
      groups: pupil.groupIds.flatMap((id) => (id === classId ? [] : out.code('groups', id))).join('; '),
      choices: choices
        .map((each) => spelled(out.code('subjects', each.subjectId), each, out.options.language))
        .join('; '),
    };
  });
}

/** One workbook with a sheet for each kind of table. */
export const writeWorkbook: Writer = async (out) => {
  const { state } = out;
  const { grid } = state;
  const { language } = out.options;
  const codes = (table: 'teachers' | 'subjects' | 'rooms' | 'groups', ids: Id[]): string =>
    ids.map((id) => out.code(table, id)).join('; ');
  const [days, periods] = [
    distinct(grid.days.map(({ name }) => name)),
    distinct(grid.periods.map(({ name }) => name)),
  ];
  const bands = out.bands().filter((band) => band.length > 1);
  const bandOf = new Map(bands.flatMap((band, at) => band.map(({ id }) => [id, `K${at + 1}`])));
  const teaching = (
    course: Course,
    at: number,
  ): Record<'number' | 'subject' | 'classes' | 'teachers' | 'weeks', Cell> => ({
    number: at + 1,
    subject: out.code('subjects', course.subjectId),
    classes: codes('groups', course.groupIds),
    teachers: codes('teachers', course.teacherIds),
    weeks: weeksText(course.weeks),
  });
  const periodNumber = (period: number | null): Cell =>
    period === null ? null : period + firstPeriodNumber(grid);

  const tables = [
    tableOf(
      'teachers',
      language,
      [...state.teachers.values()].map((each) => ({
        code: out.code('teachers', each.id),
        name: detailsOf(each).name,
        email: each.personal.details?.email,
        subjects: codes('subjects', each.subjectIds),
      })),
    ),
    tableOf(
      'classes',
      language,
      [...state.groups.values()].map(({ id, name, size, kind, partOf, includes }) => ({
        code: out.code('groups', id),
        name,
        size,
        kind,
        partOf: partOf && out.code('groups', partOf.classId),
        division: partOf?.division,
        includes: codes('groups', includes),
      })),
    ),
    tableOf(
      'rooms',
      language,
      [...state.rooms.values()].map(({ id, name, capacity, buildingId, type }) => ({
        code: out.code('rooms', id),
        name,
        capacity,
        building: buildingId && out.code('buildings', buildingId),
        type,
      })),
    ),
    tableOf(
      'subjects',
      language,
      [...state.subjects.values()].map(({ id, name }) => ({ code: out.code('subjects', id), name })),
    ),
    tableOf(
      'courses',
      language,
      out.courses.map((course, at) => ({
        ...teaching(course, at),
        periods: sum(out.lessonsOf(course), ({ length }) => length),
        split: out
          .lessonsOf(course)
          .map(({ length }) => length)
          .join('+'),
        rooms: codes('rooms', course.roomWishes),
        coupling: bandOf.get(course.id),
        value: Number(course.value),
        tags: course.tags.join('; '),
      })),
    ),
    tableOf(
      'placements',
      language,
      out.courses.flatMap((course, at) =>
        out.lessonsOf(course).flatMap(({ slot, length, roomIds, timePinned }) =>
          slot
            ? [
                {
                  ...teaching(course, at),
                  day: days[slot.day],
                  period: periods[slot.period],
                  length,
                  rooms: codes('rooms', roomIds),
                  pinned: timePinned ? 'x' : null,
                },
              ]
            : [],
        ),
      ),
    ),
    tableOf(
      'bells',
      language,
      slotsOf(grid).map((slot) => ({
        ...bellOf(grid, slot),
        day: days[slot.day],
        period: periods[slot.period],
      })),
    ),
    tableOf('holidays', language, [...state.holidays.values()]),
    tableOf(
      'absences',
      language,
      plainAbsences(out).map(({ kind, whoId, from, to, fromPeriod, toPeriod, reasonId, note }) => ({
        teacher: kind === 'teacher' ? out.code('teachers', whoId!) : null,
        class: kind === 'group' ? out.code('groups', whoId!) : null,
        room: kind === 'room' ? out.code('rooms', whoId!) : null,
        from,
        to,
        fromPeriod: periodNumber(fromPeriod),
        toPeriod: periodNumber(toPeriod),
        reason: state.absenceReasons.get(reasonId ?? '')?.name[language],
        note: note?.details,
      })),
    ),
  ];
  if (state.pupils.size > 0) tables.push(tableOf('pupils', language, pupilRows(out)));
  out.lose(state.rules.size, LOST.rules);
  out.lose(state.decisions.size, LOST.cover);
  out.lose(out.courses.filter(({ size }) => size !== null).length, text('sizes of courses', 'Kursgrößen'));
  return [await workbookFile(state.name, tables)];
};
