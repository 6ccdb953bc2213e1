import { IconHistory, IconShieldLock } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const historyPages: Page[] = [
  {
    path: 'history',
    title: text('History', 'Verlauf'),
    icon: IconHistory,
    group: 'reports',
    needs: 'history.read',
    Component: lazy(() => import('./HistoryPage')),
    actions: [
      ['tab=changes', text('Who changed what', 'Wer was geändert hat')],
      ['tab=compare', text('Compare two moments or timetables', 'Zeitpunkte oder Pläne vergleichen')],
      [
        'tab=checkpoints',
        text('Set or restore a checkpoint', 'Sicherungspunkt setzen oder wiederherstellen'),
      ],
    ],
    shows: {
      teacher: (id) => `teacherId=${id}`,
      group: (id) => `groupId=${id}`,
      room: (id) => `roomId=${id}`,
    },
  },
  {
    path: 'privacy',
    title: text('Privacy', 'Datenschutz'),
    icon: IconShieldLock,
    group: 'setUp',
    needs: 'privacy.manage',
    Component: lazy(() => import('./PrivacyPage')),
    actions: [
      ['', text('Export or erase a person’s details', 'Daten einer Person exportieren oder löschen')],
      ['', text('How long absence notes are kept', 'Aufbewahrung von Notizen zu Abwesenheiten')],
    ],
  },
];
