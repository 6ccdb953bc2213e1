import { createHash } from 'node:crypto';
import { range, same, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { localTime } from '../../school/domain/local-time.js';
import { isChange, publishedDayOf, type ActualOccurrence } from '../../substitution/domain/actual-day.js';
import { classIdsOf } from '../domain/classes.js';
import { firstPeriodNumber } from '../domain/grids.js';
import { datesOfCover, plainAbsences } from '../output/absences.js';
import { distinct } from '../domain/distinct.js';
import type { Export } from '../output/writer.js';
import { COVER_BITS } from './codes.js';
import { Bare, compact, gpuRow, listOf, type GpuRow } from './gpu-text.js';

/** Apps know a row by its number, so it follows from what the row is about and never shifts. */
const numberOf = (key: string): number =>
  (createHash('sha1').update(key).digest().readUInt32BE() % 2_000_000_000) + 1;

function reasonCodes({ state, options }: Export): Map<Id | null, string> {
  const reasons = [...state.absenceReasons.values()];
  const codes = distinct(reasons.map(({ name }) => name[options.language].slice(0, 8).trim()));
  return new Map(reasons.map(({ id }, at) => [id, codes[at]!]));
}

export function reasonRows(out: Export): GpuRow[] {
  const codes = reasonCodes(out);
  const used = new Set(plainAbsences(out, false).map(({ reasonId }) => reasonId));
  return [...out.state.absenceReasons.values()]
    .filter(({ id }) => used.has(id))
    .map(({ id, name }) => gpuRow(4, { 1: codes.get(id), 2: name[out.options.language] }));
}

export function absenceRows(out: Export): GpuRow[] {
  const { state } = out;
  const [codes, first] = [reasonCodes(out), firstPeriodNumber(state.grid)];
  return plainAbsences(out).flatMap(({ id, kind, whoId, from, to, fromPeriod, toPeriod, reasonId, note }) =>
    (kind === 'group' ? classIdsOf(state, [whoId!]) : [whoId!]).map((who, at) => [
      numberOf(at > 0 ? `${id}/${who}` : id),
      kind === 'teacher' ? 'L' : kind === 'group' ? 'K' : 'R',
      out.code(kind === 'teacher' ? 'teachers' : kind === 'group' ? 'groups' : 'rooms', who),
      compact(from),
      compact(to),
      (fromPeriod ?? 0) + first,
      (toPeriod ?? state.grid.periods.length - 1) + first,
      codes.get(reasonId),
      note?.details,
    ]),
  );
}

/** What the published cover plan shows: a row for each teacher of each changed period. It names no reasons. */
export function coverRows(out: Export, lessonNumbers: Map<Id, number>): GpuRow[] {
  const { state, options } = out;
  const now = localTime(options.now, state.timeZone);
  const classes = (groupIds: Id[] = []): string =>
    listOf(
      out,
      'groups',
      classIdsOf(
        state,
        groupIds.filter((id) => state.groups.has(id)),
      ),
    );
  const subject = (id: Id | null | undefined): string => (id ? out.code('subjects', id) : '');

  return datesOfCover(out).flatMap((date) =>
    publishedDayOf(state, date)
      .occurrences.filter((each) => isChange(each) && each.kind !== 'meeting')
      .flatMap((occurrence) => {
        const { key, period, courseId, planned, actual, absences, remarks, isNew } = occurrence;
        return pairsOf(occurrence).map(([outId, inId], at) => {
          const [bits, letter] = kindOf(occurrence, outId === inId);
          const counts = occurrence.decisions
            .flatMap((decision) => decision.counts)
            .filter((count) => count.period === period);
          const plus = counts.some(({ teacherId, amount }) => teacherId === inId && Number(amount) > 0);
          const absence = absences.find(({ whoId }) => whoId === outId);
          return gpuRow(22, {
            1: numberOf(`${date}/${key}/${outId ?? at}`),
            2: compact(date),
            // A duty has the period that its break comes before, as in GPU009.
            3: Math.ceil(period) + firstPeriodNumber(state.grid),
            4: absence && numberOf(absence.id),
            5: lessonNumbers.get(courseId ?? '') ?? 0,
            6: outId && out.code('teachers', outId),
            7: inId && out.code('teachers', inId),
            8: subject(planned?.subjectId),
            10: actual?.subjectId === planned?.subjectId ? null : subject(actual?.subjectId),
            12: listOf(out, 'rooms', planned?.roomIds ?? []),
            13: listOf(out, 'rooms', actual?.roomIds ?? []),
            15: classes((planned ?? actual)?.groupIds),
            17: remarks.pupils,
            18: bits | (plus ? COVER_BITS.plus : 0) | (isNew ? COVER_BITS.new : 0),
            19: classes((actual ?? planned)?.groupIds),
            20: new Bare(letter),
            21: new Bare(compact(now.date) + now.time.replace(':', '')),
          });
        });
      }),
  );
}

/** Who was to teach, and who does. */
function pairsOf({ planned, actual }: ActualOccurrence): [Id | null, Id | null][] {
  const [before, after] = [planned?.teacherIds ?? [], actual?.teacherIds ?? []];
  const [left, came] = [
    before.filter((id) => !after.includes(id)),
    after.filter((id) => !before.includes(id)),
  ];
  if (left.length + came.length > 0)
    return range(Math.max(left.length, came.length)).map((at) => [left[at] ?? null, came[at] ?? null]);
  return before.length > 0 ? unique(before).map((id) => [id, id]) : [[null, null]];
}

function kindOf(
  { kind, status, planned, actual, movedFrom, decisions }: ActualOccurrence,
  sameTeacher: boolean,
): [bits: number, letter: string] {
  if (kind === 'duty') return [COVER_BITS.duty | (actual ? 0 : COVER_BITS.cancelled), 'B'];
  if (kind === 'exam' && actual) return [0, 'E'];
  if (status === 'moved') return [COVER_BITS.movedAway, 'F'];
  if (status === 'class-absent') return [COVER_BITS.released, 'L'];
  if (!actual) return [COVER_BITS.cancelled, 'C'];
  if (movedFrom) return [COVER_BITS.movedHere, 'T'];
  if (!planned) return [COVER_BITS.special, 'A'];
  const moved = same(planned.roomIds, actual.roomIds) ? 0 : COVER_BITS.roomChange;
  if (decisions.some(({ kind }) => kind === 'mind')) return [COVER_BITS.supervised | moved, 'S'];
  return [moved, moved && sameTeacher ? 'R' : ''];
}
