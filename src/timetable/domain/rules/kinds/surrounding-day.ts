import { groupBy, pairs, unique } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import type { Layout, Placed } from '../../layout.js';
import type { Plan, PlannedLesson } from '../../plan.js';
import { dayNames, eachLesson, nameOf, ofPair, spareOf, taughtIn } from '../findings.js';
import { PLACE_LABELS } from '../labels.js';
import { defineRuleKind } from '../rule-kind.js';
import type { Place } from '../rule.js';
import { courseOf } from '../selectors.js';

// These judge the selected lessons by all else that their pupils or teachers have that day.

/** The lessons of each of a lesson's atoms or teachers, in each kind of week in which it runs. */
export function weeksAround(plan: Plan, lesson: PlannedLesson, ofTeachers = false): PlannedLesson[][] {
  const people = ofTeachers
    ? lesson.course.teacherIds.map((id) => plan.byTeacher.get(id)!)
    : [...lesson.atoms].map((atom) => plan.byAtom.get(atom)!);
  if (plan.layerCount === 1) return people;
  return people.flatMap((own) =>
    lesson.layers.map((layer) => own.filter(({ layers }) => layers.includes(layer))),
  );
}

const lessonsAround = (plan: Plan, lessons: PlannedLesson[], ofTeachers = false): PlannedLesson[] =>
  unique(unique(lessons.flatMap((lesson) => weeksAround(plan, lesson, ofTeachers))).flat());

/** Whether a lesson is out of its place, given what lies around it and the periods that could still be added. */
export function misplaced(place: Place, before: boolean, after: boolean, spare: number): boolean {
  if (place === 'middle') return Number(!before) + Number(!after) > spare;
  return place === 'first' ? before : place === 'last' ? after : before && after;
}

const onDay = (layout: Layout, week: PlannedLesson[], day: number): Placed[] =>
  layout.placed(week).filter((each) => each.day === day);

export const placeInDay = defineRuleKind({
  name: 'place-in-day',
  title: text('Edge or middle of the day', 'Randstunde oder Mitte des Tages'),
  scope: 'set',
  params: { place: 'place', ofTeachers: 'flag' },
  breach: 'lesson',
  describe: ({ place, ofTeachers }) =>
    text(
      `Lessons come ${PLACE_LABELS[place].en} in their ${ofTeachers ? 'teachers' : 'pupils'}' day`,
      `Stunden liegen ${PLACE_LABELS[place].de} des Tages ihrer ${ofTeachers ? 'Lehrkräfte' : 'Lernenden'}`,
    ),
  alsoWatches: ({ lessons, params }, plan) => lessonsAround(plan, lessons, params.ofTeachers),
  check(binding, layout) {
    const { place, ofTeachers } = binding.params;
    return eachLesson(
      binding,
      layout,
      ({ lesson, day, start, end }) =>
        weeksAround(layout.plan, lesson, ofTeachers).some((week) => {
          const others = onDay(layout, week, day);
          const [before, after] = [
            others.some((other) => other.start < start),
            others.some((other) => other.end > end),
          ];
          return misplaced(place, before, after, place === 'middle' ? spareOf(layout, week) : 0);
        }),
      (name) =>
        text(
          `${name} should come ${PLACE_LABELS[place].en} in the day.`,
          `${name} soll ${PLACE_LABELS[place].de} des Tages liegen.`,
        ),
    );
  },
});

/** After a long day there is no time for homework. */
export const pauseAfterLongDay = defineRuleKind({
  name: 'pause-after-long-day',
  title: text('Not again after a long day', 'Nach einem langen Tag nicht gleich wieder'),
  scope: 'set',
  params: { longerThan: 'count' },
  usual: { longerThan: 6 },
  breach: 'pair',
  describe: ({ longerThan }) =>
    text(
      `A course taught on a day of more than ${counted(longerThan, 'period')} skips the next day`,
      `Ein Unterricht an einem Tag mit mehr als ${counted(longerThan, 'Stunde', 'Stunden')} setzt am nächsten Tag aus`,
    ),
  alsoWatches: ({ lessons }, plan) => lessonsAround(plan, lessons),
  check: ({ lessons, params }, layout) =>
    [...groupBy(layout.placed(lessons), ({ lesson }) => [courseOf(lesson)]).values()]
      .flatMap((own) => [...pairs(own.sort((a, b) => a.day - b.day))])
      .filter(
        ([a, b]) =>
          b.day === a.day + 1 &&
          weeksAround(layout.plan, a.lesson).some(
            (week) => taughtIn(onDay(layout, week, a.day)).length > params.longerThan,
          ),
      )
      .map(([a, b]) =>
        ofPair(layout, a, b, 1, () => {
          const [name, when] = [nameOf(layout, a.lesson), dayNames(layout, [a])];
          return text(
            `${name} comes again straight after a long ${when}.`,
            `${name} kommt nach einem langen ${when} gleich wieder.`,
          );
        }),
      ),
});
