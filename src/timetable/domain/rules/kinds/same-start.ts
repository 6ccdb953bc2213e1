import { text } from '../../../../events/domain/text.js';
import { eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const sameStart = defineRuleKind({
  name: 'same-start',
  title: text('Same start', 'Gleicher Beginn'),
  scope: 'set',
  params: {},
  breach: 'pair',
  describe: () => text('Lessons start at the same time', 'Stunden beginnen gleichzeitig'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.day !== b.day || a.start !== b.start,
      ({ en, de }) => text(`${en} should start together.`, `${de} sollen gleichzeitig beginnen.`),
    ),
});
