import type { Language } from '../../../src/events/domain/text';
import { LOCALES } from '../../../src/school/domain/dates';
import { MONTH_PATTERN, monthOf } from '../../../src/school/domain/months';
import { usePastMoment } from '../history/past';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';

/** The month in the page's address, or else the present one. */
export function useMonth(): string {
  const [address] = useAddress();
  const { today } = useSchool();
  return MONTH_PATTERN.exec(address('month') ?? '')?.[0] ?? monthOf(today);
}

/** Whether to offer changes to the ledger. The past cannot be changed. */
export function useMayEdit(): boolean {
  const past = usePastMoment();
  return useMembership().may('overtime.edit') && !past;
}

/** "Dec". */
export const shortMonth = (month: string, language: Language): string =>
  new Date(`${month}-01`).toLocaleDateString(LOCALES[language], { month: 'short', timeZone: 'UTC' });
