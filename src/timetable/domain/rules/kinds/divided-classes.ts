import { range, sum } from '../../../../events/domain/collections.js';
import { text } from '../../../../events/domain/text.js';
import { slotKey } from '../../../../school/domain/grid.js';
import type { PlannedLesson } from '../../plan.js';
import { dayNames, eachLesson, ofPair, spareOf, weekOf } from '../findings.js';
import { defineRuleKind, type Binding } from '../rule-kind.js';

/** A class's lessons: those that all of it attends, the others, and those others by part of the class. */
export function wholeAndDivided({ lessons, members }: Pick<Binding, 'lessons' | 'members'>): {
  whole: PlannedLesson[];
  divided: PlannedLesson[];
  parts: PlannedLesson[][];
} {
  const whole = lessons.filter((lesson) => members!.every((member) => member.lessons.includes(lesson)));
  const without = (some: PlannedLesson[]): PlannedLesson[] =>
    some.filter((lesson) => !whole.includes(lesson));
  return { whole, divided: without(lessons), parts: members!.map((member) => without(member.lessons)) };
}

/** A part with fewer periods than another is behind only while it has some to come. */
export const equalProgress = defineRuleKind({
  name: 'equal-progress',
  title: text('Equal progress of split groups', 'Gleicher Fortschritt geteilter Gruppen'),
  scope: 'class',
  binds: ['groups'],
  perSubject: true,
  params: {},
  breach: 'lesson',
  describe: () =>
    text(
      'Before each lesson of the whole class, its parts have had equally many periods of that subject',
      'Vor jeder Stunde der ganzen Klasse hatten ihre Teile gleich viele Stunden in diesem Fach',
    ),
  check(binding, layout) {
    const { whole, parts } = wholeAndDivided(binding);
    return eachLesson(
      { lessons: whole, person: null },
      layout,
      ({ day, start }) => {
        const progress = parts.map((own) => {
          const placed = layout.placed(own);
          const earlier = placed.filter((each) => slotKey(each.day, each.start) < slotKey(day, start));
          const had = sum(earlier, ({ lesson }) => lesson.length);
          return { had, possible: earlier.length < placed.length ? had + spareOf(layout, own) : Infinity };
        });
        const furthest = Math.max(...progress.map(({ had }) => had));
        return progress.some(({ possible }) => possible < furthest);
      },
      (name, placed) =>
        text(
          `At ${name} on ${dayNames(layout, [placed])}, one part of the class is ahead of another.`,
          `Bei ${name} am ${dayNames(layout, [placed])} ist ein Teil der Klasse weiter als ein anderer.`,
        ),
    );
  },
});

export const wholeAndDividedApart = defineRuleKind({
  name: 'whole-and-divided-apart',
  title: text(
    'Whole and split lessons on different days',
    'Ganze und geteilte Stunden an verschiedenen Tagen',
  ),
  scope: 'class',
  binds: ['groups'],
  perSubject: true,
  params: {},
  breach: 'pair',
  describe: () =>
    text(
      'No day has a subject both for the whole class and for a part of it',
      'Kein Tag hat ein Fach sowohl für die ganze Klasse als auch für einen Teil',
    ),
  check(binding, layout) {
    const { whole, divided } = wholeAndDivided(binding);
    return layout.placed(whole).flatMap((a) =>
      layout
        .placed(divided)
        .filter((b) => b.day === a.day)
        .map((b) =>
          ofPair(layout, a, b, 1, ({ en, de }) =>
            text(
              `${en} are both on ${dayNames(layout, [a])}.`,
              `${de} liegen beide am ${dayNames(layout, [a])}.`,
            ),
          ),
        ),
    );
  },
});

export const finishTogether = defineRuleKind({
  name: 'finish-together',
  title: text('Split groups finish together', 'Geteilte Gruppen haben gemeinsam Schluss'),
  scope: 'class',
  binds: ['groups'],
  params: {},
  breach: 'dayOfPart',
  describe: () =>
    text(
      'All parts of a class end their day together',
      'Alle Teile einer Klasse haben zur selben Zeit Schluss',
    ),
  check({ members }, layout) {
    const weeks = members!
      .filter(({ lessons }) => lessons.length > 0)
      .map((member) => weekOf(member, layout));
    const ends = range(layout.state.grid.days.length).map((day) =>
      Math.max(...weeks.map(({ days }) => days[day]!.end)),
    );
    const amount = sum(weeks, ({ days, spare }) =>
      Math.max(0, days.filter(({ day, end }) => end < ends[day]!).length - spare),
    );
    if (amount === 0) return [];
    const uneven = weeks[0]!.days.filter(({ day }) => weeks.some(({ days }) => days[day]!.end < ends[day]!));
    const last = weeks.flatMap(({ days }) => uneven.flatMap(({ day }) => days[day]!.placed.slice(-1)));
    const [{ name }, when] = [weeks[0]!, dayNames(layout, uneven)];
    const say = text(
      `The parts of ${name} do not finish together on ${when}.`,
      `Die Teile von ${name} haben am ${when} nicht gemeinsam Schluss.`,
    );
    return [{ lessons: [...new Set(last.map(({ lesson }) => lesson))], amount, say: () => say }];
  },
});
