import '@mantine/charts/styles.css';
import { BarChart } from '@mantine/charts';
import { Box, NativeSelect, SegmentedControl, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RESOURCES } from '../../../src/college/domain/reports/query';
import { sum } from '../../../src/events/domain/collections';
import { LOCALES, spanText } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useKindNames } from '../bookings/fields';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { useReportQuery } from './query';
import { QueryBar } from './QueryBar';

const useTexts = defineTexts({
  title: ['Occupancy', 'Belegung'],
  of: ['Occupancy of', 'Belegung von'],
  day: ['Day by day', 'Tag für Tag'],
  week: ['Week by week', 'Woche für Woche'],
  byPeriod: ['By period of the day', 'Nach Stunde des Tages'],
  used: ['Periods taken', 'Belegte Stunden'],
  pupils: ['Pupil periods', 'Teilnehmerstunden'],
  share: ['Per cent', 'Prozent'],
  cell: ['{{used}} of {{available}} periods', '{{used}} von {{available}} Stunden'],
  semester: [', semester {{number}}', ', Semester {{number}}'],
  none: [
    'Nothing is planned in these dates. Choose others.',
    'In diesem Zeitraum ist nichts geplant. Bitte einen anderen wählen.',
  ],
  about: [
    'The darker, the fuller. Per cent is of the periods with school and presence.',
    'Je dunkler, desto voller. Prozent beziehen sich auf die Stunden mit Unterricht und Anwesenheit.',
  ],
});

type Row = Dto['OccupancyRowDto'];

const added = (numbers: number[]): number => sum(numbers, (each) => each);

export default function Occupancy(): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  const [, go] = useAddress();
  const query = useReportQuery('occupancy');
  const { of = 'room' } = query;
  return (
    <Stack gap="sm">
      <QueryBar kind="occupancy">
        <NativeSelect
          label={t('of')}
          data={RESOURCES.map((value) => ({ value, label: names(`${value}s`) }))}
          value={of}
          onChange={({ target }) => go({ of: target.value })}
        />
      </QueryBar>
      <Loaded query={useRead('/college/occupancy', { query })}>
        {(report) =>
          report.columns.some(({ used }) => used > 0) ? (
            <Charts {...report} name={names(of)} />
          ) : (
            <Empty>{t('none')}</Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}

function Charts({
  from,
  to,
  step,
  columns,
  periods,
  rows,
  name,
}: Dto['CollegeOccupancyDto'] & { name: string }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { grid } = useSchool();
  const [measure, setMeasure] = useState<'used' | 'pupils'>('used');
  const short = (date: string): string =>
    new Date(date).toLocaleDateString(LOCALES[language], { day: 'numeric', month: 'short', timeZone: 'UTC' });
  const open = columns.flatMap((column, at) =>
    rows.some(({ available }) => available[at]) ? [{ ...column, at }] : [],
  );
  const chart = {
    h: 160,
    dataKey: 'name',
    series: [{ name: measure, label: t(measure), color: 'blue.6' }],
    yAxisProps: { width: 48, allowDecimals: false },
  };
  function cell(row: Row, at: number): ReactNode {
    const [used, available, number] = [row.used[at]!, row.available[at]!, row.semesters[at]!];
    const title = t('cell', { used, available }) + (number ? t('semester', { number }) : '');
    const bg = `rgba(34, 139, 230, ${available ? 0.06 + (0.64 * used) / available : 0})`;
    return (
      <Box bg={bg} mx={-9} my={-3} py={3} miw={24} mih={26} ta="center" title={title}>
        {used || ''}
      </Box>
    );
  }
  const table: Column<Row>[] = [
    { title: name, value: (row) => row.name },
    { title: t('used'), value: ({ used }) => added(used) },
    {
      title: t('share'),
      value: ({ used, available }) => Math.round((100 * added(used)) / (added(available) || 1)),
    },
    ...open.map(({ date, at }): Column<Row> => ({
      title: short(date),
      value: ({ used }) => used[at]!,
      show: (row) => cell(row, at),
    })),
  ];
  return (
    <>
      <SegmentedControl
        style={{ alignSelf: 'start' }}
        data={(['used', 'pupils'] as const).map((value) => ({ value, label: t(value) }))}
        value={measure}
        onChange={setMeasure}
      />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Section title={t(step)}>
          <BarChart {...chart} data={open.map((column) => ({ ...column, name: short(column.date) }))} />
        </Section>
        <Section title={t('byPeriod')}>
          <BarChart
            {...chart}
            data={periods.map((load, period) => ({ ...load, name: periodName(grid, period) }))}
          />
        </Section>
      </SimpleGrid>
      <FigureTable
        title={`${t('title')} ${from} – ${to}`}
        columns={table}
        rows={rows}
        tools={
          <Text size="sm">
            <b>{spanText(from, to)[language]}.</b> {t('about')}
          </Text>
        }
      />
    </>
  );
}
