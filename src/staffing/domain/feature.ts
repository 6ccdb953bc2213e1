import type { Feature } from '../../events/domain/feature.js';
import { emptyStaffingState, type StaffingState } from './staffing.js';

export const staffingFeature: Feature<StaffingState> = {
  initial: emptyStaffingState,
  events: [],
  reviews: [],
};
