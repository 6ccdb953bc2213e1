import { groupBy } from '../events/domain/collections.js';
import { invalid } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import type { Grid } from '../school/domain/grid.js';
import type { Layout } from '../timetable/domain/layout.js';
import { movingWith, type PlannedLesson } from '../timetable/domain/plan.js';
import { bindingsOf } from '../timetable/domain/rules/bindings.js';
import type { Binding } from '../timetable/domain/rules/rule-kind.js';
import { startFrom, type Adjustments } from './adjustments.js';
import { MOST_SOLVER_PERIODS } from './bits.js';
import { Builder } from './builder.js';
import { FORMS } from './forms/index.js';
import { addWeekBudgets } from './forms/week-budget.js';
import { excusePins } from './pins.js';
import { NONE, type Problem } from './problem.js';
import { dropSettled } from './pruning.js';
import { RoomOptions } from './room-options.js';
import { frozenBy, type Scope } from './scope.js';

/** In a repair, moving a lesson costs this many times the heaviest rule, and changing its room a tenth of that. */
const MOVE_FACTOR = 100;

export function requireSolvable({ periods }: Grid): void {
  if (periods.length <= MOST_SOLVER_PERIODS) return;
  throw invalid(
    'grid',
    text(
      `The solver takes up to ${MOST_SOLVER_PERIODS} periods a day; this school has ${periods.length}.`,
      `Die Automatik schafft bis zu ${MOST_SOLVER_PERIODS} Stunden am Tag; diese Schule hat ${periods.length}.`,
    ),
  );
}

/** Turns a timetable, its pins and its rules into the solver's numbers. */
export function compile(layout: Layout, scope: Scope = {}, adjustments: Adjustments = {}): Problem {
  requireSolvable(layout.state.grid);
  const { plan, state } = layout;
  const builder = new Builder(layout);
  const forms = new Map(FORMS.map((form) => [form.kind, form]));
  const bindings = bindingsOf(state).all;
  const weightOf = ({ key, rule }: Binding): number =>
    adjustments.weights?.get(key) ?? rule.weight ?? Infinity;
  let heaviest = 1;
  for (const binding of bindings) {
    const { constraints } = builder;
    const { id, weight } = binding.rule;
    const known = constraints.length;
    forms.get(binding.kind)!.add(binding, weightOf(binding) * binding.times, builder);
    for (let i = known; i < constraints.length; i++) constraints[i]!.ruleIds = [id];
    heaviest = Math.max(heaviest, weight ?? 0);
  }
  addWeekBudgets(
    bindings.filter((binding) => weightOf(binding) === Infinity),
    builder,
  );

  const units = [...groupBy(plan.all, (lesson) => [lesson.coupling ?? lesson]).values()];
  const frozen = frozenBy(scope, layout);
  const moveCost = scope.repair ? MOVE_FACTOR * heaviest : 0;
  const problem: Problem = {
    days: builder.days,
    periods: builder.periods,
    resourceCount: builder.members.length + state.rooms.size * plan.layerCount,
    lessonIds: plan.all.map(({ id }) => id),
    ...lessonTables(builder, units, frozen, moveCost / 10),
    starts: [],
    startCost: [],
    pinned: new Uint8Array(units.length),
    home: new Int32Array(units.length).fill(NONE),
    hard: units.map(() => []),
    soft: units.map(() => []),
    constraints: builder.constraints,
    moveCost,
  };
  for (const constraint of problem.constraints) {
    const lists = constraint.hard ? problem.hard : problem.soft;
    for (let i = 0; i < constraint.lessons.length; i++) {
      const own = lists[problem.unitOf[constraint.lessons[i]!]!]!;
      if (own[own.length - 1] !== constraint) own.push(constraint);
    }
  }
  problem.startCost = units.map((lessons, unit) =>
    startCostOf(unit, problem, builder, scope, frozen.has(lessons[0]!)),
  );
  startFrom(problem, adjustments);
  excusePins(problem);
  problem.starts = problem.startCost.map((costs) => {
    const starts: number[] = [];
    for (let slot = 0; slot < costs.length; slot++) if (costs[slot]! < Infinity) starts.push(slot);
    return new Int32Array(starts);
  });
  dropSettled(problem);
  return problem;
}

function lessonTables(
  builder: Builder,
  units: PlannedLesson[][],
  frozen: Set<PlannedLesson>,
  leaving: number,
): Pick<
  Problem,
  'length' | 'unitOf' | 'offset' | 'lead' | 'resources' | 'roomOptions' | 'homeOption' | 'lessonsOf'
