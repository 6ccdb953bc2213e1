import { Checkbox, Group, ScrollArea, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { captionLine } from '../../../src/school/domain/names';
import { useRead } from '../api/hooks';
import { ExportButton } from '../formats/ExportButton';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { BusyButton } from '../ui/BusyButton';
import { Dialog } from '../ui/Dialog';
import { Loaded } from '../ui/Loaded';
import { rowKey, type Measure, type Row } from './cover';
import { Reasons, Strip } from './OptionParts';

const useTexts = defineTexts({
  title: ['Proposal for the day', 'Vorschlag für den Tag'],
  optimal: [
    'By the school’s weights, no combination of candidates is better. Decisions already made stay.',
    'Nach den Gewichten der Schule ist keine Kombination besser. Getroffene Entscheidungen bleiben.',
  ],
  found: [
    'This is the best plan found in the time allowed.',
    'Das ist der beste Plan, der sich in der Zeit finden ließ.',
  ],
  open_one: ['{{count}} vacancy stays open.', '{{count}} Stunde bleibt offen.'],
  open_other: ['{{count}} vacancies stay open.', '{{count}} Stunden bleiben offen.'],
  all: ['Take all', 'Alle übernehmen'],
  take: ['Take: {{what}}', 'Übernehmen: {{what}}'],
  period: ['Period', 'Std.'],
  lesson: ['Lesson', 'Unterricht'],
  proposed: ['Proposed', 'Vorschlag'],
  accept_one: ['Accept {{count}} decision', '{{count}} Entscheidung übernehmen'],
  accept_other: ['Accept {{count}} decisions', '{{count}} Entscheidungen übernehmen'],
});

/** It is made afresh after each edit by a colleague, so that it can always be accepted. */
export function Proposal({
  date,
  rows,
  onClose,
}: {
  date: string;
  rows: Row[];
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const query = useRead('/days/{date}/proposal', { path: { date } });
  const [declined, setDeclined] = useState<string[]>([]);
  const [sending, setSending] = useState(false);
  const options = query.data?.options ?? [];
  const taken = options
    .map(({ measure }) => measure)
    .filter((measure) => !declined.includes(rowKey(measure)));
  const lessons = new Map(rows.map((row) => [rowKey(row), row]));
  const toggle = (measure: Measure): void =>
    setDeclined(
      taken.includes(measure)
        ? [...declined, rowKey(measure)]
        : declined.filter((key) => key !== rowKey(measure)),
    );

  const table = () => ({
    title: t('title'),
    header: [t('period'), t('lesson'), t('proposed')],
    rows: options.map(({ measure, text }) => {
      const { periodName = '', subject = '', groups = '' } = lessons.get(rowKey(measure)) ?? {};
      return [periodName, captionLine(subject, groups), text];
    }),
  });

  async function accept(): Promise<void> {
    setSending(true);
    await edit(t('accept', { count: taken.length }), '/decisions', {
      body: { measures: taken },
    });
    setSending(false);
  }

  return (
    <Dialog onClose={onClose} title={t('title')} size={980}>
      <Loaded query={query}>
        {({ optimal, open }) => (
          <Stack gap="sm">
            <Text size="sm">
              {t(optimal ? 'optimal' : 'found')} {open > 0 && <b>{t('open', { count: open })}</b>}
            </Text>
            <ScrollArea.Autosize mah="62vh">
              <Table verticalSpacing={3} stickyHeader>
                <Table.Thead>
                  <Table.Tr>
                    <Table.Th>
                      <Checkbox
                        aria-label={t('all')}
                        checked={taken.length === options.length}
                        indeterminate={taken.length > 0 && taken.length < options.length}
                        onChange={() => setDeclined(taken.length === options.length ? taken.map(rowKey) : [])}
                      />
                    </Table.Th>
                    <Table.Th>{t('period')}</Table.Th>
                    <Table.Th>{t('lesson')}</Table.Th>
                    <Table.Th colSpan={2}>{t('proposed')}</Table.Th>
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>
                  {options.map((option) => {
                    const { measure, text } = option;
                    const row = lessons.get(rowKey(measure));
                    return (
                      <Table.Tr key={rowKey(measure)}>
                        <Table.Td>
                          <Checkbox
                            aria-label={t('take', { what: text })}
                            checked={taken.includes(measure)}
                            onChange={() => toggle(measure)}
                          />
                        </Table.Td>
                        <Table.Td>{row?.periodName}</Table.Td>
                        <Table.Td miw={170}>
                          {row && captionLine(row.subject, row.groups)}{' '}
                          <Text component="s" td="line-through" size="sm" c="dimmed">
                            {row?.need === 'room' ? row.rooms : row?.absent}
                          </Text>
                        </Table.Td>
                        <Table.Td>
                          <Text size="sm" fw={600}>
                            {text}
                          </Text>
                          <Reasons option={option} />
                        </Table.Td>
                        <Table.Td>
                          <Strip option={option} />
                        </Table.Td>
                      </Table.Tr>
                    );
                  })}
                </Table.Tbody>
              </Table>
            </ScrollArea.Autosize>
            <Group justify="end">
              <ExportButton table={table} />
              <BusyButton
                disabled={taken.length === 0}
                loading={query.isFetching || sending}
                onClick={() => void accept()}
              >
                {t('accept', { count: taken.length })}
              </BusyButton>
            </Group>
          </Stack>
        )}
      </Loaded>
    </Dialog>
  );
}
