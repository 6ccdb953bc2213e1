import { sum, unique } from '../events/domain/collections.js';

/** By the decoder's name for them. Of two that fit a file equally well, the earlier is taken. */
export const CODE_PAGES: Record<string, string> = {
  'windows-1252': 'Windows-1252',
  cp850: 'DOS 850',
  macintosh: 'Mac Roman',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1253': 'Windows-1253',
  'windows-1254': 'Windows-1254',
  'windows-1255': 'Windows-1255',
  'windows-1256': 'Windows-1256',
  'windows-1257': 'Windows-1257',
  cp852: 'DOS 852',
  cp866: 'DOS 866',
  gbk: 'GBK',
  big5: 'Big5',
  cp932: 'Shift JIS',
  cp949: 'Windows-949',
};

const WORDS = /[A-Za-z\x80-\uffff]{1,40}/g;
const GUESSED = ['windows-1252', 'cp850', 'macintosh', 'windows-1250', 'windows-1251'];

/** Code pages with two bytes to a character, and the pairs in which their everyday characters lie. The narrowest come first. */
export const DOUBLE_BYTE: Record<string, RegExp> = {
  cp949: /[\xb0-\xc8][\xa1-\xfe]/,
  gbk: /[\xa1-\xa3\xb0-\xf7][\xa1-\xfe]/,
  cp932: /[\x81-\x9f\xe0-\xea][\x40-\x7e\x80-\xfc]/,
  big5: /[\xa1-\xc6\xc9-\xf9][\x40-\x7e\xa1-\xfe]/,
};

/** The code page in which a file's words look most like words. It is `doubtful` if many look odd even then. */
export function likeliestCodePage(readAs: (codePage: string) => string): {
  codePage: string;
  doubtful: boolean;
} {
  const readings = GUESSED.map((codePage) => {
    const words = [...new Set(readAs(codePage).match(WORDS))].map(likeness);
    return { codePage, words, score: sum(words.flat(), (score) => score) };
  });
  const { codePage, words } = readings.reduce((best, each) => (each.score > best.score ? each : best));
  const foreign = words.filter(({ length }) => length > 0);
  const odd = foreign.filter((scores) => scores.some((score) => score < 0));
  if (odd.length === 0) return { codePage, doubtful: false };
  const doubleByte = doubleByteOf(readAs('latin1'));
  return { codePage: doubleByte ?? codePage, doubtful: !!doubleByte || odd.length * 3 > foreign.length };
}

function doubleByteOf(bytes: string): string | undefined {
  const pairs = bytes.match(/[\x80-\xff][^]/g) ?? [];
  // An umlaut and the letter after it are a pair too, but such pairs stand alone.
  const inRuns = sum(bytes.match(/(?:[\x80-\xff][^]){2,}/g) ?? [], ({ length }) => length / 2);
  if (inRuns * 2 <= pairs.length) return undefined;
  return Object.entries(DOUBLE_BYTE).find(
    ([, everyday]) => pairs.filter((pair) => everyday.test(pair)).length >= 0.95 * pairs.length,
  )?.[0];
}

/** The first few words that have more than ASCII in them. */
export const foreignWordsIn = (content: string): string =>
  unique(content.match(WORDS) ?? [])
    .filter((word) => /[\x80-\uffff]/.test(word))
    .slice(0, 2)
    .join(', ')
    .replace(/\p{Cc}/gu, '\uFFFD')
    .slice(0, 30);

/** For each of a word's characters beyond ASCII, how well it fits there. */
function likeness(word: string): number[] {
  const latin = /[a-z]/i.test(word);
  return [...word.matchAll(/[\x80-\uffff]/g)].map(({ 0: character, index }) => {
    if (/[’‘“”„–—€°·«»ªº§\xa0]/.test(character)) return 0;
    if (!/\p{L}/u.test(character)) return -3;
    const [before, after] = [word[index - 1] ?? '', word[index + 1] ?? ''];
    const capital = /\p{Lu}/u.test(character);
    if (capital && (/\p{Ll}/u.test(before) || (before && /\p{Ll}/u.test(after)))) return -3;
    if (!capital && character !== 'ß' && /\p{Lu}/u.test(after)) return -1;
    if (/\p{Script=Cyrillic}/u.test(character)) return latin ? -3 : word.length > 2 ? 2 : 0;
    if (!latin && word.length > 2) return -1;
    if (/[äöüéè]/i.test(character)) return 2.2;
    if (/[ßàáâãåæçêëíîïñóôõøúûùòì]/i.test(character)) return 2;
    return /[ąćčďęěłńňőřśšşţťůűźżžýă]/i.test(character) ? 1.9 : -1;
  });
}
