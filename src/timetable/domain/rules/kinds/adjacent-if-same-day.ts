import { text } from '../../../../events/domain/text.js';
import { eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const adjacentIfSameDay = defineRuleKind({
  name: 'adjacent-if-same-day',
  title: text('Adjacent if on one day', 'Hintereinander, wenn am selben Tag'),
  scope: 'week',
  params: {},
  breach: 'pair',
  describe: () => text('Lessons on one day follow each other', 'Stunden am selben Tag folgen aufeinander'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.day === b.day && a.end !== b.start && b.end !== a.start,
      ({ en, de }) =>
        text(
          `${en} share a day, but do not follow each other.`,
          `${de} liegen am selben Tag, aber nicht hintereinander.`,
        ),
    ),
});
