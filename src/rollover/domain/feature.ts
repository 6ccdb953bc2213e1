import type { Feature } from '../../events/domain/feature.js';
import { emptyRolloverState, type RolloverState } from './rollover.js';

export const rolloverFeature: Feature<RolloverState> = {
  initial: emptyRolloverState,
  events: [],
  reviews: [],
};
