import { IconChartBar, IconReportAnalytics } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const statisticsPages: Page[] = [
  {
    path: 'overtime',
    title: text('Overtime', 'Mehrarbeit'),
    icon: IconChartBar,
    group: 'reports',
    needs: 'overtime.read',
    Component: lazy(() => import('./OvertimePage')),
    actions: [
      ['tab=month', text('Close a month', 'Monat abschließen')],
      ['tab=month', text('Correct overtime, or add an entry', 'Mehrarbeit korrigieren, Buchung hinzufügen')],
      ['tab=year', text('The year in overtime, and its carry-over', 'Mehrarbeit im Jahr und ihr Übertrag')],
      ['tab=rules', text('Overtime policy, rates and part time', 'Mehrarbeitsregelung, Sätze und Teilzeit')],
    ],
    shows: { teacher: (id) => `teacher=${id}` },
  },
  {
    path: 'statistics',
    title: text('Statistics', 'Statistik'),
    icon: IconReportAnalytics,
    group: 'reports',
    needs: 'statistics.read',
    Component: lazy(() => import('./StatisticsPage')),
    actions: [
      ['tab=absences', text('Absences by reason', 'Abwesenheiten nach Grund')],
      ['tab=ministry', text('Ministry return', 'Meldung an das Ministerium')],
      [
        'tab=teaching',
        text('Taught, covered and cancelled lessons', 'Erteilte, vertretene und entfallene Stunden'),
      ],
      ['tab=counters', text('Reset the cover counters', 'Vertretungszähler zurücksetzen')],
    ],
  },
];
