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
      ['tab=board', text('Spread modules over weeks', 'Module auf Wochen verteilen')],
      ['tab=paths', text('Study paths', 'Studienwege')],
      ['tab=paths', text('Save as .cou or .che', 'Als .cou oder .che speichern')],
      ['tab=figures', text('Congestion and car-pooling', 'Andrang und Fahrgemeinschaften')],
    ],
  },
];
