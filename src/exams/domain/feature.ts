import type { Feature } from '../../events/domain/feature.js';
import { examEvents } from './events.js';
import { emptyExamsState, type ExamsState } from './exams.js';

export const examsFeature: Feature<ExamsState> = {
  initial: emptyExamsState,
  events: examEvents,
  reviews: [],
};
