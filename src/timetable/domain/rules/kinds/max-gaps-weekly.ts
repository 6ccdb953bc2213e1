import { sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { ofWeek, weekOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const maxGapsWeekly = defineRuleKind({
  name: 'max-gaps-weekly',
  title: text('Most gaps a week', 'Hohlstunden pro Woche'),
  scope: 'person',
  params: { gaps: 'count' },
  usual: { gaps: 3 },
  breach: 'gap',
  describe: ({ gaps }) =>
    text(
      `At most ${counted(gaps, 'gap')} a week`,
      `Höchstens ${counted(gaps, 'Hohlstunde', 'Hohlstunden')} pro Woche`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const [gaps, most] = [sum(days, (day) => day.gaps), binding.params.gaps];
    return ofWeek(
      gaps - most - spare,
      days.filter((day) => day.gaps > 0),
      () =>
        text(
          `${name} has ${counted(gaps, 'gap')} in the week; the limit is ${most}.`,
          `${name} hat ${counted(gaps, 'Hohlstunde', 'Hohlstunden')} in der Woche; erlaubt: ${most}.`,
        ),
    );
  },
});
