import { applyDecorators, Post, Query, Req } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import getRawBody from 'raw-body';
import { groupBy } from '../events/domain/collections.js';
import { invalid } from '../events/domain/refusal.js';
import { text, type Language, type Text } from '../events/domain/text.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { languageOf } from '../http/language.js';
import { Problem } from '../http/problems.js';
import { Route, SchoolController } from '../http/routes.js';
import { inGerman } from './domain/grids.js';
import { importFile, type ImportState } from './domain/import-file.js';
import { badFile, fileTooLarge, MOST_FILE_BYTES } from './domain/limits.js';
import type { Answers, Question } from './domain/questions.js';
import { emptySchoolFile } from './domain/school-file.js';
import { shortened, summaryOf } from './domain/summary.js';
import { ImportPreviewDto, ImportQueryDto, PreviewQueryDto, type QuestionDto } from './import.dto.js';
import { FileWorkers } from './in-worker.js';
import type { Reading } from './read-files.js';

const MOST_EXAMPLES = 50;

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

function asked(
  { questions, mappings }: Reading,
  language: Language,
): Pick<ImportPreviewDto, 'questions' | 'mappings'> {
  const labelled = (options: Question['options']): QuestionDto['options'] =>
    options.map(({ value, label }) => ({ value, label: label[language] }));
  const shown = (question: Question): QuestionDto => ({
    ...question,
    text: question.text[language],
    options: labelled(question.options),
  });
  return {
    questions: questions.map(shown),
    mappings: mappings.map((mapping) => ({
      ...mapping,
      kind: shown(mapping.kind),
      fields: labelled(mapping.fields),
    })),
  };
}

const effectOf = (type: string): ImportPreviewDto['changes'][number]['effect'] =>
  /(Removed|Withdrawn)$/.test(type) ? 'removed' : /(Added|Marked|Made)$/.test(type) ? 'added' : 'changed';

@SchoolController('formats', 'import')
export class ImportController {
  constructor(private readonly workers: FileWorkers) {}

  @Post('preview')
  @TakesFile()
  @Route(
    'school.import',
    'Read a file and say what importing it would change. Stores nothing',
    ImportPreviewDto,
  )
  async preview(
    @AtDesk() { stream, language }: Desk<ImportState>,
    @Req() request: Request,
    @Query() query: PreviewQueryDto,
  ): Promise<ImportPreviewDto> {
    const reading = await this.read(request, query);
    const { file, problem } = reading;
    if (!file) {
      if (!query.explain) throw badFile(problem);
      return {
        ...summaryOf(emptySchoolFile(''), language),
        ...asked(reading, language),
        changes: [],
        problem: problem[language],
      };
    }

    const skipped: Text[] = [];
    const input = {
      file,
      validFrom: query.validFrom,
      confirmed: true,
      onSkipped: (why: Text) => skipped.push(why),
    };
    const { events, state } = stream.preview(importFile(stream.model), input);
    const changes = [...groupBy(events, ({ type }) => [type])].map(([type, all]) => {
      const effect = effectOf(type);
      // What is removed has its names only in the state before.
      const named = effect === 'removed' ? stream.state : state;
      const examples = all
        .slice(0, MOST_EXAMPLES)
        .map(({ data }) => stream.model.kindOf(type).describe(data, named)[language]);
      return { type, effect, count: all.length, examples };
    });
    const summary = summaryOf({ ...file, warnings: [...file.warnings, ...shortened(skipped)] }, language);
    return { ...summary, ...asked(reading, language), changes, problem: null };
  }

  @Post()
  @TakesFile()
  @Route('school.import', 'Bring the school in line with a file, as one commit', ReceiptDto)
  async apply(
    @AtDesk() desk: Desk<ImportState>,
    @Req() request: Request,
    @Query() query: ImportQueryDto,
  ): Promise<ReceiptDto> {
    const { file, problem } = await this.read(request, query);
    if (!file) throw badFile(problem);
    return desk.run(
      importFile(desk.stream.model),
      { file, validFrom: query.validFrom, confirmed: query.force },
      query,
    );
  }

  private async read(request: Request, { name = '', answers }: ImportQueryDto): Promise<Reading> {
    const given = answersIn(answers);
    const reading = await this.workers.read(name, await bytesIn(request), given);
    if (reading.file?.scope && languageOf(request) === 'de')
      reading.file.school.grid = inGerman(reading.file.school.grid);
    return reading;
  }
}
