import type { Feature } from '../../events/domain/feature.js';
import { text } from '../../events/domain/text.js';
import { keepReferences, type Holder } from '../../timetable/domain/reviews/references.js';
import * as events from './events.js';
import { profileName } from './profiles.js';
import { noPublications, type Publications, type PublishingState } from './publishing.js';

const { notices, displayProfiles, printProfiles, confirmations, reportedAbsences } = events;

const profileHolders = (state: PublishingState): Holder[] =>
  [...state.displayProfiles.values()].map((profile) => ({
    topic: `displayprofile:${profile.id}`,
    name: () =>
      text(`the display profile ${profileName(profile).en}`, `Aushangprofil ${profileName(profile).de}`),
    references: [['groups', profile.groupIds]],
  }));

export const publishingFeature: Omit<Feature<PublishingState>, 'initial'> & { initial(): Publications } = {
  initial: noPublications,
  events: [
    ...[notices, displayProfiles, printProfiles, confirmations, reportedAbsences].flatMap(
      (each) => each.events,
    ),
    events.ScreenProfileChosen,
    events.PublicViewSwitched,
  ],
  reviews: [keepReferences(['displayProfiles'], profileHolders)],
};
