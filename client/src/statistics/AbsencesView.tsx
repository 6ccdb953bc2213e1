import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { groupBy, sum } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { Empty } from '../ui/Empty';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { RangeFields, useRange } from './range';

type Row = Pick<Dto['AbsenceStatisticsDto'], 'reason' | 'days' | 'periods'> & { code?: string };

const useTexts = defineTexts({
  byReason: ['Absences by reason', 'Abwesenheiten nach Grund'],
  byTeacher: ['Absences by teacher', 'Abwesenheiten nach Lehrkraft'],
  teacher: ['Teacher', 'Lehrkraft'],
  reason: ['Reason', 'Grund'],
  days: ['School days', 'Schultage'],
  periods: ['Periods missed', 'Versäumte Stunden'],
  none: ['No teacher was absent between these dates.', 'In diesem Zeitraum war keine Lehrkraft abwesend.'],
});

export function AbsencesView(): ReactNode {
  const t = useTexts();
  const absences = useRead('/statistics/absences', { query: useRange() });
  function tables(rows: Row[]): ReactNode {
    const columns: Column<Row>[] = [
      { title: t('reason'), value: ({ reason }) => reason },
      ...(['days', 'periods'] as const).map((name) => ({
        title: t(name),
        value: (row: Row) => row[name],
        foot: sum(rows, (row) => row[name]),
      })),
    ];
    const reasons = [...groupBy(rows, ({ reason }) => [reason])].map(([reason, some]) => ({
      reason,
      days: sum(some, ({ days }) => days),
      periods: sum(some, ({ periods }) => periods),
    }));
    return (
      <>
        <FigureTable title={t('byReason')} tools={<b>{t('byReason')}</b>} columns={columns} rows={reasons} />
        <FigureTable
          title={t('byTeacher')}
          tools={<b>{t('byTeacher')}</b>}
          columns={[{ title: t('teacher'), value: (row) => row.code! }, ...columns]}
          rows={rows}
        />
      </>
    );
  }
  return (
    <Stack maw={720}>
      <Group gap="xs">
        <RangeFields />
      </Group>
      <Loaded query={absences}>
        {(rows) => (rows.length > 0 ? tables(rows) : <Empty>{t('none')}</Empty>)}
      </Loaded>
    </Stack>
  );
}
