import { range, sum, unique } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Text } from '../../../events/domain/text.js';
import { slotKey, type Slot } from '../../../school/domain/grid.js';
import { teachingName } from '../../../school/domain/names.js';
import type { Layout, Placed } from '../layout.js';
import type { PlannedLesson } from '../plan.js';
import type { Binding, DayPart, Finding, Person } from './rule-kind.js';

type Bound = Pick<Binding, 'lessons' | 'person'>;

export const nameOf = (layout: Layout, lesson: PlannedLesson): string =>
  teachingName(layout.state, lesson.course);

export const slotSet: (slots: readonly Slot[]) => ReadonlySet<number> = derived(
  (slots: readonly Slot[]) => [slots],
  (slots) => new Set(slots.map(({ day, period }) => slotKey(day, period))),
);

export function periodsIn(
  slots: ReadonlySet<number>,
  { day, start, end }: Omit<Placed, 'lesson' | 'roomIds'>,
): number {
  let count = 0;
  for (let period = start; period < end; period++) if (slots.has(slotKey(day, period))) count++;
  return count;
}

/** One finding for each placed lesson with an amount above 0. */
export function eachLesson(
  { lessons }: Bound,
  layout: Layout,
  amountOf: (placed: Placed) => number | boolean,
  say: (name: string, placed: Placed) => Text,
): Finding[] {
  const findings: Finding[] = [];
  for (const placed of layout.placed(lessons)) {
    const amount = Number(amountOf(placed));
    if (amount <= 0) continue;
    const { lesson, day, start } = placed;
    const key = `${lesson.id}@${day}.${start}`;
    findings.push({ lessons: [lesson], amount, key, say: () => say(nameOf(layout, lesson), placed) });
  }
  return findings;
}

/** One finding for each two placed lessons with an amount above 0. The first is the earlier in the rule's list. */
export function eachPair(
  { lessons, moving }: Pick<Binding, 'lessons' | 'moving'>,
  layout: Layout,
  amountOf: (a: Placed, b: Placed) => number | boolean,
  say: (names: Text, a: Placed, b: Placed) => Text,
): Finding[] {
  const findings: Finding[] = [];
  const placed = layout.placed(lessons);
  const matters = ({ lesson }: Placed): boolean => !moving || moving.has(lesson);
  const all = range(placed.length);
  const mattering = all.filter((index) => matters(placed[index]!));
  placed.forEach((a, index) => {
    for (const later of matters(a) ? all : mattering) {
      if (later <= index) continue;
      const b = placed[later]!;
      const amount = Number(amountOf(a, b));
      if (amount > 0) findings.push(ofPair(layout, a, b, amount, say));
    }
  });
  return findings;
}

export const ofPair = (
  layout: Layout,
  a: Placed,
  b: Placed,
  amount: number,
  say: (names: Text, a: Placed, b: Placed) => Text,
): Finding => ({
  lessons: [a.lesson, b.lesson],
  amount,
  key: `${a.lesson.id}+${b.lesson.id}`,
  say: () => say(bothNames(layout, a.lesson, b.lesson), a, b),
});

function bothNames(layout: Layout, a: PlannedLesson, b: PlannedLesson): Text {
  const [first, second] = [nameOf(layout, a), nameOf(layout, b)];
  return first === second
    ? { en: `Two lessons of ${first}`, de: `Zwei Stunden ${first}` }
    : { en: `${first} and ${second}`, de: `${first} und ${second}` };
}

export interface PersonDay {
  day: number;
  lessons: PlannedLesson[];
  /** The same lessons, earliest first. */
  placed: Placed[];
  /** From the start of the first lesson to the end of the last; both 0 on a free day. */
  start: number;
  end: number;
  /** Periods with a lesson. */
  periods: number;
  /** Open, empty periods between the first lesson and the last, less a lunch break. */
  gaps: number;
  /** Open periods before the first lesson. */
  late: number;
}

export interface PersonWeek {
  name: string;
  days: PersonDay[];
  /** The periods of lessons that are still unplaced, and could fill gaps. */
  spare: number;
}

/** The periods of the day that some of these lessons take, in order. */
export const taughtIn = (placed: readonly Placed[]): number[] =>
  unique(placed.flatMap(({ start, end }) => range(end - start, start))).sort((a, b) => a - b);

