import { Get, Query, type StreamableFile } from '@nestjs/common';
import { AtDesk, type Desk } from '../../http/desk.js';
import { SchoolController } from '../../http/routes.js';
import { addDays } from '../../school/domain/dates.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { weekSheet } from '../domain/day-sheets.js';
import type { PublishingState } from '../domain/publishing.js';
import { chosenTargets, concerning, TARGET_KINDS, type Target } from '../domain/targets.js';
import {
  changedTargets,
  overviewSheets,
  taughtIn,
  timetableSheets,
  type Taught,
} from '../domain/timetable-sheets.js';
import { fileOf, FileRoute } from '../files.js';
import { PrintSiteDto, PrintTimetablesDto, PrintWeeksDto } from './print.dto.js';
import { captionOf, Printer, requirePrintable, type Look } from './printer.js';
import { siteOf } from './site.js';

type At = Desk<PublishingState>;

@SchoolController('publishing', 'print')
export class PrintTimetablesController {
  constructor(private readonly printer: Printer) {}

  @Get('timetables')
  @FileRoute('timetable.read', 'Timetables, one to a page', 'pdf', 'html', 'svg')
  async timetables(@AtDesk() desk: At, @Query() query: PrintTimetablesDto): Promise<StreamableFile> {
    const { lessons, targets, look } = await this.chosen(desk, query);
    const wording = { ...look, whole: query.format === 'svg' };
    return this.printer.file(
      targets.flatMap((target) => timetableSheets(desk.state, lessons, target, wording)),
      query,
      look,
    );
  }

  @Get('overview')
  @FileRoute('timetable.read', 'The whole school side by side, tiled over pages', 'pdf', 'html')
  async overview(@AtDesk() desk: At, @Query() query: PrintTimetablesDto): Promise<StreamableFile> {
    const { lessons, targets, look } = await this.chosen(desk, query);
    return this.printer.file(overviewSheets(desk.state, lessons, targets, look), query, look);
  }

  @Get('weeks')
  @FileRoute(
    'timetable.read',
    'One week with its published changes, one plan to a page',
    'pdf',
    'html',
    'svg',
  )
  async weeks(@AtDesk() desk: At, @Query() query: PrintWeeksDto): Promise<StreamableFile> {
    const look = await this.printer.look(desk, query, 'grid');
    const targets = chosenTargets(desk.state, query.kind, query.ids);
    requirePrintable(targets.length);
    return this.printer.file(
      targets.map((target) => weekSheet(desk.state, target, query.date, look)),
      query,
      look,
    );
  }

  @Get('site')
  @FileRoute('publishing.manage', 'The timetables as a cross-linked static site', 'zip')
  async site(@AtDesk() desk: At, @Query() query: PrintSiteDto): Promise<StreamableFile> {
    const { state } = desk;
    const look = await this.printer.look(desk, query, 'grid');
    const timetable = this.printer.timetable(desk, query.timetableId);
    const kinds = TARGET_KINDS.filter((kind) => query.kinds?.includes(kind) ?? true);
    // A site without teachers' pages does not name them either.
    const fields = look.fields.filter((field) => field !== 'teachers' || kinds.includes('teacher'));
    const wording = { ...look, fields, subtitle: captionOf(timetable, look.language) };
    return fileOf(
      timetable.name,
      'zip',
      await siteOf(state, this.printer.lessons(desk, timetable.id), kinds, wording, look),
    );
  }

  private async chosen(
    desk: At,
    query: PrintTimetablesDto,
  ): Promise<{ lessons: Taught[]; targets: Target[]; look: Look & { subtitle: string } }> {
    const { state } = desk;
    const look = await this.printer.look(desk, query, 'grid');
    const timetable = this.printer.timetable(desk, query.timetableId);
    const lessons = this.printer.lessons(desk, timetable.id);
    const before = await this.baseline(desk, query, timetable.id);
    const asked = chosenTargets(state, query.kind, query.ids);
    const targets = before
      ? changedTargets(state, asked, before, lessons)
      : asked.filter((target) => query.ids ?? lessons.some(concerning(state, target)));
    requirePrintable(targets.length);
    return { lessons, targets, look: { ...look, subtitle: captionOf(timetable, look.language) } };
  }

  /** The lessons to compare with, if only changed timetables are wanted. */
  private async baseline(
    desk: At,
    { changedSince, comparedWith }: PrintTimetablesDto,
    ownId: string,
  ): Promise<Taught[] | null> {
    const otherId = comparedWith && this.printer.timetable(desk, comparedWith, 'comparedWith').id;
    if (!changedSince) return otherId ? this.printer.lessons(desk, otherId) : null;
    const { Temporal } = await import('temporal-polyfill');
    const midnight = Temporal.PlainDate.from(changedSince).toZonedDateTime(
      desk.state.timeZone,
    ).epochMilliseconds;
    const { state } = await desk.known({ asOf: new Date(midnight - 1).toISOString() });
    // A timetable that was made since is compared with the one that people had then.
    const thenId = otherId ?? (state.timetables.has(ownId) ? ownId : timetableOn(state, changedSince)?.id);
    return thenId ? taughtIn(state, thenId, addDays(changedSince, -1)) : [];
  }
}
