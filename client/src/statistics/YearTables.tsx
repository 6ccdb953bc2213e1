import { SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ENTRY_KIND_NAMES, FIGURE_NAMES } from '../../../src/statistics/domain/wording';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { fullName } from '../school/school';
import { useAddress } from '../ui/address';
import { FigureTable, type Column } from '../ui/FigureTable';
import { moneyText, plainAmount } from './fields';
import { shortMonth } from './month';

type Row = Dto['YearRowDto'];
type Cell = Dto['YearCellDto'];

const useTexts = defineTexts({
  teacher: ['Teacher', 'Lehrkraft'],
  month: ['Month', 'Monat'],
  total: ['Total', 'Summe'],
  net: ['Balance', 'Saldo'],
  apart: ['Plus−minus/duties', 'Plus−Minus/Aufsichten'],
  closed: ['✓ marks closed months.', '✓ steht bei abgeschlossenen Monaten.'],
});

export const isBlank = ({ entries, balance, payable }: Cell): boolean =>
  entries === 0 && balance === '0' && payable === '0';

type Props = Dto['OvertimeYearDto'] & {
  title: string;
  /** Shows the entries behind a teacher's opening balance. */
  onOpening: (teacherId: string) => void;
};

function useMonthTitle(): (month: Dto['YearMonthDto']) => string {
  const language = useLanguage();
  return ({ month, closed }) => shortMonth(month, language) + (closed ? '\u00a0✓' : '');
}

function Legend(): ReactNode {
  return (
    <Text size="xs" c="dimmed" pb={4}>
      {useTexts()('closed')}
    </Text>
  );
}

/** Teachers by months. */
export function EveryonesYear({ title, months, rows, onOpening }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const monthTitle = useMonthTitle();
  const [address, go] = useAddress();
  const view = address('view') === 'apart' ? 'apart' : 'net';
  const signed = (amount: string): string => signedAmount(amount, language);
  const plain = (amount: string): string => plainAmount(amount, language);
  const cellText = ({ plus, minus, duties, balance }: Cell): string =>
    view === 'net'
      ? signed(balance)
      : `${plain(plus)}−${plain(minus.replace('-', ''))}${duties === '0' ? '' : `/${plain(duties)}`}`;
  const columns: Column<Row>[] = [
    { title: t('teacher'), value: fullName, foot: t('total') },
    {
      title: ENTRY_KIND_NAMES.opening[language],
      value: (row) => Number(row.opening),
      show: (row) => (row.openings.length > 0 ? signed(row.opening) : ''),
      open: (row) => onOpening(row.teacherId),
    },
    ...months.map((each, at): Column<Row> => ({
      title: monthTitle(each),
      value: ({ cells }) => Number(cells[at]!.balance),
      show: ({ cells }) => (isBlank(cells[at]!) ? '' : cellText(cells[at]!)),
      open: ({ teacherId }) => go({ month: each.month, teacher: teacherId }),
      foot: signed(each.balance),
    })),
    { title: t('total'), value: (row) => Number(row.total), show: (row) => <b>{signed(row.total)}</b> },
    {
      title: FIGURE_NAMES.payable[language],
      value: (row) => Number(row.payable),
      show: (row) => plain(row.payable),
    },
  ];
  const tools = (
    <>
      <SegmentedControl
        size="xs"
        value={view}
        onChange={(value) => go({ view: value })}
        data={(['net', 'apart'] as const).map((value) => ({ value, label: t(value) }))}
      />
      <Legend />
    </>
  );
  return <FigureTable title={title} columns={columns} rows={rows} tools={tools} />;
}

interface Line extends Pick<Cell, 'balance' | 'payable' | 'pay'> {
  name: string;
  open: () => void;
}

/** One teacher's months from top to bottom, which fits a phone. */
export function OwnYear({ title, months, rows, onOpening }: Props): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const monthTitle = useMonthTitle();
  const [, go] = useAddress();
  const { teacherId, opening, openings, cells, total, payable } = rows[0]!;
  const first = { name: ENTRY_KIND_NAMES.opening[language], balance: opening, payable: '0', pay: '0' };
  const lines: Line[] = [
    ...(openings.length > 0 ? [{ ...first, open: () => onOpening(teacherId) }] : []),
    ...months.flatMap((each, at) =>
      isBlank(cells[at]!)
        ? []
        : { ...cells[at]!, name: monthTitle(each), open: () => go({ tab: 'month', month: each.month }) },
    ),
  ];
  const figure = (
    name: 'balance' | 'payable' | 'pay',
    write: typeof plainAmount,
    foot?: string,
  ): Column<Line> => ({
    title: FIGURE_NAMES[name][language],
    value: (line) => Number(line[name]),
    show: (line) => (line[name] === '0' && name !== 'balance' ? '' : write(line[name], language)),
    open: (line) => line.open(),
    foot: foot && write(foot, language),
  });
  const columns: Column<Line>[] = [
    { title: t('month'), value: ({ name }) => name, foot: t('total') },
    figure('balance', signedAmount, total),
    figure('payable', plainAmount, payable),
    ...(lines.some(({ pay }) => pay !== '0') ? [figure('pay', moneyText)] : []),
  ];
  return <FigureTable title={title} columns={columns} rows={lines} tools={<Legend />} />;
}
