import { text, type Text } from '../../events/domain/text.js';
import { STATUSES, type ChoiceRule, type Wish } from './options.js';

const counts = ({ subjectIds, level, status }: ChoiceRule, wish: Wish): boolean =>
  (subjectIds.length === 0 || subjectIds.includes(wish.subjectId)) &&
  (level === null || level === wish.level) &&
  (status === null || STATUSES.indexOf(wish.status) >= STATUSES.indexOf(status));

/** A sentence for each rule that a pupil's choices break. */
export const brokenRules = (rules: ChoiceRule[], wishes: Wish[]): Text[] =>
  rules.flatMap((rule) => {
    const { name, least, most } = rule;
    const count = wishes.filter((wish) => counts(rule, wish)).length;
    if (count < least)
      return text(
        `${name}: ${count} chosen, at least ${least} needed`,
        `${name}: ${count} gewählt, mindestens ${least} nötig`,
      );
    if (count > (most ?? count))
      return text(
        `${name}: ${count} chosen, at most ${most} allowed`,
        `${name}: ${count} gewählt, höchstens ${most} erlaubt`,
      );
    return [];
  });
