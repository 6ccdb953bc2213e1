import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { inTurns } from './counting.js';
import type { CollegeState } from './domain/college.js';
import { savedReports } from './domain/events.js';
import { cohortsReport } from './domain/reports/cohorts.js';
import { lecturersReport } from './domain/reports/lecturers.js';
import { lessonsReport } from './domain/reports/lessons.js';
import { occupancyReport } from './domain/reports/occupancy.js';
import { removeReport, saveReport } from './domain/reports/saved.js';
import { subjectsReport } from './domain/reports/subjects.js';
import { CollegeIdDto } from './fields.js';
import * as dto from './reports.dto.js';

type College = Desk<CollegeState>;

const TABLES = {
  lecturers: lecturersReport,
  subjects: subjectsReport,
  cohorts: cohortsReport,
  lessons: lessonsReport,
};

@SchoolController('college', 'college')
export class CollegeReportsController {
  @Get('reports/:kind')
  @Route(
    'college.read',
    'Hours and cost, targets, two cohorts, or lessons by any columns',
    dto.CollegeTableDto,
  )
  table(
    @AtDesk() desk: College,
    @Param() { kind }: dto.CollegeTableParamDto,
    @Query() query: dto.CollegeQueryDto,
  ): Promise<dto.CollegeTableDto> {
    return inTurns(TABLES[kind](desk.state, query, desk.now.date));
  }

  @Get('occupancy')
  @Route('college.read', 'How much rooms, classes or teachers are taken', dto.CollegeOccupancyDto)
  occupancy(@AtDesk() desk: College, @Query() query: dto.CollegeQueryDto): Promise<dto.CollegeOccupancyDto> {
    return inTurns(occupancyReport(desk.state, query, desk.now.date));
  }

  @Get('saved')
  @Route('college.read', "The caller's saved reports, and those that others share", [
    dto.SavedCollegeReportDto,
  ])
  saved(@AtDesk() { state, caller }: College): dto.SavedCollegeReportDto[] {
    return [...state.savedReports.values()]
      .map(({ authorId, ...report }) => ({ ...report, own: authorId === caller.actor }))
      .filter(({ own, shared }) => own || shared)
      .sort((a, b) => naturally(a.name, b.name));
  }

  @Post('saved')
  @Route('college.edit', "Save a report's query under a name", ReceiptDto)
  save(@AtDesk() desk: College, @Body() body: dto.SaveCollegeReportDto): Promise<ReceiptDto> {
    return desk.run(saveReport, body, body, { creates: savedReports.Added });
  }

  @Post('saved/:id/remove')
  @Route('college.edit', 'Remove a saved report', ReceiptDto)
  remove(
    @AtDesk() desk: College,
    @Param() { id }: CollegeIdDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeReport, id, body);
  }
}
