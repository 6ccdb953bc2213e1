import { joinTexts, text } from '../events/domain/text.js';
import type { Choice } from '../timetable/domain/choices.js';
import type { Layout } from '../timetable/domain/layout.js';
import type { Explanation } from './explain.js';
import type { Reason } from './reason.js';
import { search, type Proposal, type SearchOptions } from './search.js';
import { holdingTolerated } from './tolerated.js';
import { secondsUntil, Watch, type Supervisor } from './watch.js';

/** Of the time: what choosing may take, and how long all rules are tried for before any is relaxed. */
const CHOOSING_SHARE = 0.5;
const STRICT_SHARE = 0.5;

export interface SolveOptions extends SearchOptions {
  /** Whether it may choose among the splits, teachers and weeks that courses offer. True if left out. */
  choose?: boolean;
  /** Whether it may break hard rules in order to finish. */
  relax?: boolean;
}

export type Outcome = Proposal & Explanation & { choices: Choice[] };

const AS_CHOSEN = text(
  'With the best splits, teachers and weeks that were found:',
  'Mit den besten gefundenen Aufteilungen, Lehrkräften und Wochen:',
);

/** A whole run on the calling thread. What only some runs need is loaded when they do, for the sake of start-up. */
export async function solve(
  present: Layout,
  options: SolveOptions,
  supervisor?: Supervisor,
): Promise<Outcome> {
  const deadline = performance.now() + options.seconds * 1000;
  const watch = new Watch(supervisor);
  const held = holdingTolerated(present);
  const choosing = { ...options, seconds: CHOOSING_SHARE * options.seconds };
  const chosen =
    options.choose !== false && offersChoices(held)
      ? new (await import('./chooser.js')).Chooser(held, choosing, watch).run()
      : null;
  const { layout = held, choices = [], start } = chosen ?? {};

  const rest = (): SearchOptions => ({ ...options, seconds: secondsUntil(deadline) });
  const placingShare = options.relax ? STRICT_SHARE : undefined;
  let proposal = search(layout, { ...rest(), placingShare, adjustments: { start } }, supervisor);
  if (proposal.trouble && options.relax)
    proposal = (await import('./relaxing.js')).relax(layout, proposal, rest(), watch);
  const { reasons, unplaced } = proposal.trouble
    ? (await import('./explain.js')).explain(layout, proposal, options, () => watch.stopped)
    : { reasons: proposal.proofs, unplaced: [] };
  return { ...proposal, choices, unplaced, reasons: chosen ? reasons.map(conditional) : reasons };
}

const offersChoices = ({ state }: Layout): boolean =>
  [...state.courses.values()].some(
    ({ otherSplits, teacherPool, anyWeek }) => otherSplits?.length || teacherPool?.length || anyWeek,
  );

/** Other choices might do, so counting proves nothing about the school. */
const conditional = (reason: Reason): Reason =>
  reason.type === 'proof'
    ? { ...reason, type: 'chosen', message: joinTexts([AS_CHOSEN, reason.message]) }
    : reason;
