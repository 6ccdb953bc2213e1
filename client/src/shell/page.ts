import type { Icon } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import { text, type Text } from '../../../src/events/domain/text';
import type { Permission } from './membership';

/** The parts of the menu, daily work first. */
export const PAGE_GROUPS = {
  daily: null,
  reports: text('Reports', 'Auswertung'),
  planning: text('Planning', 'Planung'),
  setUp: text('Set-up', 'Einrichtung'),
} as const;

export interface Page {
  path: string;
  title: Text;
  icon: Icon;
  group: keyof typeof PAGE_GROUPS;
  needs: Permission;
  Component: ComponentType;
  /** What the search box finds on it, each with the query that opens it. */
  actions?: [query: string, name: Text][];
  /** The query with which it shows one teacher, group or room. */
  shows?: Partial<Record<'teacher' | 'group' | 'room', (id: string, isClass: boolean) => string>>;
}
