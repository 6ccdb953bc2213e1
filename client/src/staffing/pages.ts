import { IconUsersGroup } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const staffingPages: Page[] = [
  {
    path: 'staffing',
    title: text('Staffing', 'Lehrereinsatz'),
    icon: IconUsersGroup,
    group: 'planning',
    needs: 'staffing.read',
    Component: lazy(() => import('./StaffingPage')),
    actions: [
      ['tab=curriculum', text('Curriculum', 'Stundentafel')],
      ['tab=accounts', text('Teaching loads', 'Deputate')],
      ['tab=automatic', text('Staff open courses', 'Offenen Unterricht besetzen')],
      ['tab=exchanges', text('Exchange teachers', 'Lehrkräfte tauschen')],
      ['tab=setUp', text('Reductions and additions', 'Ermäßigungen und Zuschläge')],
      ['tab=setUp&list=partTime', text('Part time', 'Teilzeit')],
      ['tab=setUp&list=wishes', text('Teachers’ wishes for classes and subjects', 'Einsatzwünsche')],
      ['tab=setUp&list=levels', text('Qualifications', 'Lehrbefähigungen')],
      ['tab=setUp&list=terms', text('Terms of teaching loads', 'Abschnitte der Deputate')],
    ],
    shows: { teacher: (id) => `tab=accounts&of=${id}` },
  },
];
