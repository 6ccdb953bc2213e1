import { NativeSelect, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateText } from '../../../src/school/domain/dates';
import { COUNTER_NAMES } from '../../../src/statistics/domain/wording';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { useSchool } from '../school/school';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';
import { AmountField, decimalOf, TeacherField } from './fields';
import { useMayEdit } from './month';

const COUNTERS = ['first', 'second'] as const;

const useTexts = defineTexts({
  title: ['Counters', 'Zähler'],
  about: [
    'Both gain with each cover and lose with each lesson lost. Reset one monthly and keep the other for the year, say. Overtime is not affected.',
    'Beide steigen mit jeder Vertretung und sinken mit jeder entfallenen Stunde. Setzen Sie etwa einen monatlich zurück. Die Mehrarbeit bleibt unberührt.',
  ],
  teacher: ['Teacher', 'Lehrkraft'],
  since: ['Since', 'Seit'],
  counter: ['Counter', 'Zähler'],
  everyone: ['Everyone', 'Alle'],
  date: ['At the end of', 'Zum Ende des'],
  value: ['To', 'Auf'],
  reset: ['Reset', 'Zurücksetzen'],
});

export function CountersView(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const mayEdit = useMayEdit();
  const { today } = useSchool();
  const columns: Column<Dto['CountersDto']>[] = [
    { title: t('teacher'), value: ({ code }) => code },
    ...COUNTERS.flatMap((name): Column<Dto['CountersDto']>[] => [
      {
        title: COUNTER_NAMES[name][language],
        value: (row) => Number(row[name].value),
        show: (row) => signedAmount(row[name].value, language),
      },
      {
        title: t('since'),
        value: (row) => row[name].since,
        show: (row) => dateText(row[name].since)[language],
      },
    ]),
  ];
  const bodyOf = (fields: Fields): Dto['ResetCounterDto'] => ({
    counter: fields('counter') as (typeof COUNTERS)[number],
    teacherId: fields('teacherId') || undefined,
    date: fields('date'),
    value: decimalOf(fields('value')),
  });
  return (
    <Stack maw={820}>
      <Section title={t('title')} about={t('about')}>
        {mayEdit && (
          <Form
            inline
            action={t('reset')}
            onSubmit={(fields) => edit(t('reset'), '/statistics/counters/reset', { body: bodyOf(fields) })}
          >
            <NativeSelect
              name="counter"
              label={t('counter')}
              data={COUNTERS.map((value) => ({ value, label: COUNTER_NAMES[value][language] }))}
            />
            <TeacherField anyone={t('everyone')} />
            <TextInput name="date" type="date" label={t('date')} required defaultValue={today} />
            <AmountField name="value" label={t('value')} signed required amount="0" w={70} />
          </Form>
        )}
      </Section>
      <Loaded query={useRead('/statistics/counters', {})}>
        {(rows) => rows.length > 0 && <FigureTable title={t('title')} columns={columns} rows={rows} />}
      </Loaded>
    </Stack>
  );
}
