import { counted, text } from '../../../../events/domain/text.js';
import { eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const minPeriodsApart = defineRuleKind({
  name: 'min-periods-apart',
  title: text('Least periods apart', 'Mindestabstand in Stunden'),
  scope: 'week',
  params: { periods: 'count' },
  breach: 'periodOfPair',
  describe: ({ periods }) =>
    text(
      `Lessons on one day have at least ${counted(periods, 'period')} between them`,
      `Stunden am selben Tag haben mindestens ${counted(periods, 'Stunde', 'Stunden')} Abstand`,
    ),
  check(binding, layout) {
    const { periods } = binding.params;
    return eachPair(
      binding,
      layout,
      (a, b) => a.day === b.day && periods - Math.max(a.start - b.end, b.start - a.end),
      ({ en, de }) =>
        text(
          `${en} should have ${counted(periods, 'period')} between them.`,
          `${de} sollen ${counted(periods, 'Stunde', 'Stunden')} Abstand haben.`,
        ),
    );
  },
});
