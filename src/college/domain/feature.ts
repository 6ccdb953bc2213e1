import type { Feature } from '../../events/domain/feature.js';
import { emptyCollegeState, type CollegeState } from './college.js';

export const collegeFeature: Feature<CollegeState> = {
  initial: emptyCollegeState,
  events: [],
  reviews: [],
};
