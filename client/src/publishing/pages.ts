import { IconCalendarUser, IconDeviceTv, IconMail, IconPrinter } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const publishingPages: Page[] = [
  {
    path: 'my-plan',
    title: text('My plan', 'Mein Plan'),
    icon: IconCalendarUser,
    group: 'daily',
    needs: 'timetable.read',
    Component: lazy(() => import('./plan/MyPlanPage')),
  },
  {
    path: 'messages',
    title: text('Messages', 'Nachrichten'),
    icon: IconMail,
    group: 'daily',
    needs: 'publishing.manage',
    Component: lazy(() => import('./messages/MessagesPage')),
    actions: [
      ['tab=mail', text('Mail changes to teachers', 'Änderungen per E-Mail senden')],
      ['tab=notices', text('Write a notice', 'Mitteilung schreiben')],
    ],
  },
  {
    path: 'print',
    title: text('Print', 'Drucken'),
    icon: IconPrinter,
    group: 'daily',
    needs: 'timetable.read',
    Component: lazy(() => import('./print/PrintPage')),
  },
  {
    path: 'displays',
    title: text('Displays', 'Aushänge'),
    icon: IconDeviceTv,
    group: 'setUp',
    needs: 'publishing.manage',
    Component: lazy(() => import('./manage/DisplaysPage')),
  },
];
