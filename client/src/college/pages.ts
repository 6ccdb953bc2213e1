import { IconReportMoney } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const collegePages: Page[] = [
  {
    path: 'reports',
    title: text('Hours and reports', 'Stunden und Berichte'),
    icon: IconReportMoney,
    group: 'planning',
    needs: 'college.read',
    Component: lazy(() => import('./ReportsPage')),
  },
];
