import { range, sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { slotKey, type Grid } from '../../../../school/domain/grid.js';
import { slotSet } from '../findings.js';
import { budgetText, holdingsOf, overBudget, spansOf, type Span } from '../holdings.js';
import { defineRuleKind, type Binding } from '../rule-kind.js';

// The same limits for a teacher, a class, a room, a course or any set of lessons.

export const maxPeriodsAt = defineRuleKind({
  name: 'max-periods-at',
  title: text('Most periods at certain times', 'Höchststunden zu bestimmten Zeiten'),
  scope: 'holder',
  params: { periods: 'count', daily: 'flag', slots: 'slots' },
  breach: 'period',
  aboutRooms: true,
  describe: (params) =>
    text(
      `At most ${budgetText(params).en} at certain times`,
      `Höchstens ${budgetText(params).de} zu bestimmten Zeiten`,
    ),
  check: (binding, layout) =>
    overBudget(
      binding,
      layout,
      slotSet(binding.params.slots),
      binding.params,
      text('limited times', 'begrenzten Zeiten'),
    ),
});

const LEAST = { periods: 'count', daily: 'flag', allowEmpty: 'flag', slots: 'slots' } as const;

/** A day needs no more periods than it has chosen slots that are open. */
export const neededOn = ({ params, person }: Binding<typeof LEAST>, grid: Grid, day: number): number =>
  Math.min(
    params.periods,
    range(grid.periods.length, slotKey(day, 0)).filter(
      (key) => slotSet(params.slots).has(key) && !person?.closed.has(key),
    ).length,
  );

export const minPeriodsAt = defineRuleKind({
  name: 'min-periods-at',
  title: text('Least periods at certain times', 'Mindeststunden zu bestimmten Zeiten'),
  scope: 'holder',
  params: LEAST,
  breach: 'period',
  describe: (params) =>
    text(
      `At least ${budgetText(params).en}${params.allowEmpty ? ', or none,' : ''} at certain times`,
      `Mindestens ${budgetText(params).de}${params.allowEmpty ? ' oder keine' : ''} zu bestimmten Zeiten`,
    ),
  check(binding, layout) {
    const { periods, daily, allowEmpty, slots } = binding.params;
    const needed = ({ days }: Span): number =>
      daily ? neededOn(binding, layout.state.grid, days[0]!) : periods;
    return holdingsOf(binding, layout).flatMap((holding) => {
      const short = spansOf(layout, holding, slotSet(slots), daily).filter(
        (span) => span.taken < needed(span) && (span.taken > 0 || !allowEmpty),
      );
      const amount = sum(short, (span) => needed(span) - span.taken) - holding.spare;
      if (amount <= 0) return [];
      const [first] = short as [Span];
      return {
        lessons: holding.placed.map(({ lesson }) => lesson),
        amount,
        key: holding.key,
        say: () =>
          text(
            `${holding.name.en} has ${counted(first.taken, 'period')} at the wished times${first.when.en}, but should have ${needed(first)}.`,
            `${holding.name.de} hat${first.when.de} ${counted(first.taken, 'Stunde', 'Stunden')} zu den gewünschten Zeiten; verlangt: ${needed(first)}.`,
          ),
      };
    });
  },
});
