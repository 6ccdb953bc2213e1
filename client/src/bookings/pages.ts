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
  },
];
