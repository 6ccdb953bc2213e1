import { randomInt } from 'node:crypto';
import { Body, Get, Post, Query } from '@nestjs/common';
import { found } from '../events/domain/refusal.js';
import { AsOfDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { inThread } from '../threads/threads.js';
import { editExams, examineCourses, joinExams, placeExams } from './domain/commands.js';
import { exams } from './domain/events.js';
import { loadOf } from './domain/load.js';
import { seasonProblemOf } from './domain/season-problem.js';
import * as dto from './exams.dto.js';
import type { planSeason } from './scheduler/season.js';
import { overviewOf, proposalOf, type ExamDesk } from './views.js';

@SchoolController('exams', 'exams')
export class ExamsController {
  @Get()
  @Route('exams.read', 'All exams with their faults, the seasons, exam-free dates and rules', dto.ExamsDto)
  async overview(@AtDesk() desk: ExamDesk, @Query() query: AsOfDto): Promise<dto.ExamsDto> {
    return overviewOf((await desk.known(query)).state, desk);
  }

  @Get('load')
  @Route('exams.read', "Each class's exams, by day and by week", [dto.ClassExamLoadDto])
  async load(@AtDesk() desk: ExamDesk, @Query() query: dto.ExamDatesDto): Promise<dto.ClassExamLoadDto[]> {
    return loadOf((await desk.known(query)).state, query);
  }

  @Post('edits')
  @Route('exams.edit', 'Add, change, move and remove exams, all at once', ReceiptDto)
  edit(@AtDesk() desk: ExamDesk, @Body() body: dto.ExamEditsDto): Promise<ReceiptDto> {
    return desk.run(editExams, body, body, { creates: exams.Added });
  }

  @Post('for-courses')
  @Route('exams.edit', 'Add one exam for each of these courses', ReceiptDto)
  forCourses(@AtDesk() desk: ExamDesk, @Body() body: dto.CourseExamsDto): Promise<ReceiptDto> {
    return desk.run(examineCourses, body, body, { creates: exams.Added });
  }

  @Post('together')
  @Route('exams.edit', 'Make exams start together, or no longer', ReceiptDto)
  together(@AtDesk() desk: ExamDesk, @Body() body: dto.JoinExamsDto): Promise<ReceiptDto> {
    return desk.run(joinExams, body, body);
  }

  @Post('proposal')
  @Route(
    'exams.edit',
    "Search for times and rooms for a season's exams. It stores nothing",
    dto.ExamProposalDto,
  )
  async propose(
    @AtDesk() { state, language, now }: ExamDesk,
    @Body() { seasonId, seconds = 3, seed = randomInt(2 ** 31) }: dto.ExamSearchDto,
  ): Promise<dto.ExamProposalDto> {
    const season = found(state.examSeasons, seasonId, 'seasonId');
    const problem = seasonProblemOf(state, season, now);
    const plan = await inThread<typeof planSeason>(
      'exams/scheduler/season.js',
      'planSeason',
      problem,
      { seconds },
      seed,
    );
    return proposalOf(state, plan, language);
  }

  @Post('placements')
  @Route('exams.edit', 'Give exams their times and rooms, as a proposal lists them', ReceiptDto)
  place(@AtDesk() desk: ExamDesk, @Body() body: dto.PlaceExamsDto): Promise<ReceiptDto> {
    return desk.run(placeExams, body.placings, body);
  }
}
