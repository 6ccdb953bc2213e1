import { groupBy, naturally, range, sum, unique } from '../../events/domain/collections.js';
import { text, type Language, type Text } from '../../events/domain/text.js';
import { attendanceAt, sittingInstead } from '../../exams/domain/attendance.js';
import { candidatesOf, extraTimeOf } from '../../exams/domain/candidates.js';
import { examName, type ExamsState } from '../../exams/domain/exams.js';
import { bookedFor, papersOf, postsOn, roomName, type Post } from '../../exams/domain/posts.js';
import { seatingOn, type Seat } from '../../exams/domain/seating.js';
import { durationOf, sittingsOn, type Sitting } from '../../exams/domain/sittings.js';
import { dateText, spanText, type IsoDate } from '../../school/domain/dates.js';
import { periodName, type Bell } from '../../school/domain/grid.js';
import { detailsOf, teacherCode } from '../../school/domain/names.js';
import { classOf } from '../../school/domain/pupils.js';
import { publishedDayOf } from '../../substitution/domain/actual-day.js';
import { roomsInstead } from '../../substitution/domain/as-held.js';
import { bellOn } from '../domain/lines.js';
import type { Cell, Column, TableSheet } from '../domain/paper.js';
import { requirePrintable } from '../paper/printer.js';

const SEATS_ON_PAGE = 27;

const WORDS = {
  plan: text('Exams and rooms', 'Prüfungen und Räume'),
  seats: text('Seat list', 'Sitzliste'),
  invigilation: text('Invigilation plan', 'Plan der Prüfungsaufsicht'),
  byTeacher: text('Invigilation by teacher', 'Aufsichten nach Lehrkraft'),
  date: text('Date', 'Datum'),
  time: text('Time', 'Zeit'),
  period: text('Period', 'Std.'),
  exam: text('Exam', 'Prüfung'),
  room: text('Room', 'Raum'),
  pupils: text('Pupils', 'Prüflinge'),
  seat: text('Seat', 'Platz'),
  name: text('Name', 'Name'),
  class: text('Class', 'Klasse'),
  until: text('Until', 'Bis'),
  signature: text('Signature', 'Unterschrift'),
  teacher: text('Teacher', 'Lehrkraft'),
  invigilators: text('Invigilators', 'Aufsicht'),
  open: text('open', 'offen'),
  insteadOf: text('instead of', 'statt'),
  lapsed: text('lapses', 'entfällt'),
} satisfies Record<string, Text>;

type Word = keyof typeof WORDS;

const columnsOf = (words: Word[], language: Language, blank: Word[] = []): Column[] =>
  words.map((word) => ({
    title: WORDS[word][language],
    ...((word === 'pupils' || word === 'seat') && { align: 'right' }),
    ...(blank.includes(word) && { blank: true }),
  }));

const timeText = ({ start, end }: Bell): string => `${start}–${end}`;

const headOf = (word: Word, dates: IsoDate[], language: Language): { title: string; subtitle: string } => ({
  title: WORDS[word][language],
  subtitle: spanText(dates[0]!, dates.at(-1)!)[language],
});

const roomCell = (planned: string, instead: Text | null, language: Language): Cell =>
  instead ? { text: instead[language], old: planned || undefined } : planned;

/** "Room 104", "Room Hall (instead of 104)", or the exam's name if it has no room. */
function placeOf(state: ExamsState, sitting: Sitting, language: Language): string {
  const [planned, instead] = [roomName(state, sitting), sittingInstead(state, sitting, false)?.[language]];
  if (!planned && !instead) return examName(state, sitting.exam);
  const former = instead && planned ? ` (${WORDS.insteadOf[language]} ${planned})` : '';
  return `${WORDS.room[language]} ${instead ?? planned}${former}`;
}

export function roomSheets(state: ExamsState, dates: IsoDate[], language: Language): TableSheet[] {
  const rows = dates.flatMap((date) =>
    sittingsOn(state, date)
      .map((sitting) => ({ sitting, name: examName(state, sitting.exam) }))
      .sort((a, b) => a.sitting.start.localeCompare(b.sitting.start) || naturally(a.name, b.name))
      .map(({ sitting, name }) => [
        dateText(date)[language],
        timeText(durationOf(state, sitting.exam)),
        { text: name, bold: true },
        roomCell(roomName(state, sitting), sittingInstead(state, sitting, false), language),
        `${sitting.size || ''}`,
      ]),
  );
  return [
    {
      ...headOf('plan', dates, language),
      columns: columnsOf(['date', 'time', 'exam', 'room', 'pupils'], language),
      rows,
    },
  ];
}

