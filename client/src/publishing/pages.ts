import { IconCalendarWeek, IconDeviceTv, IconMail, IconPrinter } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';
import { PRINTABLES } from './print/documents';

export const publishingPages: Page[] = [
  {
    path: 'my-plan',
    title: text('My plan', 'Mein Plan'),
    icon: IconCalendarWeek,
    group: 'daily',
    needs: 'timetable.read',
    Component: lazy(() => import('./plan/MyPlanPage')),
    actions: [
      ['', text('Add a plan to my calendar', 'Plan im Kalender abonnieren')],
      ['', text('Report my absence', 'Meine Abwesenheit melden')],
    ],
  },
  {
    path: 'messages',
    title: text('Messages', 'Nachrichten'),
    icon: IconMail,
    group: 'daily',
    needs: 'publishing.manage',
    Component: lazy(() => import('./messages/MessagesPage')),
    actions: [
      [
        'tab=replies',
        text('Reported absences and confirmed covers', 'Gemeldete Abwesenheiten und bestätigte Vertretungen'),
      ],
      ['tab=mail', text('Mail changes to teachers', 'Änderungen mailen')],
      ['tab=mail', text('Mail timetables', 'Stundenpläne mailen')],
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
    actions: PRINTABLES.filter(({ needs }) => !needs).map(({ path, title }) => [`what=${path}`, title]),
  },
  {
    path: 'displays',
    title: text('Displays', 'Aushänge'),
    icon: IconDeviceTv,
    group: 'setUp',
    needs: 'publishing.manage',
    Component: lazy(() => import('./manage/DisplaysPage')),
    actions: [
      ['', text('Pair a screen', 'Bildschirm koppeln')],
      ['', text('Make a link for pupils', 'Link für Lernende erstellen')],
      ['', text('Public view', 'Öffentliche Ansicht')],
    ],
  },
];
