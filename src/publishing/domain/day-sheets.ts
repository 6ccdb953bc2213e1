import { standByOn } from '../../duties/domain/on-date.js';
import { naturally, range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Language } from '../../events/domain/text.js';
import { holidayOn, gridDayOn, weekLabelOf } from '../../school/domain/calendar.js';
import { dateText, spanText, type IsoDate } from '../../school/domain/dates.js';
import { isBreak, periodName } from '../../school/domain/grid.js';
import { teacherCode } from '../../school/domain/names.js';
import { isTeaching } from '../../substitution/domain/decision.js';
import { shownOf, type Entry } from './entry.js';
import {
  absenteesText,
  bellOn,
  columnsFor,
  headingFor,
  inOrder,
  lineOf,
  noticesOn,
  type PlanLine,
  type Reader,
} from './lines.js';
import { datesOfWeek, entriesFor } from './my-plan.js';
import { inLanes, type Cell, type Column, type GridSheet, type TableSheet } from './paper.js';
import { COLUMN_TITLES, type ColumnName, type Order } from './profiles.js';
import { publishedDay } from './published-day.js';
import type { PublishingState } from './publishing.js';
import { titleOf, type Target } from './targets.js';
import { hueOf, linesOf, periodRows, type Wording } from './timetable-sheets.js';
import { CHANGE_WORDS, NO_LESSONS, UNPUBLISHED, remarkOf } from './words.js';

const WORDS = {
  cover: text('Cover plan', 'Vertretungsplan'),
  duty: text('Duty cover sheet', 'Bereitschaftsblatt'),
  emergency: text('Emergency list', 'Notfallliste'),
  signatures: text('Signature sheet', 'Unterschriftenliste'),
  signature: text('Signature', 'Unterschrift'),
  onDuty: text('Stand-by', 'Bereitschaft'),
  substitute: text('Covered by', 'Vertreten durch'),
  checked: text('All present', 'Vollzählig'),
  week: text('Week', 'Woche'),
  time: text('Time', 'Zeit'),
  none: text('No changes', 'Keine Änderungen'),
  teacher: text('Absent', 'Abwesend'),
  class: text('Classes absent', 'Abwesende Klassen'),
  room: text('Rooms closed', 'Gesperrte Räume'),
};

const STAFF: Reader = { audience: 'staff' };

export function cellsOf(line: PlanLine, columns: readonly ColumnName[], language: Language): Cell[] {
  return columns.map((column) => {
    if (column === 'period') return line.periodName;
    if (column === 'remark') return remarkOf(line, language);
    const { now, old } = line[column];
    return { text: now, old: old ?? undefined, bold: old !== null };
  });
}

export const headsOf = (columns: readonly ColumnName[], language: Language): Column[] =>
  columns.map((column) => ({ title: COLUMN_TITLES[column][language] }));

/** A draft day's sheets show the plain timetable, and must not pass for what really happens. */
const draftMark = (state: PublishingState, date: IsoDate, language: Language): string | false =>
  publishedDay(state, date).draft && UNPUBLISHED[language];

function dayTitle(state: PublishingState, date: IsoDate, language: Language): string {
  const week = weekLabelOf(state, date);
  const parts = [
    dateText(date)[language],
    week && `${WORDS.week[language]} ${week}`,
    draftMark(state, date, language),
  ];
  return parts.filter(Boolean).join(' · ');
}

const linesFrom = (state: PublishingState, entries: Entry[], reader: Reader, order: Order): PlanLine[] =>
  entries.map((entry) => lineOf(state, entry, reader)).sort(inOrder(order));

