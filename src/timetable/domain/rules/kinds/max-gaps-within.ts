import { sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { gapsAmong, liesIn, ofWeek, taughtIn, weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

/** Lessons outside the part are passed over, so a free period at its edge is no gap. */
export const maxGapsWithin = defineRuleKind({
  name: 'max-gaps-within',
  title: text('Most gaps in a part of the day', 'Hohlstunden in einem Tagesabschnitt'),
  scope: 'person',
  params: { gaps: 'count', firstPeriod: 'period', lastPeriod: 'period' },
  usual: { gaps: 0, lastPeriod: 5 },
  breach: 'gap',
  describe: ({ gaps, firstPeriod, lastPeriod }) =>
    text(
      `At most ${counted(gaps, 'gap')} a week within the periods ${firstPeriod + 1} to ${lastPeriod + 1}`,
      `Höchstens ${counted(gaps, 'Hohlstunde', 'Hohlstunden')} pro Woche in den Stunden ${firstPeriod + 1} bis ${lastPeriod + 1}`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const { gaps: most, firstPeriod, lastPeriod } = binding.params;
    const gapsOn = ({ day, placed }: PersonDay): number =>
      gapsAmong(
        taughtIn(placed).filter((period) => liesIn(period, binding.params)),
        day,
        binding.person!,
      );
    const gaps = sum(days, gapsOn);
    return ofWeek(
      gaps - most - spare,
      days.filter((day) => gapsOn(day) > 0),
      () =>
        text(
          `${name} has ${counted(gaps, 'gap')} in the periods ${firstPeriod + 1} to ${lastPeriod + 1}; the limit is ${most}.`,
          `${name} hat ${counted(gaps, 'Hohlstunde', 'Hohlstunden')} in den Stunden ${firstPeriod + 1} bis ${lastPeriod + 1}; erlaubt: ${most}.`,
        ),
    );
  },
});
