import { sum } from '../../../../events/domain/collections.js';
import type { Id } from '../../../../events/domain/event.js';
import { counted, text } from '../../../../events/domain/text.js';
import { bellOf, type Grid } from '../../../../school/domain/grid.js';
import { travelMinutes, type SchoolState } from '../../../../school/domain/school.js';
import type { Layout, Placed } from '../../layout.js';
import { dayNames, eachDay, ofPair, ofWeek, weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

/** A lesson is in the building of its first room. */
export const buildingOf = (school: SchoolState, roomIds: readonly Id[]): Id | null =>
  school.rooms.get(roomIds[0] ?? '')?.buildingId ?? null;

/** The lessons between which someone changes buildings. Lessons in no building are passed over. */
function changesOn({ placed }: PersonDay, { state }: Layout): [from: Placed, to: Placed][] {
  const housed = placed.filter(({ roomIds }) => buildingOf(state, roomIds));
  return housed
    .slice(1)
    .map((to, index): [Placed, Placed] => [housed[index]!, to])
    .filter(([from, to]) => buildingOf(state, from.roomIds) !== buildingOf(state, to.roomIds));
}

/** From the bell that ends one period to the bell that starts a later one. */
export function minutesBetween(grid: Grid, day: number, earlier: number, later: number): number {
  const minutes = (time = '00:00'): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return (
    minutes(bellOf(grid, { day, period: later })?.start) -
    minutes(bellOf(grid, { day, period: earlier })?.end)
  );
}

export const maxBuildingChangesDaily = defineRuleKind({
  name: 'max-building-changes-daily',
  title: text('Most building changes a day', 'Gebäudewechsel pro Tag'),
  scope: 'person',
  params: { changes: 'count' },
  breach: 'day',
  aboutRooms: true,
  describe: ({ changes }) =>
    text(
      `At most ${counted(changes, 'building change')} a day`,
      `Höchstens ${changes} Gebäudewechsel pro Tag`,
    ),
  check: (binding, layout) =>
    eachDay(
      binding,
      layout,
      (day) => changesOn(day, layout).length - binding.params.changes,
      (name, when) =>
        text(
          `${name} changes buildings too often on ${when}.`,
          `${name} wechselt am ${when} zu oft das Gebäude.`,
        ),
    ),
});

export const maxBuildingChangesWeekly = defineRuleKind({
  name: 'max-building-changes-weekly',
  title: text('Most building changes a week', 'Gebäudewechsel pro Woche'),
  scope: 'person',
  params: { changes: 'count' },
  breach: 'change',
  aboutRooms: true,
  describe: ({ changes }) =>
    text(
      `At most ${counted(changes, 'building change')} a week`,
      `Höchstens ${changes} Gebäudewechsel pro Woche`,
    ),
  check(binding, layout) {
    const { name, days } = weekOf(binding, layout);
    const [changes, most] = [sum(days, (day) => changesOn(day, layout).length), binding.params.changes];
    return ofWeek(
      changes - most,
      days.filter((day) => changesOn(day, layout).length > 0),
      () =>
        text(
          `${name} has ${counted(changes, 'building change')} in the week; the limit is ${most}.`,
          `${name} hat ${changes} Gebäudewechsel in der Woche; erlaubt: ${most}.`,
        ),
    );
  },
});

const hurriedChanges = (
  binding: Parameters<typeof weekOf>[0],
  layout: Layout,
  hurried: (from: Placed, to: Placed) => boolean,
): ReturnType<typeof ofPair>[] =>
  weekOf(binding, layout)
    .days.flatMap((day) => changesOn(day, layout))
    .filter(([from, to]) => hurried(from, to))
    .map(([from, to]) =>
      ofPair(layout, from, to, 1, () => {
        const [name, when] = [binding.person!.name, dayNames(layout, [from])];
        return text(
          `${name} has too little time to change buildings on ${when}.`,
          `${name} hat am ${when} zu wenig Zeit für den Gebäudewechsel.`,
        );
      }),
    );

export const minPeriodsBetweenBuildings = defineRuleKind({
  name: 'min-periods-between-buildings',
  title: text('Periods to change buildings', 'Stunden für den Gebäudewechsel'),
  scope: 'person',
  params: { periods: 'count' },
  breach: 'change',
  aboutRooms: true,
  describe: ({ periods }) =>
    text(
      `At least ${counted(periods, 'period')} to change buildings`,
      `Mindestens ${counted(periods, 'Stunde', 'Stunden')} für einen Gebäudewechsel`,
    ),
  check: (binding, layout) =>
    hurriedChanges(binding, layout, (from, to) => to.start - from.end < binding.params.periods),
});

export const travelTime = defineRuleKind({
  name: 'travel-time',
  title: text('Travel time', 'Wegezeit'),
  scope: 'person',
  params: {},
  breach: 'change',
  aboutRooms: true,
  describe: () =>
    text('There is time to travel between buildings', 'Die Zeit reicht für den Weg zwischen Gebäuden'),
  check: (binding, layout) =>
    hurriedChanges(binding, layout, (from, to) => {
      const { state } = layout;
      const needed = travelMinutes(state, buildingOf(state, from.roomIds)!, buildingOf(state, to.roomIds)!);
      return needed > 0 && minutesBetween(state.grid, from.day, from.end - 1, to.start) < needed;
    }),
});
