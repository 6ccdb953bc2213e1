import { counted, text } from '../../../../events/domain/text.js';
import { ofWeek, weekOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const maxDays = defineRuleKind({
  name: 'max-days',
  title: text('Most days', 'Höchstzahl der Tage'),
  scope: 'person',
  params: { days: 'count' },
  usual: { days: 4 },
  breach: 'day',
  describe: ({ days }) =>
    text(
      `Lessons on at most ${counted(days, 'day')}`,
      `Unterricht an höchstens ${counted(days, 'Tag', 'Tagen')}`,
    ),
  check(binding, layout) {
    const { name, days } = weekOf(binding, layout);
    const [used, most] = [days.filter((day) => day.periods > 0), binding.params.days];
    return ofWeek(used.length - most, used, () =>
      text(
        `${name} has lessons on ${counted(used.length, 'day')}; the limit is ${most}.`,
        `${name} hat an ${counted(used.length, 'Tag', 'Tagen')} Unterricht; erlaubt: ${most}.`,
      ),
    );
  },
});
