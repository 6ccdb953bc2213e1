import { Alert, Anchor, Badge, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { monthOf, monthText } from '../../../src/school/domain/months';
import { FIGURE_NAMES, hasContent } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { fullName, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { CloseButton } from './CloseMonth';
import { MonthPager } from './MonthPager';
import { moneyText, plainAmount } from './fields';
import { useMayEdit, useMonth } from './month';
import { PostButton } from './PostEntry';
import { Statement } from './Statement';
import { StatementDownload } from './StatementDownload';

type Row = Dto['OvertimeRowDto'];

const useTexts = defineTexts({
  teacher: ['Teacher', 'Lehrkraft'],
  total: ['Total', 'Summe'],
  closed: ['Closed', 'Abgeschlossen'],
  late: ['Includes late changes to', 'Enthält Nachträge zu'],
  correctedIn: ['Corrected in', 'Korrigiert im'],
  due: ['{{month}} is next to be closed', 'Als Nächstes ist {{month}} abzuschließen'],
  unchecked: [
    'The policy is a preset. Check it against the rules in force before anyone is paid.',
    'Die Regelung ist eine Vorlage. Bitte vor jeder Auszahlung mit den geltenden Vorschriften abgleichen.',
  ],
  none: [
    'No overtime in this month. Each cover that is assigned appears here.',
    'In diesem Monat gibt es keine Mehrarbeit. Jede eingeteilte Vertretung erscheint hier.',
  ],
  cover: ['Plan cover', 'Vertretungen planen'],
  unlinked: [
    'Ask an admin to link your account to your teacher code.',
    'Bitten Sie einen Admin, Ihr Konto mit Ihrem Kürzel zu verknüpfen.',
  ],
});

export function MonthView(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const month = useMonth();
  const [, go] = useAddress();
  const { may } = useMembership();
  const overtime = useRead('/overtime/{month}', { path: { month } });
  const mayEdit = useMayEdit();
  const { today } = useSchool();
  const { closed, closable, policy, nextToClose: next } = overtime.data ?? {};
  return (
    <Stack gap="xs" maw={1000}>
      <Group gap="xs">
        <MonthPager />
        {closed && <Badge color="gray">{t('closed')}</Badge>}
        <Text size="sm" c="dimmed" flex="1 1 200px">
          {policy?.name}
        </Text>
        {mayEdit && next && next !== month && next < monthOf(today) && (
          <Anchor component="button" size="sm" onClick={() => go({ month: next })}>
            {t('due', { month: monthText(next)[language] })}
          </Anchor>
        )}
        {mayEdit && <PostButton month={month} />}
        {mayEdit && closable && <CloseButton month={month} />}
        {may('overtime.readAll') && <StatementDownload month={month} />}
      </Group>
      {policy?.unchecked && may('overtime.readAll') && (
        <Alert color="yellow" p="xs">
          {t('unchecked')}
        </Alert>
      )}
      <Loaded query={overtime}>
        {(data) => (may('overtime.readAll') ? <Statements {...data} /> : <Own {...data} />)}
      </Loaded>
    </Stack>
  );
}

function Own(overtime: Dto['OvertimeDto']): ReactNode {
  const t = useTexts();
  const [row] = overtime.rows;
  if (!row) return <Empty>{t('unlinked')}</Empty>;
  return (
    <Paper withBorder p="sm">
      <Statement key={overtime.month} overtime={overtime} row={row} />
    </Paper>
  );
}

function Statements({ month, rows, total, payable, pay }: Dto['OvertimeDto']): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const [, go] = useAddress();
  const shown = rows.filter((row) => hasContent(row) || row.correctedIn.length > 0);
  if (shown.length === 0) return <Empty next={{ page: 'cover', label: t('cover') }}>{t('none')}</Empty>;

  const open = ({ teacherId }: Row): void => go({ teacher: teacherId });
  const figure = (name: keyof typeof FIGURE_NAMES, write = signedAmount, foot?: string): Column<Row> => ({
    title: FIGURE_NAMES[name][language],
    value: (row) => Number(row[name]),
    show: (row) => (row[name] === '0' && name !== 'balance' ? '' : write(row[name], language)),
    open,
    foot: foot && write(foot, language),
  });
  const used = (name: keyof typeof FIGURE_NAMES): boolean => shown.some((row) => row[name] !== '0');
  const months = (title: string, of: (row: Row) => string[]): Column<Row>[] =>
    shown.some((row) => of(row).length > 0)
      ? [
          {
            title,
            value: (row) =>
              of(row)
                .map((each) => monthText(each)[language])
                .join(', '),
            open,
          },
        ]
      : [];
  const columns: Column<Row>[] = [
    { title: t('teacher'), value: fullName, foot: t('total') },
    figure('balance', signedAmount, total),
    figure('plus'),
    figure('minus'),
    ...(['duties', 'credit', 'waiting'] as const).filter(used).map((name) => figure(name, plainAmount)),
    figure('payable', plainAmount, payable),
    ...(used('pay') ? [figure('pay', moneyText, pay)] : []),
    ...months(t('late'), ({ corrections }) => corrections.map((each) => each.month)),
    ...months(t('correctedIn'), ({ correctedIn }) => correctedIn),
  ];
  return <FigureTable title={monthText(month)[language]} columns={columns} rows={shown} exporter={false} />;
}
