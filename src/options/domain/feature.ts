import type { Feature } from '../../events/domain/feature.js';
import { optionsEvents } from './events.js';
import { emptyOptionsState, type OptionsState } from './options.js';
import {
  followPupils,
  followRemovals,
  followTeachers,
  keepOptionReferences,
  keepSeatsApart,
} from './reviews.js';

export const optionsFeature: Feature<OptionsState> = {
  initial: emptyOptionsState,
  events: optionsEvents,
  reviews: [followRemovals, followTeachers, keepOptionReferences, keepSeatsApart, followPupils],
};
