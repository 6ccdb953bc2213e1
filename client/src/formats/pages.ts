import { IconFileExport, IconFileImport } from '@tabler/icons-react';
import { lazy } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Page } from '../shell/page';

export const formatsPages: Page[] = [
  {
    path: 'import',
    title: text('Import', 'Import'),
    icon: IconFileImport,
    group: 'setUp',
    needs: 'school.import',
    Component: lazy(() => import('./ImportPage')),
    actions: [
      ['', text('Import from Untis, aSc, FET or Excel', 'Aus Untis, aSc, FET oder Excel importieren')],
    ],
  },
  {
    path: 'export',
    title: text('Export', 'Export'),
    icon: IconFileExport,
    group: 'setUp',
    needs: 'school.export',
    Component: lazy(() => import('./ExportPage')),
    actions: [
      ['', text('Export for Untis, aSc, FET or Excel', 'Für Untis, aSc, FET oder Excel exportieren')],
    ],
  },
];
