import { naturally, range } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { bellOf, periodName, type Bell } from '../../school/domain/grid.js';
import { codeOf, teacherCode } from '../../school/domain/names.js';
import type { SchoolState } from '../../school/domain/school.js';
import { headingOf } from '../../substitution/domain/wording.js';
import type { Absentee, Entry } from './entry.js';
import { COLUMNS, mayRead, type Audience, type ColumnName, type Order } from './profiles.js';
import type { Notice, PublishingState } from './publishing.js';
import type { Teaching } from './targets.js';
import type { Remarked } from './words.js';

// Everything that is published gets its names and remarks here, and only those that its reader may see.

export interface Reader {
  audience: Audience;
  columns?: readonly ColumnName[];
}

export interface Value {
  now: string;
  /** What the timetable had instead. Null if nothing has changed. */
  old: string | null;
}

export interface PlanLine extends Bell, Remarked {
  period: number;
  periodName: string;
  groups: Value;
  subject: Value;
  teachers: Value;
  rooms: Value;
  takesPlace: boolean;
  isNew: boolean;
}

const WITHHELD: Value = { now: '', old: null };

export const columnsFor = ({ audience, columns = COLUMNS }: Reader): ColumnName[] =>
  columns.filter((column) => audience !== 'public' || column !== 'teachers');

/** A title is free text: the public reads none, and pupils only that of a duty or of something that they are in. */
export function headingFor(
  state: SchoolState,
  { audience }: Reader,
  { kind }: Entry,
  teaching: Teaching,
): string {
  const readable =
    audience === 'staff' || (audience === 'pupils' && (kind === 'duty' || teaching.groupIds.length > 0));
  return headingOf(state, readable ? teaching : { subjectId: teaching.subjectId });
}

export const bellOn = (state: SchoolState, date: IsoDate, period: number): Bell =>
  bellOf(state.grid, { day: gridDayOn(state, date) ?? -1, period }) ?? { start: '', end: '' };

/** The period that is on at a time of day; in a break, the next. Undefined once school is over. */
export const periodAt = (state: SchoolState, date: IsoDate, time: string): number | undefined =>
  range(state.grid.periods.length).find((period) => bellOn(state, date, period).end > time);

export function lineOf(state: SchoolState, entry: Entry, reader: Reader): PlanLine {
  const { planned, actual, period, otherEnd } = entry;
  const columns = columnsFor(reader);
  const value = (
    column: ColumnName,
    idsOf: (teaching: Teaching) => Id[],
    code: (id: Id) => string,
  ): Value => {
    if (!columns.includes(column)) return WITHHELD;
    const [before, after] = [planned ? idsOf(planned) : [], actual ? idsOf(actual) : []];
    const changed = after.length !== before.length || before.some((id) => !after.includes(id));
    // All of the old list is given: "A → B" would pass a teacher who merely stays for a substitute.
    return { now: after.map(code).join(', '), old: changed ? before.map(code).join(', ') : null };
  };
  const groups = value(
    'groups',
    (each) => each.groupIds,
    (id) => codeOf(state.groups, id),
  );
  // Remarks are free text and may name people, so the public gets none.
  const remarks = { public: [], pupils: [entry.pupilRemark], staff: [entry.pupilRemark, entry.staffRemark] };
  const { start, end } = bellOn(state, entry.date, period);
  return {
    period,
    periodName: periodName(state.grid, period),
    start,
    end,
    // A class looks for its own name, also where its lesson is cancelled or new.
    groups: actual && planned ? groups : { now: groups.now || (groups.old ?? ''), old: null },
    subject: value(
      'subject',
      (each) => [headingFor(state, reader, entry, each)].filter(Boolean),
      (heading) => heading,
    ),
    teachers: value(
      'teachers',
      (each) => each.teacherIds,
      (id) => teacherCode(state, id),
    ),
    rooms: value(
      'rooms',
      (each) => each.roomIds,
      (id) => codeOf(state.rooms, id),
    ),
    takesPlace: actual !== null,
    change: entry.change,
    without: entry.withoutIds.map((id) => codeOf(state.groups, id)).join(', '),
    otherEnd: otherEnd && { date: otherEnd.date, periodName: periodName(state.grid, otherEnd.period) },
    remark: columns.includes('remark') ? remarks[reader.audience].filter(Boolean).join(' · ') : '',
    isNew: entry.isNew,
  };
}

export function inOrder(order: Order): (a: PlanLine, b: PlanLine) => number {
  const teacher = ({ teachers }: PlanLine): string => teachers.now || (teachers.old ?? '');
  const first = { period: () => '', class: ({ groups }: PlanLine) => groups.now, teacher }[order];
  return (a, b) =>
    naturally(first(a), first(b)) ||
    a.period - b.period ||
    naturally(a.groups.now, b.groups.now) ||
    // What takes a period stands below what has left it.
    +a.takesPlace - +b.takesPlace ||
    naturally(teacher(a), teacher(b));
}

/** "1–3, 6". */
export function periodsText({ grid }: SchoolState, periods: readonly number[]): string {
  const starts = periods.filter((period) => !periods.includes(period - 1));
  const ends = periods.filter((period) => !periods.includes(period + 1));
  return starts
    .map(
      (start, index) =>
        periodName(grid, start) + (ends[index] === start ? '' : `–${periodName(grid, ends[index]!)}`),
    )
    .join(', ');
}

/** "MÜL", or "MÜL (1–3)" for part of the day. Never why. */
export function absenteesText(
  state: SchoolState,
  absentees: readonly Absentee[],
  kind: Absentee['kind'],
): string[] {
  return absentees
    .filter((each) => each.kind === kind)
    .map(({ id, periods }) => {
      const code =
        kind === 'teacher'
          ? teacherCode(state, id)
          : codeOf(kind === 'room' ? state.rooms : state.groups, id);
      return periods ? `${code} (${periodsText(state, periods)})` : code;
    })
    .sort(naturally);
}

export const noticesOn = (state: PublishingState, date: IsoDate, { audience }: Reader): Notice[] =>
  [...state.notices.values()].filter(
    (notice) => notice.from <= date && date <= notice.to && mayRead(audience, notice.audience),
  );
