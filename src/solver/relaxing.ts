import { unique } from '../events/domain/collections.js';
import type { Layout } from '../timetable/domain/layout.js';
import { bindingsOf } from '../timetable/domain/rules/bindings.js';
import type { Binding } from '../timetable/domain/rules/rule-kind.js';
import { STRICTNESSES, type Rule } from '../timetable/domain/rules/rule.js';
import { attempt, type Attempt } from './attempt.js';
import { Random } from './random.js';
import { search, type Proposal, type SearchOptions } from './search.js';
import { rearranged } from './spots.js';
import { afterShare, secondsUntil, type Watch } from './watch.js';

/** Of rules that are equally strict, those on when somebody can come and on what a room is fit for give way last. */
const FACTS = ['breaks', 'unavailable', 'room-unavailable', 'allowed-rooms'];
/** A breach costs this many times one of the rank below. */
const RANK_FACTOR = 10;
/** The lowest rank's breach costs this many times the heaviest weight, which outweighs a repair's moves too. */
const HEAVY = 10_000;
const STEPS_PER_LESSON = 500;
/** What `first` spends on lowering the breaches. */
const SHORT_SECONDS = 2;

const rankOf = ({ strictness = 'normal', kind }: Rule): number =>
  2 * STRICTNESSES.indexOf(strictness) + Number(FACTS.includes(kind));

/**
 * Finishes a partial timetable by breaking hard rules. It opens rank after rank, the least important first, until all
 * is placed; lowers the breaches; and then polishes, with every rule that is still whole hard again.
 */
export function relax(layout: Layout, strict: Proposal, options: SearchOptions, watch: Watch): Proposal {
  const deadline = performance.now() + options.seconds * 1000;
  const { all } = bindingsOf(layout.state);
  const weighted = all.filter(({ rule }) => rule.weight !== null);
  const yielding = all.filter(
    ({ rule }) =>
      rule.weight === null &&
      layout.state.rules.has(rule.id) &&
      rule.kind !== 'virtual-room' &&
      rule.strictness !== 'always',
  );
  const ranks = unique(yielding.map(({ rule }) => rankOf(rule))).sort((a, b) => a - b);
  const heavy = HEAVY * weighted.reduce((most, { rule }) => Math.max(most, rule.weight!), 1);
  const weighing = (bindings: Binding[]): Map<string, number> =>
    new Map(bindings.map(({ key, rule }) => [key, heavy * RANK_FACTOR ** ranks.indexOf(rankOf(rule))]));
  const onlyBreaches = (bindings: Binding[]): Map<string, number> =>
    new Map([...weighted.map(({ key }) => [key, 0] as const), ...weighing(bindings)]);

  const random = new Random(options.seed);
  const placedBy = afterShare(0.5, deadline);
  let best: Attempt = strict;
  let opened: Binding[] = [];
  for (const [index, rank] of ranks.entries()) {
    if (best.placed === strict.lessons || watch.stopped) break;
    const until = afterShare(1 / (ranks.length - index), placedBy);
    const open = yielding.filter(({ rule }) => rankOf(rule) <= rank);
    const goOn = (): boolean =>
      watch.goOn(until, () => ({ lessons: strict.lessons, placed: best.placed, cost: null }));
    const adjustments = { weights: onlyBreaches(open), start: best.spots };
    const next = attempt(layout, options.scope, adjustments, {
      stepsPerLesson: STEPS_PER_LESSON,
      random,
      goOn,
    });
    if (next.placed > best.placed) [best, opened] = [next, open];
  }
  if (opened.length === 0) return strict;

  const improved = ({ spots }: Attempt, weights: Map<string, number>, seconds: number): Proposal =>
    search(
      layout,
      { ...options, seconds, first: false, adjustments: { weights, start: spots, startedOnly: true } },
      watch.supervisor,
    );
  const left = secondsUntil(deadline);
  let result = improved(
    best,
    onlyBreaches(opened),
    options.first ? Math.min(left, SHORT_SECONDS) : 0.6 * left,
  );
  if (!options.first) {
    const outcome = rearranged(layout, result.spots);
    const broken = opened.filter((binding) => binding.kind.check(binding, outcome).length > 0);
    result = improved(result, weighing(broken), secondsUntil(deadline));
  }
  return { ...result, proofs: strict.proofs, trouble: result.trouble && strict.trouble };
}
