import { groupBy, sum } from '../../../../events/domain/collections.js';
import type { Id } from '../../../../events/domain/event.js';
import { counted, text, type Text } from '../../../../events/domain/text.js';
import { codesOf } from '../../../../school/domain/names.js';
import type { Layout, Placed } from '../../layout.js';
import { dayNames, periodsIn, slotSet, weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind, type Binding, type Finding } from '../rule-kind.js';

/** A finding for each day on which more than `most` subjects count. `which` calls them by name. */
function tooManySubjects(
  binding: Pick<Binding, 'lessons' | 'person'>,
  layout: Layout,
  most: number,
  counts: (ofSubject: Placed[], day: PersonDay) => boolean,
  which: (count: number) => Text,
): Finding[] {
  const { name, days } = weekOf(binding, layout);
  return days.flatMap((day) => {
    const subjects = [...groupBy(day.placed, ({ lesson }): Id[] => [lesson.course.subjectId])].filter(
      ([, own]) => counts(own, day),
    );
    if (subjects.length <= most) return [];
    return {
      lessons: subjects.flatMap(([, own]) => own.map(({ lesson }) => lesson)),
      amount: subjects.length - most,
      key: `${day.day}`,
      say() {
        const [{ en, de }, when] = [which(subjects.length), dayNames(layout, [day])];
        const codes = codesOf(
          layout.state.subjects,
          subjects.map(([id]) => id),
        );
        return text(
          `${name} has ${en} on ${when} (${codes}); the limit is ${most}.`,
          `${name} hat am ${when} ${de} (${codes}); erlaubt: ${most}.`,
        );
      },
    };
  });
}

const subjectsText = (count: number): Text =>
  text(counted(count, 'subject'), counted(count, 'Fach', 'Fächer'));

/** With a tag such as "hard", it limits those. A tag belongs to a course, so a subject can be hard for one class only. */
export const maxSubjectsDaily = defineRuleKind({
  name: 'max-subjects-daily',
  title: text('Most subjects a day (hard, easy or all)', 'Fächer pro Tag (schwere, leichte oder alle)'),
  scope: 'person',
  binds: ['groups', 'teachers'],
  params: { subjects: 'count', longerThan: 'count' },
  usual: { subjects: 3, longerThan: 0 },
  breach: 'subject',
  describe: ({ subjects, longerThan }) =>
    text(
      `At most ${subjectsText(subjects).en} ${longerThan ? `on a day of more than ${counted(longerThan, 'period')}` : 'a day'}`,
      `Höchstens ${subjectsText(subjects).de} ${longerThan ? `an einem Tag mit mehr als ${counted(longerThan, 'Stunde', 'Stunden')}` : 'pro Tag'}`,
    ),
  check: (binding, layout) =>
    tooManySubjects(
      binding,
      layout,
      binding.params.subjects,
      (_, day) => day.periods > binding.params.longerThan,
      subjectsText,
    ),
});

const doubledText = (count: number): Text =>
  text(
    `${subjectsText(count).en} with two or more periods`,
    `${subjectsText(count).de} mit zwei oder mehr Stunden`,
  );

export const maxDoubledSubjects = defineRuleKind({
  name: 'max-doubled-subjects',
  title: text('Most doubled subjects a day', 'Doppelt erteilte Fächer pro Tag'),
  scope: 'person',
  binds: ['groups', 'teachers'],
  params: { subjects: 'count', slots: 'slots' },
  breach: 'subject',
  describe: ({ subjects }) =>
    text(
      `At most ${doubledText(subjects).en} a day, at certain times`,
      `Pro Tag höchstens ${doubledText(subjects).de}, zu bestimmten Zeiten`,
    ),
  check: (binding, layout) =>
    tooManySubjects(
      binding,
      layout,
      binding.params.subjects,
      (own) => sum(own, (each) => periodsIn(slotSet(binding.params.slots), each)) > 1,
      doubledText,
    ),
});
