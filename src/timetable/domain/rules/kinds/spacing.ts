import { counted, text } from '../../../../events/domain/text.js';
import type { Placed } from '../../layout.js';
import type { PlannedLesson } from '../../plan.js';
import { eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';
import { courseOf } from '../selectors.js';

export const isBoundPair = (
  a: PlannedLesson,
  b: PlannedLesson,
  { betweenCourses }: { betweenCourses: boolean },
): boolean => !betweenCourses || courseOf(a) !== courseOf(b);

/** Between their nearest periods, whatever the days: 1 for neighbours, and 0 or less if they share one. */
const periodsApart = (a: Placed, b: Placed): number => Math.max(a.start - b.end, b.start - a.end) + 1;

/** Keeps a rectangle of days and periods around each lesson clear of the others. */
export const spacing = defineRuleKind({
  name: 'spacing',
  title: text('Spacing by days and periods', 'Abstand nach Tagen und Stunden'),
  scope: 'week',
  params: { days: 'count', periods: 'count', circular: 'flag', betweenCourses: 'flag' },
  usual: { periods: 2 },
  breach: 'pair',
  describe: ({ days, periods, circular, betweenCourses }) =>
    text(
      `No two lessons${betweenCourses ? ' of different courses' : ''} lie within ${counted(days, 'day')} and ${counted(periods, 'period')} of each other` +
        (circular ? ', even over the weekend' : ''),
      `Keine zwei Stunden${betweenCourses ? ' verschiedener Unterrichte' : ''} liegen im Umkreis von ${counted(days, 'Tag', 'Tagen')} und ${counted(periods, 'Stunde', 'Stunden')}` +
        (circular ? ', auch nicht über das Wochenende' : ''),
    ),
  check(binding, layout) {
    const { days, periods, circular } = binding.params;
    const daysApart = (apart: number): number =>
      circular ? Math.min(apart, layout.state.grid.days.length - apart) : apart;
    return eachPair(
      binding,
      layout,
      (a, b) =>
        isBoundPair(a.lesson, b.lesson, binding.params) &&
        daysApart(Math.abs(a.day - b.day)) <= days &&
        periodsApart(a, b) <= periods,
      ({ en, de }) => text(`${en} lie too close together.`, `${de} liegen zu nah beieinander.`),
    );
  },
});

export const closeTogether = defineRuleKind({
  name: 'close-together',
  title: text('Close together on one day', 'Nah beieinander an einem Tag'),
  scope: 'set',
  params: { periods: 'count', betweenCourses: 'flag' },
  usual: { periods: 2 },
  breach: 'pair',
  describe: ({ periods, betweenCourses }) =>
    text(
      `Lessons${betweenCourses ? ' of different courses' : ''} lie on one day, within ${counted(periods, 'period')} of each other`,
      `Stunden${betweenCourses ? ' verschiedener Unterrichte' : ''} liegen an einem Tag, im Umkreis von ${counted(periods, 'Stunde', 'Stunden')}`,
    ),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) =>
        isBoundPair(a.lesson, b.lesson, binding.params) &&
        (a.day !== b.day || periodsApart(a, b) > binding.params.periods),
      ({ en, de }) => text(`${en} lie too far apart.`, `${de} liegen zu weit auseinander.`),
    ),
});
