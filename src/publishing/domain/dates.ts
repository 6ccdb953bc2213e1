import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { datesFrom, daysBetween, type IsoDate } from '../../school/domain/dates.js';

const MOST_DAYS = 62;

/** The dates that a caller asked for, as `date` and `to`. */
export function datesAskedFor(first: IsoDate, last: IsoDate = first): IsoDate[] {
  requireOrder(first, last, 'to');
  if (daysBetween(first, last) >= MOST_DAYS)
    throw invalid(
      'to',
      text(`Choose at most ${MOST_DAYS} days.`, `Bitte höchstens ${MOST_DAYS} Tage wählen.`),
    );
  return datesFrom(first, last);
}
