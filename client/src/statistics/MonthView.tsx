import { Alert, Badge, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addMonths } from '../../../src/school/domain/months';
import { FIGURE_NAMES } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { monthName, signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { fullName } from '../school/school';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Pager } from '../ui/Pager';
import { moneyText, plainAmount } from './fields';
import { useMonth } from './month';
import { CloseButton, PostButton } from './MonthActions';
import { StatementDownload } from './StatementDownload';

type Row = Dto['OvertimeRowDto'];

const useTexts = defineTexts({
  teacher: ['Teacher', 'Lehrkraft'],
  total: ['Total', 'Summe'],
  closed: ['Closed', 'Abgeschlossen'],
  late: ['Includes late changes to', 'Enthält Nachträge zu'],
  unchecked: [
    'The policy is a preset. Check it against the rules in force before anyone is paid.',
    'Die Regelung ist eine Vorlage. Bitte vor jeder Auszahlung mit den geltenden Vorschriften abgleichen.',
  ],
  none: [
    'No overtime in this month. Each cover that is assigned appears here.',
    'In diesem Monat gibt es keine Mehrarbeit. Jede eingeteilte Vertretung erscheint hier.',
  ],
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
  const { closed, closable, policy } = overtime.data ?? {};
  return (
    <Stack gap="xs" maw={1000}>
      <Group gap="xs">
        <Pager onStep={(step) => go({ month: addMonths(month, step) })}>
          <Text w={150} ta="center" fw={600}>
            {monthName(month, language)}
          </Text>
        </Pager>
        {closed && <Badge color="gray">{t('closed')}</Badge>}
        <Text size="sm" c="dimmed" flex={1}>
          {policy?.name}
        </Text>
        {may('overtime.edit') && <PostButton month={month} />}
        {may('overtime.edit') && closable && <CloseButton month={month} />}
        {may('overtime.readAll') && <StatementDownload month={month} />}
      </Group>
      {policy?.unchecked && (
        <Alert color="yellow" p="xs">
          {t('unchecked')}
        </Alert>
      )}
      <Loaded query={overtime}>{(data) => <Statements {...data} />}</Loaded>
    </Stack>
  );
}

function Statements({ month, rows, total, payable, pay }: Dto['OvertimeDto']): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const [, go] = useAddress();
  const { may } = useMembership();
  const shown = rows.filter(
    (row) => row.entries.length + row.corrections.length > 0 || row.payable !== '0' || row.waiting !== '0',
  );
  if (shown.length === 0)
    return <Empty>{t(rows.length === 0 && !may('overtime.readAll') ? 'unlinked' : 'none')}</Empty>;

  const open = ({ teacherId }: Row): void => go({ teacher: teacherId });
  const figure = (name: keyof typeof FIGURE_NAMES, write = signedAmount, foot?: string): Column<Row> => ({
    title: FIGURE_NAMES[name][language],
    value: (row) => Number(row[name]),
    show: (row) => (row[name] === '0' && name !== 'balance' ? '' : write(row[name], language)),
    open,
    foot: foot && write(foot, language),
  });
  const used = (name: keyof typeof FIGURE_NAMES): boolean => shown.some((row) => row[name] !== '0');
  const late = ({ corrections }: Row): string =>
    corrections.map((each) => monthName(each.month, language)).join(', ');
  const columns: Column<Row>[] = [
    { title: t('teacher'), value: fullName, foot: t('total') },
    figure('balance', signedAmount, total),
    figure('plus'),
    figure('minus'),
    ...(['duties', 'credit', 'waiting'] as const).filter(used).map((name) => figure(name, plainAmount)),
    figure('payable', plainAmount, payable),
    ...(used('pay') ? [figure('pay', moneyText, pay)] : []),
    ...(shown.some(late) ? [{ title: t('late'), value: late, open }] : []),
  ];
  return <FigureTable title={monthName(month, language)} columns={columns} rows={shown} exporter={false} />;
}
