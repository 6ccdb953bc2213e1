import { range, sum, unique } from '../../../../events/domain/collections.js';
import { counted, text, type Text } from '../../../../events/domain/text.js';
import { fitsGrid, slotKey, slotName, type Slot } from '../../../../school/domain/grid.js';
import type { Layout } from '../../layout.js';
import type { PlannedLesson } from '../../plan.js';
import { spareOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

interface Occupied {
  key: number;
  slot: Slot;
  when: string;
  on: PlannedLesson[];
}

/** Each of the slots, once, with those of the lessons that are on then. Only those that moves touch are counted again. */
export function occupancy(layout: Layout, lessons: PlannedLesson[], slots: Slot[]): readonly Occupied[] {
  const { stored, state } = layout;
  const among = layout.setOf(lessons);
  const onAt = (some: Layout, { day, period }: Slot): PlannedLesson[] =>
    some
      .within(day, period, period + 1)
      .map(({ lesson }) => lesson)
      .filter((lesson) => among.has(lesson));
  const before = stored.remembered(lessons, slots, () => {
    const distinct = new Map(
      slots
        .filter((slot) => fitsGrid(state.grid, slot))
        .map((slot) => [slotKey(slot.day, slot.period), slot]),
    );
    return [...distinct].map(([key, slot]) => ({
      key,
      slot,
      when: slotName(state.grid, slot),
      on: onAt(stored, slot),
    }));
  });
  const { left, taken } = layout.changes(lessons);
  const touched = [...left, ...taken].flatMap(({ day, start, end }) =>
    range(end - start, slotKey(day, start)),
  );
  if (!before.some(({ key }) => touched.includes(key))) return before;
  return before.map((each) => (touched.includes(each.key) ? { ...each, on: onAt(layout, each.slot) } : each));
}

export const maxSimultaneous = defineRuleKind({
  name: 'max-simultaneous',
  title: text('Most lessons at once', 'Höchstzahl gleichzeitiger Stunden'),
  scope: 'week',
  params: { lessons: 'count', slots: 'slots' },
  breach: 'lessonInSlot',
  describe: ({ lessons }) =>
    text(
      `At most ${counted(lessons, 'lesson')} of a set at once, at certain times`,
      `Zu bestimmten Zeiten höchstens ${counted(lessons, 'Stunde', 'Stunden')} einer Auswahl zugleich`,
    ),
  check: ({ lessons, params: { lessons: most, slots } }, layout) =>
    occupancy(layout, lessons, slots)
      .filter(({ on }) => on.length > most)
      .map(({ key, when, on }) => ({
        lessons: on,
        amount: on.length - most,
        key: `${key}`,
        say: () =>
          text(
            `${when} has ${counted(on.length, 'lesson')} of one set; the limit is ${most}.`,
            `${when} hat ${counted(on.length, 'Stunde', 'Stunden')} einer Auswahl; erlaubt: ${most}.`,
          ),
      })),
});

export const minSimultaneous = defineRuleKind({
  name: 'min-simultaneous',
  title: text('Least lessons at once', 'Mindestzahl gleichzeitiger Stunden'),
  scope: 'week',
  params: { lessons: 'count', slots: 'slots', allowEmpty: 'flag' },
  breach: 'lessonInSlot',
  describe: ({ lessons, allowEmpty }) =>
    text(
      `At least ${counted(lessons, 'lesson')} of a set at once${allowEmpty ? ', or none' : ''}, at certain times`,
      `Zu bestimmten Zeiten mindestens ${counted(lessons, 'Stunde', 'Stunden')} einer Auswahl zugleich${allowEmpty ? ' oder keine' : ''}`,
    ),
  check({ lessons, params: { lessons: least, slots, allowEmpty } }, layout) {
    const short = occupancy(layout, lessons, slots).filter(
      ({ on }) => on.length < least && (on.length > 0 || !allowEmpty),
    );
    const amount = sum(short, ({ on }) => least - on.length) - spareOf(layout, lessons);
    if (amount <= 0) return [];
    const say = (when = short[0]!.when): Text =>
      text(
        `${when} has fewer than ${counted(least, 'lesson')} of one set.`,
        `${when} hat weniger als ${counted(least, 'Stunde', 'Stunden')} einer Auswahl.`,
      );
    return [{ lessons, amount, say }];
  },
});

export const maxOccupiedSlots = defineRuleKind({
  name: 'max-occupied-slots',
  title: text('Most times used', 'Höchstzahl belegter Zeiten'),
  scope: 'week',
  params: { periods: 'count', slots: 'slots' },
  breach: 'period',
  describe: ({ periods }) =>
    text(
      `Lessons use at most ${periods} of certain times`,
      `Stunden belegen höchstens ${periods} von bestimmten Zeiten`,
    ),
  check({ lessons, params: { periods: most, slots } }, layout) {
    const used = occupancy(layout, lessons, slots).filter(({ on }) => on.length > 0);
    if (used.length <= most) return [];
    const say = (): Text =>
      text(
        `A set of lessons uses ${used.length} of its restricted times; the limit is ${most}.`,
        `Eine Auswahl von Stunden belegt ${used.length} ihrer begrenzten Zeiten; erlaubt: ${most}.`,
      );
    return [{ lessons: unique(used.flatMap(({ on }) => on)), amount: used.length - most, say }];
  },
});
