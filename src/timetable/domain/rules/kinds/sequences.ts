import { sum } from '../../../../events/domain/collections.js';
import { text, type Text } from '../../../../events/domain/text.js';
import type { Layout } from '../../layout.js';
import { eachPair, nameOf, ofPair, periodsIn, spareOf } from '../findings.js';
import { breaksOf } from '../people.js';
import { defineRuleKind } from '../rule-kind.js';

/** The periods of a day from `start` up to `end` that are not breaks. */
const openPeriods = ({ state }: Layout, day: number, start: number, end: number): number =>
  end - start - periodsIn(breaksOf(state), { day, start, end });

export const consecutive = defineRuleKind({
  name: 'consecutive',
  title: text('One straight after another', 'Direkt nacheinander'),
  scope: 'set',
  params: {},
  breach: 'pair',
  describe: () =>
    text(
      'Lessons follow each other in their order, with only breaks between',
      'Stunden folgen in ihrer Reihenfolge aufeinander, nur durch Pausen getrennt',
    ),
  check: ({ lessons }, layout) =>
    lessons.slice(1).flatMap((lesson, index) => {
      const [a, b] = layout.placed([lessons[index]!, lesson]);
      if (
        !a ||
        !b ||
        (a.day === b.day && a.end <= b.start && openPeriods(layout, a.day, a.end, b.start) === 0)
      )
        return [];
      return ofPair(layout, a, b, 1, ({ en, de }) =>
        text(
          `${en} should follow each other in this order.`,
          `${de} sollen in dieser Reihenfolge aufeinander folgen.`,
        ),
      );
    }),
});

export const grouped = defineRuleKind({
  name: 'grouped',
  title: text('In one block', 'In einem Block'),
  scope: 'set',
  params: {},
  breach: 'set',
  describe: () =>
    text(
      'Lessons follow each other in any order, with only breaks between',
      'Stunden folgen in beliebiger Reihenfolge aufeinander, nur durch Pausen getrennt',
    ),
  check({ lessons }, layout) {
    const placed = layout.placed(lessons).sort((a, b) => a.start - b.start);
    const steps = placed.slice(1).map((b, index) => ({ a: placed[index]!, b }));
    const spare = spareOf(layout, lessons);
    const fits =
      steps.every(({ a, b }) => a.day === b.day && a.end <= b.start) &&
      sum(steps, ({ a, b }) => openPeriods(layout, a.day, a.end, b.start)) <= spare;
    if (fits) return [];
    const say = (names = [...new Set(lessons.map((lesson) => nameOf(layout, lesson)))].join(', ')): Text =>
      text(
        `The lessons of ${names} should form one block.`,
        `Die Stunden ${names} sollen einen Block bilden.`,
      );
    return [{ lessons: placed.map(({ lesson }) => lesson), amount: 1, say }];
  },
});

export const ordered = defineRuleKind({
  name: 'ordered',
  title: text('In order', 'In fester Reihenfolge'),
  scope: 'set',
  params: {},
  breach: 'pair',
  describe: () =>
    text('Lessons keep their order in the week', 'Stunden halten ihre Reihenfolge in der Woche ein'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.day > b.day || (a.day === b.day && a.end > b.start),
      ({ en, de }) => text(`${en} are in the wrong order.`, `${de} liegen in der falschen Reihenfolge.`),
    ),
});

export const orderedIfSameDay = defineRuleKind({
  name: 'ordered-if-same-day',
  title: text('In order if on one day', 'In fester Reihenfolge, wenn am selben Tag'),
  scope: 'set',
  params: {},
  breach: 'pair',
  describe: () =>
    text('Lessons on one day keep their order', 'Stunden am selben Tag halten ihre Reihenfolge ein'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.day === b.day && a.end > b.start,
      ({ en, de }) => text(`${en} are in the wrong order.`, `${de} liegen in der falschen Reihenfolge.`),
    ),
});
