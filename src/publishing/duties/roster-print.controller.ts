import { Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { boardOf } from '../../duties/domain/board.js';
import { DUTY_KINDS } from '../../duties/domain/duties.js';
import { visibleRoster } from '../../duties/views.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { SchoolController } from '../../http/routes.js';
import type { PublishingState } from '../domain/publishing.js';
import { FileRoute } from '../files.js';
import { PrintDto } from '../paper/print.dto.js';
import { Printer } from '../paper/printer.js';
import { rosterSheets } from './roster-sheets.js';

@SchoolController('duties', 'print/rosters')
export class RosterPrintController {
  constructor(private readonly printer: Printer) {}

  @Get(':rosterId')
  @FileRoute('duties.read', "A roster's break duties and stand-by, by place and by teacher", 'pdf', 'html')
  async roster(
    @AtDesk() desk: Desk<PublishingState>,
    @Param('rosterId') rosterId: string,
    @Query() query: PrintDto,
  ): Promise<StreamableFile> {
    const look = await this.printer.look(desk, query, 'list');
    const [roster, today] = [visibleRoster(desk, rosterId), desk.now.date];
    const sheets = DUTY_KINDS.flatMap((kind) =>
      rosterSheets(boardOf(desk.state, roster, kind, today), roster, look.language),
    );
    return this.printer.file(sheets, query, look);
  }
}
