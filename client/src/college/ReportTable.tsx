import { Loader, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { DIMENSIONS, type Column as Name, type TABLE_KINDS } from '../../../src/college/domain/reports/query';
import { dateText, spanText } from '../../../src/school/domain/dates';
import { monthText } from '../../../src/school/domain/months';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { moneyText, plainAmount } from '../statistics/fields';
import { Empty } from '../ui/Empty';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import type { Query } from './query';

export type Row = Dto['CollegeRowDto'];

export const useColumnNames = defineTexts({
  month: ['Month', 'Monat'],
  week: ['Week', 'Woche'],
  date: ['Date', 'Datum'],
  period: ['Period', 'Stunde'],
  teacher: ['Teacher', 'Lehrkraft'],
  group: ['Group', 'Gruppe'],
  subject: ['Subject', 'Fach'],
  room: ['Room', 'Raum'],
  department: ['Department', 'Fachbereich'],
  type: ['Type', 'Art'],
  remark: ['Title and remark', 'Titel und Bemerkung'],
  hours: ['Hours', 'Stunden'],
  cost: ['Cost', 'Kosten'],
  unrated: ['Hours without a rate', 'Stunden ohne Satz'],
  spareSeats: ['Spare seats', 'Freie Plätze'],
  target: ['Target', 'Soll'],
  balance: ['Over target', 'Über Soll'],
  yearlyTarget: ['Yearly target', 'Jahressoll'],
  remaining: ['Still to give', 'Noch offen'],
  cohort: ['Cohort', 'Jahrgang'],
});

const useTexts = defineTexts({
  total: ['Total', 'Summe'],
  nobody: ['No teacher', 'Ohne Lehrkraft'],
  counting: ['Counting', 'Wird gezählt'],
  none: [
    'There are no rows for {{dates}}. Choose other dates or filters.',
    'Für {{dates}} gibt es keine Zeilen. Bitte andere Daten oder Filter wählen.',
  ],
});

interface Props {
  kind: (typeof TABLE_KINDS)[number];
  query: Query;
  title: string;
  /** Stands beside the dates. */
  tools?: ReactNode;
  /** Shows the periods behind a row's hours. */
  onOpen?: (row: Row) => void;
}

export function ReportTable({ kind, query, title, tools, onOpen }: Props): ReactNode {
  const [t, names] = [useTexts(), useColumnNames()];
  const language = useLanguage();
  const report = useRead('/college/reports/{kind}', { path: { kind }, query });
  function written(name: Name, cell?: string): string {
    if (!cell) return '';
    if (name === 'month') return monthText(cell)[language];
    if (name === 'date' || name === 'week') return dateText(cell)[language];
    if (!isFigure(name)) return cell;
    return (name === 'cost' ? moneyText : name === 'balance' ? signedAmount : plainAmount)(cell, language);
  }
  const columnOf = (name: Name, at: number, total: Row): Column<Row> => ({
    title: names(name),
    value: (row) => (isFigure(name) && row[name] ? Number(row[name]) : (row[name] ?? '')),
    show: (row) => written(name, row[name]) || (name === 'teacher' ? t('nobody') : ''),
    open: name === 'hours' ? onOpen : undefined,
    foot: total[name] ? written(name, total[name]) : at === 0 && total.hours ? t('total') : undefined,
  });
  return (
    <Loaded query={report}>
      {({ from, to, columns, rows, total }) => {
        const dates = spanText(from, to)[language];
        if (rows.length === 0) return <Empty>{t('none', { dates })}</Empty>;
        return (
          <FigureTable
            title={`${title} ${from} – ${to}`}
            columns={columns.map((name, at) => columnOf(name, at, total))}
            rows={rows}
            tools={
              <>
                <Text size="sm" fw={600}>
                  {dates}
                </Text>
                {tools}
                {report.isFetching && <Loader size="xs" role="progressbar" aria-label={t('counting')} />}
              </>
            }
          />
        );
      }}
    </Loaded>
  );
}

const isFigure = (name: Name): boolean => name !== 'cohort' && !DIMENSIONS.some((each) => each === name);
