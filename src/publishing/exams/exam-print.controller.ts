import { Get, Query, type StreamableFile } from '@nestjs/common';
import type { Language } from '../../events/domain/text.js';
import { examDates, type ExamsState } from '../../exams/domain/exams.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Field } from '../../http/fields.js';
import { SchoolController } from '../../http/routes.js';
import { requireOrder } from '../../school/domain/commands.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { TableSheet } from '../domain/paper.js';
import type { PublishingState } from '../domain/publishing.js';
import { FileRoute } from '../files.js';
import { PrintDto } from '../paper/print.dto.js';
import { Printer } from '../paper/printer.js';
import { invigilationSheets, roomSheets, seatSheets } from './exam-sheets.js';

class PrintExamsDto extends PrintDto {
  @Field.date() from!: string;
  @Field.date() to!: string;
}

type At = Desk<PublishingState> & { state: ExamsState };

@SchoolController('exams', 'print/exams')
export class ExamPrintController {
  constructor(private readonly printer: Printer) {}

  @Get('rooms')
  @FileRoute('exams.read', 'The exam plan: what is written when, and in which rooms', 'pdf', 'html')
  rooms(@AtDesk() desk: At, @Query() query: PrintExamsDto): Promise<StreamableFile> {
    return this.print(desk, query, roomSheets);
  }

  @Get('seats')
  @FileRoute(
    'pupils.read',
    'For each room and sitting, who has which seat, with space to sign',
    'pdf',
    'html',
  )
  seats(@AtDesk() desk: At, @Query() query: PrintExamsDto): Promise<StreamableFile> {
    return this.print(desk, query, seatSheets);
  }

  @Get('invigilation')
  @FileRoute('exams.read', 'The invigilation plan, by time and by teacher', 'pdf', 'html')
  invigilation(@AtDesk() desk: At, @Query() query: PrintExamsDto): Promise<StreamableFile> {
    return this.print(desk, query, invigilationSheets);
  }

  private async print(
    desk: At,
    query: PrintExamsDto,
    sheetsOf: (state: ExamsState, dates: IsoDate[], language: Language) => TableSheet[],
  ): Promise<StreamableFile> {
    requireOrder(query.from, query.to, 'to');
    const look = await this.printer.look(desk, query, 'list');
    const dates = examDates(desk.state, query.from, query.to);
    return this.printer.file(dates.length > 0 ? sheetsOf(desk.state, dates, look.language) : [], query, look);
  }
}
