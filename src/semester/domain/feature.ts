import type { Feature } from '../../events/domain/feature.js';
import { emptySemesterState, type SemesterState } from './semester.js';

export const semesterFeature: Feature<SemesterState> = {
  initial: emptySemesterState,
  events: [],
  reviews: [],
};
