import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { AsOfDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { inThread } from '../threads/threads.js';
import { boardOf } from './domain/board.js';
import { editModules, editSemesters } from './domain/edits.js';
import { modules, semesters } from './domain/events.js';
import { loadsOf } from './domain/load.js';
import type { SemesterState } from './domain/semester.js';
import { placeActivities, shiftActivities } from './domain/shifts.js';
import type { spread } from './domain/spread.js';
import {
  ActivityRunDto,
  ModuleEditsDto,
  ModulePlacingDto,
  ModulePlacingsDto,
  SemesterBoardDto,
  SemesterDto,
  SemesterEditsDto,
  SpreadingQueryDto,
  WeeklyLoadDto,
} from './semester.dto.js';

@SchoolController('semester')
export class SemesterController {
  @Get('semesters')
  @Route('drafts.read', 'The semesters, latest first', [SemesterDto])
  async list(@AtDesk() desk: Desk<SemesterState>, @Query() query: AsOfDto): Promise<SemesterDto[]> {
    const { state } = await desk.known(query);
    return [...state.semesters.values()].sort((a, b) => b.from.localeCompare(a.from));
  }

  @Post('semesters/edits')
  @Route(
    'semester.edit',
    'Add, change and remove semesters. A removed one takes its modules with it',
    ReceiptDto,
  )
  edit(@AtDesk() desk: Desk<SemesterState>, @Body() body: SemesterEditsDto): Promise<ReceiptDto> {
    return desk.run(editSemesters, body, body, { creates: semesters.Added });
  }

  @Get('semesters/:semesterId/board')
  @Route('drafts.read', "A semester's modules, with the week of each activity", SemesterBoardDto)
  async board(
    @AtDesk() desk: Desk<SemesterState>,
    @Param('semesterId') semesterId: string,
    @Query() query: AsOfDto,
  ): Promise<SemesterBoardDto> {
    return boardOf((await desk.known(query)).state, semesterId);
  }

  @Get('semesters/:semesterId/loads')
  @Route('drafts.read', 'The weekly hours of each group and teacher, against their limits', [WeeklyLoadDto])
  async loads(
    @AtDesk() desk: Desk<SemesterState>,
    @Param('semesterId') semesterId: string,
    @Query() query: AsOfDto,
  ): Promise<WeeklyLoadDto[]> {
    const { state } = await desk.known(query);
    return loadsOf(state, boardOf(state, semesterId));
  }

  @Post('semesters/:semesterId/spreading')
  @Route('semester.edit', 'Propose a week for every activity. Nothing is stored', [ModulePlacingDto])
  spreading(
    @AtDesk() { state }: Desk<SemesterState>,
    @Param('semesterId') semesterId: string,
    @Body() { keep = false }: SpreadingQueryDto,
  ): Promise<ModulePlacingDto[]> {
    const board = boardOf(state, semesterId);
    return inThread<typeof spread>(
      'semester/domain/spread.js',
      'spread',
      { groups: state.groups },
      board,
      keep,
    );
  }

  @Post('modules/edits')
  @Route('semester.edit', 'Add, change and remove modules with their activities, all at once', ReceiptDto)
  editModules(@AtDesk() desk: Desk<SemesterState>, @Body() body: ModuleEditsDto): Promise<ReceiptDto> {
    return desk.run(editModules, body, body, { creates: modules.Added });
  }

  @Post('modules/placings')
  @Route('semester.edit', 'Give activities exactly these weeks, such as those of a spreading', ReceiptDto)
  place(@AtDesk() desk: Desk<SemesterState>, @Body() body: ModulePlacingsDto): Promise<ReceiptDto> {
    return desk.run(placeActivities, body, body);
  }

  @Post('modules/:moduleId/shifts')
  @Route('semester.edit', 'Move a run of activities to another week. The others keep their order', ReceiptDto)
  shift(
    @AtDesk() desk: Desk<SemesterState>,
    @Param('moduleId') moduleId: string,
    @Body() body: ActivityRunDto,
  ): Promise<ReceiptDto> {
    return desk.run(shiftActivities, { moduleId, activities: body.activities, to: body.to }, body);
  }
}
