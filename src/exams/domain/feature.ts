import type { Feature } from '../../events/domain/feature.js';
import { keepExamReferences, keepSeasons, refuseFaults, requireNotice } from './checks.js';
import { bookExams, followRooms, followTimes, forgetRemoved, moveCompanions } from './consequences.js';
import { examEvents } from './events.js';
import { emptyExamsState, type ExamsState } from './exams.js';
import { askBeforeRewriting, keepHeldExams } from './past.js';

export const examsFeature: Feature<ExamsState> = {
  initial: emptyExamsState,
  events: examEvents,
  reviews: [
    keepExamReferences,
    keepSeasons,
    forgetRemoved,
    moveCompanions,
    keepHeldExams,
    followRooms,
    followTimes,
    bookExams,
    askBeforeRewriting,
    requireNotice,
    refuseFaults,
  ],
};
