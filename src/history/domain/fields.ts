import { same } from '../../events/domain/collections.js';
import { isPersonal } from '../../events/domain/personal.js';
import { listed, text, type Language, type Text } from '../../events/domain/text.js';
import { NAMELESS } from '../../school/domain/names.js';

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
  const fields = Object.entries(value).map(([field, part]) => `${labelOf(field, language)} ${of(part)}`);
  return fields.join(', ').slice(0, LONGEST) || '–';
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
      before: valueText(state, old[field], language),
      after: valueText(state, now[field], language),
    }));
}
