import { createRequire } from 'node:module';
import { range, sum } from '../../events/domain/collections.js';
import { text } from '../../events/domain/text.js';
import type { WrittenFile } from '../domain/table-file.js';
import type { Export } from './writer.js';

/** A text file in the encoding that was asked for. Letters that it lacks are noted as lost. */
export function encoded(out: Export, name: string, content: string): WrittenFile {
  const { encoding = 'utf-8' } = out.options;
  const file = { name, type: `text/plain; charset=${encoding}` };
  if (encoding === 'utf-8') return { ...file, bytes: Buffer.from(content) };
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  const bytes = iconv.encode(content, encoding);
  const back = iconv.decode(bytes, encoding);
  out.lose(
    sum(range(content.length), (at) => Number(content[at] !== back[at])),
    text(`letters that ${encoding} lacks`, `Buchstaben, die ${encoding} nicht kennt`),
  );
  return { ...file, bytes };
}
