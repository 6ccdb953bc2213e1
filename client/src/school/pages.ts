import { IconSettings } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const schoolPages: Page[] = [
  {
    path: 'settings',
    title: text('School', 'Schule'),
    icon: IconSettings,
    group: 'setUp',
    needs: 'school.edit',
    Component: lazy(() => import('./SettingsPage')),
    actions: [['', text('Name and time zone', 'Name und Zeitzone')]],
  },
];
