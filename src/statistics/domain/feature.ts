import type { Review } from '../../events/domain/command.js';
import type { Feature } from '../../events/domain/feature.js';
import { conflict } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { teachers } from '../../school/domain/events.js';
import { teacherCode } from '../../school/domain/names.js';
import { keepCarriedAtYearStart } from './carry-over.js';
import { statisticsEvents } from './events.js';
import { emptyStatisticsState, type StatisticsState } from './statistics.js';

/** A teacher with hours on the books stays on the list. Their details can still be erased. */
const keepTeachersWithHours: Review<StatisticsState> = ({ before, after, events }) => {
  for (const { id } of teachers.Removed.among(events)) {
    const booked = [
      ...after.postings.values(),
      ...after.scheduledCounts.values(),
      ...[...after.closedStatements.values()].flat(),
    ];
    if (!booked.some(({ teacherId }) => teacherId === id)) continue;
    const code = teacherCode(before, id);
    throw conflict(
      'in-use',
      text(`${code} has entries in the overtime ledger.`, `Für ${code} gibt es Buchungen in der Mehrarbeit.`),
      { about: [`teacher:${id}`] },
    );
  }
  return [];
};

export const statisticsFeature: Feature<StatisticsState> = {
  initial: emptyStatisticsState,
  events: statisticsEvents,
  reviews: [keepCarriedAtYearStart, keepTeachersWithHours],
};
