import Big from 'big.js';
import { unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { written, ZERO } from '../../../statistics/domain/amounts.js';
import { classesOf } from '../../../statistics/domain/teaching.js';
import type { CollegeState } from '../college.js';
import { targetId } from '../terms.js';
import { datesOf } from './dates.js';
import { inOrderOf, labelled } from './held.js';
import { totalsOf } from './lecturers.js';
import { pupilHours } from './pupil-hours.js';
import { usualSpanOf, type Cells, type Counting, type ReportQuery, type ReportTable } from './query.js';

const BY = ['group', 'subject'] as const;
const FIGURES = ['target', 'hours', 'remaining'] as const;

/** Target against actual, for each subject that a class takes or has a target in. */
export function* subjectsReport(
  state: CollegeState,
  query: ReportQuery,
  today: IsoDate,
): Counting<ReportTable> {
  const dates = datesOf(state, query, today, usualSpanOf('subjects'));
  const hoursOf = yield* pupilHours(state, query, dates, ['subject']);
  const targets = [...state.subjectTargets.values()].filter(
    ({ subjectId }) => (query.subjectId ?? subjectId) === subjectId,
  );
  const rowOf = (groupId: Id, subjectId: Id, hours = ZERO): Cells & { subjectId?: Id } => {
    const [own, usual] = [groupId, null].map((each) => state.subjectTargets.get(targetId(subjectId, each)));
    const target = (own ?? usual)?.hours;
    return {
      ...labelled(state, BY, [groupId, subjectId]),
      hours: written(hours),
      ...(target && { target, remaining: written(new Big(target).minus(hours)) }),
    };
  };

  const classIds = [...classesOf(state).values()].flat();
  const groupIds = query.groupId
    ? [query.groupId]
    : unique([...classIds, ...targets.flatMap((each) => each.groupId ?? [])]);
  const rows = groupIds.flatMap((groupId) => {
    const hours = hoursOf(groupId);
    const aimed = targets.filter((each) => each.groupId === groupId).map(({ subjectId }) => subjectId);
    const taken = query.groupId || classIds.includes(groupId) ? [...hours.keys()].filter(Boolean) : [];
    return unique([...taken, ...aimed]).map((subjectId) => rowOf(groupId, subjectId, hours.get(subjectId)));
  });
  const listed = new Set(rows.map(({ subjectId }) => subjectId));
  const untaught = query.groupId ? [] : targets.filter(({ subjectId }) => !listed.has(subjectId));
  rows.push(...untaught.map(({ subjectId }) => rowOf('', subjectId)));
  return {
    ...dates,
    columns: [...BY, ...FIGURES],
    rows: rows.sort(inOrderOf(state, BY)),
    total: totalsOf(rows, FIGURES),
  };
}
