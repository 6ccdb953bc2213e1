import { groupBy } from '../../events/domain/collections.js';
import { earlyStart } from '../../timetable/domain/rules/kinds/early-start.js';
import {
  minEarlyFinishes,
  minFreeDays,
  minLateStarts,
} from '../../timetable/domain/rules/kinds/free-days.js';
import { maxGapsDaily } from '../../timetable/domain/rules/kinds/max-gaps-daily.js';
import { maxGapsWeekly } from '../../timetable/domain/rules/kinds/max-gaps-weekly.js';
import { minPeriodsDaily } from '../../timetable/domain/rules/kinds/min-periods-daily.js';
import type { Binding, RuleKind } from '../../timetable/domain/rules/rule-kind.js';
import { before, countBits, holes } from '../bits.js';
import type { Builder } from '../builder.js';
import type { WeekAmount } from '../constraint.js';
import { addDayLimit } from './day-limit.js';
import { periodsBefore } from './day-shapes.js';
import { addWeekConstraint } from './weeks.js';

const KINDS: RuleKind[] = [maxGapsWeekly, maxGapsDaily, earlyStart, minPeriodsDaily];

/**
 * Taken singly, each rule about a person's week may count on the same unplaced lessons to mend it. This
 * adds a constraint that follows from the hard ones together, and so finds a dead end much earlier.
 */
export function addWeekBudgets(bindings: readonly Binding[], builder: Builder): void {
  const hard = bindings.filter(({ rule, person }) => person && rule.weight === null);
  const people = groupBy(hard, ({ lessons, person }) => [
    `${builder.resourceOf(lessons)}|${builder.dayMasks(person!.closed).join()}`,
  ]);
  for (const own of people.values()) {
    addDaysOff(own, builder);
    const values = (kind: RuleKind, param: string): number[] =>
      own.filter((binding) => binding.kind === kind).map(({ params }) => Number(params[param]));
    const limits = {
      weeklyGaps: Math.min(...values(maxGapsWeekly, 'gaps')),
      dailyGaps: Math.min(...values(maxGapsDaily, 'gaps')),
      secondPeriodStarts: Math.min(...values(earlyStart, 'secondPeriodStarts')),
      least: Math.max(0, ...values(minPeriodsDaily, 'periods')),
    };
    const limitsGaps = Math.min(limits.weeklyGaps, limits.dailyGaps) < Infinity;
    // A lunch break is no gap, which the budget does not know.
    if (
      limitsGaps &&
      !own.some(({ person }) => person!.lunch) &&
      (limits.least > 1 || limits.secondPeriodStarts < Infinity)
    ) {
      const leastOnFreeDay = Math.max(
        0,
        ...own
          .filter(({ kind, params }) => kind === minPeriodsDaily && !params['allowFreeDays'])
          .map(({ params }) => Number(params['periods'])),
      );
      addWeekConstraint(builder, own[0]!, Infinity, budget({ ...limits, leastOnFreeDay })).ruleIds = own
        .filter(({ kind }) => KINDS.includes(kind))
        .map(({ rule }) => rule.id);
    }
  }
}

/** A late start or early finish that must not be a free day comes on top of the free days. */
function addDaysOff(own: readonly Binding[], builder: Builder): void {
  for (const free of own.filter(({ kind }) => kind === minFreeDays)) {
    for (const { kind, params, rule } of own) {
      if ((kind !== minLateStarts && kind !== minEarlyFinishes) || params['countFreeDays']) continue;
      const part =
        kind === minLateStarts
          ? periodsBefore(Number(params['earliest']))
          : ~periodsBefore(Number(params['latest']) + 1);
      const most = builder.days - Number(free.params['days']) - Number(params['days']);
      addDayLimit(builder, free, Infinity, most, part).ruleIds = [free.rule.id, rule.id];
    }
  }
}

/** The periods that must still be added at the very least, less those that are there to add. */
function budget(
  limits: Record<'weeklyGaps' | 'dailyGaps' | 'secondPeriodStarts' | 'least' | 'leastOnFreeDay', number>,
): WeekAmount {
  const { weeklyGaps, dailyGaps, secondPeriodStarts, least, leastOnFreeDay } = limits;
  const early = secondPeriodStarts < Infinity;
  return (masks, first, closed, spare) => {
    let needed = 0;
    let mayStayGaps = 0;
    let mayStartLate = 0;
    for (let d = 0; d < closed.length; d++) {
      const mask = masks[first + d]!;
      if (mask === 0) {
        needed += leastOnFreeDay;
        continue;
      }
      const late = early ? countBits(before(mask) & ~closed[d]!) : 0;
      const idle = late + countBits(holes(mask) & ~closed[d]!);
      const short = Math.max(0, least - countBits(mask));
      needed += Math.max(idle, short);
      if (idle <= short) continue;
      mayStayGaps += Math.min(dailyGaps, idle - short, late > 0 ? idle - 1 : idle);
      if (late > 0) mayStartLate++;
    }
    return needed - Math.min(weeklyGaps, mayStayGaps) - Math.min(secondPeriodStarts, mayStartLate) - spare;
  };
}
