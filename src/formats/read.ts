import { text } from '../events/domain/text.js';
import { codePageWarning, decode } from './decode.js';
import { badFile, requireWithinLimits } from './domain/limits.js';
import { fet } from './fet/fet.js';
import type { ReadFile } from './format.js';

/** Reads a FET file without loading any other format; `readFiles` takes them all. Null if it is something else. */
export function readIfFet(bytes: Buffer): ReadFile | null {
  if (isZip(bytes)) return null;
  const { content, guess } = decode(bytes);
  if (content.trim() === '') throw badFile(text('The file is empty.', 'Die Datei ist leer.'));
  if (!fet.recognises(content)) return null;
  const file = fet.read(content);
  requireWithinLimits(file.school);
  if (guess) file.warnings.unshift(codePageWarning(guess));
  return file;
}

export const isZip = (bytes: Buffer): boolean => bytes.length > 3 && bytes.readUInt32BE() === 0x504b0304;
