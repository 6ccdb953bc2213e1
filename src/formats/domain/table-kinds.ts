import { text, type Language, type Text } from '../../events/domain/text.js';
import type { Cell, Table } from './table-file.js';

export interface Column {
  label: Text;
  required: boolean;
  /** Other headers that mean the same. */
  also: string[];
  /** For the template. */
  example: string;
  /** A table may have many such columns, as in "Choice 1" and "Choice 2". */
  repeats?: boolean;
}

export interface TableKind {
  title: Text;
  /** Words in a file's name or title that point to this kind. */
  hint: RegExp;
  columns: Record<string, Column>;
}

const column = (en: string, de: string, example: string, also = ''): Column => ({
  label: text(en, de),
  required: false,
  also: also.split('|').filter(Boolean),
  example,
});
const required = (optional: Column): Column => ({ ...optional, required: true });

const repeating = (single: Column): Column => ({ ...single, repeats: true });

const SHORT =
  'code|short|short name|abbreviation|abbr|initials|id|Kürzel|Kurzname|Kurz|Abkürzung|Kurzzeichen|Kurzbezeichnung';
const coded = (en: string, de: string, example: string, also: string): Column =>
  required(column(en, de, example, `${SHORT}|${also}`));
const name = (example: string): Column =>
  column('Name', 'Name', example, 'long name|full name|title|description|Langname|Bezeichnung|Titel');

const firstName = column('First name', 'Vorname', '', 'forename|given name');
const surname = column('Surname', 'Nachname', '', 'last name|family name|Familienname');
const PUPIL = 'pupil|pupils|student|students|learner|Schüler|Schülerin|Lernende';

const subject = column('Subject', 'Fach', 'Ma', 'subject code|course|Kurs|Fachkürzel');
const classes = column(
  'Classes',
  'Klassen',
  '5a',
  'class|group|groups|form|Klasse|Gruppe|Gruppen|Lerngruppe',
);
const teachers = column(
  'Teachers',
  'Lehrkräfte',
  'MAY',
  'teacher|staff|Lehrkraft|Lehrer|Lehrerin|Lehrperson',
);
const rooms = column('Rooms', 'Räume', '101', 'room|classroom|Raum|Fachraum|Zimmer');
const weeks = column('Weeks', 'Wochen', '', 'week|Woche|A/B|Wochentyp');
const number = column(
  'Course no.',
  'Unterrichtsnr.',
  '1',
  'no|number|lesson number|Nr|Nummer|Unterrichtsnummer',
);
const day = required(column('Day', 'Tag', 'Mo', 'weekday|Wochentag'));
const period = required(column('Period', 'Stunde', '1', 'hour|slot|Std|Lektion'));
const from = required(
  column(
    'From',
    'Von',
    '2026-12-21',
    'start|start date|first day|begin|date|Beginn|Anfang|Datum|ab|erster Tag',
  ),
);
const to = column('To', 'Bis', '2026-12-23', 'end|end date|last day|until|Ende|letzter Tag');

