import { Checkbox, MultiSelect, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { weekdayName } from '../../../src/substitution/domain/wording';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import type { Fields } from '../ui/Form';
import { periodFrom, useCoverSettings, usePeriods } from './cover';

type Absence = Dto['AbsenceDto'];

const useTexts = defineTexts({
  reason: ['Reason', 'Grund'],
  fromPeriod: ['From period', 'Von Stunde'],
  to: ['Last day', 'Letzter Tag'],
  toPeriod: ['To period', 'Bis Stunde'],
  first: ['first', 'erste'],
  last: ['last', 'letzte'],
  periods: ['Only these periods', 'Nur diese Stunden'],
  weekdays: ['Only on these weekdays', 'Nur an diesen Wochentagen'],
  counts: ['Lost lessons are minus', 'Ausfall zählt als Minus'],
  usual: ['as usual', 'wie üblich'],
  yes: ['yes', 'ja'],
  no: ['no', 'nein'],
  released: ['Released, but present', 'Freigestellt, aber im Haus'],
  note: ['Note for planners', 'Notiz für die Planung'],
});

/** What the two sets of fields say. */
export function detailsFrom(field: Fields): Omit<Dto['NewAbsenceDto'], 'from'> {
  const numbers = (name: string): number[] | null =>
    field(name) ? field(name).split(',').map(Number) : null;
  return {
    to: field('to'),
    fromPeriod: periodFrom(field('fromPeriod')),
    toPeriod: periodFrom(field('toPeriod')),
    periods: numbers('periods'),
    weekdays: numbers('weekdays'),
    reasonId: field('reasonId') || null,
    released: field('released') !== '',
    counts: field('counts') ? field('counts') === 'true' : undefined,
    note: field('note'),
  };
}

/** Those that most absences need. */
export function UsualFields({ date, absence }: { date?: string; absence?: Absence }): ReactNode {
  const t = useTexts();
  const reasons = useCoverSettings().data?.reasons ?? [];
  return (
    <>
      <NativeSelect
        key={reasons.length}
        name="reasonId"
        label={t('reason')}
        defaultValue={absence?.reasonId ?? ''}
        data={[{ value: '', label: '–' }, ...reasons.map(({ id, name }) => ({ value: id, label: name }))]}
      />
      <TextInput
        name="to"
        type="date"
        label={t('to')}
        defaultValue={absence?.to ?? date}
        min={date}
        required
        withAsterisk={false}
      />
      <NativeSelect
        name="fromPeriod"
        label={t('fromPeriod')}
        data={usePeriods(t('first'))}
        defaultValue={absence?.fromPeriod ?? ''}
      />
      <NativeSelect
        name="toPeriod"
        label={t('toPeriod')}
        data={usePeriods(t('last'))}
        defaultValue={absence?.toPeriod ?? ''}
      />
    </>
  );
}

export function FurtherFields({ absence }: { absence?: Absence }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const weekdays = useSchool().grid.weekdays.map((weekday) => ({
    value: `${weekday}`,
    label: weekdayName(weekday, language),
  }));
  return (
    <>
      <MultiSelect
        name="periods"
        label={t('periods')}
        data={usePeriods()}
        defaultValue={absence?.periods?.map(String)}
      />
      <MultiSelect
        name="weekdays"
        label={t('weekdays')}
        data={weekdays}
        defaultValue={absence?.weekdays?.map(String)}
      />
      <NativeSelect
        name="counts"
        label={t('counts')}
        defaultValue={absence ? `${absence.counts}` : ''}
        data={[
          { value: '', label: t('usual') },
          { value: 'true', label: t('yes') },
          { value: 'false', label: t('no') },
        ]}
      />
      <TextInput name="note" label={t('note')} maxLength={500} miw={220} defaultValue={absence?.note ?? ''} />
      <Checkbox name="released" label={t('released')} py={8} defaultChecked={absence?.released} />
    </>
  );
}
