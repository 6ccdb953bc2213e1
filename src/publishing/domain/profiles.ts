import type { Id } from '../../events/domain/event.js';
import { asIs, text, type Text } from '../../events/domain/text.js';
import type { PageStyle } from './paper.js';

/** Each may read all that those before it may. */
export const AUDIENCES = ['public', 'pupils', 'staff'] as const;
export type Audience = (typeof AUDIENCES)[number];

export const mayRead = (reader: Audience, meantFor: Audience): boolean =>
  AUDIENCES.indexOf(reader) >= AUDIENCES.indexOf(meantFor);

export const COLUMNS = ['period', 'groups', 'subject', 'teachers', 'rooms', 'remark'] as const;
export type ColumnName = (typeof COLUMNS)[number];

export const COLUMN_TITLES: Record<ColumnName, Text> = {
  period: text('Period', 'Std.'),
  groups: text('Class', 'Klasse'),
  subject: text('Subject', 'Fach'),
  teachers: text('Teacher', 'Lehrkraft'),
  rooms: text('Room', 'Raum'),
  remark: text('Remark', 'Bemerkung'),
};

export const LAYOUTS = ['changes', 'now'] as const;
export const ORDERS = ['period', 'class', 'teacher'] as const;
export type Order = (typeof ORDERS)[number];

export interface DisplayProfile {
  id: Id;
  name: string;
  audience: Audience;
  /** `now` shows who is teaching where. */
  layout: (typeof LAYOUTS)[number];
  columns: ColumnName[];
  /** Empty for all classes. */
  groupIds: Id[];
  /** How many school days, starting with today. */
  days: number;
  order: Order;
  /** Whether it lists absent teachers. Absent classes and closed rooms are always listed. */
  absentees: boolean;
  dropElapsed: boolean;
  /** Shows the days in turn, instead of side by side. */
  alternate: boolean;
  /** How long a page stays. */
  seconds: number;
}

const STAFF: DisplayProfile = {
  id: 'staff',
  name: '',
  audience: 'staff',
  layout: 'changes',
  columns: [...COLUMNS],
  groupIds: [],
  days: 2,
  order: 'period',
  absentees: true,
  dropElapsed: true,
  alternate: false,
  seconds: 10,
};

const PUPILS: DisplayProfile = {
  ...STAFF,
  id: 'pupils',
  audience: 'pupils',
  columns: ['groups', 'period', 'subject', 'teachers', 'rooms', 'remark'],
  order: 'class',
  absentees: false,
};

/** Every school has these. Saving a profile under one of their ids changes it for that school. */
export const STANDARD_PROFILES = {
  staff: STAFF,
  pupils: PUPILS,
  now: { ...STAFF, id: 'now', layout: 'now', order: 'class' },
  public: { ...PUPILS, id: 'public', audience: 'public' },
} satisfies Record<string, DisplayProfile>;

const STANDARD_NAMES: Record<string, Text> = {
  staff: text('Staff room', 'Lehrerzimmer'),
  pupils: text('Pupils', 'Schülerplan'),
  now: text('Who is where', 'Wer ist wo'),
  public: text('Public view', 'Öffentliche Ansicht'),
};

export const profileName = ({ id, name }: Pick<DisplayProfile, 'id' | 'name'>): Text =>
  name ? asIs(name) : (STANDARD_NAMES[id] ?? asIs(id));

export const standardProfile = (id: Id): DisplayProfile | undefined =>
  Object.values(STANDARD_PROFILES).find((profile) => profile.id === id);

export const displayProfilesOf = (saved: ReadonlyMap<Id, DisplayProfile>): Map<Id, DisplayProfile> =>
  new Map([...Object.entries(STANDARD_PROFILES), ...saved]);

export const FIELDS = ['subject', 'groups', 'teachers', 'rooms', 'times'] as const;
export type FieldName = (typeof FIELDS)[number];

export interface PrintProfile extends Required<Pick<PageStyle, 'orientation' | 'size' | 'colour'>> {
  id: Id;
  name: string;
  /** What a timetable says about each lesson. */
  fields: FieldName[];
  /** Names of subjects and teachers, instead of their codes. */
  fullNames: boolean;
  logoId: Id | null;
}

export const PLAIN_PRINT: Omit<PrintProfile, 'id' | 'name'> = {
  orientation: 'landscape',
  size: 'A4',
  colour: true,
  fields: [...FIELDS],
  fullNames: false,
  logoId: null,
};
