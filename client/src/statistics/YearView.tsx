import { Alert, Group, Stack, Text } from '@mantine/core';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { addMonths, monthText } from '../../../src/school/domain/months';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { fullName } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Dialog } from '../ui/Dialog';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Pager } from '../ui/Pager';
import { CarryButton, isDue } from './CarryOver';
import { Entries } from './Entries';
import { useMayEdit, useMonth } from './month';
import { EveryonesYear, isBlank, OwnYear } from './YearTables';

const YearCharts = lazy(() => import('./YearCharts'));

const useTexts = defineTexts({
  stale: [
    'This year has changed since it was carried over. Carry it over again.',
    'Dieses Jahr hat sich seit dem Übertrag geändert. Bitte erneut übertragen.',
  ],
  none: [
    'No overtime in this year. Each cover that is assigned appears here.',
    'In diesem Jahr gibt es keine Mehrarbeit. Jede eingeteilte Vertretung erscheint hier.',
  ],
});

export function YearView(): ReactNode {
  const month = useMonth();
  const year = useRead('/overtime/{month}/year', { path: { month } }, { keep: true });
  return <Loaded query={year}>{(data) => <Year {...data} />}</Loaded>;
}

function Year(year: Dto['OvertimeYearDto']): ReactNode {
  const { months, rows } = year;
  const t = useTexts();
  const language = useLanguage();
  const month = useMonth();
  const mayEdit = useMayEdit();
  const Figures = useMembership().may('overtime.readAll') ? EveryonesYear : OwnYear;
  const [, go] = useAddress();
  const [openedId, open] = useState<string | null>(null);
  const opened = rows.find(({ teacherId }) => teacherId === openedId);
  const title = [months[0]!, months.at(-1)!].map((each) => monthText(each.month)[language]).join(' – ');
  const isEmpty = rows.every(({ cells, openings }) => cells.every(isBlank) && openings.length === 0);
  const isStale = rows.some(({ carried }) => carried !== '0') && rows.some(isDue);
  return (
    <Stack gap="sm">
      <Group justify="space-between">
        <Pager onStep={(step) => go({ month: addMonths(month, 12 * step) })}>
          <Text fw={600}>{title}</Text>
        </Pager>
        {mayEdit && (!isEmpty || isStale) && <CarryButton {...year} />}
      </Group>
      {mayEdit && isStale && (
        <Alert color="yellow" p="xs">
          {t('stale')}
        </Alert>
      )}
      {isEmpty ? (
        <Empty>{t('none')}</Empty>
      ) : (
        <>
          <Suspense>
            <YearCharts {...year} />
          </Suspense>
          <Figures {...year} title={title} onOpening={open} />
        </>
      )}
      {opened && (
        <Dialog title={fullName(opened)} size="xl" onClose={() => open(null)}>
          <Entries entries={opened.openings} />
        </Dialog>
      )}
    </Stack>
  );
}
