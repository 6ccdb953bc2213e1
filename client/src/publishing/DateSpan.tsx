import { TextInput, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { schoolDayFrom } from '../../../src/school/domain/calendar';
import { addDays, isIsoDate } from '../../../src/school/domain/dates';
import { defineTexts } from '../i18n/texts';
import { useCalendar, useSchool } from '../school/school';
import { useAddress } from '../ui/address';

const useTexts = defineTexts({ date: ['From', 'Von'], to: ['Until', 'Bis'] });

export interface Span {
  date: string;
  to: string;
}

/** Starts as the address's `date`. Without one, as the next school day, and with `andNext` the one after it too. */
export function useSpan({ andNext = false } = {}): [Span, (span: Span) => void] {
  const calendar = useCalendar();
  const { today } = useSchool();
  const [address] = useAddress();
  return useState(() => {
    const asked = address('date');
    if (isIsoDate(asked)) return { date: asked, to: asked };
    const date = schoolDayFrom(calendar, today) ?? today;
    return { date, to: (andNext && schoolDayFrom(calendar, addDays(date, 1))) || date };
  });
}

/** A date that may be half typed. Only whole dates are passed on. */
export function DateField({
  value,
  onChange,
  ...more
}: Omit<TextInputProps, 'value' | 'onChange'> & {
  value: string;
  onChange: (date: string) => void;
}): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <TextInput
      type="date"
      {...more}
      value={typed ?? value}
      onBlur={() => setTyped(null)}
      onChange={({ target }) => {
        setTyped(target.value);
        if (isIsoDate(target.value)) onChange(target.value);
      }}
    />
  );
}

export function DateSpan({ span, onChange }: { span: Span; onChange: (span: Span) => void }): ReactNode {
  const t = useTexts();
  return (
    <>
      <DateField
        label={t('date')}
        value={span.date}
        onChange={(date) => onChange({ date, to: span.date === span.to || date > span.to ? date : span.to })}
      />
      <DateField label={t('to')} value={span.to} onChange={(to) => onChange({ ...span, to })} />
    </>
  );
}
