import type { Feature } from '../../events/domain/feature.js';
import { councilRounds, emptyMeetingsState, type MeetingsState } from './meetings.js';
import { askBeforeRewriting, keepMeetingsFree } from './reviews.js';

export const meetingsFeature: Feature<MeetingsState> = {
  initial: emptyMeetingsState,
  events: councilRounds.events,
  reviews: [keepMeetingsFree, askBeforeRewriting],
};
