import type { Feature } from './events/domain/feature.js';
import { Model } from './events/domain/model.js';
import { historyFeature } from './history/domain/feature.js';
import { publishingFeature } from './publishing/domain/feature.js';
import { mentionsIn } from './school/domain/mentions.js';
import { statisticsFeature } from './statistics/domain/feature.js';
import { substitutionFeature } from './substitution/domain/feature.js';
import { bookingsFeature } from './bookings/domain/feature.js';
import { dutiesFeature } from './duties/domain/feature.js';
import { optionsFeature } from './options/domain/feature.js';
import { examsFeature } from './exams/domain/feature.js';
import { meetingsFeature } from './meetings/domain/feature.js';
import { staffingFeature } from './staffing/domain/feature.js';
import { collegeFeature } from './college/domain/feature.js';
import { semesterFeature } from './semester/domain/feature.js';
import { rolloverFeature } from './rollover/domain/feature.js';
import { timetableFeature } from './timetable/domain/feature.js';

/** Reviews run in this order, and may rely on those before them. */
const FEATURES = [
  timetableFeature,
  optionsFeature,
  examsFeature,
  meetingsFeature,
  semesterFeature,
  bookingsFeature,
  dutiesFeature,
  substitutionFeature,
  statisticsFeature,
  staffingFeature,
  collegeFeature,
  rolloverFeature,
  historyFeature,
  publishingFeature,
] as const;

type StateOf<Features> = Features extends readonly [{ initial(): infer S }, ...infer Rest]
  ? S & StateOf<Rest>
  : unknown;

/** All that is known about one school. */
export type State = StateOf<typeof FEATURES>;

const features = FEATURES as readonly unknown[] as Feature<State>[];

export const model = new Model<State>({
  stateVersion: 2,
  initial: () => Object.assign({}, ...features.map((feature) => feature.initial())) as State,
  events: features.flatMap(({ events }) => events),
  reviews: features.flatMap(({ reviews }) => reviews),
  mentions: mentionsIn,
});
