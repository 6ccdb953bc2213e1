import { sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, ofWeek, weekOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const minPeriodsDaily = defineRuleKind({
  name: 'min-periods-daily',
  title: text('Least periods a day', 'Mindeststunden pro Tag'),
  scope: 'person',
  params: { periods: 'count', allowFreeDays: 'flag' },
  usual: { periods: 2 },
  breach: 'period',
  describe: ({ periods, allowFreeDays }) =>
    text(
      `At least ${counted(periods, 'period')} on every day${allowFreeDays ? ' that is not free' : ''}`,
      `Mindestens ${counted(periods, 'Stunde', 'Stunden')} an jedem ${allowFreeDays ? 'nicht freien ' : ''}Tag`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const { periods: least, allowFreeDays } = binding.params;
    const short = days.filter(({ periods }) => periods < least && (periods > 0 || !allowFreeDays));
    return ofWeek(sum(short, (day) => least - day.periods) - spare, short, () =>
      text(
        `${name} has fewer than ${counted(least, 'period')} on ${dayNames(layout, short)}.`,
        `${name} hat am ${dayNames(layout, short)} weniger als ${counted(least, 'Stunde', 'Stunden')}.`,
      ),
    );
  },
});
