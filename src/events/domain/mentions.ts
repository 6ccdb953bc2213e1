import { isPersonal, personal, type Personal } from './personal.js';

// A name that is typed into free text is sealed like any other detail of its bearer. Only the log sees
// the seams: reading a commit joins the text again, with "…" for whoever has been erased since.

/** Text, and words that are wrapped once for each person whom they may name. */
type Part = string | Personal<Part>;

/** A word that names someone, and whom it may be. */
export interface Mention {
  index: number;
  word: string;
  personIds: string[];
}

export type MentionFinder = (text: string) => Mention[];

export const ERASED_WORD = '…';
const KEY_ENDING = '/mentions';

/** The fields, in any event, that hold what people have typed freely. A sealed note is its `details`. */
const FREE_TEXT = new Set(['title', 'text', 'note', 'remark', 'pupils', 'staff', 'details']);
/** Of these the name is prose too. That of a subject or a day must stay, whatever a teacher is called. */
const FREELY_NAMED = /^(Checkpoint|Timetable|Exam|Meeting)/;

/** A person has such a key only if they have been named in free text. */
export const isMentionKey = (key: string): boolean => key.endsWith(KEY_ENDING);

function parted(text: string, find: MentionFinder): string | { $parts: Part[] } {
  const parts: Part[] = [];
  let end = 0;
  for (const { index, word, personIds } of find(text)) {
    const wrapped = personIds.reduce<Part>((inner, id) => personal(id + KEY_ENDING, inner), word);
    parts.push(text.slice(end, index), wrapped);
    end = index + word.length;
  }
  return parts.length > 0 ? { $parts: [...parts, text.slice(end)] } : text;
}

/** A commit with its mentions set apart. It shares all that has none, and is the same object if nothing has. */
export function withMentionsApart<T>(value: T, find: MentionFinder, named = false): T {
  if (typeof value !== 'object' || value === null) return value;
  const fields = value as Record<string, unknown>;
  named ||= 'data' in fields && FREELY_NAMED.test(String(fields.type));
  let copy: Record<string, unknown> | undefined;
  for (const key in fields) {
    const child = fields[key];
    const isProse = typeof child === 'string' && (FREE_TEXT.has(key) || (named && key === 'name'));
    const changed = isProse ? parted(child, find) : withMentionsApart(child, find, named);
    if (changed !== child) (copy ??= Object.assign(Array.isArray(value) ? [] : {}, fields))[key] = changed;
  }
  return (copy as T | undefined) ?? value;
}

const wordsOf = (part: Part | null): string =>
  isPersonal(part) ? wordsOf(part.details) : (part ?? ERASED_WORD);

/** The opposite, in place. */
export function joinMentions(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$parts' in value) return (value.$parts as Part[]).map(wordsOf).join('');
  const fields = value as Record<string, unknown>;
  for (const key in fields) if (typeof fields[key] === 'object') fields[key] = joinMentions(fields[key]);
  return value;
}
