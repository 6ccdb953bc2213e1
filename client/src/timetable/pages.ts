import { IconDatabase, IconScale, IconTable } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const timetablePages: Page[] = [
  {
    path: 'timetable',
    title: text('Timetable', 'Stundenplan'),
    icon: IconTable,
    group: 'daily',
    needs: 'timetable.read',
    Component: lazy(() => import('./TimetablePage')),
    actions: [
      ['panel=solver', text('Run the solver', 'Automatik starten')],
      ['panel=faults', text('List the faults', 'Fehler anzeigen')],
      ['panel=notes', text('Shared notes', 'Gemeinsame Notizen')],
    ],
    shows: {
      teacher: (id) => `by=teacher&of=${id}`,
      group: (id, isClass) => `by=${isClass ? 'class' : 'group'}&of=${id}`,
      room: (id) => `by=room&of=${id}`,
    },
  },
  {
    path: 'data',
    title: text('School data', 'Stammdaten'),
    icon: IconDatabase,
    group: 'planning',
    needs: 'school.edit',
    Component: lazy(() => import('./setup/DataPage')),
    actions: [
      ['step=grid', text('Periods and bells', 'Stunden und Zeiten')],
      ['step=year', text('School year and holidays', 'Schuljahr und Ferien')],
      ['step=subjects', text('Subjects', 'Fächer')],
      ['step=rooms', text('Rooms', 'Räume')],
      ['step=teachers', text('Teachers', 'Lehrkräfte')],
      ['step=groups', text('Classes and groups', 'Klassen und Gruppen')],
      ['step=courses', text('Courses', 'Unterricht')],
    ],
  },
  {
    path: 'rules',
    title: text('Rules', 'Regeln'),
    icon: IconScale,
    group: 'planning',
    needs: 'school.edit',
    Component: lazy(() => import('./rules/RulesPage')),
    actions: [
      ['rule=new', text('New rule', 'Neue Regel')],
      ['tab=availability', text('Paint availability', 'Verfügbarkeit eintragen')],
    ],
  },
];
