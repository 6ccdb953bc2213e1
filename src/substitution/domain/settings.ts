import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Slot } from '../../school/domain/grid.js';

/** What speaks for a candidate, and the points that it adds unless the school sets others. */
export const MERITS = {
  freed: 300,
  'stand-by': 250,
  'in-lieu': 120,
  'in-gap': 120,
  adjoining: 60,
  'knows-class': 60,
  'knows-part': 30,
  'knows-subject': 40,
  supply: 30,
  wished: 10,
  pull: 200,
  'team-partner': 400,
  'same-block': 250,
  'same-building': 40,
  'subject-room': 60,
  'own-room': 30,
} as const;

/** What speaks against one, and the points that it takes off each time that it applies. */
export const DRAWBACKS = {
  balance: 20,
  'covers-today': 80,
  'comes-early': 70,
  'stays-late': 40,
  'free-day': 400,
  unavailable: 600,
  pinned: 600,
  'breaks-rule': 600,
  'other-site': 200,
  stranger: 0,
  unwished: 10,
  'days-away': 100,
  chain: 90,
  exchange: 180,
  swap: 40,
  cancel: 30,
  merge: 200,
  mind: 450,
  reassign: 500,
  independent: 700,
  'too-small': 300,
  unsuitable: 150,
} as const;

export type Criterion = keyof typeof MERITS | keyof typeof DRAWBACKS;
const USUAL_WEIGHTS = { ...MERITS, ...DRAWBACKS };
export const CRITERIA = Object.keys(USUAL_WEIGHTS) as Criterion[];
export const isMerit = (criterion: Criterion): boolean => criterion in MERITS;

/** Which periods a class may lose. Periods count from 0, and null is never. */
export interface EdgeRule {
  /** The day's first lesson, up to this period. */
  startUpTo: number | null;
  /** A lesson beside a free period or at the day's end, from this period on. */
  endFrom: number | null;
  /** Any lesson, from this period on. */
  anyFrom: number | null;
}

export interface CoverSettings {
  /** Read them with `weightOf`: stored settings know no criterion that was added after them. */
  weights: Partial<Record<Criterion, number>>;
  /** Proposals give no teacher a cover who lacks such a merit, and take nothing with such a drawback. */
  binding: Criterion[];
  edges: EdgeRule;
  /** For one teacher, in proposals. */
  mostCoversDaily: number;
  mostPupilsMerged: number;
  /** How many school days ahead lessons are looked for. */
  daysAhead: number;
  standByCounts: boolean;
  /** Whether a cancelled lesson is minus for a teacher who was there to give it. */
  cancellationsCount: boolean;
}

export const weightOf = ({ weights }: CoverSettings, criterion: Criterion): number =>
  weights[criterion] ?? USUAL_WEIGHTS[criterion];

export const USUAL_SETTINGS: CoverSettings = {
  weights: USUAL_WEIGHTS,
  binding: ['unavailable', 'pinned', 'breaks-rule'],
  edges: { startUpTo: null, endFrom: 5, anyFrom: null },
  mostCoversDaily: 3,
  mostPupilsMerged: 34,
  daysAhead: 1,
  standByCounts: false,
  cancellationsCount: false,
};

/** What cover needs to know of a teacher, under the teacher's id. */
export interface TeacherProfile {
  id: Id;
  /** From outside: has no timetable, and comes in when called. */
  supply: boolean;
  /** Is never proposed, but can be chosen. */
  exempt: boolean;
  standBy: Slot[];
  /** From -20 (avoid) to 20. */
  wishes: { groupId: Id; subjectId: Id | null; weight: number }[];
}

/** What cover needs to know of a class, under its id. */
export interface ClassProfile {
  id: Id;
  /** The form teacher, then any deputies. */
  formTeacherIds: Id[];
  /** Null follows the school's rule. */
  edges: EdgeRule | null;
}

export const STANDING_KINDS = ['cover', 'independent', 'cancel'] as const;

/**
 * Long-term cover: whenever the teacher is absent between these dates, the substitute steps in if free,
 * or the class works alone, or the lesson is cancelled if the class may lose it.
 */
export interface StandingCover {
  id: Id;
  kind: (typeof STANDING_KINDS)[number];
  absentId: Id;
  /** Null unless it is a `cover`. */
  substituteId: Id | null;
  /** Only lessons of these groups; empty is all. */
  groupIds: Id[];
  from: IsoDate;
  to: IsoDate;
}
