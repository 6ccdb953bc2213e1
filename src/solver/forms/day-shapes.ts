import { range } from '../../events/domain/collections.js';
import {
  dayEndsAt,
  dayStartsAt,
  evenDays,
  exclusiveTimes,
  mayBoundDay,
  openDays,
} from '../../timetable/domain/rules/kinds/day-shape.js';
import {
  minEarlyFinishes,
  minFreeDays,
  minFreeHalfDays,
  minLateStarts,
} from '../../timetable/domain/rules/kinds/free-days.js';
import { lunchBreak, lunchChoices } from '../../timetable/domain/rules/kinds/lunch-break.js';
import {
  exceptionsOf,
  minShareWithin,
  wishedOn,
} from '../../timetable/domain/rules/kinds/min-share-within.js';
import { slotSet } from '../../timetable/domain/rules/findings.js';
import type { Binding, RuleKind } from '../../timetable/domain/rules/rule-kind.js';
import type { ParamSpec } from '../../timetable/domain/rules/rule.js';
import { countBits } from '../bits.js';
import { form, type Builder, type Form } from '../builder.js';
import type { WeekAmount } from '../constraint.js';
import { addDayLimit } from './day-limit.js';
import { addWeekConstraint, within } from './weeks.js';

const personForm = <P extends ParamSpec>(
  kind: RuleKind<P>,
  amountFor: (binding: Binding<P>, builder: Builder, hard: boolean) => WeekAmount,
  /** The periods in which a lesson can be at fault. */
  partFor: (binding: Binding<P>) => number = () => -1,
): Form =>
  form(kind, (binding, weight, builder) => {
    addWeekConstraint(builder, binding, weight, amountFor(binding, builder, weight === Infinity)).part =
      partFor(binding);
  });

export const periodsBefore = (period: number): number => within({ firstPeriod: 0, lastPeriod: period - 1 });

/** So many days have no lesson in `one` part, or none in the `other`. */
const daysOff =
  (
    { days: least, countFreeDays }: { days: number; countFreeDays: boolean },
    one: number,
    other = one,
  ): WeekAmount =>
  (masks, first, closed, spare) => {
    let good = 0;
    let free = 0;
    for (let d = 0; d < closed.length; d++) {
      const mask = masks[first + d]!;
      if (mask === 0) free++;
      else if ((mask & one) === 0 || (mask & other) === 0) good++;
    }
    return least - good - (countFreeDays || free < spare ? free : spare);
  };

const boundForm = (kind: typeof dayStartsAt, outwards: number): Form =>
  personForm(kind, ({ params, person }, { days, periods }) => {
    const allowed = Int32Array.from(range(days), (day) =>
      range(periods).reduce(
        (mask, period) =>
          mask | (Number(mayBoundDay(slotSet(params.slots), person!, { day, period }, outwards)) << period),
        0,
      ),
    );
    return (masks, first, closed, spare) => {
      let wrong = 0;
      for (let d = 0; d < closed.length; d++) {
        const mask = masks[first + d]!;
        if (mask !== 0 && (allowed[d]! & (outwards < 0 ? mask & -mask : 1 << (31 - Math.clz32(mask)))) === 0)
          wrong++;
      }
      return wrong - spare;
    };
  });

/** Rules about someone's time off and the shape of their days. */
export const dayShapeForms: Form[] = [
  form(minFreeDays, (binding, weight, builder) =>
    addDayLimit(builder, binding, weight, builder.days - binding.params.days),
  ),
  personForm(minFreeHalfDays, ({ params }) =>
    daysOff(params, periodsBefore(params.afternoon), ~periodsBefore(params.afternoon)),
  ),
  personForm(
    minLateStarts,
    ({ params }) => daysOff(params, periodsBefore(params.earliest)),
    ({ params }) => periodsBefore(params.earliest),
  ),
  personForm(
    minEarlyFinishes,
    ({ params }) => daysOff(params, ~periodsBefore(params.latest + 1)),
    ({ params }) => ~periodsBefore(params.latest + 1),
  ),
  personForm(lunchBreak, ({ params }, _, hard) => {
    const choices = Int32Array.from(lunchChoices(params), within);
    return (masks, first, closed) => {
      let total = 0;
      for (let d = 0; d < closed.length; d++) {
        let fewest = choices.length > 0 ? 32 : 0;
        for (let i = 0; i < choices.length && fewest > 0; i++)
          fewest = Math.min(fewest, countBits(masks[first + d]! & choices[i]!));
        if (fewest > 0) total += hard ? fewest : 1;
      }
      return total;
    };
  }),
  personForm(evenDays, ({ params: { periods: leeway, allowFreeDays }, person }, { days, periods }) => {
    const open = Int32Array.from(openDays(person!, days, periods));
    return (masks, first, closed, spare) => {
      let longest = 0;
      let short = 0;
      for (let d = 0; d < closed.length; d++) longest = Math.max(longest, countBits(masks[first + d]!));
      for (let i = 0; i < open.length; i++) {
        const mask = masks[first + open[i]!]!;
        if (mask !== 0 || !allowFreeDays) short += Math.max(0, longest - leeway - countBits(mask));
      }
      return short - spare;
    };
  }),
  boundForm(dayStartsAt, -1),
  boundForm(dayEndsAt, 1),
  personForm(exclusiveTimes, ({ params }, builder, hard) => {
    const [one, other] = [
      builder.dayMasks(slotSet(params.slots)),
      builder.dayMasks(slotSet(params.otherSlots)),
    ];
    return (masks, first, closed) => {
      let total = 0;
      for (let d = 0; d < closed.length; d++) {
        const fewer = Math.min(
          countBits(masks[first + d]! & one[d]!),
          countBits(masks[first + d]! & other[d]!),
        );
        if (fewer > 0) total += hard ? fewer : 1;
      }
      return total;
    };
  }),
  personForm(minShareWithin, (binding, { days }) => {
    const [wished, most] = [
      Int32Array.from(range(days), (day) => within(wishedOn(binding, day))),
      exceptionsOf(binding),
    ];
    return (masks, first) => {
      let outside = 0;
      for (let d = 0; d < wished.length; d++) outside += countBits(masks[first + d]! & ~wished[d]!);
      return outside - most;
    };
  }),
];
