import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { fileTooLarge, MOST_FILE_BYTES } from '../formats/domain/limits.js';

/** Runs `work`, and puts the path before any error that it throws. */
export function atPath<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    const { errno, message } = cause as NodeJS.ErrnoException;
    throw new Error(`${path}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`, { cause });
  }
}

export function bytesAt(path: string): Buffer {
  if (statSync(path).size > MOST_FILE_BYTES) throw fileTooLarge();
  return readFileSync(path);
}

/** Better now than after an hour's search. */
export function requireWritable(path: string): void {
  atPath(path, () => {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error('this is a folder');
  });
}
