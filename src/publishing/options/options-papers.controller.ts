import { Get, Query, type StreamableFile } from '@nestjs/common';
import { found } from '../../events/domain/refusal.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Field } from '../../http/fields.js';
import { SchoolController } from '../../http/routes.js';
import { byName, type OptionsState } from '../../options/domain/options.js';
import { pupilsByGroup } from '../../school/domain/pupils.js';
import { QueryList } from '../common.dto.js';
import type { PublishingState } from '../domain/publishing.js';
import { FileRoute } from '../files.js';
import { PrintDto, PrintVersionDto } from '../paper/print.dto.js';
import { captionOf, Printer, requirePrintable } from '../paper/printer.js';
import { pupilSheets, YEAR_LISTS, yearSheets, type YearList } from './sheets.js';

type At = Desk<PublishingState> & { state: OptionsState };

class PrintPupilsDto extends PrintVersionDto {
  @QueryList(Field.id({ optional: true, list: 1000, description: 'Left out, all pupils.' })) ids?: string[];
  @Field.id({ optional: true, description: 'Only the pupils of this class, year or course.' })
  groupId?: string;
}

class PrintOptionsDto extends PrintDto {
  @Field.id() yearId!: string;
  @Field.oneOf(YEAR_LISTS) list!: YearList;
}

@SchoolController('options', 'print')
export class OptionsPapersController {
  constructor(private readonly printer: Printer) {}

  @Get('pupils')
  @FileRoute('pupils.read', "Pupils' own timetables, one to a page", 'pdf', 'html', 'svg')
  async pupils(@AtDesk() desk: At, @Query() query: PrintPupilsDto): Promise<StreamableFile> {
    const { state } = desk;
    const { ids, groupId } = query;
    const look = await this.printer.look(desk, query, 'grid');
    const timetable = this.printer.timetable(desk, query.timetableId);
    const all = groupId
      ? (pupilsByGroup(state).get(found(state.groups, groupId, 'groupId').id) ?? [])
      : state.pupils.values();
    const pupils = byName(state, ids?.map((id) => found(state.pupils, id, 'ids')) ?? all);
    requirePrintable(pupils.length);
    const wording = { ...look, subtitle: captionOf(timetable, look.language), whole: query.format === 'svg' };
    return this.printer.file(
      pupils.flatMap((pupil) => pupilSheets(state, timetable.id, pupil, wording)),
      query,
      look,
    );
  }

  @Get('options')
  @FileRoute('pupils.read', "A year's blocks, course lists, or pupils who must choose again", 'pdf', 'html')
  async options(@AtDesk() desk: At, @Query() query: PrintOptionsDto): Promise<StreamableFile> {
    const look = await this.printer.look(desk, query, 'list');
    return this.printer.file(yearSheets(desk.state, query.yearId, query.list, look.language), query, look);
  }
}
