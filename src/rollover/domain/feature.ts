import type { Feature } from '../../events/domain/feature.js';
import { keepFormerClasses } from '../../timetable/domain/past.js';
import { keepToThePlan, planEvents } from './plan/planning.js';
import { begunYears, emptyRolloverState, type RolloverState } from './rollover.js';

export const rolloverFeature: Feature<RolloverState> = {
  initial: emptyRolloverState,
  events: [...begunYears.events, ...planEvents],
  // These must follow every review that adds events.
  reviews: [keepFormerClasses, keepToThePlan],
};
