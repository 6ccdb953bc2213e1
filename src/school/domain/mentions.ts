import { groupBy, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Mention, MentionFinder } from '../../events/domain/mentions.js';
import type { SchoolState } from './school.js';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** Particles such as "de" and "von" name nobody. */
const wordsOfName = (name: string): string[] =>
  (name.match(WORD) ?? []).filter(
    (word, _, all) => word.length > 2 && (all.length === 1 || /^\P{Ll}/u.test(word)),
  );

/** Finds a code as it is written, and the words of a name in any letter case, also with a possessive s. */
export function finderOf(people: { id: string; code: string; name: string }[]): MentionFinder {
  const known = people.map(({ id, code, name }) => ({
    id,
    code,
    words: unique(wordsOfName(name === code ? '' : name).map((word) => word.toLowerCase())),
  }));
  const byCode = groupBy(known, ({ code }) =>
    (code.match(WORD) ?? []).filter((word) => word.length > 1 && /\p{L}/u.test(word)),
  );
  const byWord = groupBy(known, ({ words }) => words);
  return (text) => {
    const found = [...text.matchAll(WORD)];
    const written = new Set(found.map(([word]) => word.toLowerCase()));
    return found.flatMap(({ 0: word, index }): Mention[] => {
      const lower = word.toLowerCase();
      const bearers = byWord.get(lower) ?? byWord.get(lower.replace(/s$/, '')) ?? [];
      // Where a whole name is written out, it is not about a namesake.
      const certain = bearers.filter(
        ({ words }) => words.length > 1 && words.every((each) => written.has(each)),
      );
      const named = [...(certain.length > 0 ? certain : bearers), ...(byCode.get(word) ?? [])];
      return named.length > 0 ? [{ index, word, personIds: unique(named.map(({ id }) => id)) }] : [];
    });
  };
}

const cachedFinder = derived(
  ({ teachers, pupils }: Pick<SchoolState, 'teachers' | 'pupils'>) => [teachers, pupils],
  ({ teachers, pupils }) =>
    finderOf(
      [...teachers.values(), ...pupils.values()].flatMap(({ id, personal: { details } }) =>
        details ? [{ id, ...details }] : [],
      ),
    ),
);

/** Of the school's teachers and pupils. */
export const mentionsIn =
  (school: Pick<SchoolState, 'teachers' | 'pupils'>): MentionFinder =>
  (text) =>
    text ? cachedFinder(school)(text) : [];