export const liesIn = (period: number, { firstPeriod, lastPeriod }: DayPart): boolean =>
  period >= firstPeriod && period <= lastPeriod;

/** The gaps between some periods of a person's day, given in order. */
export function gapsAmong(taught: readonly number[], day: number, { closed, lunch }: Person): number {
  if (taught.length === 0) return 0;
  const gaps = range(taught.at(-1)! - taught[0]!, taught[0]).filter(
    (period) => !taught.includes(period) && !closed.has(slotKey(day, period)),
  );
  if (!lunch) return gaps.length;
  const owed =
    lunch.periods - periodsIn(closed, { day, start: lunch.firstPeriod, end: lunch.lastPeriod + 1 });
  return gaps.length - Math.min(Math.max(0, owed), gaps.filter((period) => liesIn(period, lunch)).length);
}

/** The periods of those lessons that are still unplaced. */
export const spareOf = (layout: Layout, lessons: readonly PlannedLesson[]): number =>
  sum(layout.unplaced(lessons), ({ length }) => length);

function dayOf(day: number, placed: Placed[], person: Person): PersonDay {
  const own: PersonDay = { day, lessons: [], placed, start: 0, end: 0, periods: 0, gaps: 0, late: 0 };
  if (placed.length > 1) placed.sort((a, b) => a.start - b.start);
  for (const { lesson, start, end } of placed) {
    const idle = start - own.end - periodsIn(person.closed, { day, start: own.end, end: start });
    if (own.periods === 0) [own.start, own.late] = [start, idle];
    else if (idle > 0) own.gaps += idle;
    own.periods += Math.max(0, end - Math.max(start, own.end));
    own.end = Math.max(own.end, end);
    own.lessons.push(lesson);
  }
  if (person.lunch) own.gaps = gapsAmong(taughtIn(placed), day, person);
  return own;
}

function storedWeekOf(lessons: PlannedLesson[], person: Person, stored: Layout): PersonWeek {
  const all = stored.placed(lessons);
  const byDay = stored.state.grid.days.map((): Placed[] => []);
  for (const placed of all) byDay[placed.day]?.push(placed);
  const spare = all.length === lessons.length ? 0 : spareOf(stored, lessons);
  return { name: person.name, days: byDay.map((placed, day) => dayOf(day, placed, person)), spare };
}

/** Rules share the answer, so none may change it. Of a week with moves, only the days that they touch are counted again. */
export function weekOf({ lessons, person }: Bound, layout: Layout): PersonWeek {
  const { stored } = layout;
  return layout.remembered(lessons, person!, () => {
    if (layout === stored) return storedWeekOf(lessons, person!, stored);
    const { name, days, spare } = weekOf({ lessons, person }, stored);
    const { left, taken } = layout.changes(lessons);
    const periodsOf = (all: Placed[]): number => sum(all, ({ lesson }) => lesson.length);
    const dayAfter = (own: PersonDay): PersonDay => {
      const placed = own.placed.filter((each) => !left.includes(each));
      for (const each of taken) if (each.day === own.day) placed.push(each);
      return dayOf(own.day, placed, person!);
    };
    const touched = [...left, ...taken].map(({ day }) => day);
    return {
      name,
      days: days.map((own) => (touched.includes(own.day) ? dayAfter(own) : own)),
      spare: spare + periodsOf(left) - periodsOf(taken),
    };
  });
}

/** One finding for each day of a person's week with an amount above 0. Each costs the weight once. */
export function eachDay(
  binding: Bound,
  layout: Layout,
  amountOf: (day: PersonDay) => number,
  say: (name: string, when: string) => Text,
): Finding[] {
  const { name, days } = weekOf(binding, layout);
  return days
    .filter((day) => amountOf(day) > 0)
    .map((day) => ({
      lessons: day.lessons,
      amount: amountOf(day),
      once: true,
      key: `${day.day}`,
      say: () => say(name, dayNames(layout, [day])),
    }));
}

/** The one finding of a person's week, if its amount is above 0. */
export const ofWeek = (amount: number, days: readonly PersonDay[], say: () => Text): Finding[] =>
  amount > 0
    ? [{ lessons: ([] as PlannedLesson[]).concat(...days.map((day) => day.lessons)), amount, say }]
    : [];

export const dayNames = (layout: Layout, days: readonly { day: number }[]): string =>
  days.map(({ day }) => layout.state.grid.days[day]!.name).join(', ');
