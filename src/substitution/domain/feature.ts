import type { Feature } from '../../events/domain/feature.js';
import { substitutionEvents } from './events.js';
import { reviewCovers } from './review-covers.js';
import { reviewMoves } from './review-moves.js';
import { emptySubstitutionState, type SubstitutionState } from './substitution.js';

export const substitutionFeature: Feature<SubstitutionState> = {
  initial: emptySubstitutionState,
  events: substitutionEvents,
  reviews: [reviewCovers, reviewMoves],
};
