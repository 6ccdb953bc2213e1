import { Alert, Anchor, Badge, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { listed } from '../../../src/events/domain/text';
import { dateText } from '../../../src/school/domain/dates';
import { monthOf, monthText } from '../../../src/school/domain/months';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { Dialog } from '../ui/Dialog';
import { useMembership } from '../shell/membership';
import { MonthPager } from '../statistics/MonthPager';
import { moneyText, plainAmount } from '../statistics/fields';
import { useMonth } from '../statistics/month';
import { CloseButton } from '../statistics/CloseMonth';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';

type Row = Dto['PayStatementDto'];
type Line = Dto['PayLineDto'];

const MOST_NAMED = 12;

const useTexts = defineTexts({
  title: ['Pay for {{month}}', 'Honorare für {{month}}'],
  closed: ['Closed', 'Abgeschlossen'],
  fixed: [
    'These figures never change. Later changes are corrections in the next open month.',
    'Diese Zahlen ändern sich nicht mehr. Spätere Änderungen sind Nachträge im nächsten offenen Monat.',
  ],
  open: [
    'The figures follow the plan and cover until the month has been closed.',
    'Die Zahlen folgen Plan und Vertretung, bis der Monat abgeschlossen ist.',
  ],
  none: [
    'Nobody is paid for this month. Pay is for the lessons of teachers who have a rate.',
    'Für diesen Monat gibt es kein Honorar. Bezahlt wird der Unterricht von Lehrkräften, die einen Satz haben.',
  ],
  noneOwn: ['You have no paid hours in this month.', 'In diesem Monat haben Sie keine bezahlten Stunden.'],
  unrated: [
    'Hours without a rate are not paid: {{list}}.',
    'Stunden ohne Satz werden nicht bezahlt: {{list}}.',
  ],
  rates: ['Enter rates', 'Sätze eintragen'],
  code: ['Teacher', 'Lehrkraft'],
  name: ['Name', 'Name'],
  hours: ['Hours', 'Stunden'],
  earned: ['This month', 'Dieser Monat'],
  corrected: ['Corrections', 'Nachträge'],
  pay: ['To pay', 'Zu zahlen'],
  total: ['Total', 'Summe'],
  date: ['Date', 'Datum'],
  lesson: ['Lesson', 'Unterricht'],
  note: ['Note', 'Hinweis'],
  corrects: ['Corrects {{month}}', 'Nachtrag zu {{month}}'],
  rate: ['Rate', 'Satz'],
  amount: ['Amount', 'Betrag'],
  rounding: [
    "Each month's sum is rounded once, to two places.",
    'Die Summe jedes Monats wird einmal auf zwei Stellen gerundet.',
  ],
});

/** Makes the column of a row's amount. All but hours are money. */
function useAmountColumn(): <Name extends string>(
  name: Name,
  title: string,
  total?: string,
) => Column<Record<Name, string>> {
  const language = useLanguage();
  return (name, title, total) => {
    const write = (amount: string): string => (name === 'hours' ? plainAmount : moneyText)(amount, language);
    return {
      title,
      value: (row) => Number(row[name]),
      show: (row) => write(row[name]),
      foot: total && write(total),
    };
  };
}

/** Steps through the months, and says whether the figures can still change. */
function MonthBar({ closed, children }: { closed?: boolean; children?: ReactNode }): ReactNode {
  const t = useTexts();
  return (
    <Group gap="xs">
      <MonthPager />
      {closed && <Badge color="gray">{t('closed')}</Badge>}
      <Text size="sm" c="dimmed" flex={1} miw={240}>
        {closed !== undefined && t(closed ? 'fixed' : 'open')}
      </Text>
      {children}
    </Group>
  );
}

/** The statement of the teacher whom the user is linked to. */
export function OwnStatement(): ReactNode {
  const t = useTexts();
  const [month, language] = [useMonth(), useLanguage()];
  const pay = useRead('/college/own-pay/{month}', { path: { month } });
  const title = t('title', { month: monthText(month)[language] });
  return (
    <Stack gap="xs">
      <MonthBar closed={pay.data?.closed} />
      <Loaded query={pay}>
        {({ statement }) =>
          statement ? (
            <>
              <Text fw={600}>
                {t('pay')}: {moneyText(statement.pay, language)}
              </Text>
              <Lines title={title} month={month} statement={statement} />
            </>
          ) : (
            <Empty>{t('noneOwn')}</Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}

export function Pay(): ReactNode {
  const month = useMonth();
  const { may } = useMembership();
  const pay = useRead('/college/pay/{month}', { path: { month } });
  return (
    <Stack gap="xs" maw={1000}>
      <MonthBar closed={pay.data?.closed}>
        {pay.data?.closable && may('overtime.edit') && <CloseButton month={month} />}
      </MonthBar>
      <Loaded query={pay}>{(data) => <Statements {...data} />}</Loaded>
    </Stack>
  );
}

function Statements({ month, rows, total, unrated }: Dto['PayMonthDto']): ReactNode {
  const t = useTexts();
  const [language, amount, [address, go]] = [useLanguage(), useAmountColumn(), useAddress()];
  if (rows.length === 0)
    return <Empty next={{ page: 'reports?tab=terms', label: t('rates') }}>{t('none')}</Empty>;

  const title = t('title', { month: monthText(month)[language] });
  const opened = rows.find(({ teacherId }) => teacherId === address('teacher'));
  const corrects = rows.some(({ corrections }) => corrections.length > 0);
  const figures = corrects ? (['hours', 'earned', 'corrected', 'pay'] as const) : (['hours', 'pay'] as const);
  const columns: Column<Row>[] = [
    {
      title: t('code'),
      value: ({ code }) => code,
      open: ({ teacherId }) => go({ teacher: teacherId }),
      foot: t('total'),
    },
    { title: t('name'), value: ({ name }) => name },
    ...figures.map((name) => amount(name, t(name), total[name])),
  ];
  const unpaid = unrated.map(({ code, hours }) => `${code} (${plainAmount(hours, language)})`);
  return (
    <>
      <FigureTable title={title} columns={columns} rows={rows} />
      {unpaid.length > 0 && (
        <Alert color="yellow" p="xs" role="note">
          {t('unrated', { list: listed(unpaid, MOST_NAMED) })}{' '}
          <Anchor component={Link} inherit underline="always" to="?tab=terms">
            {t('rates')}
          </Anchor>
        </Alert>
      )}
      {opened && (
        <Dialog
          title={`${title}: ${opened.name || opened.code}`}
          size="xl"
          onClose={() => go({ teacher: null })}
        >
          <Lines title={`${title} ${opened.code}`} month={month} statement={opened} />
        </Dialog>
      )}
    </>
  );
}

function Lines({ title, month, statement }: { title: string; month: string; statement: Row }): ReactNode {
  const t = useTexts();
  const [language, amount] = [useLanguage(), useAmountColumn()];
  const noteOn = ({ date }: Line): string =>
    monthOf(date) === month ? '' : t('corrects', { month: monthText(monthOf(date))[language] });
  const columns: Column<Line>[] = [
    {
      title: t('date'),
      value: ({ date }) => date,
      show: (line) => (
        <>
          {dateText(line.date)[language]}
          <Text size="xs" hiddenFrom="xs">
            {[line.lesson, noteOn(line)].filter(Boolean).join(', ')}
          </Text>
        </>
      ),
      foot: t('pay'),
    },
    { title: t('lesson'), value: ({ lesson }) => lesson, wide: true },
    ...(statement.corrections.length > 0 ? [{ title: t('note'), value: noteOn, wide: true }] : []),
    amount('hours', t('hours')),
    amount('rate', t('rate')),
    amount('pay', t('amount'), statement.pay),
  ];
  const rounding = (
    <Text size="sm" c="dimmed">
      {t('rounding')}
    </Text>
  );
  return <FigureTable title={title} columns={columns} rows={statement.lines} tools={rounding} />;
}
