import { text } from '../../../../events/domain/text.js';
import { slotKey } from '../../../../school/domain/grid.js';
import { eachLesson, slotSet } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const allowedStarts = defineRuleKind({
  name: 'allowed-starts',
  title: text('Allowed starts', 'Erlaubte Anfangszeiten'),
  scope: 'lesson',
  params: { slots: 'slots' },
  breach: 'lesson',
  describe: () => text('Lessons start only at certain times', 'Stunden beginnen nur zu bestimmten Zeiten'),
  check(binding, layout) {
    const slots = slotSet(binding.params.slots);
    return eachLesson(
      binding,
      layout,
      ({ day, start }) => !slots.has(slotKey(day, start)),
      (name) => text(`${name} should not start then.`, `${name} soll dann nicht beginnen.`),
    );
  },
});
