import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, ofWeek, weekOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';
import { periodsWithin } from './daily-load.js';

export const minDays = defineRuleKind({
  name: 'min-days',
  title: text('Least days', 'Mindestzahl der Tage'),
  scope: 'person',
  params: { days: 'count' },
  usual: { days: 3 },
  breach: 'day',
  describe: ({ days }) =>
    text(
      `Lessons on at least ${counted(days, 'day')}`,
      `Unterricht an mindestens ${counted(days, 'Tag', 'Tagen')}`,
    ),
  check(binding, layout) {
    const { name, days, spare } = weekOf(binding, layout);
    const [used, least] = [days.filter((day) => day.periods > 0), binding.params.days];
    return ofWeek(least - used.length - spare, used, () =>
      text(
        `${name} has lessons on ${counted(used.length, 'day')}, but should on ${least}.`,
        `${name} hat an ${counted(used.length, 'Tag', 'Tagen')} Unterricht; verlangt: ${least}.`,
      ),
    );
  },
});

/** At most two afternoons a week, say. */
export const maxDaysWithin = defineRuleKind({
  name: 'max-days-within',
  title: text('Most days with lessons in a part of the day', 'Tage mit Unterricht in einem Tagesabschnitt'),
  scope: 'person',
  params: { days: 'count', firstPeriod: 'period', lastPeriod: 'period' },
  usual: { days: 2, firstPeriod: 6, lastPeriod: 8 },
  breach: 'day',
  describe: ({ days, firstPeriod, lastPeriod }) =>
    text(
      `Lessons in the periods ${firstPeriod + 1} to ${lastPeriod + 1} on at most ${counted(days, 'day')}`,
      `Unterricht in den Stunden ${firstPeriod + 1} bis ${lastPeriod + 1} an höchstens ${counted(days, 'Tag', 'Tagen')}`,
    ),
  check(binding, layout) {
    const { name, days } = weekOf(binding, layout);
    const { days: most, firstPeriod, lastPeriod } = binding.params;
    const used = days.filter((day) => periodsWithin(day, binding.params) > 0);
    return ofWeek(used.length - most, used, () =>
      text(
        `${name} has lessons in the periods ${firstPeriod + 1} to ${lastPeriod + 1} on ${counted(used.length, 'day')}; the limit is ${most}.`,
        `${name} hat an ${counted(used.length, 'Tag', 'Tagen')} in den Stunden ${firstPeriod + 1} bis ${lastPeriod + 1} Unterricht; erlaubt: ${most}.`,
      ),
    );
  },
});

/** Counts the free periods at the end of one day and at the start of the next. */
export const minRest = defineRuleKind({
  name: 'min-rest',
  title: text('Rest between days', 'Ruhezeit zwischen Tagen'),
  scope: 'person',
  params: { periods: 'count', circular: 'flag' },
  breach: 'period',
  describe: ({ periods }) =>
    text(
      `At least ${counted(periods, 'free period')} between one day's lessons and the next's`,
      `Mindestens ${counted(periods, 'freie Stunde', 'freie Stunden')} zwischen zwei Unterrichtstagen`,
    ),
  check(binding, layout) {
    const { name, days } = weekOf(binding, layout);
    const { periods: least, circular } = binding.params;
    return days.slice(0, circular ? undefined : -1).flatMap((evening) => {
      const morning = days[(evening.day + 1) % days.length]!;
      const rest = layout.state.grid.periods.length - evening.end + morning.start;
      if (evening.periods === 0 || morning.periods === 0 || rest >= least) return [];
      return {
        lessons: [evening.placed.at(-1)!.lesson, morning.placed[0]!.lesson],
        amount: least - rest,
        key: `${evening.day}`,
        say: () =>
          text(
            `${name} has too little rest after ${dayNames(layout, [evening])}.`,
            `${name} hat nach ${dayNames(layout, [evening])} zu wenig Ruhezeit.`,
          ),
      };
    });
  },
});
