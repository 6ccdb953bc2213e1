import { range, sum } from '../../events/domain/collections.js';
import type { Random } from '../../solver/random.js';
import type { Board } from './board.js';
import { Chains } from './chains.js';
import type { Progress } from './problem.js';

const STAGES = 200;
const BATCH = 50;
const SAMPLED_PAIRS = 2000;
/** Temperatures, as multiples of what a swap changes on average. */
const [HOT, COOL] = [1.5, 0.015];
/** Costs are whole numbers, so hardly any rise is taken at this temperature. */
const FROZEN = 0.3;
/** The share of the stages that goes from cool to frozen. */
const FINISH = 0.08;
/** A plan is worth cooling only if it gets this many steps for each exam and pair of slots, at the speed when hot. */
const LEAST_EFFORT = 8;
const MOST_PLANS = 128;

interface Plan {
  slotOf: Int32Array;
  cost: number;
}

/**
 * Spreads the placed exams apart, and leaves the board at the best plan found. A large problem gets one slow
 * annealing. A small one would gain little from that, so many plans are cooled side by side, and at each stage the
 * better ones take the place of the worse (population annealing).
 */
export function anneal(board: Board, random: Random, progress: Progress): void {
  const { exams, slots } = board;
  const start = progress(0);
  if (slots < 2 || board.cost === 0 || start >= 1) return;
  const chains = new Chains(board, random);
  const plan = (): Plan => ({ slotOf: board.slotOf.slice(), cost: board.cost });
  let best = plan();
  let used = start;
  const before = (stage: number): boolean => best.cost > 0 && used < start + ((1 - start) * stage) / STAGES;
  function stirUntil(stage: number, temperature: number): number {
    let steps = 0;
    for (; before(stage); steps += BATCH, used = progress(BATCH)) {
      chains.stir(BATCH, temperature);
      if (board.cost < best.cost) best = plan();
    }
    return steps;
  }

  stirUntil(1, Infinity);
  const scale = typicalChange(chains, slots, random);
  const steps = STAGES * stirUntil(2, HOT * scale);
  const size = Math.floor(steps / ((LEAST_EFFORT * exams * slots * (slots - 1)) / 2));
  let plans = range(Math.max(1, Math.min(MOST_PLANS, size))).map(plan);
  for (let stage = 2; stage < STAGES; stage++) {
    const temperature = temperatureAt(stage / STAGES, scale);
    plans = plans.map((each, index) => {
      const until = stage + (index + 1) / plans.length;
      if (!before(until)) return each;
      board.putAll(each.slotOf);
      stirUntil(until, temperature);
      return plan();
    });
    plans = resampled(plans, 1 / temperatureAt((stage + 1) / STAGES, scale) - 1 / temperature, random);
  }
  board.putAll(best.slotOf);
}

function typicalChange(chains: Chains, slots: number, random: Random): number {
  let [total, count] = [0, 0];
  for (let sample = 0; sample < Math.min(SAMPLED_PAIRS, slots * slots); sample++) {
    const a = random.below(slots);
    const found = chains.find(a, (a + 1 + random.below(slots - 1)) % slots);
    for (const cost of chains.costs.subarray(0, found)) total += Math.abs(cost);
    count += found;
  }
  return Math.max(1, total / Math.max(1, count));
}

function temperatureAt(share: number, scale: number): number {
  const cool = Math.max(FROZEN, COOL * scale);
  const between = (from: number, to: number, part: number): number => from * (to / from) ** part;
  return share < 1 - FINISH
    ? between(HOT * scale, cool, share / (1 - FINISH))
    : between(cool, FROZEN, 1 - (1 - share) / FINISH);
}

/** As many plans again, each as often as it has become likelier by the rise in inverse temperature. */
function resampled(plans: Plan[], cooling: number, random: Random): Plan[] {
  const least = Math.min(...plans.map(({ cost }) => cost));
  const weightOf = ({ cost }: Plan): number => Math.exp((least - cost) * cooling);
  const total = sum(plans, weightOf);
  let reached = random.next();
  return plans.flatMap((plan) => {
    const before = Math.floor(reached);
    reached += (weightOf(plan) * plans.length) / total;
    return range(Math.floor(reached) - before).map(() => plan);
  });
}
