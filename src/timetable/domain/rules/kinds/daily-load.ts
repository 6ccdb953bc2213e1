import { sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, eachDay, ofWeek, weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind, type Finding } from '../rule-kind.js';

export const maxPeriodsDaily = defineRuleKind({
  name: 'max-periods-daily',
  title: text('Most periods a day', 'Höchststunden pro Tag'),
  scope: 'person',
  params: { periods: 'count' },
  usual: { periods: 6 },
  breach: 'day',
  describe: ({ periods }) =>
    text(
      `At most ${counted(periods, 'period')} a day`,
      `Höchstens ${counted(periods, 'Stunde', 'Stunden')} pro Tag`,
    ),
  check(binding, layout) {
    const most = binding.params.periods;
    return eachDay(
      binding,
      layout,
      (day) => day.periods - most,
      (name, when) =>
        text(
          `${name} has more than ${counted(most, 'period')} on ${when}.`,
          `${name} hat am ${when} mehr als ${counted(most, 'Stunde', 'Stunden')}.`,
        ),
    );
  },
});

/** How many of a day's taught periods lie from `firstPeriod` through `lastPeriod`. */
export const periodsWithin = (
  { placed }: PersonDay,
  { firstPeriod, lastPeriod }: { firstPeriod: number; lastPeriod: number },
): number =>
  sum(placed, ({ start, end }) => Math.max(0, Math.min(end, lastPeriod + 1) - Math.max(start, firstPeriod)));

/** A lunch break that may move: at most two of the three periods around noon, say. */
export const maxPeriodsWithin = defineRuleKind({
  name: 'max-periods-within',
  title: text('Most periods in a part of the day', 'Höchststunden in einem Tagesabschnitt'),
  scope: 'person',
  params: { periods: 'count', firstPeriod: 'period', lastPeriod: 'period' },
  usual: { periods: 2, firstPeriod: 4, lastPeriod: 6 },
  breach: 'day',
  describe: ({ periods, firstPeriod, lastPeriod }) =>
    text(
      `Lessons in at most ${periods} of the periods ${firstPeriod + 1} to ${lastPeriod + 1}`,
      `Unterricht in höchstens ${periods} der Stunden ${firstPeriod + 1} bis ${lastPeriod + 1}`,
    ),
  check(binding, layout) {
    const { periods: most, firstPeriod, lastPeriod } = binding.params;
    return eachDay(
      binding,
      layout,
      (day) => periodsWithin(day, binding.params) - most,
      (name, when) =>
        text(
          `${name} has lessons in more than ${most} of the periods ${firstPeriod + 1} to ${lastPeriod + 1} on ${when}.`,
          `${name} hat am ${when} in mehr als ${most} der Stunden ${firstPeriod + 1} bis ${lastPeriod + 1} Unterricht.`,
        ),
    );
  },
});

export const maxPeriodsInARow = defineRuleKind({
  name: 'max-periods-in-a-row',
  title: text('Most periods in a row', 'Höchststunden in Folge'),
  scope: 'person',
  params: { periods: 'count' },
  usual: { periods: 4 },
  breach: 'run',
  describe: ({ periods }) =>
    text(
      `At most ${counted(periods, 'period')} in a row`,
      `Höchstens ${counted(periods, 'Stunde', 'Stunden')} in Folge`,
    ),
  check(binding, layout) {
    const { name, days } = weekOf(binding, layout);
    const most = binding.params.periods;
    const findings: Finding[] = [];
    for (const { day, placed } of days) {
      for (let first = 0, next = 0, count = 0; first < placed.length; first = next) {
        let { end } = placed[next++]!;
        while (next < placed.length && placed[next]!.start <= end) end = Math.max(end, placed[next++]!.end);
        const length = end - placed[first]!.start;
        if (length <= most) continue;
        findings.push({
          lessons: placed.slice(first, next).map(({ lesson }) => lesson),
          amount: length - most,
          once: true,
          key: `${day}.${count++}`,
          say: () =>
            text(
              `${name} has ${counted(length, 'period')} in a row on ${dayNames(layout, [{ day }])}; the limit is ${most}.`,
              `${name} hat am ${dayNames(layout, [{ day }])} ${counted(length, 'Stunde', 'Stunden')} in Folge; erlaubt: ${most}.`,
            ),
        });
      }
    }
    return findings;
  },
});

export const maxSpanDaily = defineRuleKind({
  name: 'max-span-daily',
  title: text('Longest day', 'Längster Tag'),
  scope: 'person',
  params: { periods: 'count', oneLongerDay: 'flag' },
  usual: { periods: 8 },
  breach: 'period',
  describe: ({ periods, oneLongerDay }) =>
    text(
      `A day spans at most ${counted(periods, 'period')}${oneLongerDay ? ', and one day one more' : ''}`,
      `Ein Tag umfasst höchstens ${counted(periods, 'Stunde', 'Stunden')}${oneLongerDay ? ', ein Tag eine mehr' : ''}`,
    ),
  check(binding, layout) {
    const { name, days } = weekOf(binding, layout);
    const { periods: most, oneLongerDay } = binding.params;
    const long = days.filter(({ start, end }) => end - start > most);
    return ofWeek(sum(long, ({ start, end }) => end - start - most) - Number(oneLongerDay), long, () =>
      text(
        `The day of ${name} spans more than ${counted(most, 'period')} on ${dayNames(layout, long)}.`,
        `Der Tag von ${name} umfasst am ${dayNames(layout, long)} mehr als ${counted(most, 'Stunde', 'Stunden')}.`,
      ),
    );
  },
});