> {
  const { layout } = builder;
  const { all } = layout.plan;
  const rooms = new RoomOptions(builder, builder.members.length);
  // By lesson, stand-ins included: the plan's lesson that it is, or stands in for.
  const source = all.map((_, number) => number);
  const roomOptions = all.map((lesson) => {
    const { roomsPinned, timePinned } = layout.placementOf(lesson.id);
    return roomsPinned || frozen.has(lesson)
      ? rooms.kept(lesson, timePinned || frozen.has(lesson))
      : rooms.chosen(lesson, leaving);
  });
  const lessonsOf = units.map((lessons) => {
    const numbers = lessons.map((lesson) => builder.numberOf(lesson));
    for (const lesson of lessons) {
      if (layout.placementOf(lesson.id).roomsPinned || frozen.has(lesson)) continue;
      const lead = builder.numberOf(lesson);
      for (const options of rooms.standIns(lesson, roomOptions[lead]!)) {
        numbers.push(source.push(lead) - 1);
        roomOptions.push(options);
      }
    }
    return new Int32Array(numbers);
  });
  const unitOf = new Int32Array(source.length);
  lessonsOf.forEach((lessons, unit) => lessons.forEach((lesson) => (unitOf[lesson] = unit)));
  const offsetOf = (lesson: PlannedLesson): number =>
    lesson.coupling ? -Math.min(...movingWith(lesson).map(({ offset }) => offset)) : 0;
  return {
    length: new Int32Array(source.map((number) => all[number]!.length)),
    unitOf,
    offset: new Int32Array(source.map((number) => offsetOf(all[number]!))),
    lead: new Int32Array(source.map((number, own) => (number === own ? NONE : number))),
    resources: resourcesOf(builder, source.length),
    roomOptions,
    homeOption: new Int32Array(source.length).fill(NONE),
    lessonsOf,
  };
}

/** By lesson. A resource whose lessons all lie in a larger one rules out nothing, and is left out unless it is watched. */
function resourcesOf({ members, watched }: Builder, lessonCount: number): Int32Array[] {
  const lists = Array.from({ length: lessonCount }, (): number[] => []);
  const shared = new Int32Array(members.length);
  const largestFirst = members
    .map((_, resource) => resource)
    .sort((a, b) => members[b]!.length - members[a]!.length);
  for (const resource of largestFirst) {
    const own = members[resource]!;
    let needed = true;
    if (!watched.has(resource)) {
      shared.fill(0);
      for (const lesson of own)
        for (const other of lists[lesson]!) if (++shared[other]! === own.length) needed = false;
    }
    if (needed) for (const lesson of own) lists[lesson]!.push(resource);
  }
  return lists.map((list) => new Int32Array(list));
}

/** Also notes whether the unit is pinned, and its home. */
function startCostOf(
  unit: number,
  problem: Problem,
  builder: Builder,
  { days = [], repair }: Scope,
  frozen: boolean,
): Float64Array {
  const { periods, offset, lessonIds, lead } = problem;
  const lessons = problem.lessonsOf[unit]!;
  const costs =
    lessons.length === 1 ? builder.startCost[lessons[0]!]! : jointCosts(lessons, problem, builder);
  let [present, moved] = [NONE, 0];
  for (const lesson of lessons) {
    if (lead[lesson] !== NONE) continue;
    const { slot, timePinned } = builder.layout.placementOf(lessonIds[lesson]!);
    if (!slot) continue;
    moved += problem.moveCost;
    if (problem.pinned[unit] || slot.period < offset[lesson]!) continue;
    present = slot.day * periods + slot.period - offset[lesson]!;
    problem.pinned[unit] = Number(timePinned || frozen);
  }

  if (problem.pinned[unit] || frozen) {
    const cost = costs[present] ?? Infinity;
    const fits = lessons.every(
      (lesson) => (present % periods) + offset[lesson]! + problem.length[lesson]! <= periods,
    );
    costs.fill(Infinity);
    // A pin overrules what forbids its time. The check still reports that.
    if (present !== NONE && fits) costs[present] = cost < Infinity ? cost : 0;
  } else if (days.length > 0 || repair) {
    for (let slot = 0; slot < costs.length; slot++) {
      if (days.length > 0 && !days.includes(Math.floor(slot / periods))) costs[slot] = Infinity;
      else if (slot !== present) costs[slot]! += moved;
    }
  }
  if (repair) problem.home[unit] = present;

  for (const lesson of lessons) {
    const options = problem.roomOptions[lesson]!;
    if (options.some(({ costAt }) => !costAt)) continue;
    for (let slot = 0; slot < costs.length; slot++)
      if (!options.some(({ costAt }) => costAt![slot + offset[lesson]!]! < Infinity)) costs[slot] = Infinity;
  }
  return costs;
}

function jointCosts(
  lessons: Int32Array,
  { days, periods, offset, length, resources, lead }: Problem,
  builder: Builder,
): Float64Array {
  const costs = new Float64Array(days * periods);
  const taken = new Set<number>();
  for (const lesson of lessons) {
    if (lead[lesson] !== NONE) continue;
    for (const resource of resources[lesson]!) {
      for (let p = 0; p < length[lesson]!; p++) {
        const cell = resource * 2 * periods + offset[lesson]! + p;
        if (taken.has(cell)) return costs.fill(Infinity);
        taken.add(cell);
      }
    }
    const own = builder.startCost[lesson]!;
    for (let start = 0; start < costs.length; start++)
      costs[start]! +=
        (start % periods) + offset[lesson]! < periods ? own[start + offset[lesson]!]! : Infinity;
  }
  return costs;
}
