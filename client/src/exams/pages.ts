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
      ['tab=exams', text('Set an exam or a class test', 'Prüfung, Klausur oder Klassenarbeit ansetzen')],
      ['tab=calendar', text('Exam calendar', 'Prüfungskalender')],
      [
        'tab=invigilation',
        text('Invigilation, room and seat lists', 'Prüfungsaufsicht, Raum- und Sitzlisten'),
      ],
      ['tab=seasons', text('Exam seasons', 'Prüfungsphasen')],
      ['tab=rules', text('Exam limits and extra time', 'Prüfungsregeln und Zeitzuschlag')],
    ],
  },
];
