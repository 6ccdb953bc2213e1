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
    actions: [
      [
        '',
        text(
          'Enter an absence: mark someone absent or sick',
          'Abwesenheit eintragen: krank oder abwesend melden',
        ),
      ],
      ['dialog=plan', text('Plan the day', 'Tag planen')],
      ['dialog=week', text('Rearrange the week', 'Woche umstellen')],
      [
        'dialog=change',
        text(
          'Move, swap or cancel a lesson on one day',
          'Stunde an einem Tag verlegen, tauschen oder ausfallen lassen',
        ),
      ],
    ],
    shows: { teacher: (id) => `absent=${id}` },
  },
  {
    path: 'cover-settings',
    title: text('Cover rules', 'Vertretungsregeln'),
    icon: IconAdjustments,
    group: 'setUp',
    needs: 'cover.edit',
    Component: lazy(() => import('./settings/CoverSettingsPage')),
    actions: [
      ['tab=school', text('Form teachers, and periods that may lapse', 'Klassenleitungen und Randstunden')],
      [
        'tab=teachers',
        text('Stand-by periods and supply teachers', 'Bereitschaften und externe Vertretungskräfte'),
      ],
      ['tab=long-term', text('Long-term covers', 'Dauervertretungen')],
      ['tab=reasons', text('Reasons for absences', 'Abwesenheitsgründe')],
      ['tab=weights', text('Weights for choosing substitutes', 'Gewichte für die Wahl der Vertretung')],
    ],
  },
];
