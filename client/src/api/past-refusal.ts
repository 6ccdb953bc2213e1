import { text } from '../../../src/events/domain/text';
import { pastMoment } from '../history/past';
import { currentLanguage } from '../i18n/language';
import type { Dto } from './types';

const PAST = text(
  'You are looking at the past. Go back to now to make changes.',
  'Sie sehen die Vergangenheit. Zum Ändern bitte zur Gegenwart zurückkehren.',
);

/** While the pages show the past, a change would act on a present that the user cannot see. */
export const pastRefusal = (): Dto['ProblemDto'] | null =>
  pastMoment() ? { status: 409, code: 'past', message: PAST[currentLanguage()] } : null;
