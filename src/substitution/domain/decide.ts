import type { Event, Id } from '../../events/domain/event.js';
import { Refusal } from '../../events/domain/refusal.js';
import { dayOf, isHeld } from './day.js';
import {
  refOf,
  roomsBroughtBy,
  teachersBroughtBy,
  type Decision,
  type DecisionKind,
  type Remarks,
  type Step,
  type Vacancy,
} from './decision.js';
import { DecisionMade } from './events.js';
import { needed, requireKnown, type Measure } from './measure.js';
import { noVacancy } from './obstacles.js';
import { RECIPES } from './recipes.js';
import { Sketch } from './sketch.js';
import { decisionsOn, enter, supposing, type SubstitutionState } from './substitution.js';

const ANSWER_NO_VACANCY: DecisionKind[] = ['release', 'extra', 'form-teacher', 'note'];

function vacancyOf(state: SubstitutionState, measure: Measure): Vacancy | null {
  const { absentId, kind } = measure;
  if (!absentId || ANSWER_NO_VACANCY.includes(kind)) return null;
  const vacancy = { ...refOf({ ...measure, lessonId: needed(measure, 'lessonId') }), absentId };
  if (!dayOf(state, vacancy.date).vacancy(vacancy)) throw noVacancy(state, vacancy);
  return vacancy;
}

/** The latest decision that made the occurrence or its vacancy, or else one that freed a teacher or a room for it. */
function parentOf(state: SubstitutionState, steps: Step[]): Id | null {
  const makers = steps.flatMap((step) =>
    (dayOf(state, step.date).entry(step)?.edits ?? []).filter((edit) =>
      ['add', 'vacate'].includes(edit.step.action),
    ),
  );
  const freers = steps.flatMap((step) => {
    const brought = [...teachersBroughtBy(step), ...roomsBroughtBy(step)];
    return dayOf(state, step.date)
      .edited()
      .filter((entry) => entry.period === step.period)
      .flatMap((entry) =>
        entry.edits.filter(({ step: earlier }) => {
          if (earlier.action === 'vacate') return brought.includes(earlier.outId);
          const users = [...earlier.content.teacherIds, ...earlier.content.roomIds];
          return earlier.action === 'drop' && !isHeld(entry) && users.some((id) => brought.includes(id));
        }),
      );
  });
  return (makers.at(-1) ?? freers.at(-1))?.decision.id ?? null;
}

/** The decision that a measure comes to in this state. */
export function decisionFor(state: SubstitutionState, measure: Measure, id: Id): Decision {
  requireKnown(state, measure);
  const vacancy = vacancyOf(state, measure);
  const sketch = new Sketch(state, id);
  RECIPES[measure.kind](sketch, measure);
  const remarks = { pupils: measure.pupilRemark ?? '', staff: measure.staffRemark ?? '' };
  return decisionOf(sketch, measure.kind, vacancy, remarks);
}

export function decisionOf(
  sketch: Sketch,
  kind: DecisionKind,
  vacancy: Vacancy | null,
  remarks: Remarks,
): Decision {
  const { state, id, steps, counts } = sketch;
  // Lapsed decisions keep their numbers, so that they can come back in their old order.
  const earlier = steps.flatMap(({ date }) => [
    ...decisionsOn(state, date).slice(-1),
    ...(state.lapses.get(date) ?? []).map(({ decision }) => decision),
  ]);
  return {
    id,
    kind,
    number: earlier.reduce((most, { number }) => Math.max(most, number), 0) + 1,
    vacancy,
    parentId: parentOf(state, steps),
    steps,
    counts,
    remarks,
  };
}

/** Decides each item of a list in the state that those before it leave. A refusal names the item's place in `field`. */
export function inTurn<T>(
  state: SubstitutionState,
  field: string,
  items: T[],
  decide: (state: SubstitutionState, item: T) => Decision,
): Event[] {
  return items.map((item, index) => {
    try {
      const decision = decide(state, item);
      state = supposing(state, enter, decision);
      return DecisionMade.of(decision);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const place = [field, `${index}`, error.details.field].filter(Boolean).join('.');
      throw new Refusal(error.kind, error.code, error.text, { ...error.details, field: place });
    }
  });
}
