import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, ofWeek, weekOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const earlyStart = defineRuleKind({
  name: 'early-start',
  title: text('Early start', 'Früher Beginn'),
  scope: 'person',
  params: { secondPeriodStarts: 'count' },
  breach: 'day',
  describe: ({ secondPeriodStarts: days }) =>
    text(
      `The day starts in the first period${days ? `, or on ${counted(days, 'day')} in the second` : ''}`,
      `Der Tag beginnt zur ersten Stunde${days ? `, an ${counted(days, 'Tag', 'Tagen')} auch zur zweiten` : ''}`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const late = days.filter((day) => day.late > 0);
    const excused = Math.min(binding.params.secondPeriodStarts, late.filter((day) => day.late === 1).length);
    return ofWeek(late.length - excused - spare, late, () =>
      text(
        `${name} starts late on ${dayNames(layout, late)}.`,
        `${name} beginnt am ${dayNames(layout, late)} zu spät.`,
      ),
    );
  },
});
