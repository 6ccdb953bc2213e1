import type { Review } from '../../../events/domain/command.js';
import { conflict } from '../../../events/domain/refusal.js';
import { counted, text } from '../../../events/domain/text.js';
import { addDays, dateText, type IsoDate } from '../../../school/domain/dates.js';
import { localTime } from '../../../school/domain/local-time.js';
import { TimetablePublished } from '../events.js';
import { Layout } from '../layout.js';
import { placementsOf, type TimetableState, type Validity } from '../timetable.js';

/** Two timetables never start on one day. Changing the past, or publishing with holes, must be forced. */
export const reviewPublication: Review<TimetableState> = ({ command, after, events, forced, context }) => {
  for (const { timetableId, from, to } of TimetablePublished.among(events)) {
    const rival = [...after.timetables.values()].find(
      ({ id, published }) => to && id !== timetableId && published?.from === to.from,
    );
    if (rival) {
      const date = dateText(rival.published!.from);
      throw conflict(
        'date-taken',
        text(`${rival.name} already starts on ${date.en}.`, `${rival.name} gilt bereits ab ${date.de}.`),
        { field: 'from', about: [`publication:${rival.id}`] },
      );
    }
    if (forced) continue;

    const yesterday = addDays(localTime(context.now, after.timeZone).date, -1);
    if (pastOf(from, yesterday) !== pastOf(to, yesterday)) {
      throw conflict(
        'backdated',
        text(
          'This changes which timetable applied on days that are over.',
          'Das ändert, welcher Stundenplan an vergangenen Tagen galt.',
        ),
        { forceable: true },
      );
    }
    // An undo only brings back a publication that had been accepted.
    const unplaced =
      to && command !== 'Revert' ? new Layout(after, placementsOf(after, timetableId)).unplaced().length : 0;
    if (unplaced > 0) {
      throw conflict(
        'incomplete',
        text(
          `${counted(unplaced, 'lesson is', 'lessons are')} not placed yet.`,
          `${counted(unplaced, 'Stunde ist', 'Stunden sind')} noch nicht verplant.`,
        ),
        { forceable: true },
      );
    }
  }
  return [];
};

function pastOf(validity: Validity | null, yesterday: IsoDate): string {
  if (!validity || validity.from > yesterday) return '';
  return `${validity.from}/${validity.until && validity.until < yesterday ? validity.until : yesterday}`;
}
