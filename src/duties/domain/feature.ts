import type { Feature } from '../../events/domain/feature.js';
import { keepReferences } from '../../timetable/domain/reviews/references.js';
import { emptyDutiesState, type DutiesState } from './duties.js';
import {
  duties,
  dutyPlaces,
  dutyProfiles,
  DutySettingsChanged,
  FormerDutiesKept,
  rosters,
} from './events.js';
import { keepPastDuties } from './on-date.js';
import { dutyHolders, keepDutiesFitting, keepDutiesWhole, pruneDutySetUp } from './reviews.js';

export const dutiesFeature: Feature<DutiesState> = {
  initial: emptyDutiesState,
  events: [
    ...[dutyPlaces, rosters, duties, dutyProfiles].flatMap((records) => records.events),
    DutySettingsChanged,
    FormerDutiesKept,
  ],
  reviews: [
    keepDutiesWhole,
    keepDutiesFitting,
    pruneDutySetUp,
    keepPastDuties,
    keepReferences(['duties'], dutyHolders),
  ],
};
