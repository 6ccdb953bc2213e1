import { groupBy, unique } from '../../../../events/domain/collections.js';
import { listed, text, type Text } from '../../../../events/domain/text.js';
import { codeOf, codesOf } from '../../../../school/domain/names.js';
import type { Layout } from '../../layout.js';
import { sharePupils, type PlannedLesson } from '../../plan.js';
import { defineRuleKind } from '../rule-kind.js';

/** By subject and section, the lessons. Courses of one subject for the same groups make one section. */
export type Sections<T> = T[][][];

/** Pairs of lessons. A real study path needs a few thousand. Beyond these, the best choice so far counts. */
const MOST_COMPARED = 200_000;

export const sectionsIn = (lessons: readonly PlannedLesson[]): Sections<PlannedLesson> =>
  [...groupBy(lessons, ({ course }) => [course.subjectId]).values()]
    .map((own) => [...groupBy(own, ({ course }) => [course.groupIds.toSorted().join()]).values()])
    .sort((a, b) => a.length - b.length);

/** Chooses one section of each subject so that the fewest lessons overlap. Of equals, the first wins. */
export function bestChoice<T>(
  subjects: Sections<T>,
  overlap: (a: T, b: T) => boolean,
): { overlaps: number; attended: T[] } {
  let best = { overlaps: Infinity, attended: [] as T[] };
  let compared = 0;
  const choose = (subject: number, attended: T[], overlaps: number): void => {
    if (overlaps >= best.overlaps) return;
    if (subject === subjects.length) return void (best = { overlaps, attended });
    for (const section of subjects[subject]!) {
      if (compared > MOST_COMPARED && best.overlaps < Infinity) return;
      compared += section.length * attended.length;
      let more = 0;
      for (const own of section) for (const other of attended) if (overlap(own, other)) more++;
      choose(subject + 1, attended.concat(section), overlaps + more);
    }
  };
  choose(0, [], 0);
  return best;
}

/** Whether two of the lessons overlap. Those that share pupils are left to the rule against clashes. */
export function overlapIn(
  layout: Layout,
  lessons: readonly PlannedLesson[],
): (a: PlannedLesson, b: PlannedLesson) => boolean {
  const placed = new Map(layout.placed(lessons).map((each) => [each.lesson, each]));
  return (first, second) => {
    const [a, b] = [placed.get(first), placed.get(second)];
    return !!a && !!b && a.day === b.day && a.start < b.end && b.start < a.end && !sharePupils(first, second);
  };
}

export const studyPath = defineRuleKind({
  name: 'study-path',
  title: text('Study path', 'Studienweg'),
  scope: 'week',
  params: {},
  breach: 'pair',
  describe: () =>
    text(
      'One section of each subject can be attended without a clash',
      'Von jedem Fach lässt sich eine Sektion ohne Überschneidung besuchen',
    ),
  check({ lessons, rule }, layout) {
    const overlap = overlapIn(layout, lessons);
    const { overlaps } = bestChoice(sectionsIn(lessons), overlap);
    if (overlaps === 0) return [];
    const atFault = lessons.filter((a) =>
      lessons.some((b) => a.course.subjectId !== b.course.subjectId && overlap(a, b)),
    );
    const say = (): Text => {
      const { groups, subjects } = layout.state;
      const path = codesOf(groups, (rule.whom?.type === 'groups' && rule.whom.ids) || []);
      const names = listed(unique(atFault.map(({ course }) => codeOf(subjects, course.subjectId))));
      return text(
        `${path && `${path}: `}${names} overlap, whichever sections are chosen.`,
        `${path && `${path}: `}${names} überschneiden sich bei jeder Wahl der Sektionen.`,
      );
    };
    return [{ lessons: atFault, amount: overlaps, say }];
  },
});
