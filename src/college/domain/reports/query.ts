import type { Id } from '../../../events/domain/event.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import type { Filter } from '../filter.js';

export const TABLE_KINDS = ['lecturers', 'subjects', 'cohorts', 'lessons'] as const;
export const REPORT_KINDS = [...TABLE_KINDS, 'occupancy'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

export const SPANS = ['dates', 'weeks', 'month', 'lastMonth', 'year', 'semester'] as const;

/** Without dates. A subject's target is not a month's, so a month would make nearly all of it look still to give. */
export const usualSpanOf = (kind: ReportKind): (typeof SPANS)[number] =>
  kind === 'subjects' ? 'year' : 'month';

/** What lessons can be grouped by. */
export const DIMENSIONS = [
  'month',
  'week',
  'date',
  'period',
  'teacher',
  'group',
  'subject',
  'room',
  'department',
  'type',
  'remark',
] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** What can be added up for each such group. */
export const SUMS = ['hours', 'cost', 'unrated', 'spareSeats'] as const;

export const USUAL_COLUMNS = 'teacher,subject,hours';

/** What cohorts can be compared by besides subject and hours. */
export const COHORT_DIMENSIONS = ['teacher', 'room', 'type'] as const;

export const COLUMNS = [
  ...DIMENSIONS,
  ...SUMS,
  'target',
  'balance',
  'yearlyTarget',
  'remaining',
  'cohort',
] as const;
export type Column = (typeof COLUMNS)[number];

export const OPERATIONS = ['missing', 'onlyA', 'onlyB', 'both', 'either', 'all', 'different'] as const;
export const RESOURCES = ['room', 'group', 'teacher'] as const;

/** All that a report can be asked. Each takes what it needs; docs/college.md says which. */
export interface ReportQuery extends Filter {
  span?: (typeof SPANS)[number];
  from?: IsoDate;
  to?: IsoDate;
  weeksBefore?: number;
  weeksAfter?: number;
  semester?: number;
  /** Separated by commas. */
  columns?: string;
  /** Counts a joint lecture once for each of its groups. */
  perGroup?: boolean;
  /** Counts exams, meetings and room bookings too. */
  everything?: boolean;
  otherGroupId?: Id;
  otherFrom?: IsoDate;
  otherTo?: IsoDate;
  otherSemester?: number;
  operation?: (typeof OPERATIONS)[number];
  of?: (typeof RESOURCES)[number];
}

export interface Dates {
  from: IsoDate;
  to: IsoDate;
}

/** Amounts are exact decimals. A cell that does not apply is left out. */
export type Cells = Partial<Record<Column, string>>;

export interface ReportTable extends Dates {
  columns: Column[];
  rows: (Cells & { subjectId?: Id; teacherId?: Id })[];
  total: Cells;
}

/** A report yields after each date that it has counted, so that a server can do other work in between. */
export type Counting<T> = Generator<void, T>;

export function toTheEnd<T>(counting: Counting<T>): T {
  for (;;) {
    const step = counting.next();
    if (step.done) return step.value;
  }
}
