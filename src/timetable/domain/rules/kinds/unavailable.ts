import { listed, text } from '../../../../events/domain/text.js';
import { codesOf, teacherCode } from '../../../../school/domain/names.js';
import { eachLesson, periodsIn, slotSet } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';
import { names } from '../selectors.js';

export const unavailable = defineRuleKind({
  name: 'unavailable',
  title: text('Not available', 'Nicht verfügbar'),
  binds: ['teachers', 'groups'],
  scope: 'lesson',
  params: { slots: 'slots' },
  breach: 'period',
  describe: () => text('Not available at certain times', 'Zu bestimmten Zeiten nicht verfügbar'),
  check(binding, layout) {
    const { state } = layout;
    const { whom } = binding.rule;
    const slots = slotSet(binding.params.slots);
    return eachLesson(
      binding,
      layout,
      (placed) => periodsIn(slots, placed),
      (_, { lesson: { course } }) => {
        const teachers = course.teacherIds.filter((id) => names(whom, id));
        const who =
          whom?.type === 'teachers'
            ? listed(teachers.map((id) => teacherCode(state, id)))
            : codesOf(state.groups, whom?.ids ?? course.groupIds);
        return text(`${who} is not available then.`, `${who} ist dann nicht verfügbar.`);
      },
    );
  },
});
