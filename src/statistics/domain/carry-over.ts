import Big from 'big.js';
import { unique } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { addMonths, firstDayOf, type Month } from '../../school/domain/months.js';
import { least, written, ZERO, type Amount } from './amounts.js';
import { postings } from './events.js';
import type { PolicyTerms } from './policy.js';
import { statedPolicy, yearRows, type YearRow } from './statements.js';
import { yearNearest, type Posting, type StatisticsState } from './statistics.js';

const CARRIED: Record<PolicyTerms['carry'], (row: YearRow) => Big.BigSource> = {
  all: ({ total }) => total,
  unpaid: ({ total, payable }) => new Big(total).minus(payable),
  minus: ({ total }) => least(new Big(total), ZERO),
  none: () => ZERO,
};

const PREFIX = 'carry:';

/** Each teacher has one such entry a year, so carrying over again only updates it. */
const idOf = (next: Month, teacherId: Id): Id => `${PREFIX}${next}:${teacherId}`;

/** What a teacher's year, which ends with the month `last`, hands on as things stand, and what has been carried so far. */
export const carryOf = (
  state: StatisticsState,
  last: Month,
  row: YearRow,
): { carry: Amount; carried: Amount } => ({
  carry: written(CARRIED[statedPolicy(state, last).carry](row)),
  carried: state.postings.get(idOf(addMonths(last, 1), row.teacherId))?.amount ?? '0',
});

function openingsAfter(state: StatisticsState, within: Month): Posting[] {
  const { months, rows } = yearRows(state, within);
  const [last, next] = [months.at(-1)!, addMonths(months.at(-1)!, 1)];
  return rows.map((row) => ({
    id: idOf(next, row.teacherId),
    teacherId: row.teacherId,
    date: firstDayOf(next),
    kind: 'opening',
    amount: carryOf(state, last, row).carry,
    note: null,
  }));
}

/** The events after which the next year opens with what the year of this month comes to. */
export const carrying = (state: StatisticsState, within: Month): Event[] =>
  openingsAfter(state, within).flatMap((opening) => {
    if (opening.amount !== '0') return postings.save(state, opening);
    const earlier = state.postings.get(opening.id);
    return earlier ? [postings.Removed.of(earlier)] : [];
  });

/** Whatever moves the year's start moves each carry-over: it would otherwise count in the very year that it sums up. */
export const keepCarriedAtYearStart: Review<StatisticsState> = ({ before, after: state }) => {
  const { yearStart } = state;
  if (before.yearStart === yearStart && before.postings === state.postings) return [];
  const old = [...state.postings.values()].filter(({ id }) => id.startsWith(PREFIX));
  if (old.every(({ date }) => Number(date.slice(5, 7)) === yearStart)) return [];
  let entries = new Map([...state.postings].filter(([id]) => !id.startsWith(PREFIX)));
  const nearestStarts = old.map(({ date }) => yearNearest(state, date));
  const added = unique(nearestStarts.sort()).flatMap((start) => {
    const openings = openingsAfter({ ...state, postings: entries }, addMonths(start, -1)).filter(
      ({ amount }) => amount !== '0',
    );
    entries = new Map([...entries, ...openings.map((each) => [each.id, each] as const)]);
    return openings;
  });
  return [...old.map((each) => postings.Removed.of(each)), ...added.map((each) => postings.Added.of(each))];
};
