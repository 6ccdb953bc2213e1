import { NativeSelect, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Limits } from '../../../src/exams/domain/rules';
import { numberOrNull } from '../duties/duties';
import type { Fields } from '../ui/Form';
import { useWords, type Dates, type Season } from './exams';

/** A whole number from 1, unless `min` says otherwise. */
export function CountField({ count, ...more }: TextInputProps & { count: number | null }): ReactNode {
  return <TextInput type="number" min={1} withAsterisk={false} defaultValue={count ?? ''} {...more} />;
}

export function SeasonField({
  seasons,
  seasonId,
  onChange,
}: {
  seasons: Season[];
  seasonId?: string | null;
  onChange?: (seasonId: string) => void;
}): ReactNode {
  const words = useWords();
  const options = [
    { value: '', label: words('term') },
    ...seasons.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <NativeSelect
      name="seasonId"
      label={words('season')}
      data={options}
      defaultValue={seasonId ?? ''}
      onChange={({ target }) => onChange?.(target.value)}
    />
  );
}

export function DatesFields({ dates }: { dates?: Dates }): ReactNode {
  const words = useWords();
  return (['from', 'to'] as const).map((end) => (
    <TextInput
      key={end}
      required
      withAsterisk={false}
      type="date"
      name={end}
      label={words(end)}
      defaultValue={dates?.[end]}
    />
  ));
}

export function LimitFields({ limits }: { limits: Limits }): ReactNode {
  const words = useWords();
  return (
    <>
      <CountField
        name="mostPerDay"
        label={words('perDay')}
        placeholder={words('noLimit')}
        max={100}
        count={limits.mostPerDay}
      />
      <CountField
        name="mostPerWeek"
        label={words('perWeek')}
        placeholder={words('noLimit')}
        max={100}
        count={limits.mostPerWeek}
      />
    </>
  );
}

export const limitsFrom = (field: Fields): Limits => ({
  mostPerDay: numberOrNull(field('mostPerDay')),
  mostPerWeek: numberOrNull(field('mostPerWeek')),
});
