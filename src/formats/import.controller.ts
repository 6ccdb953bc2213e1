import { applyDecorators, Post, Query, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import getRawBody from 'raw-body';
import { Clock } from '../events/clock.js';
import { invalid } from '../events/domain/refusal.js';
import { asIs, text } from '../events/domain/text.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Problem } from '../http/problems.js';
import { Route, SchoolController } from '../http/routes.js';
import type { State } from '../model.js';
import { importFile } from './domain/import-file.js';
import { badFile, fileTooLarge, MOST_FILE_BYTES } from './domain/limits.js';
import type { Answers } from './domain/questions.js';
import { ImportPreviewDto, ImportQueryDto, PreviewQueryDto } from './import.dto.js';
import { FileWorkers } from './in-worker.js';
import type { Upload } from './upload.js';

const TakesFile = (): MethodDecorator =>
  applyDecorators(
    ApiConsumes('application/octet-stream'),
    ApiBody({ description: 'One file, or a zip of several.', schema: { type: 'string', format: 'binary' } }),
  );

/** The body is read here and not by middleware, so that nothing is buffered before the guard has passed. */
async function bytesIn(request: Request): Promise<Buffer> {
  const limits = { limit: MOST_FILE_BYTES, length: request.headers['content-length'] };
  const bytes = await (
    request.readable ? getRawBody(request, limits) : Promise.resolve(Buffer.alloc(0))
  ).catch((error: { status?: number }) => {
    throw error.status === 413
      ? new Problem(413, 'too-large', fileTooLarge().text, { field: 'file' })
      : (error as Error);
  });
  if (bytes.length > 0) return bytes;
  throw badFile(text('The file is empty.', 'Die Datei ist leer.'));
}

function answersIn(written = ''): Answers {
  const refusal = invalid(
    'answers',
    text('answers must be a JSON object of texts.', 'answers muss ein JSON-Objekt aus Texten sein.'),
  );
  let answers: unknown;
  try {
    answers = JSON.parse(written || '{}');
  } catch {
    throw refusal;
  }
  if (
    typeof answers !== 'object' ||
    !answers ||
    !Object.values(answers).every((each) => typeof each === 'string')
  )
    throw refusal;
  return answers as Answers;
}

@SchoolController('formats', 'import')
export class ImportController {
  constructor(
    private readonly workers: FileWorkers,
    private readonly clock: Clock,
  ) {}

  @Post('preview')
  @TakesFile()
  @Route(
    'school.import',
    'Read a file and say what importing it would change. Stores nothing',
    ImportPreviewDto,
  )
  async preview(
    @AtDesk() desk: Desk<State>,
    @Req() request: Request,
    @Query() query: PreviewQueryDto,
  ): Promise<ImportPreviewDto> {
    const upload = await this.uploadIn(desk, request, query);
    const preview = await this.workers.preview(desk.state, upload);
    if (preview.problem && !query.explain) throw badFile(asIs(preview.problem));
    return preview;
  }

  @Post()
  @TakesFile()
  @Route('school.import', 'Bring the school in line with a file, as one commit', ReceiptDto)
  async apply(
    @AtDesk() desk: Desk<State>,
    @Req() request: Request,
    @Query() query: ImportQueryDto,
  ): Promise<ReceiptDto> {
    const upload = await this.uploadIn(desk, request, query);
    const { state: seen, stream } = desk;
    const { input, events } = await this.workers.decide(seen, upload);
    const command = importFile(stream.model);
    // The thread's events hold unless somebody has changed the school meanwhile.
    const decide: typeof command.decide = (state, ...rest) =>
      state === seen ? events : command.decide(state, ...rest);
    return desk.run({ ...command, decide }, input, query);
  }

  private async uploadIn(
    { language, sender }: Desk<State>,
    request: Request,
    { name = '', answers, validFrom, force }: ImportQueryDto,
  ): Promise<Upload> {
    return {
      name,
      answers: answersIn(answers),
      bytes: await bytesIn(request),
      validFrom,
      confirmed: force,
      language,
      context: { now: this.clock.now().toISOString(), sender },
    };
  }
}
