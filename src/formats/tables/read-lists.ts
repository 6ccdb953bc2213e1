import { unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import { GROUP_KINDS } from '../../school/domain/school.js';
import { requireGridWithinLimits } from '../domain/limits.js';
import { loosely } from '../domain/school-file.js';
import { gridOfBells } from '../input/bells.js';
import type { Draft } from '../input/draft.js';
import { faultAt } from '../input/place.js';
import type { Row, Value } from '../input/row.js';
import { numberIn } from '../input/spellings.js';
import type { Mapped } from './mapping.js';

interface Codes {
  has(code: string): boolean;
  mention(code: string, options: { caseless: boolean }): Id;
}

/** The items in a cell. Semicolons separate them, or else commas. */
export const itemsIn = (value: Value): Value[] => value.list(value.written.includes(';') ? ';' : /[,~]/);

export const idsIn = (list: Codes, value: Value): Id[] =>
  unique(
    (list.has(value.written) ? [value] : itemsIn(value)).map(({ name }) =>
      list.mention(name, { caseless: true }),
    ),
  );

/** Each row with its code. Of rows that repeat a code, the later completes the earlier. */
function coded(rows: Row[], codeOf: (row: Row) => Value, draft: Draft): [Row, string][] {
  const seen = new Map<string, number>();
  return rows.map((row) => {
    const { code } = codeOf(row);
    const line = seen.get(code);
    if (line)
      draft.dialogue.warn(
        text(`${code} is also in line ${line}.`, `${code} steht schon in Zeile ${line}.`),
        row,
        'twice',
      );
    seen.set(code, row.line);
    return [row, code];
  });
}

export function readSubjects({ rows, cell }: Mapped<'subjects'>, draft: Draft): void {
  for (const [row, code] of coded(rows, (each) => cell(each, 'code'), draft))
    draft.subjects.define(code, { name: cell(row, 'name').filled?.name });
}

export function readRooms({ rows, cell }: Mapped<'rooms'>, draft: Draft): void {
  for (const [row, code] of coded(rows, (each) => cell(each, 'code'), draft)) {
    const building = cell(row, 'building').filled;
    draft.rooms.define(code, {
      name: cell(row, 'name').filled?.name,
      capacity: cell(row, 'capacity').filled?.integer(0, 1e6),
      buildingId: building && draft.buildings.mention(building.name, { caseless: true }),
      type: cell(row, 'type').filled?.name,
    });
  }
}

export function readTeachers({ rows, cell }: Mapped<'teachers'>, draft: Draft): void {
  for (const [row, code] of coded(rows, (each) => cell(each, 'code'), draft)) {
    const name =
      `${cell(row, 'firstName').name} ${cell(row, 'surname').name || cell(row, 'name').name}`.trim();
    const subjects = cell(row, 'subjects').filled;
    draft.teachers.define(code, {
      name: name || undefined,
      email: draft.email(cell(row, 'email')),
      subjectIds: subjects && idsIn(draft.subjects, subjects),
    });
  }
}

export function readClasses({ rows, cell }: Mapped<'classes'>, draft: Draft): void {
  const all = coded(rows, (each) => cell(each, 'code'), draft);
  for (const [, code] of all) draft.groups.define(code);
  for (const [row, code] of all) {
    const [whole, includes, kind] = [
      cell(row, 'partOf').filled,
      cell(row, 'includes').filled,
      cell(row, 'kind').filled,
    ];
    const classId = whole && draft.groups.mention(whole.name, { caseless: true });
    if (whole && loosely(whole.name) === loosely(code))
      whole.refuse(text('another class', 'eine andere Klasse'));
    const kinds = GROUP_KINDS.join(', ');
    draft.groups.define(code, {
      name: cell(row, 'name').filled?.name,
      size: cell(row, 'size').filled?.integer(0, 1e6),
      kind: kind
        ? (GROUP_KINDS.find((each) => each === loosely(kind.written)) ??
          kind.refuse(text(`one of ${kinds}`, `einer der Werte ${kinds}`)))
        : whole
          ? 'part'
          : includes && 'year',
      partOf: classId ? { classId, division: cell(row, 'division').name || '1' } : undefined,
      includes: includes && idsIn(draft.groups, includes),
    });
  }
}

export function readBells({ rows, cell }: Mapped<'bells'>, draft: Draft): void {
  const spellings = new Map<string, string>();
  const asFirstSpelled = (what: 'day' | 'period', row: Row): string => {
    const { code } = cell(row, what);
    const key = `${what} ${numberIn(code) ?? loosely(code)}`;
    if (!spellings.has(key)) spellings.set(key, code);
    return spellings.get(key)!;
  };
  const bells = rows.map((row) => ({
    day: asFirstSpelled('day', row),
    period: asFirstSpelled('period', row),
    start: cell(row, 'start').time(),
    end: cell(row, 'end').time(),
  }));
  const [days, periods] = [unique(bells.map(({ day }) => day)), unique(bells.map(({ period }) => period))];
  requireGridWithinLimits(days.length, periods.length);
  if (bells.length > 0)
    draft.grid = gridOfBells(days, periods, bells, (warning) => draft.dialogue.warn(warning));
}

export function readHolidays({ rows, cell }: Mapped<'holidays'>, draft: Draft): void {
  const date = draft.dialogue.datesLike(rows.flatMap((row) => [cell(row, 'from'), cell(row, 'to')]));
  for (const row of rows)
    draft.holiday(
      cell(row, 'name').code,
      date(cell(row, 'from')),
      date(cell(row, 'to').filled ?? cell(row, 'from')),
      row,
    );
}

export function readAbsences({ rows, cell }: Mapped<'absences'>, draft: Draft): void {
  const date = draft.dialogue.datesLike(rows.flatMap((row) => [cell(row, 'from'), cell(row, 'to')]));
  for (const row of rows) {
    const who = [
      ...idsIn(draft.teachers, cell(row, 'teacher')).map((id) => ({ type: 'teacher' as const, id })),
      ...idsIn(draft.groups, cell(row, 'class')).map((id) => ({ type: 'group' as const, id })),
      ...idsIn(draft.rooms, cell(row, 'room')).map((id) => ({ type: 'room' as const, id })),
    ];
    if (who.length === 0) {
      throw faultAt(
        row,
        text(
          'The table was read as absences, but this line names no teacher, class or room.',
          'Die Tabelle wurde als Abwesenheiten gelesen, aber diese Zeile nennt keine Lehrkraft, keine Klasse und keinen Raum.',
        ),
      );
    }
    const when = {
      from: date(cell(row, 'from')),
      to: date(cell(row, 'to').filled ?? cell(row, 'from')),
      fromPeriod: cell(row, 'fromPeriod').filled?.integer(0, 99) ?? null,
      toPeriod: cell(row, 'toPeriod').filled?.integer(0, 99) ?? null,
    };
    for (const each of who)
      draft.absence(
        { ...each, ...when, reason: cell(row, 'reason').name, note: cell(row, 'note').name },
        row,
      );
  }
}
