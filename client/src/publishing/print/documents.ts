import { text, type Text } from '../../../../src/events/domain/text';
import type { Permission } from '../../shell/membership';

export type Option =
  | 'kind'
  | 'ids'
  | 'rooms'
  | 'dutySubjects'
  | 'kinds'
  | 'timetableId'
  | 'changedSince'
  | 'comparedWith'
  | 'date'
  | 'span'
  | 'period'
  | 'order'
  | 'audience'
  | 'signature';

export type Format = 'pdf' | 'html' | 'png' | 'svg' | 'zip';

export interface Printable {
  /** Its route below /print. */
  path: string;
  title: Text;
  options: Option[];
  formats: Format[];
  needs?: Permission;
  /** Its preview follows each edit. A batch is too much work for that. */
  live?: boolean;
}

const PAGES: Format[] = ['pdf', 'html'];
const GRIDS: Format[] = [...PAGES, 'png', 'svg'];
const VERSION: Option[] = ['kind', 'ids', 'timetableId', 'comparedWith', 'changedSince'];

export const PRINTABLES: Printable[] = [
  {
    path: 'cover',
    title: text('Cover plan', 'Vertretungsplan'),
    options: ['span', 'order', 'audience', 'signature'],
    live: true,
    formats: PAGES,
  },
  {
    path: 'emergency',
    title: text('Emergency list', 'Notfallliste'),
    options: ['date', 'period'],
    live: true,
    formats: PAGES,
  },
  {
    path: 'duty',
    title: text('Duty cover sheet', 'Bereitschaftsblatt'),
    options: ['span', 'dutySubjects'],
    live: true,
    formats: PAGES,
  },
  { path: 'timetables', title: text('Timetables', 'Stundenpläne'), options: VERSION, formats: GRIDS },
  {
    path: 'weeks',
    title: text('A week with its changes', 'Woche mit Änderungen'),
    options: ['kind', 'ids', 'date'],
    formats: GRIDS,
  },
  { path: 'overview', title: text('Whole-school overview', 'Gesamtplan'), options: VERSION, formats: PAGES },
  {
    path: 'signatures',
    title: text('Room signature sheets', 'Unterschriftenlisten für Räume'),
    options: ['span', 'rooms'],
    formats: PAGES,
  },
  {
    path: 'site',
    title: text('Static website', 'Statische Website'),
    options: ['timetableId', 'kinds'],
    formats: ['zip'],
    needs: 'publishing.manage',
  },
];
