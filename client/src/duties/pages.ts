import { IconEye } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const dutiesPages: Page[] = [
  {
    path: 'duties',
    title: text('Duties', 'Aufsichten'),
    icon: IconEye,
    group: 'planning',
    needs: 'duties.read',
    Component: lazy(() => import('./DutiesPage')),
    actions: [
      ['tab=break', text('Break duty roster', 'Pausenaufsichten')],
      ['tab=stand-by', text('Stand-by rota', 'Bereitschaftsplan')],
      ['tab=places', text('Places for break duties', 'Aufsichtsorte')],
      ['tab=teachers', text('Duty wishes and exemptions', 'Aufsichtswünsche und Befreiungen')],
    ],
    shows: { teacher: (id) => `teacher=${id}` },
  },
];
