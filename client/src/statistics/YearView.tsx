import { Alert, Group, Modal, SegmentedControl, Stack, Text } from '@mantine/core';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { addMonths } from '../../../src/school/domain/months';
import { ENTRY_KIND_NAMES, FIGURE_NAMES } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { monthName, signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { fullName } from '../school/school';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Pager } from '../ui/Pager';
import { CarryButton, isDue } from './CarryOver';
import { Entries } from './Entries';
import { plainAmount } from './fields';
import { shortMonth, useMayEdit, useMonth } from './month';

const YearCharts = lazy(() => import('./YearCharts'));

type Row = Dto['YearRowDto'];

const useTexts = defineTexts({
  teacher: ['Teacher', 'Lehrkraft'],
  total: ['Total', 'Summe'],
  net: ['Balance', 'Saldo'],
  apart: ['Plus−minus/duties', 'Plus−Minus/Aufsichten'],
  closed: ['✓ marks closed months.', '✓ steht bei abgeschlossenen Monaten.'],
  stale: [
    'This year has changed since it was carried over. Carry it over again.',
    'Dieses Jahr hat sich seit dem Übertrag geändert. Bitte erneut übertragen.',
  ],
  none: [
    'No overtime in this year. Each cover that is assigned appears here.',
    'In diesem Jahr gibt es keine Mehrarbeit. Jede eingeteilte Vertretung erscheint hier.',
  ],
});

const isBlank = ({ entries, balance }: Dto['YearCellDto']): boolean => entries === 0 && balance === '0';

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
  const [address, go] = useAddress();
  const [openedId, open] = useState<string | null>(null);
  const opened = rows.find(({ teacherId }) => teacherId === openedId);
  const view = address('view') === 'apart' ? 'apart' : 'net';
  const title = [months[0]!, months.at(-1)!].map((each) => monthName(each.month, language)).join(' – ');
  const signed = (amount: string): string => signedAmount(amount, language);
  const plain = (amount: string): string => plainAmount(amount, language);

  function cellText(cell: Dto['YearCellDto']): string {
    const { plus, minus, duties, balance } = cell;
    if (isBlank(cell)) return '';
    if (view === 'net') return signed(balance);
    return `${plain(plus)}−${plain(minus.replace('-', ''))}${duties === '0' ? '' : `/${plain(duties)}`}`;
  }
  const columns: Column<Row>[] = [
    { title: t('teacher'), value: fullName, foot: t('total') },
    {
      title: ENTRY_KIND_NAMES.opening[language],
      value: (row) => Number(row.opening),
      show: (row) => (row.openings.length > 0 ? signed(row.opening) : ''),
      open: (row) => open(row.teacherId),
    },
    ...months.map((each, at): Column<Row> => ({
      title: shortMonth(each.month, language) + (each.closed ? '\u00a0✓' : ''),
      value: ({ cells }) => Number(cells[at]!.balance),
      show: ({ cells }) => cellText(cells[at]!),
      open: ({ teacherId }) => go({ month: each.month, teacher: teacherId }),
      foot: signed(each.balance),
    })),
    { title: t('total'), value: (row) => Number(row.total), show: (row) => <b>{signed(row.total)}</b> },
    {
      title: FIGURE_NAMES.payable[language],
      value: (row) => Number(row.payable),
      show: (row) => plain(row.payable),
    },
  ];
  const isEmpty = rows.every(({ cells, openings }) => cells.every(isBlank) && openings.length === 0);
  const isStale = rows.some(({ carried }) => carried !== '0') && rows.some(isDue);
  const tools = (
    <>
      <SegmentedControl
        size="xs"
        value={view}
        onChange={(value) => go({ view: value })}
        data={(['net', 'apart'] as const).map((value) => ({ value, label: t(value) }))}
      />
      <Text size="xs" c="dimmed" pb={4}>
        {t('closed')}
      </Text>
    </>
  );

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
          <FigureTable title={title} columns={columns} rows={rows} tools={tools} />
        </>
      )}
      <Modal
        opened={opened !== undefined}
        onClose={() => open(null)}
        size="xl"
        title={opened && fullName(opened)}
      >
        <Entries entries={opened?.openings ?? []} />
      </Modal>
    </Stack>
  );
}
