import { IconMessages } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const meetingsPages: Page[] = [
  {
    path: 'meetings',
    title: text('Meetings', 'Konferenzen'),
    icon: IconMessages,
    group: 'planning',
    needs: 'meetings.edit',
    Component: lazy(() => import('./MeetingsPage')),
    actions: [
      ['tab=find', text('Find a common free time', 'Gemeinsame freie Zeit finden')],
      ['tab=councils', text('Plan class councils', 'Klassenkonferenzen planen')],
      ['tab=invitations', text('Send invitations', 'Einladungen senden')],
    ],
  },
];
