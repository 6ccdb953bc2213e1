import Big from 'big.js';
import { addTo, groupBy, unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import { Refusal } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { datesFrom, type IsoDate } from '../../../school/domain/dates.js';
import { most, written, ZERO } from '../../../statistics/domain/amounts.js';
import { seatsIn } from '../../../timetable/domain/rules/kinds/room-capacity.js';
import type { CollegeState } from '../college.js';
import { groupsAround, matching } from '../filter.js';
import { datesOf } from './dates.js';
import { headcountOf, heldOn, inOrderOf, labelled, rateOf, rowKeysOf, type Held } from './held.js';
import {
  DIMENSIONS,
  SUMS,
  USUAL_COLUMNS,
  type Cells,
  type Column,
  type Counting,
  type ReportQuery,
  type ReportTable,
} from './query.js';

export const MOST_ROWS = 5000;

/** A period as one row counts it: only for these of its teachers, and so many times. */
interface Share {
  held: Held;
  teacherIds: Id[];
  times: number;
}

/** The sums of one row. */
class Tally {
  private sums = { hours: ZERO, cost: ZERO, unrated: ZERO };
  private spareSeats = Infinity;

  constructor(
    private readonly state: CollegeState,
    /** Two teachers of one lesson then make two hours. */
    private readonly byTeacher: boolean,
    private readonly perGroup: boolean,
  ) {}

  /** Takes all of a date's shares at once. What a teacher gives twice in one period counts once, at its best. */
  add(shares: Share[]): void {
    const best = {
      hours: new Map<string, Big>(),
      cost: new Map<string, Big>(),
      unrated: new Map<string, Big>(),
    };
    const offer = (sum: keyof typeof best, key: string, amount: Big): void =>
      void best[sum].set(key, most(best[sum].get(key) ?? ZERO, amount));
    for (const { held, teacherIds, times } of shares) {
      const [when, hours] = [this.perGroup ? held.key : held.period, new Big(held.value).times(times)];
      if (!this.byTeacher || teacherIds.length === 0)
        offer('hours', teacherIds.length > 0 ? `${when} ${teacherIds.toSorted().join()}` : held.key, hours);
      for (const id of teacherIds) {
        const [key, rate] = [`${when} ${id}`, rateOf(this.state, held, id)];
        if (this.byTeacher) offer('hours', key, hours);
        if (rate === null) offer('unrated', key, hours);
        else offer('cost', key, hours.times(rate));
      }
    }
    for (const key of best.cost.keys()) best.unrated.delete(key);
    for (const sum of ['hours', 'cost', 'unrated'] as const)
      for (const amount of best[sum].values()) this.sums[sum] = this.sums[sum].plus(amount);
  }

  seat(spare: number): void {
    this.spareSeats = Math.min(this.spareSeats, spare);
  }

  get cells(): Cells {
    const { hours, cost, unrated } = this.sums;
    const seats = Number.isFinite(this.spareSeats) && { spareSeats: String(this.spareSeats) };
    return { hours: written(hours), cost: written(cost), unrated: written(unrated), ...seats };
  }
}

/** Seats less the pupils of all that share the rooms then. */
function spareSeatsOn(state: CollegeState, day: Held[]): (held: Held) => number {
  const place = ({ period, roomIds }: Held): string => `${period} ${roomIds.join()}`;
  const sharing = groupBy(day, (held) => [place(held)]);
  return (held) =>
    seatsIn(state, held.roomIds) -
    headcountOf(
      state,
      sharing.get(place(held))!.flatMap(({ groupIds }) => groupIds),
    );
}

export function requireFewRows(count: number): void {
  if (count <= MOST_ROWS) return;
  throw new Refusal(
    'too-large',
    'too-many-rows',
    text(
      `The report would have more than ${MOST_ROWS} rows. Choose fewer dates or columns, or a filter.`,
      `Der Bericht hätte mehr als ${MOST_ROWS} Zeilen. Bitte weniger Tage oder Spalten oder einen Filter wählen.`,
    ),
  );
}

/** One row for each combination of the chosen dimensions. The total counts a joint lecture once, whatever the rows. */
export function* lessonsReport(
  state: CollegeState,
  query: ReportQuery,
  today: IsoDate,
): Counting<ReportTable> {
  const matches = matching(state, query);
  const dates = datesOf(state, query, today);
  const chosen = unique((query.columns ?? USUAL_COLUMNS).split(',')) as Column[];
  const dimensions = chosen.flatMap((column) => DIMENSIONS.filter((each) => each === column));
  const columns = [...dimensions, ...SUMS.filter((each) => chosen.includes(each))];
  const [teacherAt, groupAt] = [dimensions.indexOf('teacher'), dimensions.indexOf('group')];
  const { teacherId, roomId, perGroup = false } = query;
  const groups = query.groupId && groupsAround(state, query.groupId);
  const narrowed = (held: Held): Held => ({
    ...held,
    teacherIds: teacherId ? [teacherId] : held.teacherIds,
    roomIds: roomId ? [roomId] : held.roomIds,
    groupIds: groups ? held.groupIds.filter((id) => groups.has(id)) : held.groupIds,
  });
  const newTally = (): Tally => new Tally(state, teacherAt >= 0, perGroup);
  const [rows, total] = [new Map<string, Tally>(), newTally()];

  for (const date of datesFrom(dates.from, dates.to)) {
    const day = heldOn(state, date, query.everything);
    const spareSeats = columns.includes('spareSeats') ? spareSeatsOn(state, day) : () => Infinity;
    const shares = new Map<Tally, Share[]>();
    for (const whole of day.filter(matches)) {
      const held = narrowed(whole);
      const times = perGroup ? Math.max(1, held.groupIds.length) : 1;
      addTo(shares, total, { held, teacherIds: held.teacherIds, times });
      for (const keys of rowKeysOf(state, held, dimensions)) {
        const key = keys.join('\n');
        const row = rows.get(key) ?? newTally();
        rows.set(key, row);
        row.seat(spareSeats(whole));
        const teacherIds = keys[teacherAt] ? [keys[teacherAt]] : held.teacherIds;
        addTo(shares, row, { held, teacherIds, times: groupAt >= 0 ? 1 : times });
      }
    }
    requireFewRows(rows.size);
    for (const [tally, own] of shares) tally.add(own);
    yield;
  }
  const shown = (cells: Cells): Cells =>
    Object.fromEntries(Object.entries(cells).filter(([name]) => chosen.includes(name as Column)));
  return {
    ...dates,
    columns,
    rows: [...rows]
      .map(([key, { cells }]) => ({ ...labelled(state, dimensions, key.split('\n')), ...shown(cells) }))
      .sort(inOrderOf(state, dimensions)),
    total: shown(total.cells),
  };
}
