import { Body, Get, Post, Query } from '@nestjs/common';
import { tenths } from '../duties/views.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { assignInvigilators, callCourseTeachers, setHeadcount } from './domain/invigilation-commands.js';
import { traitsAt } from './domain/invigilators.js';
import { Roster } from './domain/roster.js';
import { ExamDatesDto } from './exams.dto.js';
import * as dto from './invigilation.dto.js';
import { planInvigilation } from './plan-invigilation.js';
import { choiceView, postView, reasonsOf, type ExamDesk } from './views.js';

const rosterAt = async (desk: ExamDesk, query: ExamDatesDto): Promise<Roster> =>
  new Roster((await desk.known(query)).state, query);

@SchoolController('exams', 'exams/invigilation')
export class InvigilationController {
  @Get()
  @Route(
    'exams.read',
    "Who invigilates where, and each teacher's target for these dates",
    dto.InvigilationPlanDto,
  )
  async plan(@AtDesk() desk: ExamDesk, @Query() query: ExamDatesDto): Promise<dto.InvigilationPlanDto> {
    const roster = await rosterAt(desk, query);
    return {
      posts: roster.posts.map((post) => postView(desk, roster, post)),
      workloads: [...roster.workloads.values()]
        .filter(({ teacherId }) => desk.may('exams.edit') || teacherId === desk.grant.teacherId)
        .map((each) => ({ ...each, target: tenths(each.target) })),
    };
  }

  @Get('choices')
  @Route('exams.edit', 'Who could invigilate a room in a period, best first, and why', [
    dto.InvigilatorChoiceDto,
  ])
  async choices(
    @AtDesk() desk: ExamDesk,
    @Query() query: dto.InvigilatorQueryDto,
  ): Promise<dto.InvigilatorChoiceDto[]> {
    const roster = await rosterAt(desk, query);
    return roster
      .choicesFor(query.postId)
      .map((choice) => choiceView(roster.state.examRules, choice, desk.language));
  }

  @Get('proposal')
  @Route(
    'exams.edit',
    'The best invigilators for these dates. It stores nothing',
    dto.InvigilationProposalDto,
  )
  async proposal(
    @AtDesk() desk: ExamDesk,
    @Query() query: ExamDatesDto,
  ): Promise<dto.InvigilationProposalDto> {
    const roster = await rosterAt(desk, query);
    const { bare } = roster;
    const { add, ...rest } = await planInvigilation(roster, desk.now);
    const posts = new Map(roster.posts.map((post) => [post.id, post]));
    return {
      ...rest,
      add: add.map(({ postId, teacherId }) => {
        const reasons = reasonsOf(
          bare.examRules,
          traitsAt(bare, teacherId, posts.get(postId)!),
          desk.language,
        );
        return { postId, teacherId, reasons: reasons.map(({ text }) => text) };
      }),
    };
  }

  @Post()
  @Route('exams.edit', 'Assign and remove invigilators, all at once', ReceiptDto)
  assign(@AtDesk() desk: ExamDesk, @Body() body: dto.AssignInvigilatorsDto): Promise<ReceiptDto> {
    return desk.run(assignInvigilators, body, body);
  }

  @Post('course-teachers')
  @Route('exams.edit', 'In one period, send every course teacher to their own exam', ReceiptDto)
  courseTeachers(@AtDesk() desk: ExamDesk, @Body() body: dto.CourseTeachersDto): Promise<ReceiptDto> {
    return desk.run(callCourseTeachers, body, body);
  }

  @Post('headcount')
  @Route('exams.edit', 'Set how many invigilators one room needs in one period', ReceiptDto)
  headcount(@AtDesk() desk: ExamDesk, @Body() body: dto.HeadcountDto): Promise<ReceiptDto> {
    return desk.run(setHeadcount, body, body);
  }
}
