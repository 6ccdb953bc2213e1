/** For one pupil. Null is no limit. */
export interface Limits {
  mostPerDay: number | null;
  mostPerWeek: number | null;
}

/** What speaks for an invigilator, and the points that it adds unless the school sets others. */
export const MERITS = { 'course-teacher': 20, freed: 15, 'subject-teacher': 3 } as const;

/** What speaks against one, and the points that it takes off each time that it applies. */
export const DRAWBACKS = { fairness: 7, 'same-day': 6, waiting: 3, 'free-day': 40, teaching: 100 } as const;

export type Criterion = keyof typeof MERITS | keyof typeof DRAWBACKS;
export const CRITERIA = Object.keys({ ...MERITS, ...DRAWBACKS }) as Criterion[];

/** Its limits are those of tests during term. A season has its own. */
export interface ExamRules extends Limits {
  /** An exam is set at least this many days ahead. */
  noticeDays: number;
  /** The periods that a full-time teacher should invigilate. With null, what is needed is shared out. */
  baseTarget: number | null;
  /** The periods that ten lost lessons add to a teacher's target. */
  perTenLost: number;
  /** Whether a proposal may take teachers out of their lessons. */
  fromLessons: boolean;
  weights: Record<Criterion, number>;
}

export const USUAL_RULES: ExamRules = {
  mostPerDay: 1,
  mostPerWeek: 3,
  noticeDays: 0,
  baseTarget: null,
  perTenLost: 5,
  fromLessons: true,
  weights: { ...MERITS, ...DRAWBACKS },
};
