import { Body, Get, Post, Query } from '@nestjs/common';
import { found } from '../events/domain/refusal.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { inThread } from '../threads/threads.js';
import {
  exchangeTeachers,
  misfitsIn,
  swapsFor,
  timetablePartOf,
  type rankExchanges,
} from './domain/exchanges.js';
import { poseStaffing, proposalOf } from './domain/problem.js';
import { SEARCH_SECONDS, type StaffingState } from './domain/staffing.js';
import { spanOn } from './domain/terms.js';
import type { optimiseStaffing } from './optimise.js';
import * as dto from './staffing.dto.js';

type Staff = Desk<StaffingState>;

@SchoolController('staffing', 'staffing')
export class ProposalsController {
  @Post('proposal')
  @Route('staffing.edit', 'Find teachers for open courses. It stores nothing', dto.StaffingProposalDto)
  async propose(
    @AtDesk() { state, now }: Staff,
    @Body() body: dto.StaffingRequestDto,
  ): Promise<dto.StaffingProposalDto> {
    const problem = poseStaffing(state, spanOn(state, now.date), body);
    const staffing = await inThread<typeof optimiseStaffing>(
      'staffing/optimise.js',
      'optimiseStaffing',
      problem,
      SEARCH_SECONDS,
    );
    return proposalOf(state, problem, staffing);
  }

  @Get('misfits')
  @Route('staffing.read', 'The staffed courses that do not fit a timetable', [dto.MisfitDto])
  misfits(@AtDesk() { state }: Staff, @Query() { timetableId }: dto.MisfitQueryDto): dto.MisfitDto[] {
    return misfitsIn(state, timetableId);
  }

  @Get('exchanges')
  @Route('staffing.edit', 'Exchanges of teachers that make a course fit, and leave loads equal', [
    dto.TeacherExchangeDto,
  ])
  async exchanges(
    @AtDesk() { state, now }: Staff,
    @Query() { timetableId, courseId }: dto.ExchangeQueryDto,
  ): Promise<dto.TeacherExchangeDto[]> {
    found(state.timetables, timetableId, 'timetableId');
    const swaps = swapsFor(state, spanOn(state, now.date), courseId);
    if (swaps.length === 0) return [];
    const school = timetablePartOf(state);
    return inThread<typeof rankExchanges>(
      'staffing/domain/exchanges.js',
      'rankExchanges',
      school,
      timetableId,
      swaps,
    );
  }

  @Post('exchanges')
  @Route('staffing.edit', 'Exchange teachers and move lessons, in one step', ReceiptDto)
  exchange(@AtDesk() desk: Staff, @Body() body: dto.ExchangeTeachersDto): Promise<ReceiptDto> {
    return desk.run(exchangeTeachers, { ...body, anyway: body.force }, body);
  }
}
