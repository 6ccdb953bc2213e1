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
    actions: [
      ['', text('Invite someone, or change their role', 'Jemanden einladen oder die Rolle ändern')],
      ['', text('Reset a password', 'Passwort zurücksetzen')],
      ['', text('Create or revoke a token', 'Token anlegen oder widerrufen')],
      ['', text('Departments and room rights', 'Fachbereiche und Raumrechte')],
    ],
  },
];
