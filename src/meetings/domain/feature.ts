import type { Feature } from '../../events/domain/feature.js';
import { emptyMeetingsState, type MeetingsState } from './meetings.js';

export const meetingsFeature: Feature<MeetingsState> = {
  initial: emptyMeetingsState,
  events: [],
  reviews: [],
};
