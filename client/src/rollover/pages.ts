import { IconCalendarUp } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const rolloverPages: Page[] = [
  {
    path: 'new-year',
    title: text('New year', 'Neues Schuljahr'),
    icon: IconCalendarUp,
    group: 'planning',
    needs: 'year.advance',
    actions: [
      ['', text('Plan next year', 'Nächstes Schuljahr planen')],
      ['', text('Promote classes', 'Klassen versetzen')],
    ],
    Component: lazy(() => import('./NewYearPage')),
  },
];
