import { Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { LONGEST_SERIES, SERIES_UNITS } from '../../../src/college/domain/calendar/series';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import type { Fields } from '../ui/Form';
import { MannerField } from './fields';

const useTexts = defineTexts({
  repeat: ['Repeat', 'Wiederholen'],
  once: ['Not at all', 'Gar nicht'],
  day: ['Daily', 'Täglich'],
  week: ['Weekly', 'Wöchentlich'],
  month: ['Monthly', 'Monatlich'],
  year: ['Yearly', 'Jährlich'],
  every: ['Interval', 'Abstand'],
  end: ['Ends', 'Endet'],
  byCount: ['After a number', 'Nach Anzahl'],
  byDate: ['On a date', 'An einem Datum'],
  count: ['Number of dates', 'Anzahl der Termine'],
  until: ['Last date', 'Letztes Datum'],
  daysOff: ['Also on holidays and days without school', 'Auch in den Ferien und an schulfreien Tagen'],
});

export function seriesIn(fields: Fields): Pick<Dto['BookDto'], 'series' | 'keepWhatFits'> {
  const unit = SERIES_UNITS.find((each) => each === fields('unit'));
  const end = fields('until') ? { until: fields('until') } : { count: Number(fields('count')) };
  return {
    series: unit && { unit, every: Number(fields('every')), onDaysOff: !!fields('onDaysOff'), ...end },
    keepWhatFits: !!fields('keepWhatFits'),
  };
}

/** For a `Form`; `seriesIn` reads them. */
export function SeriesFields(): ReactNode {
  const t = useTexts();
  const [unit, setUnit] = useState('');
  const [end, setEnd] = useState('byCount');
  const units = [
    { value: '', label: t('once') },
    ...SERIES_UNITS.map((value) => ({ value, label: t(value) })),
  ];
  const ends = (['byCount', 'byDate'] as const).map((value) => ({ value, label: t(value) }));
  const number = { type: 'number', min: 1, required: true };
  return (
    <Group gap="xs" align="end">
      <NativeSelect
        name="unit"
        label={t('repeat')}
        data={units}
        value={unit}
        onChange={({ target }) => setUnit(target.value)}
      />
      {unit && (
        <>
          <TextInput name="every" label={t('every')} {...number} max={52} defaultValue={1} w={80} />
          <NativeSelect
            label={t('end')}
            data={ends}
            value={end}
            onChange={({ target }) => setEnd(target.value)}
          />
          {end === 'byCount' ? (
            <TextInput
              key="count"
              name="count"
              label={t('count')}
              {...number}
              max={LONGEST_SERIES}
              defaultValue={10}
              w={150}
            />
          ) : (
            <TextInput key="until" name="until" label={t('until')} type="date" required />
          )}
          <MannerField />
          <Checkbox name="onDaysOff" label={t('daysOff')} w="100%" />
        </>
      )}
    </Group>
  );
}
