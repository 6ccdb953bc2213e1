import { addTo, groupBy, same } from '../../events/domain/collections.js';
import { text, type Text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import type { FileDecision } from '../domain/school-file.js';
import type { Draft } from '../input/draft.js';
import { A, type Row } from '../input/row.js';
import { COVER_BITS } from './codes.js';
import { classesIn, roomsIn, teacherIn } from './gpu-cells.js';

/** Each kind of row is told by a bit or by a letter. Of several, the first holds. */
const KINDS = [
  ['swapped', 'W'],
  ['movedAway', 'F'],
  ['movedHere', 'T'],
  ['special', 'A'],
  ['released', 'L'],
  ['cancelled', 'C'],
  ['supervised', 'S'],
  ['roomChange', 'R'],
] as const;

const EXAM = text(
  'An exam was left out here. Exams come with GPU017.',
  'Eine Prüfung wurde hier ausgelassen. Prüfungen kommen mit GPU017.',
);
const TEACHER_SWAP = text(
  'A swap of teachers was left out. Please enter it under Cover.',
  'Ein Lehrertausch wurde ausgelassen. Bitte unter Vertretung eintragen.',
);
const UNSTAFFED = text(
  'An extra lesson without a teacher was left out.',
  'Eine Zusatzstunde ohne Lehrkraft wurde ausgelassen.',
);
const ONE_END = text(
  'A move or swap whose other end is missing was left out.',
  'Eine Verlegung oder ein Tausch ohne Gegenstück wurde ausgelassen.',
);

interface Line {
  row: Row;
  kind: (typeof KINDS)[number][0] | undefined;
  decision: FileDecision;
}

/** GPU014. Moves come last, when the periods that they go to have been cleared. */
export function readCover(rows: Row[], { draft }: { draft: Draft }): void {
  const date = draft.dialogue.datesLike(rows.map((row) => row.at(2)));
  const leaveOut = (left: Row[], why: Text): void => left.forEach((row) => draft.dialogue.warn(why, row));
  const marked = groupBy(rows, (row) => [/[E~]/.exec(row.at(20).written.toUpperCase())?.[0]]);
  leaveOut(marked.get('E') ?? [], EXAM);
  leaveOut(marked.get('~') ?? [], TEACHER_SWAP);

  const lines = (marked.get(undefined) ?? []).map((row) => lineOf(draft, row, date(row.at(2, A.date))));
  const ends = (kind: Line['kind']): Line[] => lines.filter((line) => line.kind === kind);
  const inPlace = lines.filter(({ decision }) => decision.kind !== 'move');
  const unstaffed = inPlace.filter(({ decision }) => decision.kind === 'extra' && !decision.substituteId);
  leaveOut(
    unstaffed.map(({ row }) => row),
    UNSTAFFED,
  );
  const open = new Set(lines.filter(({ decision }) => decision.kind === 'move'));
  const moves = [...swapsOf(ends('swapped'), open), ...movesOf(ends('movedAway'), ends('movedHere'), open)];
  leaveOut(
    [...open].map(({ row }) => row),
    ONE_END,
  );
  for (const line of inPlace) if (!unstaffed.includes(line)) draft.decisions.push(line.decision);
  for (const move of moves) draft.decisions.push(move);
}

function lineOf(draft: Draft, row: Row, date: IsoDate): Line {
  const [bits, letter] = [row.at(18).filled?.integer(0, 2 ** 31) ?? 0, row.at(20).written.toUpperCase()];
  const kind = KINDS.find(
    ([flag, own]) => (flag !== 'swapped' && (bits & COVER_BITS[flag]) !== 0) || letter === own,
  )?.[0];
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
  if (kind === 'swapped') return decided({ kind: 'move', substituteId });
  if (kind === 'movedAway' || kind === 'movedHere') return decided({ kind: 'move' });
  if (kind === 'released' || kind === 'cancelled')
    return decided({ kind: 'cancel', absent: kind === 'cancelled' && Boolean(row.at(4).filled) });
  if (!teacherId || teacherId === substituteId || (!substituteId && kind === 'roomChange'))
    return decided({ kind: 'room' });
  return decided({ kind: kind === 'supervised' ? 'supervise' : 'cover', absent: true, substituteId });
}

/** A swap is two rows of the same classes, in each of which the other's teacher stands in. They leave `open`. */
function swapsOf(lines: Line[], open: Set<Line>): FileDecision[] {
  const waiting = new Map<string, Line[]>();
  return lines.flatMap((line) => {
    const { date, period, groupIds, teacherId, substituteId } = line.decision;
    if (!substituteId || substituteId === teacherId) return [];
    const first = waiting.get(`${groupIds.join()} ${substituteId} ${teacherId}`)?.shift();
    if (!first) {
      addTo(waiting, `${groupIds.join()} ${teacherId} ${substituteId}`, line);
      return [];
    }
    open.delete(first);
    open.delete(line);
    return [
      { ...first.decision, substituteId: null, roomIds: [], to: { date, period, swaps: true, teacherId } },
    ];
  });
}

/** A move is a row at each of its ends, with the same lesson number and teacher. Of several, one that makes a swap is taken, or else the first. They leave `open`. */
function movesOf(sources: Line[], targets: Line[], open: Set<Line>): FileDecision[] {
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
    open.delete(line);
    open.delete(target);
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
