import { applyDecorators, StreamableFile } from '@nestjs/common';
import { ApiDefaultResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { Needs, type Need } from '../access/needs.js';
import { ProblemDto } from '../http/common.dto.js';

const TYPES = {
  pdf: 'application/pdf',
  html: 'text/html; charset=utf-8',
  svg: 'image/svg+xml',
  zip: 'application/zip',
  ics: 'text/calendar; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  tex: 'application/x-tex; charset=utf-8',
};

type Extension = keyof typeof TYPES;

/** Those that a browser saves rather than shows. */
const SAVED: Extension[] = ['zip', 'csv', 'xlsx', 'tex'];

/** Like `Route`, for one that answers with a file. */
export const FileRoute = (need: Need, summary: string, ...extensions: Extension[]): MethodDecorator =>
  applyDecorators(
    Needs(need),
    ApiOperation({ summary }),
    ApiOkResponse({
      description: 'The file.',
      content: Object.fromEntries(
        extensions.map((each) => [
          TYPES[each].split(';')[0]!,
          { schema: { type: 'string', format: 'binary' } },
        ]),
      ),
    }),
    ApiDefaultResponse({ type: ProblemDto }),
  );

export const fileName = (title: string, extension: Extension): string =>
  `${title.slice(0, 80).replace(/[^\p{L}\p{N}]+/gu, '-')}.${extension}`;

export function fileOf(title: string, extension: Extension, content: Uint8Array | string): StreamableFile {
  const name = encodeURIComponent(fileName(title, extension));
  return new StreamableFile(Buffer.from(content), {
    type: TYPES[extension],
    disposition: `${SAVED.includes(extension) ? 'attachment' : 'inline'}; filename*=UTF-8''${name}`,
  });
}
