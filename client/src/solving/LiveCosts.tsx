import { Stack, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';

const useTexts = defineTexts({
  title: ['The dearest rules', 'Die teuersten Regeln'],
  cost: ['Cost', 'Kosten'],
});

/** What the best timetable so far costs, by rule. */
export function LiveCosts({ costs }: { costs: Dto['RunningCostDto'][] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  if (costs.length === 0) return null;
  const header = [t('title'), t('cost')];
  const rows = costs.map(({ rule, cost }): [string, number] => [rule[language], cost]);
  return (
    <Stack gap={6} align="end">
      <Table
        fz="xs"
        horizontalSpacing={4}
        verticalSpacing={2}
        tabularNums
        data={{ head: header, body: rows.map(([rule, cost]) => [rule, numberText(cost, language)]) }}
      />
      <ExportButton table={() => ({ title: t('title'), header, rows })} />
    </Stack>
  );
}
