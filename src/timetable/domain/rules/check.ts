import { groupBy, sum } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Layout } from '../layout.js';
import type { PlannedLesson } from '../plan.js';
import type { TimetableState } from '../timetable.js';
import { bindingsOf, type Bindings } from './bindings.js';
import { kindNamed } from './catalogue.js';
import { comparesPairs, type Binding, type Finding } from './rule-kind.js';
import type { Rule } from './rule.js';

export interface Fault extends Finding {
  key: string;
  rule: Rule;
  hard: boolean;
  /** Its share of the timetable's soft cost; 0 if it is hard. */
  cost: number;
}

/** Leaves out the faults that a planner has chosen to tolerate. */
function faultsOfAll(bindings: readonly Binding[], layout: Layout): Fault[] {
  const { tolerances } = layout.state;
  const faults: Fault[] = [];
  for (const binding of bindings) {
    const { rule, times } = binding;
    for (const finding of binding.kind.check(binding, layout)) {
      // Spelled out, since spreading findings of many shapes is slow.
      const { lessons, amount, once, say } = finding;
      const key = `${binding.key}/${finding.key ?? ''}`;
      if ((tolerances.get(key)?.amount ?? 0) >= amount) continue;
      const cost = (once ? 1 : amount) * times * (rule.weight ?? 0);
      faults.push({ lessons, amount, once, say, key, rule, hard: rule.weight === null, cost });
    }
  }
  return faults;
}

export const allFaults = (layout: Layout): Fault[] => faultsOfAll(bindingsOf(layout.state).all, layout);

/** A rule that judges each lesson by itself need only see some, and one about pairs only the pairs that they are in. */
const narrowed = (binding: Binding, lessons: PlannedLesson[]): Binding =>
  binding.kind.scope === 'lesson'
    ? { ...binding, lessons }
    : comparesPairs(binding.kind)
      ? { ...binding, moving: new Set(lessons) }
      : binding;

/** Gives the faults that moving these lessons could have caused or mended, in any layout of this school. */
export function judgeAround(
  state: TimetableState,
  lessons: readonly PlannedLesson[],
  matters?: (binding: Binding) => boolean,
): (layout: Layout) => Fault[] {
  const bindings = bindingsOf(state);
  const about = (lesson: PlannedLesson): Binding[] =>
    matters ? bindings.of(lesson).filter(matters) : bindings.of(lesson);
  const own = [...groupBy(lessons, about)].map(([binding, some]) => narrowed(binding, some));
  return (layout) => faultsOfAll(own, layout);
}

export const faultsAround = (layout: Layout, lessons: readonly PlannedLesson[]): Fault[] =>
  judgeAround(layout.state, lessons)(layout);

const roomBindings = derived(
  ({ bindings, lesson }: { bindings: Bindings; lesson: PlannedLesson }) => [bindings, lesson],
  ({ bindings, lesson }) =>
    bindings
      .of(lesson)
      .filter(({ kind, rule }) => kind.aboutRooms && (kind.scope !== 'holder' || rule.whom?.type === 'rooms'))
      .map((binding) => narrowed(binding, [lesson])),
);

/** The bindings to which a lesson's choice of rooms matters. */
export const roomBindingsOf = (state: TimetableState, lesson: PlannedLesson): Binding[] =>
  roomBindings({ bindings: bindingsOf(state), lesson });

export const roomFaultsOf = (layout: Layout, lesson: PlannedLesson): Fault[] =>
  faultsOfAll(roomBindingsOf(layout.state, lesson), layout).filter(
    // One binding counts for many rooms, of which only the lesson's own matter here.
    ({ rule, lessons }) => kindNamed(rule.kind).scope !== 'holder' || lessons.includes(lesson),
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
