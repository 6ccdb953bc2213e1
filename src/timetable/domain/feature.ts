import type { Feature } from '../../events/domain/feature.js';
import { schoolEvents } from '../../school/domain/events.js';
import { pushAttendance } from './attendance.js';
import { timetableEvents } from './events.js';
import { HandoverCalledOff, HandoverDated } from './handovers.js';
import { FormerTeachingKept, keepThePast } from './past.js';
import { keepHardRules } from './reviews/hard-rules.js';
import { keepIntegrity } from './reviews/integrity.js';
import { askBeforeChangingThePast } from './reviews/past-calendar.js';
import { reviewPublication } from './reviews/publication.js';
import { pruneRules } from './reviews/rule-pruning.js';
import { keepTeachingInForce } from './reviews/teaching-in-force.js';
import { emptyTimetableState, type TimetableState } from './timetable.js';

export const timetableFeature: Feature<TimetableState> = {
  initial: emptyTimetableState,
  events: [...schoolEvents, ...timetableEvents, FormerTeachingKept, HandoverDated, HandoverCalledOff],
  reviews: [
    pruneRules,
    pushAttendance,
    keepIntegrity,
    keepHardRules,
    keepTeachingInForce,
    askBeforeChangingThePast,
    reviewPublication,
    keepThePast,
  ],
};
