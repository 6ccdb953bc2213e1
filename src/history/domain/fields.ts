import { same } from '../../events/domain/collections.js';
import { isPersonal } from '../../events/domain/personal.js';
import { listed, text, type Language, type Text } from '../../events/domain/text.js';
import { dateText, isIsoDate } from '../../school/domain/dates.js';
import { dayName, periodName } from '../../school/domain/grid.js';
import { NAMELESS } from '../../school/domain/names.js';
import type { SchoolState } from '../../school/domain/school.js';

const LONGEST = 80;

const LABELS: Record<string, Text> = {
  code: text('code', 'Kürzel'),
  name: text('name', 'Name'),
  subjectId: text('subject', 'Fach'),
  subjectIds: text('subjects', 'Fächer'),
  teacherIds: text('teachers', 'Lehrkräfte'),
  observerIds: text('observers', 'Hospitierende'),
  groupIds: text('groups', 'Gruppen'),
  roomWishes: text('room wishes', 'Raumwünsche'),
  roomType: text('room type', 'Raumart'),
  buildingId: text('building', 'Gebäude'),
  capacity: text('capacity', 'Plätze'),
  size: text('pupils', 'Schülerzahl'),
  includes: text('includes', 'umfasst'),
  partOf: text('part of', 'Teil von'),
  kind: text('kind', 'Art'),
  type: text('type', 'Art'),
  tags: text('tags', 'Merkmale'),
  weeks: text('weeks', 'Wochen'),
  value: text('value', 'Wert'),
  length: text('length', 'Länge'),
  position: text('position', 'Position'),
  weight: text('weight', 'Gewicht'),
  enabled: text('in use', 'aktiv'),
  params: text('settings', 'Einstellungen'),
  whom: text('applies to', 'gilt für'),
  lessons: text('lessons', 'Stunden'),
  published: text('published', 'veröffentlicht'),
  roomIds: text('rooms', 'Räume'),
  needs: text('times', 'Zeiten'),
  pinned: text('pinned', 'fixiert'),
  wishes: text('wishes', 'Wünsche'),
  mostPerDay: text('most a day', 'höchstens am Tag'),
  mostPerWeek: text('most a week', 'höchstens je Woche'),
  from: text('from', 'von'),
  to: text('to', 'bis'),
  until: text('until', 'bis'),
  otherSplits: text('other splits', 'andere Aufteilungen'),
  lengths: text('lengths', 'Längen'),
  teacherPool: text('teacher pool', 'Lehrkräfte-Pool'),
  poolByLesson: text('pool by lesson', 'Pool je Stunde'),
  anyWeek: text('any week', 'Woche frei'),
  level: text('year', 'Jahrgang'),
  track: text('track', 'Zweig'),
  split: text('periods', 'Stunden'),
  periods: text('periods', 'Stunden'),
  amount: text('amount', 'Betrag'),
  why: text('reason', 'Grund'),
  locked: text('locked', 'gesperrt'),
  lowest: text('from year', 'ab Jahrgang'),
  highest: text('up to year', 'bis Jahrgang'),
  years: text('years', 'Jahre'),
  rotationYears: text('new teacher after years', 'Wechsel nach Jahren'),
  formerTeacherIds: text('teachers last year', 'Lehrkräfte im Vorjahr'),
  carries: text('takes over balances', 'übernimmt Salden'),
  teacherId: text('teacher', 'Lehrkraft'),
  classId: text('class', 'Klasse'),
  termId: text('term', 'Abschnitt'),
  title: text('title', 'Titel'),
  date: text('date', 'Datum'),
  start: text('start', 'Beginn'),
  period: text('period', 'Stunde'),
  day: text('day', 'Tag'),
  rooms: text('rooms', 'Räume'),
  roomId: text('room', 'Raum'),
  pupilIds: text('pupils', 'Schüler'),
  minutes: text('minutes', 'Minuten'),
  seats: text('seats', 'Plätze'),
  blockId: text('block', 'Block'),
  seasonId: text('season', 'Prüfungsphase'),
};

const labelOf = (field: string, language: Language): string =>
  LABELS[field]?.[language] ??
  field.replace(/Ids?$/, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

interface Named {
  code?: string;
  name?: string;
  personal?: { details: Named | null };
}

/** What people call the record with this id, in whichever of the state's tables it is. */
function nameOfId(state: object, id: string): string | undefined {
  for (const table of Object.values(state)) {
    const record = table instanceof Map ? (table.get(id) as Named | undefined) : undefined;
    const name = record?.personal
      ? (record.personal.details?.code ?? NAMELESS)
      : (record?.code ?? record?.name);
    if (name) return name;
  }
  return undefined;
}

function valueText(state: object, value: unknown, language: Language): string {
  const of = (part: unknown): string => valueText(state, part, language);
  if (typeof value === 'boolean') return (value ? text('yes', 'ja') : text('no', 'nein'))[language];
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string' && value) return nameOfId(state, value) ?? value;
  if (typeof value !== 'object' || value === null) return '–';
  if (isPersonal(value)) return value.details === null ? NAMELESS : of(value.details);
  if (Array.isArray(value)) return listed(value.map(of), 6) || '–';
  const fields = Object.entries(value).map(
    ([field, part]) => `${labelOf(field, language)} ${fieldText(state, field, part, language)}`,
  );
  return fields.join(', ').slice(0, LONGEST) || '–';
}

/** Periods and days are stored from 0, and told by their names. */
function fieldText(state: object, field: string, value: unknown, language: Language): string {
  const { grid } = state as Pick<SchoolState, 'grid'>;
  if (typeof value === 'number' && field === 'period') return periodName(grid, value);
  if (typeof value === 'number' && field === 'day') return dayName(grid, value);
  return isIsoDate(value) ? dateText(value)[language] : valueText(state, value, language);
}

export interface FieldChange {
  field: string;
  before: string;
  after: string;
}

/** A person's details count as fields of their record. */
const fieldsOf = (record: object): Record<string, unknown> => {
  const { personal, ...others } = record as Named;
  return { ...personal?.details, ...others };
};

/** Where two versions of a record differ, in a school's words. */
export function fieldChanges(
  state: object,
  before: object,
  after: object,
  language: Language,
): FieldChange[] {
  const [old, now] = [fieldsOf(before), fieldsOf(after)];
  return Object.keys({ ...old, ...now })
    .filter((field) => !same(old[field] ?? null, now[field] ?? null))
    .map((field) => ({
      field: labelOf(field, language),
      before: fieldText(state, field, old[field], language),
      after: fieldText(state, field, now[field], language),
    }));
}
