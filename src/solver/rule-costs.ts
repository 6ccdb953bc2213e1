import { groupBy, sum } from '../events/domain/collections.js';
import type { Text } from '../events/domain/text.js';
import { describeRule } from '../timetable/domain/rules/catalogue.js';
import type { Fault } from '../timetable/domain/rules/check.js';

export interface RuleCost {
  rule: Text;
  cost: number;
}

export const roundedCost = (cost: number): number => Math.max(0, Math.round(cost * 1e4) / 1e4);

/** Dearest first. Rules that read alike are counted together: a school has one for each course, and wants their sum. */
export const costsByRule = (soft: readonly Fault[]): RuleCost[] =>
  [...groupBy(soft, ({ rule }) => [describeRule(rule).en]).values()]
    .map((faults) => ({
      rule: describeRule(faults[0]!.rule),
      cost: roundedCost(sum(faults, ({ cost }) => cost)),
    }))
    .sort((a, b) => b.cost - a.cost);
