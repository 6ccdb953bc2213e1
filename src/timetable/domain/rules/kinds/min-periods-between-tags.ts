import { counted, text } from '../../../../events/domain/text.js';
import type { Placed } from '../../layout.js';
import { eachPair } from '../findings.js';
import { defineRuleKind } from '../rule-kind.js';

/** No written test straight after sport, say. The other order is free. */
export const minPeriodsBetweenTags = defineRuleKind({
  name: 'min-periods-between-tags',
  title: text('Periods between tagged lessons', 'Abstand zwischen gekennzeichneten Stunden'),
  scope: 'person',
  params: { firstTag: 'tag', secondTag: 'tag', periods: 'count' },
  breach: 'pair',
  describe: ({ firstTag, secondTag, periods }) =>
    text(
      `At least ${counted(periods, 'period')} after "${firstTag}" before "${secondTag}"`,
      `Mindestens ${counted(periods, 'Stunde', 'Stunden')} Abstand nach „${firstTag}“ vor „${secondTag}“`,
    ),
  check(binding, layout) {
    const { firstTag, secondTag, periods } = binding.params;
    const tooSoon = (a: Placed, b: Placed): boolean =>
      b.start >= a.end &&
      b.start < a.end + periods &&
      a.lesson.course.tags.includes(firstTag) &&
      b.lesson.course.tags.includes(secondTag);
    return eachPair(
      binding,
      layout,
      (a, b) => a.day === b.day && (tooSoon(a, b) || tooSoon(b, a)),
      ({ en, de }) =>
        text(
          `${en} should have ${counted(periods, 'period')} between them.`,
          `${de} sollen ${counted(periods, 'Stunde', 'Stunden')} Abstand haben.`,
        ),
    );
  },
});
