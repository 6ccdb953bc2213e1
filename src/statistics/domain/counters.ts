import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { firstDayOf, monthOf, monthsFrom } from '../../school/domain/months.js';
import { COUNT_KINDS } from '../../substitution/domain/decision.js';
import { total, written, type Amount } from './amounts.js';
import { ledgerOf } from './ledger.js';
import { COUNTERS, yearOf, type CounterReset, type StatisticsState } from './statistics.js';

export interface CounterReading {
  value: Amount;
  /** The first day that it counts. */
  since: IsoDate;
}

const FROM_COVER: readonly string[] = COUNT_KINDS;

/** Both counters of every teacher at the end of a day. Each starts anew with the school year, or when it is reset. */
export function countersOn(
  state: StatisticsState,
  date: IsoDate,
): Map<Id, Record<CounterReset['counter'], CounterReading>> {
  const start = firstDayOf(yearOf(state, monthOf(date)));
  const entries = monthsFrom(monthOf(start), monthOf(date))
    .flatMap((month) => ledgerOf(state, month))
    .filter((entry) => FROM_COVER.includes(entry.kind) && entry.date <= date);
  const byTeacher = groupBy(entries, ({ teacherId }) => [teacherId]);
  const resets = [...state.counterResets.values()]
    .filter((reset) => addDays(start, -1) <= reset.date && reset.date <= date)
    .sort((a, b) => a.date.localeCompare(b.date) || a.number - b.number);

  function read(teacherId: Id, counter: CounterReset['counter']): CounterReading {
    const reset = resets.findLast(
      (each) => each.counter === counter && (each.teacherId ?? teacherId) === teacherId,
    );
    const since = reset ? addDays(reset.date, 1) : start;
    const counted = (byTeacher.get(teacherId) ?? []).filter((entry) => entry.date >= since);
    return { value: written(total(counted, ({ amount }) => amount).plus(reset?.value ?? 0)), since };
  }
  const [first, second] = COUNTERS;
  return new Map(
    [...state.teachers.keys()].map((id) => [id, { first: read(id, first), second: read(id, second) }]),
  );
}