/** Who is there according to the published cover plan, and a word for each who is lacking. */
function staffAt(state: ExamsState, post: Post, language: Language): { codes: string[]; all: string } {
  const { lapsed, presentIds, open } = attendanceAt(state, post, publishedDayOf);
  const codes = presentIds.map((teacherId) => teacherCode(state, teacherId));
  const notes = lapsed ? [WORDS.lapsed] : range(open).map(() => WORDS.open);
  return { codes, all: [...codes, ...notes.map((note) => `(${note[language]})`)].join(', ') };
}

export function seatSheets(state: ExamsState, dates: IsoDate[], language: Language): TableSheet[] {
  const all = dates.flatMap((date) => sittingsOn(state, date));
  requirePrintable(sum(all, ({ size }) => size) / SEATS_ON_PAGE);
  function rowOf({ number, sitting: { exam }, pupil }: Seat): string[] {
    const { end } = durationOf(state, exam, pupil ? extraTimeOf(state, pupil.id) : 0);
    const who = pupil ? [detailsOf(pupil).name, classOf(state, pupil)?.code ?? ''] : ['', ''];
    return [`${number}`, ...who, examName(state, exam), end, ''];
  }
  return dates.flatMap((date) =>
    seatingOn(state, date).map(({ sittings, seats }) => {
      const first = sittings[0]!;
      const longest = sittings.reduce((a, b) => (b.periods.length > a.periods.length ? b : a));
      const staff = postsOn(state, date)
        .filter((post) =>
          post.sittings.some(
            ({ exam, roomId }) => roomId === first.roomId && sittings.some((each) => each.exam === exam),
          ),
        )
        .map(
          (post) => `${bellOn(state, date, post.period).start} ${staffAt(state, post, language).all || '–'}`,
        );
      return {
        title: `${WORDS.seats[language]}: ${placeOf(state, longest, language)}`,
        subtitle: `${dateText(date)[language]}, ${first.start}`,
        notes: [
          unique(sittings.map(({ exam }) => examName(state, exam))).join(' + '),
          `${WORDS.invigilators[language]}: ${staff.join(' · ')}`,
        ],
        columns: columnsOf(
          ['seat', 'name', 'class', 'exam', 'until', 'signature'],
          language,
          seats.every(({ pupil }) => pupil) && seats[0] ? ['signature'] : ['name', 'signature'],
        ),
        // Where nothing says how many sit it, they enter themselves.
        rows: sittings.every(({ exam }) => candidatesOf(state, exam).size === 0)
          ? range(SEATS_ON_PAGE, 1).map((number) => rowOf({ number, sitting: first, pupil: null }))
          : seats.map(rowOf),
      };
    }),
  );
}

export function invigilationSheets(state: ExamsState, dates: IsoDate[], language: Language): TableSheet[] {
  const lines = dates
    .flatMap((date) => postsOn(state, date))
    .map((post) => ({
      ...staffAt(state, post, language),
      cells: [
        dateText(post.date)[language],
        periodName(state.grid, post.period),
        timeText(bellOn(state, post.date, post.period)),
        roomCell(roomName(state, post), roomsInstead(state, [bookedFor(post)], false), language),
        papersOf(state, post),
      ],
    }))
    .filter(({ all }) => all);
  const where: Word[] = ['date', 'period', 'time', 'room', 'exam'];
  return [
    {
      ...headOf('invigilation', dates, language),
      columns: columnsOf([...where, 'invigilators'], language),
      rows: lines.map(({ cells, all }) => [...cells, { text: all, bold: true }]),
    },
    {
      ...headOf('byTeacher', dates, language),
      columns: columnsOf(['teacher', ...where], language),
      rows: [...groupBy(lines, ({ codes }) => codes)]
        .sort(([a], [b]) => naturally(a, b))
        .flatMap(([code, own]) => own.map(({ cells }) => [{ text: code, bold: true }, ...cells])),
    },
  ];
}
