import { found, invalid } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { written } from '../../../statistics/domain/amounts.js';
import type { CollegeState } from '../college.js';
import { currentSemester, datesOf } from './dates.js';
import { inOrderOf, labelled } from './held.js';
import { pupilHours } from './pupil-hours.js';
import {
  COHORT_DIMENSIONS,
  type Counting,
  type Dimension,
  type ReportQuery,
  type ReportTable,
} from './query.js';

type Row = ReportTable['rows'][number];

/** B has A's dates, or its semester of the same number, unless the query gives it others. */
function otherQuery(state: CollegeState, query: ReportQuery, today: IsoDate): ReportQuery {
  const { otherGroupId: groupId, otherFrom: from, otherTo: to, otherSemester: semester } = query;
  if (semester !== undefined) return { ...query, groupId, span: 'semester', semester };
  if (from || to) return { ...query, groupId, span: 'dates', from, to };
  return { ...query, groupId, semester: query.semester ?? currentSemester(state, query.groupId!, today) };
}

/** Sets cohort A against B. Two rows are the same only if all their columns are, the hours too. */
export function* cohortsReport(
  state: CollegeState,
  query: ReportQuery,
  today: IsoDate,
): Counting<ReportTable> {
  for (const field of ['groupId', 'otherGroupId'] as const) {
    if (!query[field]) throw invalid(field, text('Choose two groups.', 'Bitte zwei Gruppen wählen.'));
    found(state.groups, query[field], field);
  }
  const chosen = query.columns?.split(',') ?? [];
  const dimensions: Dimension[] = ['subject', ...COHORT_DIMENSIONS.filter((each) => chosen.includes(each))];
  function* rowsOf(side: ReportQuery, cohort: string): Counting<Map<string, Row>> {
    const hours = (yield* pupilHours(state, side, datesOf(state, side, today), dimensions))(side.groupId!);
    return new Map(
      [...hours].map(([key, amount]) => [
        `${key}\n${written(amount)}`,
        { ...labelled(state, dimensions, key.split('\n')), hours: written(amount), cohort },
      ]),
    );
  }
  const [a, b] = [yield* rowsOf(query, 'A'), yield* rowsOf(otherQuery(state, query, today), 'B')];
  const only = (one: Map<string, Row>, other: Map<string, Row>): Row[] =>
    [...one].filter(([key]) => !other.has(key)).map(([, row]) => row);
  const both = [...a].filter(([key]) => b.has(key)).map(([, row]) => ({ ...row, cohort: 'A, B' }));
  const taken = new Set([...b.values()].map(({ subjectId }) => subjectId));
  const rows = {
    missing: [...a.values()].filter(({ subjectId }) => !taken.has(subjectId)),
    onlyA: only(a, b),
    onlyB: only(b, a),
    both,
    either: [...only(a, b), ...only(b, a), ...both],
    all: [...a.values(), ...b.values()],
    different: [...only(a, b), ...only(b, a)],
  }[query.operation ?? 'missing'];
  return {
    ...datesOf(state, query, today),
    columns: [...dimensions, 'hours', 'cohort'],
    rows: rows.sort(inOrderOf(state, dimensions)),
    total: {},
  };
}
