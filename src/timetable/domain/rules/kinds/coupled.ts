import { text } from '../../../../events/domain/text.js';
import { movingWith } from '../../plan.js';
import { nameOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const coupled = defineRuleKind({
  name: 'coupled',
  title: text('Couplings', 'Kopplungen'),
  scope: 'lesson',
  params: {},
  breach: 'set',
  describe: () => text('Coupled lessons start together', 'Gekoppelte Stunden beginnen gemeinsam'),
  check({ lessons }, layout) {
    const apart = layout.placed(lessons).filter(({ lesson, day, start }) =>
      movingWith(lesson).some(({ lessonId, offset }) => {
        const { slot } = layout.placementOf(lessonId);
        return slot && (slot.day !== day || slot.period !== start + offset);
      }),
    );
    return [...new Map(apart.map(({ lesson }) => [lesson.coupling!, lesson]))].map(([coupling, lesson]) => ({
      lessons: coupling.parts.map(({ lessonId }) => layout.plan.lessons.get(lessonId)!),
      amount: 1,
      key: coupling.id,
      say: () =>
        text(
          `${nameOf(layout, lesson)} does not start with the rest of its coupling.`,
          `${nameOf(layout, lesson)} beginnt nicht mit dem Rest der Kopplung.`,
        ),
    }));
  },
});
