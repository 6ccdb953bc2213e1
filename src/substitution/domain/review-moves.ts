import type { Review } from '../../events/domain/command.js';
import { conflict } from '../../events/domain/refusal.js';
import { sentencesOf } from '../../timetable/domain/reviews/hard-rules.js';
import { bindingBreachesOf } from './breaches.js';
import { makeDecisions } from './commands.js';
import { DecisionMade } from './events.js';
import type { SubstitutionState } from './substitution.js';

/** As in the timetable itself, a planner must force a move that takes a pinned lesson or breaks a hard rule. */
export const reviewMoves: Review<SubstitutionState> = ({ before, events, command, forced }) => {
  if (forced || command !== makeDecisions.name) return [];
  const steps = DecisionMade.among(events).flatMap(({ steps }) =>
    steps.some((step) => step.action === 'add' && step.from) ? steps : [],
  );
  const breaches = bindingBreachesOf(before, steps);
  if (breaches.length === 0) return [];
  const code = breaches.every(({ criterion }) => criterion === 'pinned') ? 'pinned' : 'breaks-rules';
  throw conflict(code, sentencesOf(breaches), { forceable: true });
};
