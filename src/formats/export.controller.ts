import { applyDecorators, Get, Query, Res } from '@nestjs/common';
import { ApiDefaultResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import type { Permission } from '../access/domain/permissions.js';
import { Needs } from '../access/needs.js';
import { found } from '../events/domain/refusal.js';
import type { ExamsState } from '../exams/domain/exams.js';
import { ProblemDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { localTime } from '../school/domain/local-time.js';
import { timetableOn } from '../timetable/domain/occurrences.js';
import { withTeachersOf } from '../timetable/domain/teachers-on-date.js';
import { newestFirst } from '../timetable/domain/timetable.js';
import { GPU_SEPARATORS } from './domain/export-formats.js';
import { tableFile, type WrittenFile } from './domain/table-file.js';
import { templateOf } from './domain/table-kinds.js';
import { ExportPreviewDto, ExportQueryDto, TemplateQueryDto } from './export.dto.js';
import { FileWorkers } from './in-worker.js';
import type { Written } from './write-files.js';

const Download = (need: Permission, summary: string): MethodDecorator =>
  applyDecorators(
    Needs(need),
    ApiOperation({ summary }),
    ApiOkResponse({
      content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
    }),
    ApiDefaultResponse({ type: ProblemDto }),
  );

function send(response: Response, { name, type, bytes }: WrittenFile): void {
  response.attachment(name).type(type).send(Buffer.from(bytes));
}

@SchoolController('formats')
export class ExportController {
  constructor(private readonly workers: FileWorkers) {}

  @Get('export')
  @Download('school.export', 'The school as a file for Untis, aSc, FET or a spreadsheet')
  async download(
    @AtDesk() desk: Desk<ExamsState>,
    @Query() query: ExportQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    send(response, (await this.write(desk, query)).bundle);
  }

  @Get('export/preview')
  @Route(
    'school.export',
    'Say what an export would consist of, and what its format cannot hold',
    ExportPreviewDto,
  )
  async preview(@AtDesk() desk: Desk<ExamsState>, @Query() query: ExportQueryDto): Promise<ExportPreviewDto> {
    const { files, lost } = await this.write(desk, query);
    return { files: files.map(({ name }) => name), lost: lost.map((each) => each[desk.language]) };
  }

  @Get('import/template')
  @Download('school.import', 'An empty table with the headers that an import knows')
  async template(
    @AtDesk() { language }: Desk<unknown>,
    @Query() query: TemplateQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    send(response, await tableFile(templateOf(query.table, language), query.format, language));
  }

  private async write(desk: Desk<ExamsState>, query: ExportQueryDto): Promise<Written> {
    const { format, timetableId, from, to, file, separator = 'comma', encoding } = query;
    const { state } = await desk.known(query);
    const now = desk.moment.toISOString();
    const today = localTime(now, state.timeZone).date;
    const timetable = timetableId
      ? found(state.timetables, timetableId, 'timetableId')
      : (timetableOn(state, today) ?? newestFirst(state)[0]);
    const without = query.without?.split(',').filter((code) => code.trim());
    const options = {
      timetableId: timetable?.id,
      without,
      language: desk.language,
      now,
      from,
      to,
      file,
      encoding,
    };
    // An app that polls the timetable shows it today, when a handover may be still to come.
    const shown = file === 'GPU001' && timetable ? withTeachersOf(state, timetable.id, today) : state;
    return this.workers.write(format, shown, { ...options, separator: GPU_SEPARATORS[separator] });
  }
}
