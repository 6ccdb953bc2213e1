import { IconWriting } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const examsPages: Page[] = [
  {
    path: 'exams',
    title: text('Exams', 'Prüfungen'),
    icon: IconWriting,
    group: 'planning',
    needs: 'exams.read',
    Component: lazy(() => import('./ExamsPage')),
    actions: [
      ['tab=calendar', text('Exam calendar', 'Klausurenkalender')],
      ['tab=invigilation', text('Invigilation', 'Prüfungsaufsicht')],
      ['tab=seasons', text('Exam seasons', 'Prüfungsphasen')],
      ['tab=rules', text('Exam limits and extra time', 'Prüfungsregeln und Zeitzuschlag')],
    ],
  },
];
