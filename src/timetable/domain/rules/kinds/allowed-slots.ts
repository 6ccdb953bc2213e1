import { text } from '../../../../events/domain/text.js';
import { eachLesson, periodsIn, slotSet } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const allowedSlots = defineRuleKind({
  name: 'allowed-slots',
  title: text('Allowed times', 'Erlaubte Zeiten'),
  scope: 'lesson',
  params: { slots: 'slots' },
  breach: 'period',
  describe: () => text('Lessons lie wholly within certain times', 'Stunden liegen ganz in bestimmten Zeiten'),
  check(binding, layout) {
    const slots = slotSet(binding.params.slots);
    return eachLesson(
      binding,
      layout,
      (placed) => placed.lesson.length - periodsIn(slots, placed),
      (name) => text(`${name} should not be taught then.`, `${name} soll dann nicht stattfinden.`),
    );
  },
});
