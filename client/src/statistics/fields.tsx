import { NativeSelect, TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Language } from '../../../src/events/domain/text';
import { addMonths, monthOf, monthsFrom, monthText } from '../../../src/school/domain/months';
import { decimalText } from '../../../src/statistics/domain/wording';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import type { Outcome } from '../live/outbox';
import { optionsOf, useSchool } from '../school/school';

const useTexts = defineTexts({
  teacher: ['Teacher', 'Lehrkraft'],
  from: ['From', 'Ab'],
  number: ['A number, such as 1.5', 'Eine Zahl wie 1,5'],
});

/** A number as people type it, as the server takes it. */
export const decimalOf = (typed: string): string =>
  typed.trim().replace(',', '.').replace('−', '-').replace(/^\+/, '');

export const decimalOrNull = (typed: string): string | null => decimalOf(typed) || null;

export const plainAmount = (amount: string, language: Language): string =>
  decimalText(amount)[language].replace('-', '−');

/** With two decimal places. It comes rounded, and is never turned into a float. */
export function moneyText(amount: string, language: Language): string {
  const [whole, cents = ''] = amount.split('.');
  return plainAmount(`${whole}.${cents.padEnd(2, '0')}`, language);
}

/** Empties a form once its edit has been stored, or is waiting to be. */
export const clearing =
  (form: HTMLFormElement) =>
  (outcome: Outcome | null): void =>
    void (outcome?.problem || form.reset());

export function AmountField({
  amount,
  signed,
  ...more
}: TextInputProps & { amount?: string | null; signed?: boolean }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const pattern = `\\s*${signed ? '[+\\-−]?' : ''}\\d{1,5}([.,]\\d{1,4})?\\s*`;
  return (
    <TextInput
      inputMode={signed ? 'text' : 'decimal'}
      pattern={pattern}
      title={t('number')}
      defaultValue={amount ? plainAmount(amount, language) : ''}
      {...more}
    />
  );
}

export function TeacherField({ anyone }: { anyone?: string }): ReactNode {
  const t = useTexts();
  const options = [{ value: '', label: anyone ?? '' }, ...optionsOf(useSchool().teachers)];
  return <NativeSelect name="teacherId" label={t('teacher')} required={!anyone} data={options} w={220} />;
}

/** A list, because not every browser has a field for months. */
export function MonthField({ month }: { month?: string }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const now = monthOf(useSchool().today);
  const months = [...new Set([...monthsFrom(addMonths(now, -36), addMonths(now, 24)), month ?? now])].sort();
  return (
    <NativeSelect
      name="from"
      label={t('from')}
      defaultValue={month ?? now}
      data={months.map((value) => ({ value, label: monthText(value)[language] }))}
    />
  );
}
