import type { PlannedLesson } from '../../timetable/domain/plan.js';
import { adjacentIfSameDay } from '../../timetable/domain/rules/kinds/adjacent-if-same-day.js';
import { minDaysApart } from '../../timetable/domain/rules/kinds/min-days-apart.js';
import { minPeriodsApart } from '../../timetable/domain/rules/kinds/min-periods-apart.js';
import { minPeriodsBetweenTags } from '../../timetable/domain/rules/kinds/min-periods-between-tags.js';
import {
  maxDaysApart,
  notOverlapping,
  sameDay,
  samePeriod,
} from '../../timetable/domain/rules/kinds/relative-times.js';
import { sameStart } from '../../timetable/domain/rules/kinds/same-start.js';
import { consecutive, ordered, orderedIfSameDay } from '../../timetable/domain/rules/kinds/sequences.js';
import { closeTogether, isBoundPair, spacing } from '../../timetable/domain/rules/kinds/spacing.js';
import { breaksOf } from '../../timetable/domain/rules/people.js';
import type { RuleKind } from '../../timetable/domain/rules/rule-kind.js';
import type { Params, ParamSpec } from '../../timetable/domain/rules/rule.js';
import { run } from '../bits.js';
import { form, type Builder, type Form } from '../builder.js';
import { PairConstraint, PairTest, type PairAmount } from '../constraint.js';

/** Returns a function that binds two lessons. Amounts with the same `name` must be the same. */
export function pairing(
  builder: Builder,
  name: string,
  weight: number,
  amount: PairAmount,
): (a: PlannedLesson, b: PlannedLesson) => void {
  const { pairTests, days, periods } = builder;
  return (a, b) => {
    const key = `${name}|${a.length}|${b.length}`;
    let test = pairTests.get(key);
    if (!test) pairTests.set(key, (test = new PairTest(amount, a.length, b.length, days * periods, periods)));
    builder.constraints.push(new PairConstraint(builder.numberOf(a), builder.numberOf(b), weight, test));
  };
}

const pairForm = <P extends ParamSpec>(
  kind: RuleKind<P>,
  amountFor: (params: Params<P>, days: number) => PairAmount,
  binds?: (a: PlannedLesson, b: PlannedLesson, params: Params<P>) => boolean,
): Form =>
  form(kind, ({ lessons, params }, weight, builder) => {
    const bind = pairing(
      builder,
      kind.name + JSON.stringify(params),
      weight,
      amountFor(params, builder.days),
    );
    for (let a = 0; a < lessons.length; a++)
      for (let b = a + 1; b < lessons.length; b++)
        if (!binds || binds(lessons[a]!, lessons[b]!, params)) bind(lessons[a]!, lessons[b]!);
  });

/** Whether nothing but breaks lies between the end of one lesson and the start of another. */
const follows = (end: number, start: number, breaks: number): boolean =>
  end === start || (end < start && (run(end, start - end) & ~breaks) === 0);

const overlaps = pairForm(
  notOverlapping,
  () => (dayA, a, lengthA, dayB, b, lengthB) =>
    dayA === dayB ? Math.min(a + lengthA, b + lengthB) - Math.max(a, b) : 0,
);

/** Rules about any two lessons of a set. */
export const pairForms: Form[] = [
  pairForm(sameStart, () => (dayA, a, _, dayB, b) => Number(dayA !== dayB || a !== b)),
  pairForm(sameDay, () => (dayA, _a, _length, dayB) => Number(dayA !== dayB)),
  pairForm(samePeriod, () => (_dayA, a, _length, _dayB, b) => Number(a !== b)),
  pairForm(
    minDaysApart,
    ({ days }) =>
      (dayA, _a, _length, dayB) =>
        days - Math.abs(dayA - dayB),
  ),
  pairForm(
    maxDaysApart,
    ({ days }) =>
      (dayA, _a, _length, dayB) =>
        Math.abs(dayA - dayB) - days,
  ),
  pairForm(
    minPeriodsApart,
    ({ periods }) =>
      (dayA, a, lengthA, dayB, b, lengthB) =>
        dayA === dayB ? periods - Math.max(a - b - lengthB, b - a - lengthA) : 0,
  ),
  pairForm(
    adjacentIfSameDay,
    () => (dayA, a, lengthA, dayB, b, lengthB) =>
      Number(dayA === dayB && a + lengthA !== b && b + lengthB !== a),
  ),
  pairForm(
    ordered,
    () => (dayA, a, lengthA, dayB, b) => Number(dayA > dayB || (dayA === dayB && a + lengthA > b)),
  ),
  pairForm(orderedIfSameDay, () => (dayA, a, lengthA, dayB, b) => Number(dayA === dayB && a + lengthA > b)),
  pairForm(
    spacing,
    ({ days, periods, circular }, week) =>
      (dayA, a, lengthA, dayB, b, lengthB) => {
        const apart = Math.abs(dayA - dayB);
        return Number(
          (apart <= days || (circular && week - apart <= days)) &&
            Math.max(a - b - lengthB, b - a - lengthA) < periods,
        );
      },
    isBoundPair,
  ),
  pairForm(
    closeTogether,
    ({ periods }) =>
      (dayA, a, lengthA, dayB, b, lengthB) =>
        Number(dayA !== dayB || Math.max(a - b - lengthB, b - a - lengthA) >= periods),
    isBoundPair,
  ),
  form(notOverlapping, (binding, weight, builder) =>
    weight === Infinity ? builder.resourceOf(binding.lessons) : overlaps.add(binding, weight, builder),
  ),
  form(consecutive, ({ lessons }, weight, builder) => {
    const breaks = builder.dayMasks(breaksOf(builder.layout.state));
    const bind = pairing(builder, consecutive.name, weight, (dayA, a, lengthA, dayB, b) =>
      Number(dayA !== dayB || !follows(a + lengthA, b, breaks[dayA]!)),
    );
    lessons.slice(1).forEach((lesson, index) => bind(lessons[index]!, lesson));
  }),
  form(minPeriodsBetweenTags, ({ lessons, params: { firstTag, secondTag, periods } }, weight, builder) => {
    const bind = pairing(builder, minPeriodsBetweenTags.name + periods, weight, (dayA, a, lengthA, dayB, b) =>
      Number(dayA === dayB && b >= a + lengthA && b < a + lengthA + periods),
    );
    const tagged = (tag: string): PlannedLesson[] =>
      lessons.filter(({ course }) => course.tags.includes(tag));
    const later = tagged(secondTag);
    for (const a of tagged(firstTag)) for (const b of later) if (a !== b) bind(a, b);
  }),
];
