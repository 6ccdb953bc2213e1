import { naturally, range, sum, unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import { gridDayOn, weekStartOf } from '../../../school/domain/calendar.js';
import { datesFrom, type IsoDate } from '../../../school/domain/dates.js';
import { classesOf } from '../../../statistics/domain/teaching.js';
import type { CollegeState } from '../college.js';
import { matching } from '../filter.js';
import { presenceOf, semestersOf } from '../presence.js';
import { datesOf } from './dates.js';
import { headcountOf, heldOn, labelled, type Held } from './held.js';
import type { Counting, Dates, ReportQuery } from './query.js';

/** A longer range is shown by weeks. */
const MOST_SINGLE_DAYS = 45;

interface Load {
  /** Periods in which a room, class or teacher is taken, added up over all of them. */
  used: number;
  /** The pupils in those periods. */
  pupils: number;
}

export interface OccupancyRow {
  id: Id;
  name: string;
  /** For each column: the periods that are taken, those that could be, and a class's semester or 0. */
  used: number[];
  available: number[];
  semesters: number[];
}

export interface Occupancy extends Dates {
  step: 'day' | 'week';
  columns: (Load & { date: IsoDate })[];
  /** For each period of the day, over all dates. */
  periods: Load[];
  rows: OccupancyRow[];
}

/** How much each room, class or teacher is taken by anything. A period is available if there is school and presence. */
export function* occupancyReport(
  state: CollegeState,
  query: ReportQuery,
  today: IsoDate,
): Counting<Occupancy> {
  const { of = 'room' } = query;
  const matches = matching(state, query);
  const { from, to } = datesOf(state, query, today);
  const dates = datesFrom(from, to);
  const step = dates.length > MOST_SINGLE_DAYS ? 'week' : 'day';
  const startOf = (date: IsoDate): IsoDate => (step === 'week' ? weekStartOf(state, date) : date);
  const columns = unique(dates.map(startOf)).map((date) => ({ date, used: 0, pupils: 0 }));
  const periods = state.grid.periods.map(() => ({ used: 0, pupils: 0 }));

  const inClasses = (groupIds: Iterable<Id>): Id[] =>
    unique([...groupIds].flatMap((id) => classesOf(state).get(id) ?? []));
  const rowsFor = (ids: Iterable<Id>): Id[] => (of === 'group' ? inClasses(ids) : [...ids]);
  const chosen = query[`${of}Id`];
  const rows = new Map(
    rowsFor(chosen ? [chosen] : state[`${of}s`].keys()).map((id): [Id, OccupancyRow] => {
      const [used, available] = [columns.map(() => 0), columns.map(() => 0)];
      return [
        id,
        { id, name: labelled(state, [of], [id])[of]!, used, available, semesters: columns.map(() => 0) },
      ];
    }),
  );
  const semesters = new Map([...rows.keys()].map((id) => [id, of === 'group' ? semestersOf(state, id) : []]));

  for (const date of dates) {
    const start = startOf(date);
    const at = columns.findIndex((column) => column.date === start);
    const taken = periods.map(() => ({ ids: new Set<Id>(), held: [] as Held[] }));
    for (const held of heldOn(state, date, true).filter(matches)) {
      const ids = rowsFor(held[`${of}Ids`]).filter((id) => rows.has(id));
      for (const id of ids) taken[held.period]?.ids.add(id);
      if (ids.length > 0) taken[held.period]?.held.push(held);
    }
    for (const [period, { ids, held }] of taken.entries()) {
      for (const load of [columns[at]!, periods[period]!]) {
        load.used += ids.size;
        load.pupils += headcountOf(
          state,
          held.flatMap(({ groupIds }) => groupIds),
        );
      }
    }
    const isSchoolDay = gridDayOn(state, date) !== null;
    for (const [id, row] of rows) {
      const isUsed = (period: number): boolean => taken[period]!.ids.has(id);
      const isOpen = (period: number): boolean =>
        isSchoolDay && presenceOf(state, id, date, period) !== 'away';
      row.used[at]! += sum(range(periods.length), (period) => +isUsed(period));
      row.available[at]! += sum(range(periods.length), (period) => +(isUsed(period) || isOpen(period)));
      row.semesters[at] ||=
        semesters.get(id)!.find((each) => each.from <= date && date <= each.to)?.semester ?? 0;
    }
    yield;
  }
  return {
    from,
    to,
    step,
    columns,
    periods,
    rows: [...rows.values()].sort((a, b) => naturally(a.name, b.name)),
  };
}