export function coverSheet(
  state: PublishingState,
  date: IsoDate,
  {
    order,
    signature,
    language,
    ...reader
  }: Reader & { order: Order; signature: boolean; language: Language },
): TableSheet {
  const { entries, absentees, draft } = publishedDay(state, date);
  const first = ({ period: 'period', class: 'groups', teacher: 'teachers' } as const)[order];
  const columns = columnsFor(reader).sort((a, b) => Number(b === first) - Number(a === first));
  const lines = linesFrom(
    state,
    entries.filter(({ change }) => change),
    reader,
    order,
  ).filter(({ groups }) => groups.now || reader.audience === 'staff');
  const away = (['teacher', 'class', 'room'] as const).flatMap((kind) => {
    const names =
      kind === 'teacher' && reader.audience !== 'staff' ? [] : absenteesText(state, absentees, kind);
    return names.length > 0 ? [`${WORDS[kind][language]}: ${names.join(', ')}`] : [];
  });
  return {
    title: WORDS.cover[language],
    subtitle: dayTitle(state, date, language),
    notes: [
      ...away,
      ...noticesOn(state, date, reader).map((notice) => notice.text),
      ...(lines.length === 0 && !draft ? [WORDS.none[language]] : []),
    ],
    columns: [
      ...headsOf(columns, language),
      ...(signature ? [{ title: WORDS.signature[language], blank: true }] : []),
    ],
    rows: lines.map((line) => cellsOf(line, columns, language)),
  };
}

/** Its teachers who are away, or whom an exam or a decision has taken elsewhere. */
const missingFrom = ({ absentIds, planned, actual }: Entry): Id[] => [
  ...absentIds,
  ...(planned?.teacherIds.filter((id) => actual && !actual.teacherIds.includes(id)) ?? []),
];

/** For each period, who stands by or has a duty subject, beside the groups and rooms of those who are away. */
export function dutySheet(
  state: PublishingState,
  date: IsoDate,
  subjectIds: readonly Id[],
  language: Language,
): TableSheet {
  const { entries, absentees } = publishedDay(state, date);
  const [day, rota] = [gridDayOn(state, date), standByOn(state, date)];
  const isDuty = ({ planned }: Entry): boolean => subjectIds.includes(planned?.subjectId ?? '');
  const codes = (ids: Id[]): string =>
    unique(ids)
      .map((id) => teacherCode(state, id))
      .sort(naturally)
      .join(', ');
  const rows = range(state.grid.periods.length).flatMap((period): Cell[][] => {
    const now = entries.filter((entry) => entry.period === period);
    const standingBy = [...state.teacherProfiles].flatMap(([id, { standBy }]) =>
      standBy.some((slot) => slot.day === day && slot.period === period) ? [id] : [],
    );
    const isElsewhere = (id: Id): boolean =>
      absentees.some((each) => each.id === id && (each.periods?.includes(period) ?? true)) ||
      now.some((entry) => !isTeaching(entry) && entry.actual?.teacherIds.includes(id));
    const onDuty = [
      ...standingBy,
      ...rota.filter((each) => each.period === period).map(({ teacherId }) => teacherId),
      ...now.filter(isDuty).flatMap(({ actual }) => actual?.teacherIds ?? []),
    ].filter((id) => !isElsewhere(id));
    const gaps = now
      .filter((entry) => !isDuty(entry) && missingFrom(entry).length > 0)
      .map((entry) => {
        const { groups, rooms, teachers, change } = lineOf(state, entry, STAFF);
        const answer = teachers.now || (change && change !== 'open' ? CHANGE_WORDS[change][language] : '');
        return [codes(missingFrom(entry)), groups.now, rooms.now || (rooms.old ?? ''), answer];
      })
      .sort((a, b) => naturally(a[1]!, b[1]!));
    const side = [{ text: periodName(state.grid, period), bold: true }, codes(onDuty)];
    return (gaps.length > 0 ? gaps : [[]]).map((gap, index) => [...(index === 0 ? side : ['', '']), ...gap]);
  });
  return {
    title: WORDS.duty[language],
    subtitle: dayTitle(state, date, language),
    columns: [
      ...[COLUMN_TITLES.period, WORDS.onDuty, WORDS.teacher, COLUMN_TITLES.groups, COLUMN_TITLES.rooms].map(
        (title) => ({ title: title[language] }),
      ),
      { title: WORDS.substitute[language], blank: true },
    ],
    rows,
  };
}

