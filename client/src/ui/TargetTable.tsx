import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { naturally } from '../../../src/events/domain/collections';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { byId, useSchool } from '../school/school';
import { FigureTable, type Column } from './FigureTable';

const useTexts = defineTexts({
  teacher: ['Teacher', 'Lehrkraft'],
  assigned: ['Assigned', 'Ist'],
  target: ['Target', 'Soll'],
});

interface Share {
  teacherId: string;
  assigned: number;
  target: number;
  /** So far from the target that it could be mended. */
  off: boolean;
}

interface Props<Row> {
  /** It names the unit. */
  title: string;
  rows: Row[];
  more: Column<Row>[];
  onOpen?: (row: Row) => void;
}

/** How fairly work is shared: what each teacher has, beside their target. */
export function TargetTable<Row extends Share>({ title, rows, more, onOpen }: Props<Row>): ReactNode {
  const [t, language] = [useTexts(), useLanguage()];
  const teachers = byId(useSchool().teachers);
  const code = ({ teacherId }: Row): string => teachers.get(teacherId)?.code ?? '…';
  if (rows.length === 0) return null;
  return (
    <FigureTable
      title={title}
      rows={rows.toSorted((a, b) => naturally(code(a), code(b)))}
      tools={
        <Text size="sm" fw={600} py={4}>
          {title}
        </Text>
      }
      columns={[
        { title: t('teacher'), value: code, open: onOpen },
        {
          title: t('assigned'),
          value: ({ assigned }) => assigned,
          show: ({ assigned, target, off }) => (
            <Text span inherit c={off ? 'red.9' : undefined} fw={off ? 700 : undefined}>
              {off && (assigned > target ? '▲ ' : '▼ ')}
              {numberText(assigned, language)}
            </Text>
          ),
        },
        {
          title: t('target'),
          value: ({ target }) => target,
          show: ({ target }) => numberText(target, language),
        },
        ...more,
      ]}
    />
  );
}
