import { Get, Query, type StreamableFile } from '@nestjs/common';
import { isTaughtOn } from '../../bookings/domain/bookings.js';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { SchoolController } from '../../http/routes.js';
import type { DatesDto } from '../common.dto.js';
import { datesAskedFor } from '../domain/dates.js';
import { coverSheet, dutySheet, emergencySheet, signatureSheet } from '../domain/day-sheets.js';
import { periodAt } from '../domain/lines.js';
import type { PublishingState } from '../domain/publishing.js';
import { chosenTargets } from '../domain/targets.js';
import { FileRoute } from '../files.js';
import { PrintCoverDto, PrintDutyDto, PrintEmergencyDto, PrintSignaturesDto } from './print.dto.js';
import { Printer, requirePrintable } from './printer.js';

type At = Desk<PublishingState>;

const schoolDays = ({ state }: At, { date, to }: DatesDto): string[] =>
  datesAskedFor(date, to).filter((each) => isTaughtOn(state, each));

@SchoolController('publishing', 'print')
export class PrintListsController {
  constructor(private readonly printer: Printer) {}

  @Get('cover')
  @FileRoute('timetable.read', 'The published cover plan of each school day', 'pdf', 'html')
  async cover(@AtDesk() desk: At, @Query() query: PrintCoverDto): Promise<StreamableFile> {
    const look = await this.printer.look(desk, query, 'list');
    const { order = 'period', audience = 'staff', signature = false } = query;
    const options = { order, audience, signature, language: look.language };
    return this.printer.file(
      schoolDays(desk, query).map((date) => coverSheet(desk.state, date, options)),
      query,
      look,
    );
  }

  @Get('duty')
  @FileRoute(
    'timetable.read',
    "Each period's duty staff, beside the groups that lack their teacher",
    'pdf',
    'html',
  )
  async duty(@AtDesk() desk: At, @Query() query: PrintDutyDto): Promise<StreamableFile> {
    const look = await this.printer.look(desk, query, 'list');
    const subjectIds = chosenTargets(desk.state, 'subject', query.ids ?? []).map(({ id }) => id);
    const sheets = schoolDays(desk, query).map((date) =>
      dutySheet(desk.state, date, subjectIds, look.language),
    );
    return this.printer.file(sheets, query, look);
  }

  @Get('emergency')
  @FileRoute('timetable.read', 'Where each group is in one period, and with whom', 'pdf', 'html')
  async emergency(@AtDesk() desk: At, @Query() query: PrintEmergencyDto): Promise<StreamableFile> {
    const { state } = desk;
    const look = await this.printer.look(desk, query, 'list');
    const now = desk.now;
    const { date = now.date, period = periodAt(state, date, now.time) ?? state.grid.periods.length - 1 } =
      query;
    if (!state.grid.periods[period])
      throw invalid('period', text('The day has no such period.', 'Diese Stunde gibt es nicht.'));
    return this.printer.file([emergencySheet(state, date, period, look.language)], query, look);
  }

  @Get('signatures')
  @FileRoute(
    'timetable.read',
    'A sheet for each room and school day, for its teachers to sign',
    'pdf',
    'html',
  )
  async signatures(@AtDesk() desk: At, @Query() query: PrintSignaturesDto): Promise<StreamableFile> {
    const look = await this.printer.look(desk, query, 'list');
    const [rooms, dates] = [chosenTargets(desk.state, 'room', query.ids), schoolDays(desk, query)];
    requirePrintable(rooms.length * dates.length);
    const sheets = dates.flatMap((date) =>
      rooms.map((room) => signatureSheet(desk.state, room, date, look.language)),
    );
    return this.printer.file(
      sheets.filter(({ rows }) => query.ids ?? rows.length > 0),
      query,
      look,
    );
  }
}
