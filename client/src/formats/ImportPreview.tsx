import { Accordion, Alert, Badge, Group, List, ScrollArea, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { UnsupportedRules } from '../timetable/UnsupportedRules';

const useTexts = defineTexts({
  counts: [
    'Teachers: {{teachers}} · Rooms: {{rooms}} · Lessons: {{lessons}}, placed: {{placed}}',
    'Lehrkräfte: {{teachers}} · Räume: {{rooms}} · Stunden: {{lessons}}, verplant: {{placed}}',
  ],
  warnings: ['Guessed or left out', 'Angenommen oder ausgelassen'],
  same: ['The school already has all of this.', 'Die Schule enthält das alles schon.'],
  more: ['and {{count}} more like it', 'und {{count}} weitere dieser Art'],
  added: ['{{count}} added', '{{count}} neu'],
  changed: ['{{count}} changed', '{{count}} geändert'],
  removed: ['{{count}} removed', '{{count}} entfernt'],
});

/** What is lost matters most, so it comes first. */
const COLOURS = { removed: 'red', changed: 'blue', added: 'green' } as const;
const ORDER = Object.keys(COLOURS);

export function ImportPreview({
  teachers,
  rooms,
  lessons,
  placed,
  warnings,
  unsupported,
  changes,
}: Dto['ImportPreviewDto']): ReactNode {
  const t = useTexts();
  return (
    <>
      {teachers + rooms + lessons > 0 && (
        <Text fw={600}>{t('counts', { teachers, rooms, lessons, placed })}</Text>
      )}
      {warnings.length > 0 && (
        <Alert color="yellow" py="xs" title={t('warnings')}>
          <ScrollArea.Autosize mah={260} type="auto" viewportProps={{ tabIndex: 0 }}>
            <List size="sm">
              {warnings.map((warning, at) => (
                <List.Item key={at}>{warning}</List.Item>
              ))}
            </List>
          </ScrollArea.Autosize>
        </Alert>
      )}
      <UnsupportedRules rules={unsupported} />
      {changes.length === 0 && <Text>{t('same')}</Text>}
      <Accordion multiple styles={{ label: { paddingBlock: 5 } }}>
        {changes
          .toSorted((a, b) => ORDER.indexOf(a.effect) - ORDER.indexOf(b.effect))
          .map(({ type, effect, count, examples }) => (
            <Accordion.Item key={type + effect} value={type + effect}>
              <Accordion.Control px={4}>
                <Group wrap="nowrap" gap="sm">
                  <Badge color={COLOURS[effect]} variant="light" w={120} tt="none" style={{ flexShrink: 0 }}>
                    {t(effect, { count })}
                  </Badge>
                  <Text size="sm" truncate>
                    {examples[0]}
                    {count > 1 && ' …'}
                  </Text>
                </Group>
              </Accordion.Control>
              <Accordion.Panel>
                <List size="sm">
                  {examples.map((example, at) => (
                    <List.Item key={at}>{example}</List.Item>
                  ))}
                  {count > examples.length && (
                    <List.Item c="dimmed">{t('more', { count: count - examples.length })}</List.Item>
                  )}
                </List>
              </Accordion.Panel>
            </Accordion.Item>
          ))}
      </Accordion>
    </>
  );
}
