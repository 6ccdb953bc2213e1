import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { found } from '../events/domain/refusal.js';
import { AsOfDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { groups } from '../school/domain/events.js';
import { Layout } from '../timetable/domain/layout.js';
import { placementsOf, type TimetableState } from '../timetable/domain/timetable.js';
import { editStudyPaths } from './domain/path-edits.js';
import { pathFiguresOf } from './domain/path-figures.js';
import { pathsOf } from './domain/paths.js';
import { PathFiguresDto, PathFiguresQueryDto, StudyPathDto, StudyPathEditsDto } from './paths.dto.js';

@SchoolController('semester')
export class PathsController {
  @Get('study-paths')
  @Route('drafts.read', 'The study paths, with their subjects', [StudyPathDto])
  async list(@AtDesk() desk: Desk<TimetableState>, @Query() query: AsOfDto): Promise<StudyPathDto[]> {
    const { state } = await desk.known(query);
    return [...pathsOf(state).values()].map(({ group: { id, code }, subjectIds }) => ({
      id,
      code,
      subjectIds,
    }));
  }

  @Post('study-paths/edits')
  @Route('semester.edit', 'Add, change and remove study paths, all at once', ReceiptDto)
  edit(@AtDesk() desk: Desk<TimetableState>, @Body() body: StudyPathEditsDto): Promise<ReceiptDto> {
    return desk.run(editStudyPaths, body, body, { creates: groups.Added });
  }

  @Get('timetables/:timetableId/path-figures')
  @Route('drafts.read', "The study paths' daily load, congestion and car-pooling", PathFiguresDto)
  async figures(
    @AtDesk() desk: Desk<TimetableState>,
    @Param('timetableId') timetableId: string,
    @Query() query: PathFiguresQueryDto,
  ): Promise<PathFiguresDto> {
    const { state } = await desk.known(query);
    found(state.timetables, timetableId, 'timetableId');
    return pathFiguresOf(new Layout(state, placementsOf(state, timetableId)), query.rush);
  }
}
