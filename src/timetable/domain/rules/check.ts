import { groupBy, sum } from '../../../events/domain/collections.js';
import type { Layout } from '../layout.js';
import type { PlannedLesson } from '../plan.js';
import { bindingsOf } from './bindings.js';
import type { Binding, Finding } from './rule-kind.js';
import type { Rule } from './rule.js';

export interface Fault extends Finding {
  key: string;
  rule: Rule;
  hard: boolean;
  /** Its share of the timetable's soft cost; 0 if it is hard. */
  cost: number;
}

/** Leaves out the faults that a planner has chosen to tolerate. */
function faultsOfBinding(binding: Binding, layout: Layout): Fault[] {
  const { rule, times } = binding;
  const faults: Fault[] = [];
  for (const finding of binding.kind.check(binding, layout)) {
    const key = `${binding.key}/${finding.key ?? ''}`;
    if ((layout.state.tolerances.get(key)?.amount ?? 0) >= finding.amount) continue;
    const cost = (finding.once ? 1 : finding.amount) * times * (rule.weight ?? 0);
    // Spelled out, since spreading findings of many shapes is slow.
    const { lessons, amount, once, say } = finding;
    faults.push({ lessons, amount, once, say, key, rule, hard: rule.weight === null, cost });
  }
  return faults;
}

export const allFaults = (layout: Layout): Fault[] =>
  bindingsOf(layout.state).all.flatMap((binding) => faultsOfBinding(binding, layout));

/** The faults that moving these lessons could have caused or mended. */
export function faultsAround(layout: Layout, lessons: readonly PlannedLesson[]): Fault[] {
  const bindings = bindingsOf(layout.state);
  return [...groupBy(lessons, (lesson) => bindings.of(lesson))].flatMap(([binding, own]) =>
    faultsOfBinding(binding.kind.scope === 'lesson' ? { ...binding, lessons: own } : binding, layout),
  );
}

export const roomFaultsOf = (layout: Layout, lesson: PlannedLesson): Fault[] =>
  bindingsOf(layout.state)
    .of(lesson)
    .filter(({ kind, rule }) => kind.aboutRooms && (kind.scope !== 'holder' || rule.whom?.type === 'rooms'))
    .flatMap((binding) =>
      faultsOfBinding(
        binding.kind.scope === 'lesson' ? { ...binding, lessons: [lesson] } : binding,
        layout,
      ).filter(
        // One binding counts for many rooms, of which only the lesson's own matter here.
        (fault) => binding.kind.scope !== 'holder' || fault.lessons.includes(lesson),
      ),
    );

/** The faults in `after` that are new, or greater than they were. */
export function worsened(before: readonly Fault[], after: readonly Fault[]): Fault[] {
  const amounts = new Map(before.map(({ key, amount }) => [key, amount]));
  return after.filter(({ key, amount }) => amount > (amounts.get(key) ?? 0));
}

export interface Verdict {
  unplaced: PlannedLesson[];
  hard: Fault[];
  soft: Fault[];
  cost: number;
}

export function verdictOn(layout: Layout): Verdict {
  const faults = allFaults(layout);
  const soft = faults.filter((fault) => !fault.hard).sort((a, b) => b.cost - a.cost);
  const cost = Math.round(sum(soft, (fault) => fault.cost) * 1e4) / 1e4;
  return { unplaced: layout.unplaced(), hard: faults.filter((fault) => fault.hard), soft, cost };
}
