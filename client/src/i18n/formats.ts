import type { Language } from '../../../src/events/domain/text';
import { LOCALES } from '../../../src/school/domain/dates';

const ofDate = (date: string, language: Language, options: Intl.DateTimeFormatOptions): string =>
  new Date(date).toLocaleDateString(LOCALES[language], { ...options, timeZone: 'UTC' });

/** "Monday, 21 December". */
export const longDate = (date: string, language: Language): string =>
  ofDate(date, language, { weekday: 'long', day: 'numeric', month: 'long' });

/** A moment as the school's clock showed it. */
export const momentText = (moment: string, language: Language, timeZone: string): string =>
  new Date(moment).toLocaleString(LOCALES[language], { dateStyle: 'medium', timeStyle: 'short', timeZone });

/** A decimal from the server, with its sign. It is never turned into a float, so no digit changes. */
export function signedAmount(amount: string, language: Language): string {
  const written = amount.replace('-', '−').replace('.', language === 'de' ? ',' : '.');
  return amount === '0' || amount.startsWith('-') ? written : `+${written}`;
}

export const numberText = (value: number, language: Language): string =>
  value.toLocaleString(LOCALES[language], { maximumFractionDigits: 2 });
