import { range } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { eachDay, liesIn, taughtIn } from '../findings.js';
import { defineRuleKind, type DayPart } from '../rule-kind.js';
import type { Params } from '../rule.js';

const PARAMS = {
  periods: 'count',
  firstPeriod: 'period',
  lastPeriod: 'period',
  endsDayIfLast: 'flag',
} as const;

/** For each way to take the break, the periods that then have to be free. One that is too long takes the whole window. */
export function lunchChoices({
  periods,
  firstPeriod,
  lastPeriod,
  endsDayIfLast,
}: Params<typeof PARAMS>): DayPart[] {
  const length = Math.min(periods, lastPeriod + 1 - firstPeriod);
  if (length <= 0) return [];
  return range(lastPeriod + 2 - length - firstPeriod, firstPeriod).map((first) => ({
    firstPeriod: first,
    lastPeriod: endsDayIfLast && first + length > lastPeriod ? Infinity : first + length - 1,
  }));
}

export const lunchBreak = defineRuleKind({
  name: 'lunch-break',
  title: text('Lunch break', 'Mittagspause'),
  scope: 'person',
  params: PARAMS,
  usual: { firstPeriod: 4, lastPeriod: 6 },
  breach: 'day',
  describe: ({ periods, firstPeriod, lastPeriod, endsDayIfLast }) =>
    text(
      `A lunch break of ${counted(periods, 'period')} within the periods ${firstPeriod + 1} to ${lastPeriod + 1}` +
        (endsDayIfLast ? '; if it takes the last of them, nothing follows' : ''),
      `Eine Mittagspause von ${counted(periods, 'Stunde', 'Stunden')} in den Stunden ${firstPeriod + 1} bis ${lastPeriod + 1}` +
        (endsDayIfLast ? '; liegt sie in der letzten davon, folgt nichts mehr' : ''),
    ),
  check(binding, layout) {
    const choices = lunchChoices(binding.params);
    if (choices.length === 0) return [];
    return eachDay(
      binding,
      layout,
      ({ placed }) => {
        const taught = taughtIn(placed);
        return Math.min(...choices.map((choice) => taught.filter((period) => liesIn(period, choice)).length));
      },
      (name, when) =>
        text(`${name} has no lunch break on ${when}.`, `${name} hat am ${when} keine Mittagspause.`),
    );
  },
});
