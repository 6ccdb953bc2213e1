import { IconListCheck } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const optionsPages: Page[] = [
  {
    path: 'options',
    title: text('Pupils’ options', 'Kurswahl'),
    icon: IconListCheck,
    group: 'planning',
    needs: 'options.edit',
    Component: lazy(() => import('./OptionsPage')),
    actions: [
      ['tab=pupils', text('Pupils and their choices', 'Lernende und ihre Wahlen')],
      ['tab=rules', text('Rules on choices', 'Wahlregeln')],
      ['tab=courses', text('Option courses', 'Wahlkurse')],
      ['tab=board', text('Block the options', 'Kurse blocken')],
      ['tab=seats', text('Put a pupil into a course', 'Lernende einem Kurs zuteilen')],
      ['tab=unmet', text('Who must choose again', 'Wer umwählen muss')],
      ['tab=timetable', text('A pupil’s timetable', 'Stundenplan einzelner Lernender')],
      ['tab=bands', text('Arrange bands in rows', 'Bänder in Zeilen ordnen')],
    ],
  },
];
