import { groupBy } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import { NO_SUBJECT, type Draft } from '../input/draft.js';
import { A, type Row, type Value } from '../input/row.js';
import { timeOf } from '../input/slots.js';
import { REQUEST_WEIGHTS } from './codes.js';
import { classesIn, roomsIn, teacherIn } from './gpu-cells.js';
import type { Line, UntisLessons } from './lessons.js';
import { readCover } from './read-cover.js';
import { readDuties, readExams } from './read-supervision.js';

/** One set of GPU files while it is read. */
export interface GpuSet {
  draft: Draft;
  lessons: UntisLessons;
  /** The long names of absence reasons, by their short names. */
  reasons: Map<string, string>;
}

type GpuReader = (rows: Row[], set: GpuSet) => void;

const KINDS = { L: 'teachers', K: 'groups', R: 'rooms', F: 'subjects' } as const;

function kindIn(value: Value, letters: string): (typeof KINDS)[keyof typeof KINDS] {
  const letter = value.written.toUpperCase();
  if (letter.length === 1 && letters.includes(letter)) return KINDS[letter as keyof typeof KINDS];
  return value.refuse(
    text(`one of ${[...letters].join(', ')}`, `einer der Buchstaben ${[...letters].join(', ')}`),
  );
}

const lineIn = (draft: Draft, row: Row, first: number): Line => ({
  number: row.at(1, A.number).integer(),
  classIds: classesIn(draft, row.at(first, A.class)),
  teacherId: teacherIn(draft, row.at(first + 1, A.teacher)),
  subjectId: draft.subjects.mention(row.at(first + 2, A.subject).name || NO_SUBJECT),
});

const codeIn = (row: Row): string => row.at(1, A.code).code;
const longName = (row: Row): string | undefined => row.at(2, A.name).filled?.name;
const periodIn = (value: Value): number | null => value.filled?.integer(0, 99) ?? null;
const countIn = (value: Value): number => value.filled?.integer(0, 1e6) ?? 0;

/** In the order in which they are read: lists before what refers to them. */
export const GPU_READERS: [number: string, GpuReader][] = [
  ['005', readRooms],
  ['006', readSubjects],
  ['004', readTeachers],
  ['003', readClasses],
  ['002', readLessons],
  ['001', readTimetable],
  ['016', readTimeRequests],
  ['018', readHolidays],
  ['012', readReasons],
  ['013', readAbsences],
  ['014', readCover],
  ['009', readDuties],
  ['017', readExams],
];

function readSubjects(rows: Row[], { draft }: GpuSet): void {
  for (const row of rows) draft.subjects.define(codeIn(row), { name: longName(row) });
}

function readReasons(rows: Row[], { reasons }: GpuSet): void {
  for (const row of rows) reasons.set(codeIn(row), longName(row) ?? codeIn(row));
}

function readRooms(rows: Row[], { draft }: GpuSet): void {
  for (const row of rows) {
    const capacity = countIn(row.at(8, text('capacity', 'Die Kapazität'))) || undefined;
    draft.rooms.define(codeIn(row), { name: longName(row), capacity });
  }
}

function readTeachers(rows: Row[], { draft }: GpuSet): void {
  for (const row of rows)
    draft.teachers.define(codeIn(row), {
      name: `${row.at(29).name} ${row.at(2).name}`.trim() || undefined,
      email: draft.email(row.at(33)),
    });
}

function readClasses(rows: Row[], { draft }: GpuSet): void {
  for (const row of rows) {
    const size = countIn(row.at(17, A.size)) + countIn(row.at(18, A.size)) + countIn(row.at(32, A.size));
    draft.groups.define(codeIn(row), { name: longName(row), size: size || undefined });
  }
}

