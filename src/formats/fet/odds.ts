import { groupBy } from '../../events/domain/collections.js';
import type { Layout } from '../../timetable/domain/layout.js';
import { bindingsOf } from '../../timetable/domain/rules/bindings.js';
import type { Fault } from '../../timetable/domain/rules/check.js';
import type { Binding } from '../../timetable/domain/rules/rule-kind.js';

const TRIES_A_SECOND = 15_000;
/** An activity at these odds takes FET half a second. */
const LEAST_ODDS = 1.5e-4;

/**
 * FET places even a pinned activity against a weighted constraint only by chance: at 98%, one time in 50, and it draws
 * anew for each constraint, teacher and subgroup. Where the odds multiply, it never loads a timetable that breaks no
 * hard rule. For each such activity, this returns the binding that weighs most against it; and how long FET is likely
 * to need for them all.
 */
export function againstFetsOdds(
  { state }: Layout,
  soft: readonly Fault[],
): { worst: Binding[]; seconds: number } {
  if (soft.length === 0) return { worst: [], seconds: 0 };
  const byRule = groupBy(bindingsOf(state).all, ({ rule }) => (rule.weight === null ? [] : [rule]));
  const draws = soft.map(({ rule, key, lessons }) => {
    const binding = byRule.get(rule)!.findLast((each) => key.startsWith(`${each.key}/`))!;
    return { binding, lessons, odds: (1 - rule.weight!) ** binding.times };
  });
  const worst = new Set<Binding>();
  let tries = 0;
  for (const own of groupBy(
    draws.sort((a, b) => a.odds - b.odds),
    ({ lessons }) => lessons,
  ).values()) {
    // Of the wishes for one activity's time, and of those for its room, only the heaviest is drawn for.
    const drawn = groupBy(own, (draw) => [drawOf(draw.binding) ?? draw]);
    const odds = [...drawn.values()].reduce((product, [first]) => product * first!.odds, 1);
    if (odds >= LEAST_ODDS) continue;
    worst.add(own[0]!.binding);
    tries += 1 / odds;
  }
  return { worst: [...worst], seconds: tries / TRIES_A_SECOND };
}

function drawOf({ kind }: Binding): string | null {
  if (kind.roomWish) return 'room';
  return ['allowed-starts', 'allowed-slots'].includes(kind.name) ? 'time' : null;
}
