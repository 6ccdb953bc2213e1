import { counted, text } from '../../../../events/domain/text.js';
import { eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const sameDay = defineRuleKind({
  name: 'same-day',
  title: text('Same day', 'Gleicher Tag'),
  scope: 'set',
  params: {},
  breach: 'pair',
  describe: () => text('Lessons lie on the same day', 'Stunden liegen am selben Tag'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.day !== b.day,
      ({ en, de }) => text(`${en} should be on the same day.`, `${de} sollen am selben Tag liegen.`),
    ),
});

export const samePeriod = defineRuleKind({
  name: 'same-period',
  title: text('Same time of day', 'Gleiche Tageszeit'),
  scope: 'set',
  params: {},
  breach: 'pair',
  describe: () => text('Lessons start at the same time of day', 'Stunden beginnen zur selben Tageszeit'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.start !== b.start,
      ({ en, de }) =>
        text(`${en} should start at the same time of day.`, `${de} sollen zur selben Tageszeit beginnen.`),
    ),
});

export const maxDaysApart = defineRuleKind({
  name: 'max-days-apart',
  title: text('Most days apart', 'Höchstabstand in Tagen'),
  scope: 'week',
  params: { days: 'count' },
  breach: 'dayOfPair',
  describe: ({ days }) =>
    text(
      `Lessons lie at most ${counted(days, 'day')} apart`,
      `Stunden liegen höchstens ${counted(days, 'Tag', 'Tage')} auseinander`,
    ),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => Math.abs(a.day - b.day) - binding.params.days,
      ({ en, de }) => text(`${en} are too many days apart.`, `${de} liegen zu viele Tage auseinander.`),
    ),
});

export const notOverlapping = defineRuleKind({
  name: 'not-overlapping',
  title: text('Not at the same time', 'Nicht gleichzeitig'),
  scope: 'week',
  params: {},
  breach: 'periodOfPair',
  describe: () => text('Lessons do not overlap', 'Stunden überschneiden sich nicht'),
  check: (binding, layout) =>
    eachPair(
      binding,
      layout,
      (a, b) => a.day === b.day && Math.min(a.end, b.end) - Math.max(a.start, b.start),
      ({ en, de }) => text(`${en} should not overlap.`, `${de} sollen sich nicht überschneiden.`),
    ),
});
