import { derived } from '../../../../events/domain/derived.js';
import { text } from '../../../../events/domain/text.js';
import { slotKey, type Slot } from '../../../../school/domain/grid.js';
import { eachLesson } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

/** Looks up a slot's rank, from 0. One without a rank comes after all that have one. */
export const ranking = derived(
  (ranks: Slot[][]) => [ranks],
  (ranks): ((day: number, period: number) => number) => {
    const ranked = ranks.flatMap((slots, rank) =>
      slots.map(({ day, period }) => [slotKey(day, period), rank] as const),
    );
    const best = new Map(ranked.reverse());
    return (day, period) => best.get(slotKey(day, period)) ?? ranks.length;
  },
);

export const rankedSlots = defineRuleKind({
  name: 'ranked-slots',
  title: text('Ranked times', 'Zeiten nach Rang'),
  scope: 'lesson',
  params: { ranks: 'ranks' },
  breach: 'rank',
  describe: () =>
    text('Lessons start at the best-ranked times', 'Stunden beginnen zu den Zeiten mit dem besten Rang'),
  check(binding, layout) {
    const rankOf = ranking(binding.params.ranks);
    return eachLesson(
      binding,
      layout,
      ({ day, start }) => rankOf(day, start),
      (name, { day, start }) =>
        text(
          `${name} starts at a time of rank ${rankOf(day, start) + 1}.`,
          `${name} beginnt zu einer Zeit mit Rang ${rankOf(day, start) + 1}.`,
        ),
    );
  },
});
