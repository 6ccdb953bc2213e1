import { Accordion, Stack, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { numberText } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';

const useTexts = defineTexts({
  choices: ['Chosen teachers, splits and weeks', 'Gewählte Lehrkräfte, Aufteilungen und Wochen'],
  course: ['Course', 'Unterricht'],
  costs: ['Soft cost by rule', 'Weiche Kosten nach Regel'],
  rule: ['Rule', 'Regel'],
  now: ['Now', 'Jetzt'],
  result: ['Result', 'Ergebnis'],
  moves: ['Moves', 'Verschiebungen'],
  firstMoves: ['The first {{count}} moves', 'Die ersten {{count}} Verschiebungen'],
  lesson: ['Lesson', 'Stunde'],
});

/** A result's choices, its cost by rule, and its moves. */
export function Details({
  choices,
  costs,
  firstMoves,
  moves,
}: Pick<Dto['ReviewDto'], 'choices' | 'costs' | 'firstMoves' | 'moves'>): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const tables = [
    {
      id: 'choices',
      title: t('choices'),
      header: [t('course'), t('now'), t('result')],
      rows: choices.map(({ name, from, to }) => [name, from, to]),
    },
    {
      id: 'costs',
      title: t('costs'),
      header: [t('rule'), t('now'), t('result')],
      rows: costs.map(({ rule, current, proposed }) => [rule, current, proposed]),
    },
    {
      id: 'moves',
      title: moves > firstMoves.length ? t('firstMoves', { count: firstMoves.length }) : t('moves'),
      header: [t('lesson'), t('now'), t('result')],
      rows: firstMoves.map(({ name, from, to }) => [name, from || '–', to || '–']),
    },
  ].filter(({ rows }) => rows.length > 0);
  const shown = (cell: string | number): string =>
    typeof cell === 'number' ? numberText(cell, language) : cell;
  return (
    <Accordion
      multiple
      defaultValue={['choices', 'costs', 'moves']}
      styles={{
        control: { padding: 0 },
        label: { paddingBlock: 6, fontWeight: 600 },
        content: { paddingInline: 0 },
      }}
    >
      {tables.map((table) => (
        <Accordion.Item key={table.id} value={table.id}>
          <Accordion.Control fz="sm">{table.title}</Accordion.Control>
          <Accordion.Panel>
            <Stack gap={6} align="end">
              <Table
                fz="xs"
                horizontalSpacing={4}
                verticalSpacing={2}
                tabularNums
                data={{ head: table.header, body: table.rows.map((row) => row.map(shown)) }}
              />
              <ExportButton table={() => table} />
            </Stack>
          </Accordion.Panel>
        </Accordion.Item>
      ))}
    </Accordion>
  );
}
