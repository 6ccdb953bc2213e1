import { text } from '../../../../events/domain/text.js';
import { budgetText, overBudget } from '../holdings.js';
import { defineRuleKind } from '../rule-kind.js';

/** One rule serves everybody, since each has painted their own reluctant times. */
export const maxReluctant = defineRuleKind({
  name: 'max-reluctant',
  title: text('Budget of reluctant times', 'Obergrenze für ungern belegte Zeiten'),
  scope: 'person',
  params: { periods: 'count', daily: 'flag' },
  usual: { periods: 2 },
  breach: 'period',
  describe: (params) =>
    text(
      `At most ${budgetText(params).en} at times marked as reluctant`,
      `Höchstens ${budgetText(params).de} zu Zeiten, die als „ungern“ markiert sind`,
    ),
  check: (binding, layout) =>
    overBudget(
      binding,
      layout,
      binding.person!.reluctant!,
      binding.params,
      text('reluctant times', 'ungern belegten Zeiten'),
    ),
});