/** The tables that Belfry reads and writes, in the order in which they are read. */
export const TABLE_KINDS = {
  bells: {
    title: text('Bells', 'Zeitraster'),
    hint: /bell|raster|zeiten/i,
    columns: {
      day,
      period,
      start: required(column('Start', 'Beginn', '08:00', 'from|begin|von|Anfang')),
      end: required(column('End', 'Ende', '08:45', 'to|until|bis')),
    },
  },
  subjects: {
    title: text('Subjects', 'Fächer'),
    hint: /subject|f(a|ä|ae)ch/i,
    columns: { code: coded('Subject', 'Fach', 'Ma', 'subjects|Fächer'), name: name('Mathematics') },
  },
  rooms: {
    title: text('Rooms', 'Räume'),
    hint: /room|r(a|ä|ae)um/i,
    columns: {
      code: coded('Room', 'Raum', '101', 'rooms|room number|classroom|Räume|Raumnummer|Zimmer'),
      name: name(''),
      capacity: column('Capacity', 'Plätze', '30', 'seats|Kapazität|Sitzplätze'),
      building: column('Building', 'Gebäude', '', 'site|Standort|Haus'),
      type: column('Room type', 'Raumart', '', 'type|Art|Typ|Raumtyp'),
    },
  },
  teachers: {
    title: text('Teachers', 'Lehrkräfte'),
    hint: /teacher|staff|lehr|kollegium/i,
    columns: {
      code: coded('Teacher', 'Lehrkraft', 'MAY', 'teachers|Lehrer|Lehrerin|Lehrkräfte|Lehrerkürzel|Paraphe'),
      name: name('Alex May'),
      firstName,
      surname,
      email: column('E-mail', 'E-Mail', '', 'mail|email address|E-Mail-Adresse'),
      subjects: column('Subjects', 'Fächer', 'Ma; Ph', 'subject|qualifications|Fach|Lehrbefähigung|Fakultas'),
    },
  },
  classes: {
    title: text('Classes', 'Klassen'),
    hint: /class|group|klasse|gruppe/i,
    columns: {
      code: coded('Class', 'Klasse', '5a', 'classes|group|form|Klassen|Gruppe'),
      name: name(''),
      size: column('Pupils', 'Lernende', '28', 'size|students|Schüler|Schülerzahl|Größe|Anzahl|Stärke'),
      kind: column('Kind of group', 'Gruppenart', '', 'kind'),
      partOf: column('Part of', 'Teil von', ''),
      division: column('Division', 'Teilung', ''),
      includes: column('Includes', 'Enthält', ''),
    },
  },
  pupils: {
    title: text('Pupils and choices', 'Lernende und Kurswahlen'),
    hint: /pupil|student|choice|sch(u|ü|ue)ler|lernende|wahl/i,
    columns: {
      name: column('Name', 'Name', 'Ada Berg', `full name|pupil name|student name|Schülername|${PUPIL}`),
      firstName,
      surname,
      id: column(
        'Pupil ID',
        'Schüler-ID',
        'S1001',
        `id|code|student id|pupil no|student no|pupil number|student number|Schülernummer|Schülernr|Kürzel|${PUPIL}`,
      ),
      class: column('Class', 'Klasse', '11a', 'form|tutor group|year|Jahrgang|Stufe|Jahrgangsstufe'),
      groups: column('Other groups', 'Weitere Gruppen', '', 'groups|Gruppen'),
      choices: repeating(
        column(
          'Choices',
          'Kurswahl',
          'Ma+ exam; Bio; Art',
          'choice|option|options|subject|subjects|course|courses|advanced|basic|' +
            'Wahl|Wahlen|Kurswahlen|Wahlfach|Wunsch|Fach|Fächer|Kurs|Kurse|LK|GK|Leistungskurs|Grundkurs',
        ),
      ),
      subject: repeating(column('The subject in the header', 'Das Fach der Überschrift', '')),
      level: column('Level', 'Kursart', '', 'Niveau'),
      status: column('Status', 'Status', '', 'Belegung'),
    },
  },
  courses: {
    title: text('Courses', 'Unterricht'),
    hint: /course|lesson|unterricht|kurs|verteilung/i,
    columns: {
      number,
      subject: required(subject),
      classes,
      teachers,
      periods: required(
        column(
          'Periods',
          'Stunden',
          '4',
          'periods per week|hours|hours per week|lessons|Wochenstunden|WSt|Std|Stundenzahl',
        ),
      ),
      split: column('Split', 'Aufteilung', '2+1+1', 'blocks|Blöcke|Verteilung'),
      weeks,
      rooms,
      coupling: column('Coupling', 'Kopplung', '', 'band|Schiene|Leiste'),
      value: column('Value', 'Wert', '1', 'factor|Faktor'),
      tags: column('Tags', 'Merkmale', '', 'labels|Kennzeichen'),
    },
  },
  placements: {
    title: text('Timetable', 'Stundenplan'),
    hint: /timetable|placement|plan/i,
    columns: {
      number,
      subject: required(subject),
      classes,
      teachers,
      weeks,
      day,
      period,
      length: column('Length', 'Länge', '2', 'duration|Dauer'),
      rooms,
      pinned: column('Pinned', 'Fixiert', '', 'locked|fixed|gesperrt'),
    },
  },
  holidays: {
    title: text('Holidays', 'Ferien'),
    hint: /holiday|ferien|feiertag/i,
    columns: {
      name: required(
        column('Holiday', 'Ferien', 'Winter', 'name|holidays|title|Feiertag|Bezeichnung|Anlass'),
      ),
      from,
      to,
    },
  },
  absences: {
    title: text('Absences', 'Abwesenheiten'),
    hint: /absen|abwesen|fehl/i,
    columns: {
      teacher: column('Teacher', 'Lehrkraft', 'MAY', 'code|staff|Lehrer|Lehrerin|Kürzel'),
      class: column('Class', 'Klasse', '', 'group|Gruppe'),
      room: column('Room', 'Raum', ''),
      from,
      to,
      fromPeriod: column('From period', 'Von Stunde', '', 'first period|ab Stunde|erste Stunde'),
      toPeriod: column('To period', 'Bis Stunde', '', 'last period|letzte Stunde'),
      reason: column('Reason', 'Grund', '', 'Absenzgrund|Abwesenheitsgrund'),
      note: column('Note', 'Notiz', '', 'remark|comment|text|Bemerkung|Anmerkung'),
    },
  },
} satisfies Record<string, TableKind>;

export type KindName = keyof typeof TABLE_KINDS;
export type ColumnName<K extends KindName> = keyof (typeof TABLE_KINDS)[K]['columns'] & string;
export const KIND_NAMES = Object.keys(TABLE_KINDS) as KindName[];

export const columnsOf = (kind: KindName): [string, Column][] => Object.entries(TABLE_KINDS[kind].columns);

/** Columns that only files from elsewhere have. */
const READ_ONLY = ['firstName', 'surname', 'pupils.subject', 'pupils.level', 'pupils.status'];

export function tableOf<K extends KindName>(
  kind: K,
  language: Language,
  rows: Partial<Record<ColumnName<K>, Cell>>[],
): Table {
  const columns = columnsOf(kind).filter(
    ([name]) => !READ_ONLY.includes(name) && !READ_ONLY.includes(`${kind}.${name}`),
  );
  return {
    title: TABLE_KINDS[kind].title[language],
    header: columns.map(([, { label }]) => label[language]),
    rows: rows.map((row) => columns.map(([name]) => row[name as ColumnName<K>] ?? null)),
  };
}

/** An empty table of this kind, with one row as an example. */
export const templateOf = (kind: KindName, language: Language): Table =>
  tableOf(kind, language, [
    Object.fromEntries(columnsOf(kind).map(([name, { example }]) => [name, example])),
  ]);
