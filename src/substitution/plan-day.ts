import { groupBy, range } from '../events/domain/collections.js';
import { minimise } from '../optimisation/minimise.js';
import { Programme, type Term } from '../optimisation/programme.js';
import { costOf, coverer, optionCost, type DayProblem } from './domain/day-problem.js';
import type { Option } from './domain/option.js';

const MOST_SECONDS = 5;
/** The solver starts from this many of each vacancy's best options, and calls on the others if they can help. */
const LIKELY = 10;

export interface Proposal {
  chosen: Option[];
  cost: number;
  /** False if the time ran out before it was proved that no plan costs less. */
  optimal: boolean;
}

/** The cheapest set of options that can be taken together. */
export async function planDay(problem: DayProblem): Promise<Proposal> {
  const { options, vacancies, openCost, repeatCost, capacities } = problem;
  const programme = new Programme();
  const settling = groupBy(options, ({ settles }) => settles);
  const likely = new Set([...settling.values()].flatMap((some) => some.slice(0, LIKELY)));
  const taken = new Map(
    options.map((option) => [
      option,
      programme.choice(optionCost(problem, option), { unlikely: !likely.has(option) }),
    ]),
  );
  const count = (some: Option[] = [], factor = 1): Term[] =>
    some.map((option) => [taken.get(option)!, factor]);

  for (const vacancy of vacancies)
    programme.exactly(1, [...count(settling.get(vacancy)), [programme.choice(openCost), 1]]);
  for (const rivals of groupBy(options, ({ claims }) => claims).values()) {
    if (rivals.length > 1) programme.atMost(1, count(rivals));
  }
  const giving = groupBy(options, ({ gives }) => (gives ? [gives] : []));
  for (const option of options) {
    for (const need of option.needs)
      programme.atMost(0, [...count([option]), ...count(giving.get(need), -1)]);
  }
  // Each cover takes one of its teacher's turns. Later turns cost more, so they are taken in order.
  for (const [teacherId, covers] of groupBy(options, (option) => [coverer(option) ?? []].flat())) {
    const turns = range(capacities.get(teacherId)!).map((turn): Term => [
      programme.amount(turn * repeatCost, 1),
      -1,
    ]);
    programme.exactly(0, [...count(covers), ...turns]);
  }

  // Moves that break a rule only together show in a plan. They are then ruled out, and the rest is planned again.
  const deadline = performance.now() + MOST_SECONDS * 1000;
  for (let inTime = true; ;) {
    const solution = await minimise(programme, Math.max(1, (deadline - performance.now()) / 1000));
    const chosen = options.filter((option) => solution?.values[taken.get(option)!] === 1);
    const incompatible = problem.incompatibleAmong(chosen);
    if (incompatible.length === 0)
      return { chosen, cost: costOf(problem, chosen), optimal: inTime && (solution?.optimal ?? false) };
    programme.atMost(incompatible.length - 1, count(incompatible));
    inTime = performance.now() < deadline;
    // With no time left, only the moves that are known to go together remain.
    const sound = inTime ? null : withoutIncompatible(problem, chosen);
    if (sound) programme.atMost(0, count(options.filter((each) => each.moving && !sound.includes(each))));
  }
}

function withoutIncompatible(problem: DayProblem, chosen: Option[]): Option[] {
  const [dropped] = problem.incompatibleAmong(chosen);
  return dropped
    ? withoutIncompatible(
        problem,
        chosen.filter((each) => each !== dropped),
      )
    : chosen;
}
