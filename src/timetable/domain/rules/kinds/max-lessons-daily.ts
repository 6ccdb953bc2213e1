import { groupBy } from '../../../../events/domain/collections.js';
import { counted, text } from '../../../../events/domain/text.js';
import { dayNames, nameOf } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

export const maxLessonsDaily = defineRuleKind({
  name: 'max-lessons-daily',
  title: text('Most lessons of a set a day', 'Stunden einer Auswahl pro Tag'),
  scope: 'week',
  params: { lessons: 'count' },
  breach: 'lesson',
  describe: ({ lessons }) =>
    text(
      `At most ${counted(lessons, 'lesson')} of a set on one day`,
      `Höchstens ${counted(lessons, 'Stunde', 'Stunden')} einer Auswahl am selben Tag`,
    ),
  check({ lessons, params }, layout) {
    const days = groupBy(layout.placed(lessons), ({ day }) => [day]);
    return [...days]
      .filter(([, placed]) => placed.length > params.lessons)
      .map(([day, placed]) => ({
        lessons: placed.map(({ lesson }) => lesson),
        amount: placed.length - params.lessons,
        key: `${day}`,
        say() {
          const [name, when] = [nameOf(layout, placed[0]!.lesson), dayNames(layout, [{ day }])];
          return text(
            `${name} has ${placed.length} lessons on ${when}; the limit is ${params.lessons}.`,
            `${name} hat am ${when} ${placed.length} Stunden; erlaubt sind ${params.lessons}.`,
          );
        },
      }));
  },
});
