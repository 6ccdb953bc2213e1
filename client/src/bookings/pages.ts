import { IconCalendarEvent } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const bookingsPages: Page[] = [
  {
    path: 'bookings',
    title: text('Bookings', 'Einzeltermine'),
    icon: IconCalendarEvent,
    group: 'planning',
    needs: 'bookings.read',
    Component: lazy(() => import('./BookingsPage')),
    actions: [
      ['tab=calendar&view=group', text('Book a lesson or a series', 'Unterricht oder Serie buchen')],
      ['tab=calendar', text('Copy or move weeks', 'Wochen kopieren oder verschieben')],
      ['tab=calendar&view=room', text('Book a room', 'Raum buchen')],
      ['tab=search', text('Search and replace in bookings', 'In Terminen suchen und ersetzen')],
      [
        'tab=clashes',
        text('Bookings that clash with the timetable', 'Termine, die mit dem Stundenplan kollidieren'),
      ],
      ['tab=presence', text('Presence and semesters', 'Anwesenheit und Semester')],
    ],
    shows: {
      teacher: (id) => `view=teacher&id=${id}`,
      group: (id) => `view=group&id=${id}`,
      room: (id) => `view=room&id=${id}`,
    },
  },
];
