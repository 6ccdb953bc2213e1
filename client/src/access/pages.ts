import { IconUsers } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const accessPages: Page[] = [
  {
    path: 'access',
    title: text('Access', 'Zugänge'),
    icon: IconUsers,
    group: 'setUp',
    needs: 'access.manage',
    Component: lazy(() => import('./AccessPage')),
    actions: [['', text('Departments and room rights', 'Fachbereiche und Raumrechte')]],
  },
];
