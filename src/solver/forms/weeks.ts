import {
  maxPeriodsDaily,
  maxPeriodsInARow,
  maxPeriodsWithin,
  maxSpanDaily,
} from '../../timetable/domain/rules/kinds/daily-load.js';
import { maxDaysWithin, minDays, minRest } from '../../timetable/domain/rules/kinds/free-time.js';
import { earlyStart } from '../../timetable/domain/rules/kinds/early-start.js';
import { maxDays } from '../../timetable/domain/rules/kinds/max-days.js';
import { minPeriodsDaily } from '../../timetable/domain/rules/kinds/min-periods-daily.js';
import type { Binding, DayPart, RuleKind } from '../../timetable/domain/rules/rule-kind.js';
import type { Params, ParamSpec } from '../../timetable/domain/rules/rule.js';
import { before, countBits, run } from '../bits.js';
import { form, type Builder, type Form } from '../builder.js';
import { WeekConstraint, type WeekAmount } from '../constraint.js';
import { addDayLimit } from './day-limit.js';

export function addWeekConstraint(
  builder: Builder,
  { lessons, person }: Pick<Binding, 'lessons' | 'person'>,
  weight: number,
  amount: WeekAmount,
): WeekConstraint {
  const [resource, closed] = [builder.watch(lessons), builder.dayMasks(person!.closed)];
  const constraint = new WeekConstraint(builder.members[resource]!, weight, resource, closed, amount);
  builder.constraints.push(constraint);
  return constraint;
}

const weekForm = <P extends ParamSpec>(
  kind: RuleKind<P>,
  amountFor: (params: Params<P>, hard: boolean, periods: number) => WeekAmount,
): Form =>
  form(kind, (binding, weight, builder) =>
    addWeekConstraint(
      builder,
      binding,
      weight,
      amountFor(binding.params, weight === Infinity, builder.periods),
    ),
  );

export const within = ({ firstPeriod, lastPeriod }: DayPart): number =>
  firstPeriod > Math.min(lastPeriod, 30) ? 0 : run(firstPeriod, Math.min(lastPeriod, 30) - firstPeriod + 1);

/** At most so many of these periods a day. A weighted rule is charged by the day. */
const dailyLimit =
  (part: number, most: number, hard: boolean): WeekAmount =>
  (masks, first, closed) => {
    let over = 0;
    for (let d = 0; d < closed.length; d++) {
      const excess = countBits(masks[first + d]! & part) - most;
      if (excess > 0) over += hard ? excess : 1;
    }
    return over;
  };

/** Rules about the shape of one person's week. */
export const weekForms: Form[] = [
  form(maxDays, (binding, weight, builder) => addDayLimit(builder, binding, weight, binding.params.days)),
  form(maxDaysWithin, (binding, weight, builder) =>
    addDayLimit(builder, binding, weight, binding.params.days, within(binding.params)),
  ),
  weekForm(maxPeriodsDaily, ({ periods }, hard) => dailyLimit(-1, periods, hard)),
  weekForm(maxPeriodsWithin, (params, hard) => dailyLimit(within(params), params.periods, hard)),
  weekForm(minDays, ({ days: least }) => (masks, first, closed, spare) => {
    let used = 0;
    for (let d = 0; d < closed.length; d++) if (masks[first + d] !== 0) used++;
    return least - used - spare;
  }),
  weekForm(maxPeriodsInARow, ({ periods: most }, hard) => (masks, first, closed) => {
    let over = 0;
    for (let d = 0; d < closed.length; d++) {
      // What is left are the periods that have `most` more straight after them.
      let excess = masks[first + d]!;
      for (let i = 0; i < most && excess !== 0; i++) excess &= excess >>> 1;
      if (excess !== 0) over += countBits(hard ? excess : excess & ~(excess << 1));
    }
    return over;
  }),
  weekForm(maxSpanDaily, ({ periods: most, oneLongerDay }) => (masks, first, closed) => {
    let over = oneLongerDay ? -1 : 0;
    for (let d = 0; d < closed.length; d++) {
      const mask = masks[first + d]!;
      if (mask !== 0) over += Math.max(0, Math.clz32(mask & -mask) - Math.clz32(mask) + 1 - most);
    }
    return over;
  }),
  weekForm(minRest, ({ periods: least, circular }, _, periods) => (masks, first, closed) => {
    let short = 0;
    for (let d = circular ? 0 : 1; d < closed.length; d++) {
      const evening = masks[first + (d === 0 ? closed.length : d) - 1]!;
      const morning = masks[first + d]!;
      if (evening !== 0 && morning !== 0)
        short += Math.max(0, least - (periods - 32 + Math.clz32(evening)) - countBits(before(morning)));
    }
    return short;
  }),
  weekForm(minPeriodsDaily, ({ periods: least, allowFreeDays }) => (masks, first, closed, spare) => {
    let short = 0;
    for (let d = 0; d < closed.length; d++) {
      if (masks[first + d] !== 0 || !allowFreeDays)
        short += Math.max(0, least - countBits(masks[first + d]!));
    }
    return short - spare;
  }),
  weekForm(earlyStart, ({ secondPeriodStarts }) => (masks, first, closed, spare) => {
    let late = 0;
    let byOne = 0;
    for (let d = 0; d < closed.length; d++) {
      const idle = masks[first + d] === 0 ? 0 : countBits(before(masks[first + d]!) & ~closed[d]!);
      if (idle > 0) late++;
      if (idle === 1) byOne++;
    }
    return late - Math.min(secondPeriodStarts, byOne) - spare;
  }),
];
