import { sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { Slot } from '../../school/domain/grid.js';
import { detailsOf } from '../../school/domain/names.js';
import { roomUnavailable } from '../../timetable/domain/rules/kinds/room-unavailable.js';
import { unavailable } from '../../timetable/domain/rules/kinds/unavailable.js';
import type { Course } from '../../timetable/domain/timetable.js';
import { classIdsOf, nameInClass, sharesOf } from '../domain/classes.js';
import { untisNumberOf } from '../domain/school-file.js';
import { weeksText } from '../input/weeks.js';
import { encoded } from '../output/encoded.js';
import { LOST, numbered, type Export, type Writer } from '../output/writer.js';
import { REQUEST_WEIGHTS } from './codes.js';
import { Bare, compact, gpuRow, gpuText, listOf, timeOf, type GpuRow } from './gpu-text.js';
import { absenceRows, coverRows, reasonRows } from './write-cover.js';
import { dutyRows, examRows } from './write-supervision.js';

/** Untis's GPU files. Those that would be empty are left out, unless one is asked for by name. */
export const writeUntis: Writer = (out) => {
  const { state, options } = out;
  const bands = out.bands();
  const numbers = numbered(bands.map(([course]) => untisNumberOf(out.lessonsOf(course!)[0]!.ref)));
  const numberOf = new Map(bands.flatMap((band, at) => band.map(({ id }) => [id, numbers[at]!])));
  const classIds = classIdsOf(state, [...state.groups.keys()]);

  const files: Record<string, () => GpuRow[]> = {
    GPU001: () =>
      bands.flatMap((band, at) => band.flatMap((course) => timetableRows(out, course, numbers[at]!))),
    GPU002: () => bands.flatMap((band, at) => lessonRows(out, band, numbers[at]!)),
    GPU003: () =>
      classIds.map((id) => gpuRow(33, { 1: out.code('groups', id), 2: state.groups.get(id)!.name })),
    GPU004: () =>
      [...state.teachers.values()].map((each) =>
        gpuRow(45, {
          1: out.code('teachers', each.id),
          2: detailsOf(each).name,
          33: each.personal.details?.email,
        }),
      ),
    GPU005: () =>
      [...state.rooms.values()].map(({ id, name, capacity }) =>
        gpuRow(18, { 1: out.code('rooms', id), 2: name, 8: capacity }),
      ),
    GPU006: () =>
      [...state.subjects.values()].map(({ id, name }) =>
        gpuRow(22, { 1: out.code('subjects', id), 2: name }),
      ),
    GPU009: () => dutyRows(out),
    GPU012: () => reasonRows(out),
    GPU013: () => absenceRows(out),
    GPU014: () => coverRows(out, numberOf),
    GPU016: () => requestRows(out),
    GPU017: () => examRows(out, numberOf),
    GPU018: () =>
      [...state.holidays.values()].map(({ name, from, to }) =>
        gpuRow(5, { 1: name.slice(0, 20), 2: name, 3: compact(from), 4: compact(to) }),
      ),
  };
  if (options.file && !Object.hasOwn(files, options.file)) {
    const names = Object.keys(files).join(', ');
    throw invalid(
      'file',
      text(`The file must be one of ${names}.`, `Die Datei muss eine von diesen sein: ${names}.`),
    );
  }
  noteLosses(out);
  return (options.file ? [options.file] : Object.keys(files)).flatMap((name) => {
    const rows = files[name]!();
    return rows.length > 0 || options.file || name === 'GPU001'
      ? [encoded(out, `${name}.TXT`, gpuText(rows, options.separator ?? ','))]
      : [];
  });
};

const orNobody = <T>(all: T[]): (T | null)[] => (all.length > 0 ? all : [null]);

function timetableRows(out: Export, course: Course, number: number): GpuRow[] {
  return out.cellsOf(course).flatMap((cell) => {
    const [day, period] = timeOf(out.state.grid, cell);
    return orNobody(classIdsOf(out.state, course.groupIds)).flatMap((classId) =>
      orNobody(course.teacherIds).map((teacherId) =>
        gpuRow(9, {
          1: number,
          2: classId && out.code('groups', classId),
          3: teacherId && out.code('teachers', teacherId),
          4: out.code('subjects', course.subjectId),
          5: listOf(out, 'rooms', cell.roomIds),
          6: day,
          7: period,
        }),
      ),
    );
  });
}

/** A class's and a teacher's periods count only on their first row. */
function lessonRows(out: Export, band: Course[], number: number): GpuRow[] {
  const { state } = out;
  const counted = new Set<Id>();
  const once = (id: Id | null | undefined, periods: number): number =>
    !id || counted.has(id) ? 0 : (counted.add(id), periods);
  return band.flatMap((course) => {
    const lessons = out.lessonsOf(course);
    const periods = sum(lessons, ({ length }) => length);
    const longest = Math.max(...lessons.map(({ length }) => length));
    const doubles = lessons.filter(({ length }) => length === 2).length;
    const shares = course.groupIds.flatMap((id) => sharesOf(state).get(id)!);
    return orNobody(course.teacherIds).flatMap((teacherId) =>
      orNobody(shares).map((share) =>
        gpuRow(46, {
          1: number,
          2: periods,
          3: once(share?.classId, periods),
          4: once(teacherId, periods),
          5: share && out.code('groups', share.classId),
          6: teacherId && out.code('teachers', teacherId),
          7: out.code('subjects', course.subjectId),
          8: listOf(out, 'rooms', course.roomWishes),
          10: course.size,
          11: new Bare((periods * Number(course.value)).toFixed(5)),
          12: course.weeks.kind === 'rotation' ? weeksText(course.weeks) : null,
          24: lessons.every(({ timePinned }) => timePinned) ? 'X' : null,
          ...(longest > 2 ? { 30: longest } : doubles > 0 ? { 28: doubles, 29: doubles } : {}),
          42: share?.partId && nameInClass(state, state.groups.get(share.partId)!),
        }),
      ),
    );
  });
}

function requestRows(out: Export): GpuRow[] {
  const { state } = out;
  return [...state.rules.values()].flatMap(({ kind, whom, lessons, params, weight, enabled }) => {
    const { subjectId, ...narrower } = lessons;
    const owners = whom
      ? (whom.ids ?? [...state[whom.type].keys()]).filter((id) => !whom.except?.includes(id))
      : [subjectId].filter((id) => id !== undefined);
    const shares = whom?.type === 'groups' ? owners.flatMap((id) => sharesOf(state).get(id)!) : undefined;
    const expressible =
      [unavailable.name, roomUnavailable.name].includes(kind) &&
      Object.keys(narrower).length === 0 &&
      !whom !== !subjectId &&
      !(whom?.ids && shares?.some(({ partId }) => partId));
    if (!enabled || !expressible) {
      out.lose(Number(enabled), text('rules other than time requests', 'Regeln außer Zeitwünschen'));
      return [];
    }
    const table = whom?.type ?? 'subjects';
    const strength = weight === null ? -3 : weight > REQUEST_WEIGHTS[0]! ? -2 : -1;
    return unique(shares?.map(({ classId }) => classId) ?? owners).flatMap((id) =>
      (params['slots'] as Slot[]).map((slot): GpuRow => [
        { teachers: 'L', groups: 'K', rooms: 'R', subjects: 'F' }[table],
        out.code(table, id),
        ...timeOf(state.grid, slot),
        strength,
      ]),
    );
  });
}

function noteLosses(out: Export): void {
  const { state, courses } = out;
  const { days, weekdays, periods } = state.grid;
  out.lose(periods.length, text('bell times', 'Uhrzeiten der Stunden'));
  out.lose(
    Math.max(0, days.length - weekdays.length),
    text('days beyond the first week, folded into it', 'Tage nach der ersten Woche, in diese gefaltet'),
  );
  out.lose(courses.filter(({ weeks }) => weeks.kind === 'set').length, LOST.weekSets);
  const parts = [...sharesOf(state).values()].filter((shares) => shares.some(({ partId }) => partId));
  out.lose(parts.length, text('which parts of classes overlap', 'welche Klassenteile sich überschneiden'));
  out.lose(
    [...state.groups.values()].filter(({ size }) => size).length,
    text('sizes of groups', 'Gruppengrößen'),
  );
}
