import { sum } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { slotKey } from '../../../../school/domain/grid.js';
import type { Placed } from '../../layout.js';
import { liesIn, taughtIn } from '../findings.js';
import { defineRuleKind, type Binding, type DayPart } from '../rule-kind.js';

const PARAMS = {
  percent: 'percent',
  firstPeriod: 'period',
  lastPeriod: 'period',
  fromFirstOpen: 'flag',
} as const;

/** How many periods may lie outside: 70% of four leave one. */
export const exceptionsOf = ({ lessons, params }: Binding<typeof PARAMS>): number =>
  Math.floor((sum(lessons, ({ length }) => length) * (100 - params.percent)) / 100);

/** The wished periods of a day. For a second shift they move along with its start. */
export function wishedOn({ params, person }: Binding<typeof PARAMS>, day: number): DayPart {
  let shift = 0;
  while (params.fromFirstOpen && person!.closed.has(slotKey(day, shift))) shift++;
  return { firstPeriod: params.firstPeriod + shift, lastPeriod: params.lastPeriod + shift };
}

export const minShareWithin = defineRuleKind({
  name: 'min-share-within',
  title: text('Share in a part of the day', 'Anteil in einem Tagesabschnitt'),
  scope: 'person',
  binds: ['groups', 'teachers'],
  params: PARAMS,
  usual: { percent: 70, lastPeriod: 4 },
  breach: 'period',
  describe: ({ percent, firstPeriod, lastPeriod, fromFirstOpen }) =>
    text(
      `At least ${percent}% of the teaching lies in the periods ${firstPeriod + 1} to ${lastPeriod + 1}${fromFirstOpen ? ', counted from the first open one' : ''}`,
      `Mindestens ${percent} % des Unterrichts liegen in den Stunden ${firstPeriod + 1} bis ${lastPeriod + 1}${fromFirstOpen ? ', ab der ersten nicht gesperrten gezählt' : ''}`,
    ),
  check(binding, layout) {
    const outside = (each: Placed): number =>
      taughtIn([each]).filter((period) => !liesIn(period, wishedOn(binding, each.day))).length;
    const astray = layout.placed(binding.lessons).filter((each) => outside(each) > 0);
    const [count, most] = [sum(astray, outside), exceptionsOf(binding)];
    if (count <= most) return [];
    const { name } = binding.person!;
    const { percent, firstPeriod, lastPeriod } = binding.params;
    return [
      {
        lessons: astray.map(({ lesson }) => lesson),
        amount: count - most,
        say: () =>
          text(
            `${name} has ${counted(count, 'period')} outside the periods ${firstPeriod + 1} to ${lastPeriod + 1}; ${percent}% leaves room for ${most}.`,
            `${name} hat ${counted(count, 'Stunde', 'Stunden')} außerhalb der Stunden ${firstPeriod + 1} bis ${lastPeriod + 1}; bei ${percent} % erlaubt: ${most}.`,
          ),
      },
    ];
  },
});
