import { text } from '../../../../events/domain/text.js';
import { lessonsOfAtoms, weeksMeet } from '../../plan.js';
import { eachLesson } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const endsDay = defineRuleKind({
  name: 'ends-day',
  title: text('Last lesson of the day', 'Letzte Stunde des Tages'),
  scope: 'set',
  params: {},
  breach: 'lesson',
  describe: () => text("Lessons end their pupils' day", 'Stunden liegen am Ende des Schultags'),
  alsoWatches: ({ lessons }, plan) =>
    lessonsOfAtoms(plan, new Set(lessons.flatMap(({ atoms }) => [...atoms]))),
  check: (binding, layout) =>
    eachLesson(
      binding,
      layout,
      ({ lesson, day, end }) =>
        layout
          .placed(lessonsOfAtoms(layout.plan, lesson.atoms))
          .some((other) => other.day === day && other.end > end && weeksMeet(lesson, other.lesson)),
      (name) =>
        text(
          `${name} should be the last lesson of the day.`,
          `${name} soll die letzte Stunde des Tages sein.`,
        ),
    ),
});
