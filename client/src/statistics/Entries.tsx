import { Group, Table, Text } from '@mantine/core';
import { IconHistory, IconTrash } from '@tabler/icons-react';
import { Fragment, useState, type ReactNode } from 'react';
import { dateText } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { monthOf, monthText } from '../../../src/school/domain/months';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Timeline } from '../history/Timeline';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useMoment, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { IconButton } from '../ui/IconButton';
import { Loaded } from '../ui/Loaded';
import { useMayEdit, useMonth } from './month';

const useTexts = defineTexts({
  date: ['Date', 'Datum'],
  period: ['Period', 'Stunde'],
  what: ['For', 'Wofür'],
  counted: ['Counts', 'Zählt'],
  instead: ['{{counted}} (of {{amount}})', '{{counted}} (von {{amount}})'],
  late: ['Late change to {{month}}', 'Nachtrag zu {{month}}'],
  why: ['Who entered this, and when', 'Wer das wann eingetragen hat'],
  remove: ['Remove the entry', 'Buchung entfernen'],
});

interface Props {
  entries: Dto['LedgerEntryDto'][];
  /** Entries of other months are marked as late. */
  month?: string;
  closed?: boolean;
}

/** Ledger entries, each of which opens the history of its cause. */
export function Entries({ entries, month, closed }: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const { grid } = useSchool();
  const { may } = useMembership();
  const mayEdit = useMayEdit();
  // Not an index, so that it stays with its entry when a correction or the time slider changes the list.
  const [opened, open] = useState<string | null>(null);
  const keys = entries.map(({ topic, date, period, kind }) => [topic, date, period, kind].join());
  const isLate = (date: string): boolean => month !== undefined && monthOf(date) !== month;
  const remove = (topic: string): void =>
    void edit(t('remove'), '/ledger/{list}/{id}/remove', {
      path: { list: 'postings', id: topic.replace('posting:', '') },
      body: {},
    });
  return (
    <Table tabularNums verticalSpacing={2} horizontalSpacing={6}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('date')}</Table.Th>
          <Table.Th visibleFrom="xs">{t('period')}</Table.Th>
          <Table.Th>{t('what')}</Table.Th>
          <Table.Th ta="right">{t('counted')}</Table.Th>
          <Table.Td />
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {entries.map(({ date, period, description, amount, counted, topic }, index) => (
          <Fragment key={index}>
            <Table.Tr>
              <Table.Td w={{ base: 100, xs: 150 }}>
                {dateText(date)[language]}
                {period !== null && (
                  <Text
                    span
                    inherit
                    hiddenFrom="xs"
                  >{`, ${t('period')}\u00a0${periodName(grid, period)}`}</Text>
                )}
              </Table.Td>
              <Table.Td visibleFrom="xs">{period !== null && periodName(grid, period)}</Table.Td>
              <Table.Td>
                {description}{' '}
                {isLate(date) && (
                  <Text span inherit fw={600} c="var(--mantine-color-orange-light-color)">
                    ({t('late', { month: monthText(monthOf(date))[language] })})
                  </Text>
                )}
              </Table.Td>
              <Table.Td ta="right">
                {amount === counted
                  ? signedAmount(counted, language)
                  : t('instead', {
                      counted: signedAmount(counted, language),
                      amount: signedAmount(amount, language),
                    })}
              </Table.Td>
              <Table.Td>
                <Group gap={0} justify="end" wrap="nowrap">
                  {topic.startsWith('posting:') && mayEdit && !closed && !isLate(date) && (
                    <IconButton icon={IconTrash} label={t('remove')} onClick={() => remove(topic)} />
                  )}
                  <IconButton
                    icon={IconHistory}
                    label={t('why')}
                    aria-expanded={opened === keys[index]}
                    onClick={() => open(opened === keys[index] ? null : keys[index]!)}
                  />
                </Group>
              </Table.Td>
            </Table.Tr>
            {opened === keys[index] && (
              <Table.Tr bg="gray.0">
                <Table.Td colSpan={5}>
                  {may('history.read') ? <Timeline topic={topic} /> : <Cause topic={topic} />}
                </Table.Td>
              </Table.Tr>
            )}
          </Fragment>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** As much of an entry's history as its own teacher may read. */
function Cause({ topic }: { topic: string }): ReactNode {
  const moment = useMoment();
  const cause = useRead('/overtime/{month}/cause', { path: { month: useMonth() }, query: { topic } });
  return (
    <Loaded query={cause}>
      {(changes) =>
        changes.map(({ by, at, lines }, index) => (
          <Text key={index} size="sm" py={4}>
            <b>{by}</b>, {moment(at)}
            {lines.length > 0 && `: ${lines.join('. ')}`}
          </Text>
        ))
      }
    </Loaded>
  );
}
