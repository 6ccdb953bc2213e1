import { range } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import type { Grid, Slot } from '../../../../school/domain/grid.js';
import { eachLesson } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';
import { minutesBetween } from './buildings.js';

/** With 0 minutes, the breaks are those that the grid marks; otherwise the bells decide. */
export const spansBreak = (grid: Grid, { day, period }: Slot, length: number, minutes: number): boolean =>
  range(length - 1, period).some((each) =>
    minutes === 0 ? grid.periods[each]?.breakAfter : minutesBetween(grid, day, each, each + 1) >= minutes,
  );

export const notAcrossBreaks = defineRuleKind({
  name: 'not-across-breaks',
  title: text('No double across a long break', 'Keine Doppelstunde über eine große Pause'),
  scope: 'lesson',
  params: { minutes: 'count' },
  usual: { minutes: 15 },
  breach: 'lesson',
  describe: ({ minutes }) =>
    text(
      `No lesson runs across a break${minutes ? ` of ${counted(minutes, 'minute')} or more` : ''}`,
      `Keine Stunde reicht über eine Pause${minutes ? ` von mindestens ${counted(minutes, 'Minute', 'Minuten')}` : ''}`,
    ),
  check: (binding, layout) =>
    eachLesson(
      binding,
      layout,
      ({ day, start, lesson }) =>
        spansBreak(layout.state.grid, { day, period: start }, lesson.length, binding.params.minutes),
      (name) => text(`${name} runs across a break.`, `${name} reicht über eine Pause.`),
    ),
});
