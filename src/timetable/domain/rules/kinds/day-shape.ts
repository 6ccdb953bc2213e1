import { range, sum } from '../../../../events/domain/collections.js';
import { counted, text, type Text } from '../../../../events/domain/text.js';
import { slotKey, type Slot } from '../../../../school/domain/grid.js';
import { dayNames, eachDay, ofWeek, periodsIn, slotSet, weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind, type Person, type RuleKind } from '../rule-kind.js';

/** The days on which someone can come at all. */
export const openDays = ({ closed }: Person, days: number, periods: number): number[] =>
  range(days).filter((day) => periodsIn(closed, { day, start: 0, end: periods }) < periods);

export const evenDays = defineRuleKind({
  name: 'even-days',
  title: text('Even days', 'Gleichmäßige Tage'),
  scope: 'person',
  params: { periods: 'count', allowFreeDays: 'flag' },
  usual: { periods: 2, allowFreeDays: true },
  breach: 'period',
  describe: ({ periods, allowFreeDays }) =>
    text(
      `Days${allowFreeDays ? ' that are not free' : ''} differ by at most ${counted(periods, 'period')}`,
      `${allowFreeDays ? 'Nicht freie ' : ''}Tage unterscheiden sich um höchstens ${counted(periods, 'Stunde', 'Stunden')}`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const { periods: leeway, allowFreeDays } = binding.params;
    const longest = days.reduce((a, b) => (b.periods > a.periods ? b : a));
    const least = longest.periods - leeway;
    const short = openDays(binding.person!, days.length, layout.state.grid.periods.length)
      .map((day) => days[day]!)
      .filter(({ periods }) => periods < least && (periods > 0 || !allowFreeDays));
    return ofWeek(sum(short, ({ periods }) => least - periods) - spare, [longest, ...short], () =>
      text(
        `${name} has ${counted(longest.periods, 'period')} on ${dayNames(layout, [longest])}, but fewer than ${least} on ${dayNames(layout, short)}.`,
        `${name} hat am ${dayNames(layout, [longest])} ${counted(longest.periods, 'Stunde', 'Stunden')}, am ${dayNames(layout, short)} aber weniger als ${least}.`,
      ),
    );
  },
});

/** Whether a day may start (`outwards` is -1) or end (1) with this period. Closed periods beyond it count as taught. */
export function mayBoundDay(
  allowed: ReadonlySet<number>,
  { closed }: Person,
  { day, period }: Slot,
  outwards: number,
): boolean {
  while (!allowed.has(slotKey(day, period))) {
    period += outwards;
    if (period < 0 || !closed.has(slotKey(day, period))) return false;
  }
  return true;
}

const boundKind = (
  name: string,
  title: Text,
  asks: Text,
  verb: Text,
  outwards: number,
): RuleKind<{ slots: 'slots' }> =>
  defineRuleKind({
    name,
    title,
    scope: 'person',
    params: { slots: 'slots' },
    breach: 'day',
    describe: () => asks,
    check(binding, layout) {
      const { name: who, days, spare } = weekOf(binding, layout);
      const allowed = slotSet(binding.params.slots);
      const wrong = days.filter(
        ({ day, start, end, periods }) =>
          periods > 0 &&
          !mayBoundDay(allowed, binding.person!, { day, period: outwards < 0 ? start : end - 1 }, outwards),
      );
      return ofWeek(wrong.length - spare, wrong, () =>
        text(
          `The day of ${who} ${verb.en} at the wrong time on ${dayNames(layout, wrong)}.`,
          `Der Tag von ${who} ${verb.de} am ${dayNames(layout, wrong)} zur falschen Zeit.`,
        ),
      );
    },
  });

export const dayStartsAt = boundKind(
  'day-starts-at',
  text('Allowed first periods', 'Erlaubte erste Stunden'),
  text('The day starts only at certain times', 'Der Tag beginnt nur zu bestimmten Zeiten'),
  text('starts', 'beginnt'),
  -1,
);

export const dayEndsAt = boundKind(
  'day-ends-at',
  text('Allowed last periods', 'Erlaubte letzte Stunden'),
  text('The day ends only at certain times', 'Der Tag endet nur zu bestimmten Zeiten'),
  text('ends', 'endet'),
  1,
);

/** Mornings or afternoons but never both, say. */
export const exclusiveTimes = defineRuleKind({
  name: 'exclusive-times',
  title: text('Times that exclude each other', 'Zeiten, die sich ausschließen'),
  scope: 'person',
  params: { slots: 'slots', otherSlots: 'slots' },
  breach: 'day',
  describe: () =>
    text(
      'No day has lessons in both of two sets of times',
      'Kein Tag hat Unterricht in beiden von zwei Zeitbereichen',
    ),
  check(binding, layout) {
    const { slots, otherSlots } = binding.params;
    const periodsAt = (some: Slot[], { placed }: PersonDay): number =>
      sum(placed, (each) => periodsIn(slotSet(some), each));
    return eachDay(
      binding,
      layout,
      (day) => Math.min(periodsAt(slots, day), periodsAt(otherSlots, day)),
      (name, when) =>
        text(
          `${name} has lessons at times that exclude each other on ${when}.`,
          `${name} hat am ${when} Unterricht zu Zeiten, die sich ausschließen.`,
        ),
    );
  },
});