function readLessons(rows: Row[], { draft, lessons }: GpuSet): void {
  const [, ...seasonal] = [
    ...groupBy(rows, (row) => [row.at(15).written + row.at(16).written]).values(),
  ].sort((a, b) => b.length - a.length);
  for (const row of seasonal.flat().filter((each) => each.at(15).filled)) {
    draft.dialogue.warn(
      text(
        'This lesson runs only for a part of the year. Belfry has it all year.',
        'Dieser Unterricht gilt nur für einen Teil des Jahres. In Belfry gilt er ganzjährig.',
      ),
      row,
    );
  }
  for (const row of rows) {
    const flags = row.at(24).written;
    const periods = flags.includes('i') ? 0 : Math.ceil(row.at(2, A.periods).number(0, 1000));
    if (periods === 0) {
      draft.dialogue.warn(
        text(
          'A lesson that is ignored or has no periods was left out.',
          'Ein ignorierter Unterricht oder einer ohne Stunden wurde ausgelassen.',
        ),
        row,
      );
    }
    const block = row.at(30, text('block size', 'Die Blockgröße')).filled?.integer(0, MOST_PERIODS) ?? 0;
    lessons.planned.push({
      ...lineIn(draft, row, 5),
      periods,
      blocks: block > 1 ? [block, Infinity] : [2, countIn(row.at(28))],
      wished: roomsIn(draft, row.at(8, A.room)),
      pupilGroup: row.at(42).name,
      weeks: row.at(45).name || row.at(12).name,
      pinned: flags.includes('X'),
    });
  }
}

function readTimetable(rows: Row[], { draft, lessons }: GpuSet): void {
  for (const row of rows) {
    const time = timeOf(row.at(6, A.weekday), row.at(7, A.period));
    lessons.placed.push({
      ...lineIn(draft, row, 2),
      cell: { ...time, roomIds: roomsIn(draft, row.at(5, A.room)) },
    });
  }
}

function readTimeRequests(rows: Row[], { draft }: GpuSet): void {
  draft.statesAvailability();
  let [wishes, vague] = [0, 0];
  for (const row of rows) {
    const kind = kindIn(row.at(1), 'LKRF');
    const strength = row.at(5, text('weight', 'Das Gewicht')).integer(-3, 3);
    if (strength > 0) wishes++;
    else if (!row.at(3).filled || !row.at(4).filled) vague++;
    else if (strength < 0) {
      const time = timeOf(row.at(3, A.weekday), row.at(4, A.period));
      draft.block(
        kind,
        draft[kind].mention(row.at(2, A.code).code),
        time,
        REQUEST_WEIGHTS[-strength - 1] ?? null,
      );
    }
  }
  draft.dialogue.leftOut(
    wishes,
    text('wishes for a time (+1 to +3)', 'positive Zeitwünsche (+1 bis +3)'),
    rows[0]!.source,
  );
  draft.dialogue.leftOut(
    vague,
    text('requests without a day or period', 'Zeitwünsche ohne Tag oder Stunde'),
    rows[0]!.source,
  );
}

function readHolidays(rows: Row[], { draft }: GpuSet): void {
  const date = draft.dialogue.datesLike(rows.flatMap((row) => [row.at(3), row.at(4)]));
  for (const row of rows) {
    const from = date(row.at(3, A.date));
    draft.holiday(longName(row) ?? codeIn(row), from, row.at(4).filled ? date(row.at(4, A.date)) : from, row);
  }
}

function readAbsences(rows: Row[], { draft, reasons }: GpuSet): void {
  const date = draft.dialogue.datesLike(rows.flatMap((row) => [row.at(4), row.at(5)]));
  for (const row of rows) {
    const kind = kindIn(row.at(2), 'LKR');
    const reason = row.at(8).name;
    const absence = {
      type: kind === 'teachers' ? 'teacher' : kind === 'groups' ? 'group' : 'room',
      id: draft[kind].mention(row.at(3, A.code).code),
      from: date(row.at(4, A.date)),
      to: date(row.at(5, A.date)),
      fromPeriod: periodIn(row.at(6, A.period)),
      toPeriod: periodIn(row.at(7, A.period)) || null,
      reason: reasons.get(reason) ?? reason,
      note: row.at(9).name,
    } as const;
    draft.absence(absence, row);
  }
}
