import { IconAdjustments, IconCalendarUser } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const substitutionPages: Page[] = [
  {
    path: 'cover',
    title: text('Cover', 'Vertretung'),
    icon: IconCalendarUser,
    group: 'daily',
    needs: 'cover.read',
    Component: lazy(() => import('./CoverPage')),
    actions: [['', text('Mark someone absent', 'Abwesenheit eintragen')]],
  },
  {
    path: 'cover-settings',
    title: text('Cover rules', 'Vertretungsregeln'),
    icon: IconAdjustments,
    group: 'setUp',
    needs: 'cover.edit',
    Component: lazy(() => import('./settings/CoverSettingsPage')),
  },
];
