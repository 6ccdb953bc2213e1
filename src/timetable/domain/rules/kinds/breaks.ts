import { text } from '../../../../events/domain/text.js';
import { eachLesson, periodsIn, slotSet } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const breaks = defineRuleKind({
  name: 'breaks',
  title: text('Breaks', 'Pausen'),
  scope: 'lesson',
  params: { slots: 'slots' },
  breach: 'period',
  describe: () => text('No lessons during breaks', 'Kein Unterricht in Pausen'),
  check(binding, layout) {
    const slots = slotSet(binding.params.slots);
    return eachLesson(
      binding,
      layout,
      (placed) => periodsIn(slots, placed),
      (name) => text(`${name} falls into a break.`, `${name} fällt in eine Pause.`),
    );
  },
});
