import Big from 'big.js';
import { addTo, groupBy, unique } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Id } from '../../../events/domain/event.js';
import { datesFrom, type IsoDate } from '../../../school/domain/dates.js';
import { firstDayOf, lastDayOf, type Month } from '../../../school/domain/months.js';
import { most, total, written, ZERO } from '../../../statistics/domain/amounts.js';
import type { CollegeState, PayLine } from '../college.js';
import { heldOn, rateOf, type Held } from '../reports/held.js';
import type { Counting } from '../reports/query.js';

/** A month as things stand, by teacher. */
export interface Earned {
  lines: Map<Id, PayLine[]>;
  /** The hours for which they have no rate. */
  unrated: Map<Id, Big>;
}

export const payFor = ({ hours, rate }: Pick<PayLine, 'hours' | 'rate'>): Big => new Big(hours).times(rate);

/** One line for all that differ only in their hours, unless these cancel out. */
export const addedUp = (lines: PayLine[]): PayLine[] =>
  [
    ...groupBy(lines, ({ date, subjectId, groupIds, rate }) => [
      `${date} ${subjectId} ${groupIds.join()} ${rate}`,
    ]).values(),
  ]
    .map((alike) => ({ ...alike[0]!, hours: written(total(alike, ({ hours }) => hours)) }))
    .filter(({ hours }) => hours !== '0');

/** All that a teacher gives in one period is paid once, at its best. Undefined if none of it has a rate. */
function lineFor(state: CollegeState, teacherId: Id, together: Held[]): PayLine | undefined {
  const groupIds = unique(together.flatMap((held) => held.groupIds)).sort();
  return together
    .flatMap((held) => {
      const [{ date, subjectId, value: hours }, rate] = [held, rateOf(state, held, teacherId)];
      return rate === null ? [] : { date, subjectId, groupIds, hours, rate };
    })
    .sort((a, b) => payFor(b).cmp(payFor(a)))[0];
}

function countDate(state: CollegeState, date: IsoDate, earned: Earned): void {
  for (const [id, given] of groupBy(heldOn(state, date), ({ teacherIds }) => teacherIds)) {
    const lines: PayLine[] = [];
    for (const together of groupBy(given, ({ period }) => [period]).values()) {
      const line = lineFor(state, id, together);
      if (line) lines.push(line);
      else {
        const hours = together.map(({ value }) => new Big(value)).reduce(most);
        earned.unrated.set(id, hours.plus(earned.unrated.get(id) ?? ZERO));
      }
    }
    for (const line of addedUp(lines)) addTo(earned.lines, id, line);
  }
}

/** Whoever closes a month has just looked at it, so the command seldom has to count. */
const countedIn = derived(
  (state: CollegeState) => [state],
  () => new Map<Month, Earned>(),
);

export function* earnedIn(state: CollegeState, month: Month): Counting<Earned> {
  const known = countedIn(state).get(month);
  if (known) return known;
  const earned: Earned = { lines: new Map(), unrated: new Map() };
  for (const date of datesFrom(firstDayOf(month), lastDayOf(month))) {
    countDate(state, date, earned);
    yield;
  }
  countedIn(state).set(month, earned);
  return earned;
}
