import type { Feature } from '../../events/domain/feature.js';
import { keepFormerClasses } from '../../timetable/domain/past.js';
import { begunYears, emptyRolloverState, type RolloverState } from './rollover.js';

export const rolloverFeature: Feature<RolloverState> = {
  initial: emptyRolloverState,
  events: begunYears.events,
  // It must follow every review that changes groups.
  reviews: [keepFormerClasses],
};
