import { groupBy, same } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import type { FileDecision } from '../domain/school-file.js';
import type { Draft } from '../input/draft.js';
import { A, type Row } from '../input/row.js';
import { COVER_BITS } from './codes.js';
import { classesIn, roomsIn, teacherIn } from './gpu-cells.js';

/** Each kind of row is told by a bit or by a letter. Of several, the first holds. */
const KINDS = [
  ['movedAway', 'F'],
  ['movedHere', 'T'],
  ['special', 'A'],
  ['released', 'L'],
  ['cancelled', 'C'],
  ['supervised', 'S'],
  ['roomChange', 'R'],
] as const;

interface Line {
  row: Row;
  kind: (typeof KINDS)[number][0] | undefined;
  decision: FileDecision;
}

/** GPU014. Moves come last, when the periods that they go to have been cleared. */
export function readCover(rows: Row[], { draft }: { draft: Draft }): void {
  const date = draft.dialogue.datesLike(rows.map((row) => row.at(2)));
  const known = rows.filter((row) => !/[WE~]/i.test(row.at(20).written));
  const lines = known.map((row) => lineOf(draft, row, date(row.at(2, A.date))));
  const ends = (kind: Line['kind']): Line[] => lines.filter((line) => line.kind === kind);
  const inPlace = lines.filter(({ kind }) => kind !== 'movedAway' && kind !== 'movedHere');
  const understood = inPlace.filter(({ decision }) => decision.kind !== 'extra' || decision.substituteId);
  const moves = movesOf(ends('movedAway'), ends('movedHere'));
  for (const decision of [...understood.map((line) => line.decision), ...moves])
    draft.decisions.push(decision);
  draft.dialogue.leftOut(
    rows.length - understood.length - 2 * moves.length,
    text(
      'rows of exams, of swaps, and of moves whose other end is missing',
      'Zeilen zu Klausuren, zu Tauschen und zu Verlegungen ohne Gegenstück',
    ),
    rows[0]!.source,
  );
}

function lineOf(draft: Draft, row: Row, date: IsoDate): Line {
  const [bits, letter] = [row.at(18).filled?.integer(0, 2 ** 31) ?? 0, row.at(20).written.toUpperCase()];
  const kind = KINDS.find(([flag, own]) => (bits & COVER_BITS[flag]) !== 0 || letter === own)?.[0];
  const isDuty = (bits & COVER_BITS.duty) !== 0 || letter === 'B';
  const [teacherId, substituteId] = [
    teacherIn(draft, row.at(6, A.teacher)),
    teacherIn(draft, row.at(7, A.teacher)),
  ];
  const common = {
    date,
    period: row.at(3, A.period).integer(0, MOST_PERIODS) - (isDuty ? 0.5 : 0),
    teacherId: teacherId ?? substituteId,
    groupIds: classesIn(draft, row.at(15, A.class)),
    roomIds: row.at(13).written === row.at(12).written ? [] : roomsIn(draft, row.at(13, A.room)),
    remark: row.at(17).name,
  };
  const decided = (more: Pick<FileDecision, 'kind'> & Partial<FileDecision>): Line => ({
    row,
    kind,
    decision: { ...common, absent: false, substituteId: null, ...more },
  });
  if (kind === 'special') {
    const subject = row.at(10).filled ?? row.at(8).filled;
    return decided({
      kind: 'extra',
      substituteId,
      subjectId: subject && draft.subjects.mention(subject.name),
    });
  }
  if (kind === 'movedAway' || kind === 'movedHere') return decided({ kind: 'move' });
  if (kind === 'released' || kind === 'cancelled')
    return decided({ kind: 'cancel', absent: kind === 'cancelled' && Boolean(row.at(4).filled) });
  if (!teacherId || teacherId === substituteId || (!substituteId && kind === 'roomChange'))
    return decided({ kind: 'room' });
  return decided({ kind: kind === 'supervised' ? 'supervise' : 'cover', absent: true, substituteId });
}

/** A move is a row at each of its ends, with the same lesson number and teacher. Of several, one that makes a swap is taken, or else the first. */
function movesOf(sources: Line[], targets: Line[]): FileDecision[] {
  const keyOf = ({ row, decision }: Line): string => `${row.at(5).written} ${decision.teacherId}`;
  const arriving = groupBy(targets, (line) => [keyOf(line)]);
  const placeOf = ({ decision: { date, period, groupIds } }: Line): string =>
    `${date} ${period} ${groupIds.join()}`;
  const [left, reached] = [new Set(sources.map(placeOf)), new Set(targets.map(placeOf))];
  const refilledFirst = sources.toSorted((a, b) => +reached.has(placeOf(b)) - +reached.has(placeOf(a)));
  const moves = refilledFirst.flatMap((line) => {
    const own = arriving.get(keyOf(line)) ?? [];
    const swapping = reached.has(placeOf(line)) ? own.findIndex((each) => left.has(placeOf(each))) : 0;
    const [target] = own.splice(Math.max(0, swapping), 1);
    if (!target) return [];
    const { date, period, roomIds, remark } = target.decision;
    return [
      {
        ...line.decision,
        roomIds,
        remark: remark || line.decision.remark,
        to: { date, period, swaps: false },
      },
    ];
  });
  const leaving = groupBy(moves, ({ date, period }) => [`${date} ${period}`]);
  for (const { date, period, groupIds, to } of moves) {
    to.swaps = (leaving.get(`${to.date} ${to.period}`) ?? []).some(
      (back) => back.to.date === date && back.to.period === period && same(back.groupIds, groupIds),
    );
  }
  return moves;
}
