import { bookingsOn } from '../../bookings/domain/bookings.js';
import type { DutiesState } from '../../duties/domain/duties.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { placementsOf, type Placements, type TimetableState } from '../../timetable/domain/timetable.js';
import { absencesOn, decisionsOn, type SubstitutionState } from './substitution.js';

/**
 * How a part of the state bears on what a date shows and counts: `weekly` on any date, `past` only on dates before
 * its change, `published` through the published timetables, and `none` not at all. A function gives a date's own records.
 */
type Bearing = 'weekly' | 'past' | 'published' | 'none' | Records;
type Records = (state: SubstitutionState, date: IsoDate) => object[];

/** Caches and reviews ask here what a date follows from. A new part of the state does not compile until it is listed. */
export const GROUNDS = {
  grid: 'weekly',
  rotation: 'weekly',
  holidays: 'weekly',
  teachers: 'weekly',
  groups: 'weekly',
  subjects: 'weekly',
  rooms: 'weekly',
  courses: 'weekly',
  lessons: 'weekly',
  couplings: 'weekly',
  handovers: 'weekly',
  timetables: 'weekly',
  dutyPlaces: 'weekly',
  rosters: 'weekly',
  duties: 'weekly',

  placements: 'published',

  formerSpots: 'past',
  formerTeaching: 'past',
  formerDuties: 'past',

  bookings: bookingsOn,
  absences: absencesOn,
  decisions: decisionsOn,
  releases: ({ releases }, date) => [releases.get(date) ?? []].flat(),

  name: 'none',
  timeZone: 'none',
  year: 'none',
  pupils: 'none',
  buildings: 'none',
  rules: 'none',
  tolerances: 'none',
  unsupportedRules: 'none',
  dutyProfiles: 'none',
  dutySettings: 'none',
  absenceReasons: 'none',
  lapses: 'none',
  coverSettings: 'none',
  teacherProfiles: 'none',
  classProfiles: 'none',
  standingCovers: 'none',
} satisfies Record<keyof SubstitutionState, Bearing>;

type Part = keyof typeof GROUNDS;
type PartThatIs<B> = { [P in Part]: (typeof GROUNDS)[P] extends B ? P : never }[Part];

const PARTS = Object.keys(GROUNDS) as Part[];
const partsThatAre = <B extends Bearing>(bearing: B): PartThatIs<B>[] =>
  PARTS.filter((part): part is PartThatIs<B> => GROUNDS[part] === bearing);

const [WEEKLY, PAST] = [partsThatAre('weekly'), partsThatAre('past')];
const DATED = PARTS.filter((part): part is PartThatIs<Records> => typeof GROUNDS[part] === 'function');

const publishedPlacementsOf = (state: TimetableState): Placements[] =>
  [...state.timetables.values()].flatMap(({ id, published }) => (published ? [placementsOf(state, id)] : []));

/** What all dates follow from, as parts for `derived`. Moves in a draft change none of them. */
export const weeklyGroundsOf = (state: DutiesState): object[] => [
  ...[...WEEKLY, ...PAST].map((part) => state[part]),
  ...publishedPlacementsOf(state),
];

/** What one date follows from besides. */
export const datedGroundsOf: Records = (state, date) =>
  DATED.flatMap((part): object[] => GROUNDS[part](state, date));

export const sameGrounds = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.every((each, at) => each === b[at]));

/** Whether the weekly plans differ from today on, leaving aside where lessons are placed. */
export const isReplanned = (before: DutiesState, after: DutiesState): boolean =>
  WEEKLY.some((part) => before[part] !== after[part]);

/** Whether the records of any date differ. */
export const isRedated = (before: SubstitutionState, after: SubstitutionState): boolean =>
  DATED.some((part) => before[part] !== after[part]);

/** Whether those of one date do. */
export const isRedatedOn = (before: SubstitutionState, after: SubstitutionState, date: IsoDate): boolean =>
  DATED.some(
    (part) =>
      before[part] !== after[part] && !sameGrounds(GROUNDS[part](before, date), GROUNDS[part](after, date)),
  );

/** Whether two states differ in nothing that cover knows of, apart from the placements of drafts. */
export const sameButForDrafts = (a: SubstitutionState, b: SubstitutionState): boolean =>
  PARTS.every((part) => GROUNDS[part] === 'published' || a[part] === b[part]) &&
  sameGrounds(publishedPlacementsOf(a), publishedPlacementsOf(b));
