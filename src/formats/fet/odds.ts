import { groupBy } from '../../events/domain/collections.js';
import type { Layout } from '../../timetable/domain/layout.js';
import { bindingsOf } from '../../timetable/domain/rules/bindings.js';
import type { Fault } from '../../timetable/domain/rules/check.js';
import type { Binding } from '../../timetable/domain/rules/rule-kind.js';

/** FET makes about 15,000 tries a second, so an activity at these odds takes it half a second. */
const LEAST_ODDS = 1.5e-4;

/**
 * FET places even a pinned activity against a weighted constraint only by chance: at 98%, one time in 50, and it draws
 * anew for each constraint, teacher and subgroup. Where the odds multiply, it never loads a timetable that breaks no
 * hard rule. For each such activity, this returns the binding that weighs most against it.
 */
export function againstFetsOdds({ state }: Layout, soft: readonly Fault[]): Binding[] {
  if (soft.length === 0) return [];
  const byRule = groupBy(bindingsOf(state).all, ({ rule }) => (rule.weight === null ? [] : [rule]));
  const draws = soft.map(({ rule, key, lessons }) => {
    const binding = byRule.get(rule)!.findLast((each) => key.startsWith(`${each.key}/`))!;
    return { binding, lessons, odds: (1 - rule.weight!) ** binding.times };
  });
  const worst = new Set<Binding>();
  for (const own of groupBy(
    draws.sort((a, b) => a.odds - b.odds),
    ({ lessons }) => lessons,
  ).values()) {
    // Of the wishes for one activity's time, and of those for its room, only the heaviest is drawn for.
    const drawn = groupBy(own, (draw) => [drawOf(draw.binding) ?? draw]);
    const odds = [...drawn.values()].reduce((product, [first]) => product * first!.odds, 1);
    if (odds < LEAST_ODDS) worst.add(own[0]!.binding);
  }
  return [...worst];
}

function drawOf({ kind }: Binding): string | null {
  if (kind.roomWish) return 'room';
  return ['allowed-starts', 'allowed-slots'].includes(kind.name) ? 'time' : null;
}
