import type { Feature } from '../../events/domain/feature.js';
import { emptyDutiesState, type DutiesState } from './duties.js';

export const dutiesFeature: Feature<DutiesState> = {
  initial: emptyDutiesState,
  events: [],
  reviews: [],
};
