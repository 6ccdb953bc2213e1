import type { Feature } from '../../events/domain/feature.js';
import { emptyOptionsState, type OptionsState } from './options.js';

export const optionsFeature: Feature<OptionsState> = {
  initial: emptyOptionsState,
  events: [],
  reviews: [],
};
