import { sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, ofWeek, weekOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const maxGapsDaily = defineRuleKind({
  name: 'max-gaps-daily',
  title: text('Most gaps a day', 'Hohlstunden pro Tag'),
  scope: 'person',
  params: { gaps: 'count' },
  breach: 'gap',
  describe: ({ gaps }) =>
    text(
      `At most ${counted(gaps, 'gap')} a day`,
      `Höchstens ${counted(gaps, 'Hohlstunde', 'Hohlstunden')} pro Tag`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const most = binding.params.gaps;
    const over = days.filter((day) => day.gaps > most);
    return ofWeek(sum(over, (day) => day.gaps - most) - spare, over, () =>
      text(
        `${name} has more than ${counted(most, 'gap')} on ${dayNames(layout, over)}.`,
        `${name} hat am ${dayNames(layout, over)} mehr als ${counted(most, 'Hohlstunde', 'Hohlstunden')}.`,
      ),
    );
  },
});
