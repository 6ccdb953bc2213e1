import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const minDaysApart = defineRuleKind({
  name: 'min-days-apart',
  title: text('Least days apart', 'Mindestabstand in Tagen'),
  scope: 'week',
  params: { days: 'count' },
  breach: 'dayOfPair',
  describe: ({ days }) =>
    text(
      `Lessons lie at least ${counted(days, 'day')} apart`,
      `Stunden liegen mindestens ${counted(days, 'Tag', 'Tage')} auseinander`,
    ),
  check(binding, layout) {
    const { days } = binding.params;
    return eachPair(
      binding,
      layout,
      (a, b) => days - Math.abs(a.day - b.day),
      ({ en, de }, a, b) =>
        a.day === b.day
          ? text(
              `${en} are both on ${dayNames(layout, [a])}.`,
              `${de} liegen beide am ${dayNames(layout, [a])}.`,
            )
          : text(`${en} should be ${days} days apart.`, `${de} sollen ${days} Tage auseinanderliegen.`),
    );
  },
});
