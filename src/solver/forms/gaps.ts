import { maxGapsDaily } from '../../timetable/domain/rules/kinds/max-gaps-daily.js';
import { maxGapsWeekly } from '../../timetable/domain/rules/kinds/max-gaps-weekly.js';
import { maxGapsWithin } from '../../timetable/domain/rules/kinds/max-gaps-within.js';
import type { Person } from '../../timetable/domain/rules/rule-kind.js';
import { countBits, holes } from '../bits.js';
import { form, type Form } from '../builder.js';
import type { WeekAmount } from '../constraint.js';
import { addWeekConstraint, within } from './weeks.js';

const weeklyGaps =
  (most: number): WeekAmount =>
  (masks, first, closed, spare) => {
    let gaps = 0;
    for (let d = 0; d < closed.length; d++) gaps += countBits(holes(masks[first + d]!) & ~closed[d]!);
    return gaps - most - spare;
  };

const dailyGaps =
  (most: number): WeekAmount =>
  (masks, first, closed, spare) => {
    let over = 0;
    for (let d = 0; d < closed.length; d++)
      over += Math.max(0, countBits(holes(masks[first + d]!) & ~closed[d]!) - most);
    return over - spare;
  };

/** Slower than those two, and so only for a part of the day or someone with a lunch break. */
function anyGaps({ lunch }: Person, part: number, daily: number, weekly: number): WeekAmount {
  const [noon, length] = lunch ? [within(lunch), lunch.periods] : [0, 0];
  return (masks, first, closed, spare) => {
    let over = 0;
    for (let d = 0; d < closed.length; d++) {
      const gaps = holes(masks[first + d]! & part) & ~closed[d]!;
      const excused = Math.min(Math.max(0, length - countBits(noon & closed[d]!)), countBits(gaps & noon));
      over += Math.max(0, countBits(gaps) - excused - daily);
    }
    return over - weekly - spare;
  };
}

export const gapForms: Form[] = [
  form(maxGapsWeekly, (binding, weight, builder) => {
    const [person, most] = [binding.person!, binding.params.gaps];
    addWeekConstraint(
      builder,
      binding,
      weight,
      person.lunch ? anyGaps(person, -1, 0, most) : weeklyGaps(most),
    );
  }),
  form(maxGapsDaily, (binding, weight, builder) => {
    const [person, most] = [binding.person!, binding.params.gaps];
    addWeekConstraint(
      builder,
      binding,
      weight,
      person.lunch ? anyGaps(person, -1, most, 0) : dailyGaps(most),
    );
  }),
  form(maxGapsWithin, (binding, weight, builder) => {
    const { person, params } = binding;
    addWeekConstraint(builder, binding, weight, anyGaps(person!, within(params), 0, params.gaps));
  }),
];
