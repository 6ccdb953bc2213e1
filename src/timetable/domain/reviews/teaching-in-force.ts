import type { Review } from '../../../events/domain/command.js';
import { conflict } from '../../../events/domain/refusal.js';
import { inEachLanguage } from '../../../events/domain/text.js';
import { localTime } from '../../../school/domain/local-time.js';
import { courses } from '../events.js';
import { HandoverDated } from '../handovers.js';
import { timetableOn } from '../occurrences.js';
import type { TimetableState } from '../timetable.js';
import { hardFaultsAdded, sentencesOf } from './hard-rules.js';

/** Unless forced, a change to a course adds no hard fault to a timetable that people go by. In drafts, the faults are just listed. */
export const keepTeachingInForce: Review<TimetableState> = (change) => {
  const { after, events, forced, context } = change;
  const changed = new Set([
    ...courses.Changed.among(events).map(({ id }) => id),
    ...HandoverDated.among(events).flatMap(({ handover }) => handover.courseIds),
  ]);
  if (forced || changed.size === 0) return [];
  const today = localTime(context.now, after.timeZone).date;
  const current = timetableOn(after, today);
  for (const timetable of after.timetables.values()) {
    if (timetable !== current && (timetable.published?.from ?? '') <= today) continue;
    const added = hardFaultsAdded(change, timetable.id, ({ all }) =>
      all.filter(({ courseId }) => changed.has(courseId)),
    );
    if (added.length === 0) continue;
    const said = sentencesOf(added);
    throw conflict(
      'breaks-rules',
      inEachLanguage((each) => `In ${timetable.name}: ${said[each]}`),
      { forceable: true },
    );
  }
  return [];
};