/** Where each group really is in one period, and with whom. */
export function emergencySheet(
  state: PublishingState,
  date: IsoDate,
  period: number,
  language: Language,
): TableSheet {
  const entries = publishedDay(state, date).entries.filter((entry) => entry.period === period);
  const { start, end } = bellOn(state, date, period);
  const when = `${COLUMN_TITLES.period[language]} ${periodName(state.grid, period)} (${start}–${end})`;
  return {
    title: WORDS.emergency[language],
    subtitle: `${dayTitle(state, date, language)} · ${when}`,
    notes: entries.length === 0 ? [NO_LESSONS[language]] : [],
    columns: [
      ...headsOf(['groups', 'teachers', 'rooms', 'subject', 'remark'], language),
      { title: WORDS.checked[language], blank: true },
    ],
    rows: linesFrom(state, entries, STAFF, 'class').map((line) => [
      { text: line.groups.now, bold: true },
      line.teachers.now,
      line.rooms.now,
      line.subject.now,
      remarkOf(line, language),
    ]),
  };
}

/** A room's lessons of one day, for its teachers to sign. */
export function signatureSheet(
  state: PublishingState,
  room: Target,
  date: IsoDate,
  language: Language,
): TableSheet {
  const entries = entriesFor(state, room, date).flatMap(({ entry, attends }) => (attends ? [entry] : []));
  return {
    title: `${WORDS.signatures[language]} ${titleOf(room)}`,
    subtitle: dayTitle(state, date, language),
    columns: [
      { title: WORDS.time[language] },
      ...headsOf(['groups', 'subject', 'teachers'], language),
      { title: WORDS.signature[language], blank: true },
    ],
    rows: linesFrom(state, entries, STAFF, 'period').map(({ start, end, groups, subject, teachers }) => [
      `${start}–${end}`,
      groups.now,
      subject.now,
      teachers.now,
    ]),
  };
}

/** A target's week as it really happens. */
export function weekSheet(
  state: PublishingState,
  target: Target,
  date: IsoDate,
  wording: Wording,
): GridSheet {
  const dates = datesOfWeek(state, date);
  const { language } = wording;
  const blocks = dates.flatMap((each, column) =>
    entriesFor(state, target, each).map(({ entry, attends }) => {
      const teaching = shownOf(entry, attends);
      const audience = target.kind === 'teacher' ? 'staff' : 'pupils';
      const title = [
        isBreak(entry.period) && periodName(state.grid, entry.period),
        !teaching.subjectId && headingFor(state, { audience }, entry, teaching),
      ]
        .filter(Boolean)
        .join(' ');
      const said = [
        ...(title ? [{ text: title, bold: true }] : []),
        ...linesOf(state, teaching, target, wording),
      ];
      const lines = [
        ...said.map((line) => ({ ...line, struck: !attends })),
        ...(entry.change
          ? [{ text: remarkOf(lineOf(state, entry, { audience: 'public' }), language), bold: true }]
          : []),
      ];
      // A break has no row, so its duty stands beside the period that follows.
      const row = Math.min(Math.floor(entry.period + 0.5), state.grid.periods.length - 1);
      return { column, row, span: 1, lines, hue: hueOf(state, teaching.subjectId) };
    }),
  );
  return {
    title: titleOf(target),
    subtitle: spanText(dates[0] ?? date, dates.at(-1) ?? date)[language],
    columns: dates.map((each) =>
      [dateText(each)[language], holidayOn(state, each)?.name || draftMark(state, each, language)]
        .filter(Boolean)
        .join(' · '),
    ),
    rows: periodRows(state, wording, blocks),
    blocks: inLanes(blocks),
  };
}
