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
      ['panel=solver', text('Start the solver', 'Automatik starten')],
      ['panel=faults', text('List the faults', 'Fehler anzeigen')],
      ['dialog=newDraft', text('New draft of the timetable', 'Neuer Entwurf des Stundenplans')],
      ['dialog=publishing', text('Publish a timetable', 'Stundenplan veröffentlichen')],
      ['show=overview', text('Timetable of the whole school', 'Stundenplan der ganzen Schule')],
      ['show=figures', text('Gaps, working days and balances', 'Hohlstunden, Arbeitstage und Salden')],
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
      ['tab=grid', text('Grid, periods and bells', 'Zeitraster, Stunden und Zeiten')],
      ['tab=year', text('School year, holidays and A/B weeks', 'Schuljahr, Ferien und A/B-Wochen')],
      ['tab=subjects', text('Subjects', 'Fächer')],
      ['tab=rooms', text('Rooms', 'Räume')],
      ['tab=teachers', text('Teachers', 'Lehrkräfte')],
      ['tab=groups', text('Classes and groups', 'Klassen und Gruppen')],
      ['tab=courses', text('Courses and couplings', 'Unterricht und Kopplungen')],
      [
        'tab=teachers&dialog=handover',
        text(
          'Hand over the courses of a teacher who leaves',
          'Unterricht übergeben, wenn eine Lehrkraft geht',
        ),
      ],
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
