import { Badge, Group, Table } from '@mantine/core';
import { IconHistory, IconTrash } from '@tabler/icons-react';
import { Fragment, useState, type ReactNode } from 'react';
import { dateText } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { monthOf } from '../../../src/school/domain/months';
import type { Dto } from '../api/types';
import { Timeline } from '../history/Timeline';
import { monthName, signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { IconButton } from '../ui/IconButton';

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
  const [opened, open] = useState<number | null>(null);
  const isLate = (date: string): boolean => month !== undefined && monthOf(date) !== month;
  const remove = (topic: string): void =>
    void edit(t('remove'), '/ledger/{list}/{id}/remove', {
      path: { list: 'postings', id: topic.replace('posting:', '') },
      body: {},
    });
  return (
    <Table tabularNums verticalSpacing={2}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{t('date')}</Table.Th>
          <Table.Th>{t('period')}</Table.Th>
          <Table.Th>{t('what')}</Table.Th>
          <Table.Th ta="right">{t('counted')}</Table.Th>
          <Table.Td />
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {entries.map(({ date, period, description, amount, counted, topic }, index) => (
          <Fragment key={index}>
            <Table.Tr>
              <Table.Td style={{ whiteSpace: 'nowrap' }}>{dateText(date)[language]}</Table.Td>
              <Table.Td>{period !== null && periodName(grid, period)}</Table.Td>
              <Table.Td>
                {description}{' '}
                {isLate(date) && (
                  <Badge color="orange">{t('late', { month: monthName(monthOf(date), language) })}</Badge>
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
                  {topic.startsWith('posting:') && may('overtime.edit') && !closed && !isLate(date) && (
                    <IconButton icon={IconTrash} label={t('remove')} onClick={() => remove(topic)} />
                  )}
                  {may('history.read') && (
                    <IconButton
                      icon={IconHistory}
                      label={t('why')}
                      onClick={() => open(opened === index ? null : index)}
                    />
                  )}
                </Group>
              </Table.Td>
            </Table.Tr>
            {opened === index && (
              <Table.Tr bg="gray.0">
                <Table.Td colSpan={5}>
                  <Timeline topic={topic} />
                </Table.Td>
              </Table.Tr>
            )}
          </Fragment>
        ))}
      </Table.Tbody>
    </Table>
  );
}
