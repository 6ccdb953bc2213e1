import { dayOf } from './day.js';
import { occurrenceKey, type Ref, type Step } from './decision.js';
import type { SubstitutionState } from './substitution.js';

/** The lesson or booking that an occurrence was before any move. The state does not hold the `pending` steps yet. */
export function originOf(state: SubstitutionState, ref: Ref, pending: Step[] = []): Ref {
  const key = occurrenceKey(ref);
  const steps =
    dayOf(state, ref.date)
      .entry(ref)
      ?.edits.map(({ step }) => step) ?? pending.filter((step) => occurrenceKey(step) === key);
  const from = steps.find((step) => step.action === 'add')?.from;
  return from ? originOf(state, from, pending) : ref;
}
