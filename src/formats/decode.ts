import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { text, type Text } from '../events/domain/text.js';
import { CODE_PAGES, DOUBLE_BYTE, foreignWordsIn, likeliestCodePage } from './code-pages.js';
import { badFile, fileTooLarge, MOST_FILE_BYTES } from './domain/limits.js';

export interface Decoded {
  content: string;
  /** Set if the file does not tell its encoding. */
  guess?: Guess;
}

export interface Guess {
  /** The one that was used. */
  codePage: string;
  doubtful: boolean;
  /** A few of the file's words, as a code page reads them. */
  wordsIn(codePage: string): string;
}

/** Loaded only for files that are not UTF-8, which keeps the command line quick to start. */
const iconv = (): typeof import('iconv-lite') =>
  createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');

/** The one place where a file's bytes become text. Line ends become "\n". `codePage` replaces the guess. */
export function decode(bytes: Buffer, codePage?: string): Decoded {
  if (bytes.length > MOST_FILE_BYTES) throw fileTooLarge();
  const decoded = decodeAsMarked(bytes, codePage);
  const content = decoded.content.replace(/^\uFEFF+/, '').replace(/\r{1,2}\n|\r/g, '\n');
  let end = content.length;
  while (end > 0 && '\0\x1a'.includes(content[end - 1]!)) end--;
  return { ...decoded, content: content.slice(0, end) };
}

export function codePageWarning(guess: Guess): Text {
  const [name, words] = [CODE_PAGES[guess.codePage]!, guess.wordsIn(guess.codePage)];
  return guess.doubtful
    ? text(
        `The file is not UTF-8, and its encoding is uncertain. As ${name} it has "${words}". Please check that, and choose the encoding or save it as UTF-8.`,
        `Die Datei ist nicht UTF-8, und ihre Kodierung ist unsicher. Als ${name} enthält sie „${words}“. Bitte prüfen und die Kodierung wählen oder als UTF-8 speichern.`,
      )
    : text(
        `The file is not UTF-8 and was read as ${name}. If "${words}" looks wrong, choose another encoding or save it as UTF-8.`,
        `Die Datei ist nicht UTF-8 und wurde als ${name} gelesen. Sieht „${words}“ falsch aus, bitte eine andere Kodierung wählen oder als UTF-8 speichern.`,
      );
}

function decodeAsMarked(bytes: Buffer, chosen: string | undefined): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide) return { content: iconv().decode(bytes, wide) };
  // Editors save as UTF-8 without touching the declaration, and other text is hardly ever valid UTF-8.
  if (isUtf8(bytes)) return { content: bytes.toString() };

  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)["']/i.exec(
    bytes.toString('latin1', 0, 200),
  )?.[1];
  if (declared && !/^utf/i.test(declared)) {
    if (iconv().encodingExists(declared)) return { content: iconv().decode(bytes, declared) };
    throw badFile(
      text(
        `The encoding "${String(declared)}" is unknown.`,
        `Die Kodierung „${String(declared)}“ ist unbekannt.`,
      ),
      1,
    );
  }

  const stretches = stretchesOf(bytes);
  const sample = stretches.filter((each) => !isUtf8(each)).slice(0, 500);
  const joined = Buffer.concat(sample.flatMap((each) => [each, Buffer.from(' ')])).subarray(0, 100_000);
  const { decode: decodeAs } = iconv();
  const { codePage, doubtful } = chosen
    ? { codePage: chosen, doubtful: false }
    : likeliestCodePage((name) => decodeAs(joined, name));
  // A short line of double-byte characters can be valid UTF-8 by chance.
  const content = Object.hasOwn(DOUBLE_BYTE, codePage)
    ? decodeAs(bytes, codePage)
    : stretches.map((each) => (isUtf8(each) ? each.toString() : decodeAs(each, codePage))).join('');
  const wordsIn = (name: string): string => foreignWordsIn(decodeAs(joined, name));
  return { content, guess: { codePage, doubtful, wordsIn } };
}

const MOST_STRETCHES = 200_000;

/**
 * Files that were joined, or edited in two programs, are only partly UTF-8. So this cuts after each line that
 * is not plain ASCII, or even after each run of such bytes if most of these are UTF-8.
 */
function stretchesOf(bytes: Buffer): Buffer[] {
  const cutAt = (ends: (byte: number) => boolean): Buffer[] => {
    const stretches: Buffer[] = [];
    let start = 0;
    for (let at = 0, beyond = false; at < bytes.length && stretches.length < MOST_STRETCHES; at++) {
      beyond ||= bytes[at]! > 127;
      if (!beyond || !ends(bytes[at]!)) continue;
      stretches.push(bytes.subarray(start, at));
      [start, beyond] = [at, false];
    }
    return [...stretches, bytes.subarray(start)];
  };
  const runs = cutAt((byte) => byte < 128);
  const foreign = runs.filter((each) => !isUtf8(each)).length;
  return foreign * 2 < runs.length ? runs : cutAt((byte) => byte === 10 || byte === 13);
}

/** By byte-order mark, or by the zero bytes around a first character that is ASCII. */
function wideEncodingOf([a, b, c, d]: Buffer): 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | null {
  if (a === 0 && b === 0) return 'utf-32be';
  if ((a === 0xff && b === 0xfe) || b === 0) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : null;
}
