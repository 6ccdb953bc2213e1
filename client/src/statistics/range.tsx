import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateText, isIsoDate } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { firstDayOf, monthOf } from '../../../src/school/domain/months';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import type { Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';

const useTexts = defineTexts({
  from: ['From', 'Von'],
  to: ['Until', 'Bis'],
  date: ['Date', 'Datum'],
  period: ['Period', 'Stunde'],
  what: ['Lesson', 'Unterricht'],
  teachers: ['Teachers', 'Lehrkräfte'],
});

/** The dates in the page's address, or else this month so far. */
export function useRange(): { from: string; to: string } {
  const [address] = useAddress();
  const { today } = useSchool();
  const [from, to] = [address('from'), address('to')];
  return { from: isIsoDate(from) ? from : firstDayOf(monthOf(today)), to: isIsoDate(to) ? to : today };
}

export function RangeFields(): ReactNode {
  const t = useTexts();
  const [, go] = useAddress();
  const range = useRange();
  return (['from', 'to'] as const).map((name) => (
    <TextInput
      key={name}
      type="date"
      size="xs"
      label={t(name)}
      defaultValue={range[name]}
      onChange={({ currentTarget: { value } }) => isIsoDate(value) && go({ [name]: value })}
    />
  ));
}

/** For a list of the single periods behind a figure. */
export function usePeriodColumns(): Column<{
  date: string;
  period: number;
  what: string;
  teachers: string;
}>[] {
  const t = useTexts();
  const language = useLanguage();
  const { grid } = useSchool();
  return [
    { title: t('date'), value: ({ date }) => date, show: ({ date }) => dateText(date)[language] },
    { title: t('period'), value: ({ period }) => periodName(grid, period) },
    { title: t('what'), value: ({ what }) => what },
    { title: t('teachers'), value: ({ teachers }) => teachers },
  ];
}
