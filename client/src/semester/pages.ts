import { IconTimeline } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const semesterPages: Page[] = [
  {
    path: 'semester',
    title: text('Semester', 'Semester'),
    icon: IconTimeline,
    group: 'planning',
    needs: 'semester.edit',
    Component: lazy(() => import('./SemesterPage')),
    actions: [
      ['tab=board', text('Modules by week', 'Module nach Wochen')],
      ['tab=paths', text('Study paths', 'Studienwege')],
      ['tab=figures', text('Congestion and car-pooling', 'Andrang und Fahrgemeinschaften')],
    ],
  },
];
