import { Body, Param, Patch, Post } from '@nestjs/common';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import {
  AmendmentDto,
  CoverParamDto,
  DayReleaseDto,
  NewCoverDto,
  NewDecisionsDto,
  NewLongTermCoverDto,
  WholeDayCoverDto,
} from './decisions.dto.js';
import {
  amendDecision,
  assignCover,
  clearDay,
  makeDecisions,
  releaseDay,
  withdrawCover,
} from './domain/commands.js';
import { DecisionMade, standingCovers } from './domain/events.js';
import { coverWholeDay, endLongTermCover, startLongTermCover } from './domain/long-term.js';
import type { SubstitutionState } from './domain/substitution.js';
import { DateParamDto } from './dto-fields.js';

type CoverDesk = Desk<SubstitutionState>;

@SchoolController('cover')
export class DecisionsController {
  @Post('decisions')
  @Route('cover.edit', 'Make decisions of any kind, such as those of a proposal', ReceiptDto)
  decide(@AtDesk() desk: CoverDesk, @Body() body: NewDecisionsDto): Promise<ReceiptDto> {
    return desk.run(makeDecisions, body, body, { creates: DecisionMade });
  }

  @Post('days/:date/covers')
  @Route('cover.edit', 'Assign a substitute to a vacancy', ReceiptDto)
  assign(
    @AtDesk() desk: CoverDesk,
    @Param() { date }: DateParamDto,
    @Body() body: NewCoverDto,
  ): Promise<ReceiptDto> {
    return desk.run(assignCover, { ...body, date }, body, { creates: DecisionMade });
  }

  @Patch('days/:date/covers/:coverId')
  @Route('cover.edit', "Change a decision's remarks, or what it counts", ReceiptDto)
  amend(
    @AtDesk() desk: CoverDesk,
    @Param() cover: CoverParamDto,
    @Body() body: AmendmentDto,
  ): Promise<ReceiptDto> {
    return desk.run(amendDecision, { ...body, ...cover }, body);
  }

  @Post('days/:date/covers/:coverId/withdraw')
  @Route('cover.edit', 'Withdraw a decision, and what depends on it', ReceiptDto)
  withdraw(
    @AtDesk() desk: CoverDesk,
    @Param() cover: CoverParamDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(withdrawCover, cover, body);
  }

  @Post('days/:date/clear')
  @Route('cover.edit', "Withdraw all of a day's decisions that are still to come", ReceiptDto)
  clear(
    @AtDesk() desk: CoverDesk,
    @Param() { date }: DateParamDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(clearDay, { date }, body);
  }

  @Post('days/:date/whole-day-cover')
  @Route(
    'cover.edit',
    "Give one substitute all of a teacher's open vacancies in which they are free",
    ReceiptDto,
  )
  wholeDay(
    @AtDesk() desk: CoverDesk,
    @Param() { date }: DateParamDto,
    @Body() body: WholeDayCoverDto,
  ): Promise<ReceiptDto> {
    return desk.run(coverWholeDay, { ...body, date }, body);
  }

  @Post('days/:date/release')
  @Route('cover.edit', 'Hold a day back as a draft, or publish it and clear its new marks', ReceiptDto)
  release(
    @AtDesk() desk: CoverDesk,
    @Param() { date }: DateParamDto,
    @Body() body: DayReleaseDto,
  ): Promise<ReceiptDto> {
    return desk.run(releaseDay, { date, status: body.status }, body);
  }

  @Post('long-term-covers')
  @Route(
    'cover.edit',
    "Cover, cancel or set independent work in a teacher's lessons whenever they are absent",
    ReceiptDto,
  )
  startLongTerm(@AtDesk() desk: CoverDesk, @Body() body: NewLongTermCoverDto): Promise<ReceiptDto> {
    return desk.run(startLongTermCover, body, body, { creates: standingCovers.Added });
  }

  @Post('long-term-covers/:standingId/end')
  @Route('cover.edit', 'End a long-term cover, with its decisions that are still to come', ReceiptDto)
  endLongTerm(
    @AtDesk() desk: CoverDesk,
    @Param('standingId') standingId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(endLongTermCover, { standingId }, body);
  }
}
