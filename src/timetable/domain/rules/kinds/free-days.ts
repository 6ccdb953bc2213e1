import { counted, text, type Text } from '../../../../events/domain/text.js';
import type { Layout } from '../../layout.js';
import { ofWeek, weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind, type Binding, type Finding } from '../rule-kind.js';

// None of these names the days: whoever places the lessons chooses them.

/** Counts the days that have lessons and are as `wished`. A free day counts, or else could still get such a lesson. */
function tooFewDays(
  binding: Pick<Binding, 'lessons' | 'person'>,
  layout: Layout,
  { days: least, countFreeDays }: { days: number; countFreeDays: boolean },
  wished: (day: PersonDay) => boolean,
  say: (count: number) => Text,
): Finding[] {
  const { name, days, spare } = weekOf(binding, layout);
  const free = days.filter(({ periods }) => periods === 0).length;
  const others = days.filter((day) => day.periods > 0 && !wished(day));
  const count = days.length - others.length - (countFreeDays ? 0 : free);
  return ofWeek(least - count - (countFreeDays ? 0 : Math.min(free, spare)), others, () =>
    text(
      `${name} has ${say(count).en}, but should have ${least}.`,
      `${name} hat ${say(count).de}; verlangt: ${least}.`,
    ),
  );
}

const orFree = (countFreeDays: boolean): Text =>
  countFreeDays ? text(', free days included', ', freie Tage mitgezählt') : text('', '');

const freeDays = (count: number): Text =>
  text(counted(count, 'free day'), counted(count, 'freien Tag', 'freie Tage'));

export const minFreeDays = defineRuleKind({
  name: 'min-free-days',
  title: text('Free days', 'Freie Tage'),
  scope: 'person',
  params: { days: 'count' },
  breach: 'day',
  describe: ({ days }) =>
    text(`At least ${counted(days, 'free day')}`, `Mindestens ${counted(days, 'freier Tag', 'freie Tage')}`),
  check: (binding, layout) =>
    tooFewDays(binding, layout, { days: binding.params.days, countFreeDays: true }, () => false, freeDays),
});

/** A day counts once, so two free halves never share one. */
export const minFreeHalfDays = defineRuleKind({
  name: 'min-free-half-days',
  title: text('Free half-days', 'Freie Halbtage'),
  scope: 'person',
  params: { days: 'count', afternoon: 'period', countFreeDays: 'flag' },
  usual: { afternoon: 5 },
  breach: 'day',
  describe: ({ days, afternoon, countFreeDays }) =>
    text(
      `On at least ${counted(days, 'day')}, the morning or the afternoon (from period ${afternoon + 1}) is free${orFree(countFreeDays).en}`,
      `An mindestens ${counted(days, 'Tag', 'Tagen')} ist der Vormittag oder der Nachmittag (ab Stunde ${afternoon + 1}) frei${orFree(countFreeDays).de}`,
    ),
  check: (binding, layout) =>
    tooFewDays(
      binding,
      layout,
      binding.params,
      ({ start, end }) => end <= binding.params.afternoon || start >= binding.params.afternoon,
      (count) => text(counted(count, 'free half-day'), counted(count, 'freien Halbtag', 'freie Halbtage')),
    ),
});

export const minLateStarts = defineRuleKind({
  name: 'min-late-starts',
  title: text('Late starts, free mornings', 'Später Beginn, freie Vormittage'),
  scope: 'person',
  params: { days: 'count', earliest: 'period', countFreeDays: 'flag' },
  usual: { earliest: 2 },
  breach: 'day',
  describe: ({ days, earliest, countFreeDays }) =>
    text(
      `On at least ${counted(days, 'day')}, lessons start no earlier than period ${earliest + 1}${orFree(countFreeDays).en}`,
      `An mindestens ${counted(days, 'Tag', 'Tagen')} beginnt der Unterricht frühestens zur ${earliest + 1}. Stunde${orFree(countFreeDays).de}`,
    ),
  check: (binding, layout) =>
    tooFewDays(
      binding,
      layout,
      binding.params,
      ({ start }) => start >= binding.params.earliest,
      (count) => text(counted(count, 'late start'), `${counted(count, 'Tag', 'Tage')} mit spätem Beginn`),
    ),
});

export const minEarlyFinishes = defineRuleKind({
  name: 'min-early-finishes',
  title: text('Early finishes, free afternoons', 'Früher Schluss, freie Nachmittage'),
  scope: 'person',
  params: { days: 'count', latest: 'period', countFreeDays: 'flag' },
  usual: { days: 2, latest: 5, countFreeDays: true },
  breach: 'day',
  describe: ({ days, latest, countFreeDays }) =>
    text(
      `On at least ${counted(days, 'day')}, lessons end by period ${latest + 1}${orFree(countFreeDays).en}`,
      `An mindestens ${counted(days, 'Tag', 'Tagen')} endet der Unterricht spätestens mit der ${latest + 1}. Stunde${orFree(countFreeDays).de}`,
    ),
  check: (binding, layout) =>
    tooFewDays(
      binding,
      layout,
      binding.params,
      ({ end }) => end <= binding.params.latest + 1,
      (count) =>
        text(
          counted(count, 'early finish', 'early finishes'),
          `${counted(count, 'Tag', 'Tage')} mit frühem Schluss`,
        ),
    ),
});
