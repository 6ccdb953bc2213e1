import type { ReportKind } from '../../../src/college/domain/reports/query';
import type { Dto } from '../api/types';
import { useAddress } from '../ui/address';

export type Query = Dto['CollegeQueryDto'];
type Name = keyof Query;

const NUMBERS: Name[] = ['weeksBefore', 'weeksAfter', 'semester', 'otherSemester'];
const FLAGS: Name[] = ['perGroup', 'everything'];
const DATES: Name[] = ['span', 'from', 'to', 'weeksBefore', 'weeksAfter', 'semester'];
const FILTERS: Name[] = ['groupId', 'teacherId', 'roomId', 'subjectId', 'text'];

/** What each report's tab has fields for. Nothing else in the address affects it. */
export const FIELDS_OF: Record<ReportKind, Name[]> = {
  lecturers: [...DATES, ...FILTERS, ...FLAGS],
  subjects: [...DATES, 'groupId', 'subjectId'],
  cohorts: [
    ...DATES,
    'groupId',
    'otherGroupId',
    'otherFrom',
    'otherTo',
    'otherSemester',
    'operation',
    'columns',
  ],
  lessons: [...DATES, ...FILTERS, ...FLAGS, 'columns'],
  occupancy: [...DATES, 'groupId', 'teacherId', 'roomId', 'of'],
};

const ALL = [...new Set(Object.values(FIELDS_OF).flat())];

export const queryIn = (read: (name: string) => string | null, names = ALL): Query =>
  Object.fromEntries(
    names.flatMap((name) => {
      const value = read(name);
      return value
        ? [[name, NUMBERS.includes(name) ? Number(value) : FLAGS.includes(name) ? value === 'true' : value]]
        : [];
    }),
  );

/** The address that shows exactly this query. */
export const addressOf = (query: Query): Record<string, string | null> =>
  Object.fromEntries(ALL.map((name) => [name, query[name] === undefined ? null : String(query[name])]));

/** A report's query is kept in the address, so a link or a saved report shows the same. */
export const useReportQuery = (kind: ReportKind): Query => queryIn(useAddress()[0], FIELDS_OF[kind]);
