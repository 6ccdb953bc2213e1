import { IconReportMoney } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const collegePages: Page[] = [
  {
    path: 'reports',
    title: text('Teaching hours', 'Lehrstunden'),
    icon: IconReportMoney,
    group: 'reports',
    needs: 'college.read',
    Component: lazy(() => import('./ReportsPage')),
    actions: [
      ['tab=lecturers', text('Hours by teacher', 'Stunden je Lehrkraft')],
      ['tab=pay', text("Lecturers' pay for a month", 'Honorare eines Monats')],
      ['tab=subjects', text('Target and actual', 'Soll und Ist')],
      ['tab=cohorts', text('Compare two cohorts', 'Zwei Jahrgänge vergleichen')],
      ['tab=occupancy', text('Occupancy', 'Belegung')],
      ['tab=lessons', text('Own report', 'Eigener Bericht')],
      ['tab=terms', text('Rates and targets', 'Sätze und Soll')],
    ],
  },
];
