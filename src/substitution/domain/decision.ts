import { unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';

export interface When {
  date: IsoDate;
  period: number;
}

/** Names an occurrence. One that is not in the timetable has an id of its own in place of a lesson's. */
export interface Ref extends When {
  lessonId: Id;
}

/** A teacher's or a room's part in an occurrence, which needs a decision. */
export interface Vacancy extends Ref {
  absentId: Id;
}

/** A `gap` is the period that a class is left with when its lesson moves away. */
export const OCCURRENCE_KINDS = ['lesson', 'extra', 'gap', 'duty', 'exam', 'meeting', 'booking'] as const;
export type OccurrenceKind = (typeof OCCURRENCE_KINDS)[number];

/** As opposed to a duty, an exam, a meeting or a booked room. */
export const isTeaching = ({ kind }: { kind: OccurrenceKind }): boolean =>
  kind === 'lesson' || kind === 'extra' || kind === 'gap';

export interface Teaching {
  /** What a duty or a booking is called. */
  title?: string;
  subjectId: Id | null;
  teacherIds: Id[];
  groupIds: Id[];
  roomIds: Id[];
}

/** All that is known of an occurrence apart from its time. */
export interface Content extends Teaching {
  kind: OccurrenceKind;
  courseId: Id | null;
  /** What the period counts for, as a decimal. */
  value: string;
}

/** Why an occurrence does not take place in its period. A `replaced` one gives way to another. */
export const ENDINGS = ['cancelled', 'moved', 'merged', 'replaced'] as const;
export type Ending = (typeof ENDINGS)[number];

export type Action =
  /** Someone, or nobody, takes a teacher's place. `shared` is minding it besides another group. */
  | { action: 'fill'; outId: Id; inId: Id | null; shared?: boolean; subjectId?: Id }
  /** Takes a teacher out, which opens a vacancy. */
  | { action: 'vacate'; outId: Id }
  | { action: 'rooms'; outIds: Id[]; inIds: Id[] }
  | { action: 'join'; groupIds: Id[] }
  | { action: 'drop'; as: Ending; to?: When }
  | { action: 'add'; from?: Ref }
  | { action: 'note' };

/** One edit of one occurrence. `content` is the occurrence as the step found it, or as it adds it. */
export type Step = Ref & Action & { content: Content };

export const DECISION_KINDS = [
  'cover',
  'reassign',
  'mind',
  'independent',
  'no-action',
  'cancel',
  'merge',
  'pull',
  'move',
  'swap',
  'release',
  'room',
  'dissolve',
  'extra',
  'form-teacher',
  'note',
] as const;
export type DecisionKind = (typeof DECISION_KINDS)[number];

/** The first six are plus or zero, the others minus. */
export const COUNT_KINDS = [
  'cover',
  'in-lieu',
  'stand-by',
  'supervision',
  'extra',
  'invigilation',
  'lost',
  'class-absent',
  'make-up',
] as const;

/** A signed, decimal amount of a teacher's time, and the occurrence that it is about. */
export interface Count extends Ref {
  teacherId: Id;
  amount: string;
  kind: (typeof COUNT_KINDS)[number];
}

export interface Remarks {
  pupils: string;
  staff: string;
}

/** Whatever its kind, a decision is a list of steps, and what they count. Later changes never rewrite it. */
export interface Decision {
  id: Id;
  kind: DecisionKind;
  /** On each date, decisions apply in this order. */
  number: number;
  /** What it answers, and lasts no longer than; null if nothing prompted it. */
  vacancy: Vacancy | null;
  /** The decision that opened its vacancy, or made it possible. */
  parentId: Id | null;
  /** The long-term cover that made it. */
  standingId?: Id;
  /** The first is the one that the decision is named after. */
  steps: Step[];
  counts: Count[];
  remarks: Remarks;
}

export const occurrenceKey = ({ date, period, lessonId }: Ref): string => `${date}:${period}:${lessonId}`;

export const vacancyKey = (vacancy: Vacancy): string =>
  `vacancy:${occurrenceKey(vacancy)}:${vacancy.absentId}`;

export const refOf = ({ date, period, lessonId }: Ref): Ref => ({ date, period, lessonId });

export const whenOf = ({ date, period }: When): When => ({ date, period });

export const datesOf = ({ steps }: Decision): IsoDate[] => unique(steps.map(({ date }) => date));

export const inOrder = (a: Decision, b: Decision): number => a.number - b.number || (a.id < b.id ? -1 : 1);

/** The teachers whom a step brings into its period. */
export function teachersBroughtBy(step: Step): Id[] {
  if (step.action === 'add') return step.content.kind === 'gap' ? [] : step.content.teacherIds;
  return step.action === 'fill' && step.inId ? [step.inId] : [];
}

export function roomsBroughtBy(step: Step): Id[] {
  if (step.action === 'add') return step.content.roomIds;
  return step.action === 'rooms' ? step.inIds : [];
}

export const teachersOf = ({ steps }: Decision): Id[] =>
  unique(steps.flatMap((step) => [...teachersBroughtBy(step), ...step.content.teacherIds]));

export const substituteOf = ({ steps }: Decision): Id | null =>
  steps.flatMap((step) => (step.action === 'fill' ? teachersBroughtBy(step) : []))[0] ?? null;
