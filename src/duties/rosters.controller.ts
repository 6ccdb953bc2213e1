import { Body, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { found, invalid } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { schoolDayFrom } from '../school/domain/calendar.js';
import { EVERY_WEEK, type Weeks } from '../school/domain/weeks.js';
import { boardOf } from './domain/board.js';
import {
  acceptDutyProposal,
  changeRoster,
  createRoster,
  editDuties,
  pinDuty,
  removeRoster,
} from './domain/commands.js';
import type { DutyEdits } from './domain/commands.js';
import type { DutiesState } from './domain/duties.js';
import { duties, rosters } from './domain/events.js';
import { candidatesAt } from './domain/fit.js';
import { rosterOn } from './domain/on-date.js';
import { requireTime } from './domain/set-up.js';
import { proposeRoster } from './propose-roster.js';
import {
  DutyCandidateDto,
  DutyCandidatesQueryDto,
  DutyEditsDto,
  DutyKindDto,
  DutyPinDto,
  DutyProposalDto,
  DutyProposalQueryDto,
  NewRosterDto,
  RosterBoardDto,
  RosterChangeDto,
  RosterDto,
} from './rosters.dto.js';
import { boardView, loadView, reasonsView, tenths, visibleRoster, visibleRosters } from './views.js';

type At = Desk<DutiesState>;

const RosterId = (): ParameterDecorator => Param('rosterId');

@SchoolController('duties', 'rosters')
export class RostersController {
  @Get()
  @Route('duties.read', 'The duty rosters: drafts, then the others, latest first', [RosterDto])
  list(@AtDesk() desk: At): RosterDto[] {
    const today = desk.now.date;
    const current = rosterOn(desk.state, schoolDayFrom(desk.state, today) ?? today);
    return visibleRosters(desk)
      .map((roster) => ({ ...roster, inForce: roster === current }))
      .sort((a, b) => (b.published?.from ?? 'draft').localeCompare(a.published?.from ?? 'draft'));
  }

  @Post()
  @Route('duties.edit', 'Start a roster as a draft', ReceiptDto)
  create(@AtDesk() desk: At, @Body() body: NewRosterDto): Promise<ReceiptDto> {
    return desk.run(createRoster, body, body, { creates: rosters.Added });
  }

  @Get(':rosterId')
  @Route('duties.read', "A roster's posts and duties, and the teachers' minutes", RosterBoardDto)
  board(
    @AtDesk() desk: At,
    @RosterId() rosterId: string,
    @Query() { kind = 'break' }: DutyKindDto,
  ): RosterBoardDto {
    return boardView(desk, boardOf(desk.state, visibleRoster(desk, rosterId), kind, desk.now.date));
  }

  @Patch(':rosterId')
  @Route('duties.edit', 'Rename a roster, publish it for a range of dates, or make it a draft', ReceiptDto)
  change(
    @AtDesk() desk: At,
    @RosterId() rosterId: string,
    @Body() body: RosterChangeDto,
  ): Promise<ReceiptDto> {
    return desk.run(changeRoster, { ...body, rosterId }, body);
  }

  @Post(':rosterId/remove')
  @Route('duties.edit', 'Remove a roster. Past days keep their duties', ReceiptDto)
  remove(@AtDesk() desk: At, @RosterId() rosterId: string, @Body() body: CommandDto): Promise<ReceiptDto> {
    return desk.run(removeRoster, { rosterId }, body);
  }

  @Get(':rosterId/candidates')
  @Route('duties.edit', 'The teachers for a post, best first, with the reasons', [DutyCandidateDto])
  candidates(
    @AtDesk() desk: At,
    @RosterId() rosterId: string,
    @Query() { week, ...post }: DutyCandidatesQueryDto,
  ): DutyCandidateDto[] {
    const { state, language } = desk;
    const { kind } = found(state.dutyPlaces, post.placeId, 'placeId');
    requireTime(state.grid, kind, post, 'period');
    const { length } = state.rotation;
    if ((week ?? 0) >= length)
      throw invalid('week', text('The rotation has no such week.', 'Diese Woche gibt es im Rhythmus nicht.'));
    const weeks: Weeks = week === undefined ? EVERY_WEEK : { kind: 'rotation', length, weeks: [week] };
    const board = boardOf(state, visibleRoster(desk, rosterId), kind, desk.now.date);
    return candidatesAt(board, { ...post, weeks }).map((each) => ({
      load: loadView(board, each.teacherId),
      score: tenths(each.score),
      reasons: reasonsView(board, each, language),
    }));
  }

  @Post(':rosterId/duties')
  @Route('duties.edit', 'Add and remove duties by hand. Those that are added are pinned', ReceiptDto)
  edit(@AtDesk() desk: At, @RosterId() rosterId: string, @Body() body: DutyEditsDto): Promise<ReceiptDto> {
    return desk.run(editDuties, { ...body, rosterId } as DutyEdits, body, { creates: duties.Added });
  }

  @Patch(':rosterId/duties/:dutyId')
  @Route('duties.edit', 'Pin a duty, or leave it to proposals', ReceiptDto)
  pin(
    @AtDesk() desk: At,
    @RosterId() rosterId: string,
    @Param('dutyId') dutyId: string,
    @Body() body: DutyPinDto,
  ): Promise<ReceiptDto> {
    return desk.run(pinDuty, { rosterId, dutyId, pinned: body.pinned }, body);
  }

  @Get(':rosterId/proposal')
  @Route(
    'duties.edit',
    'Propose the best roster around the pinned duties. Nothing is stored',
    DutyProposalDto,
  )
  async proposal(
    @AtDesk() desk: At,
    @RosterId() rosterId: string,
    @Query() { kind = 'break', afresh = false }: DutyProposalQueryDto,
  ): Promise<DutyProposalDto> {
    const task = { roster: visibleRoster(desk, rosterId), kind, afresh, today: desk.now.date };
    const { add, remove, optimal, outcome } = await proposeRoster(desk.state, task);
    return {
      add: add.map(({ weeks, ...duty }) => (weeks.kind === 'every' ? duty : { ...duty, weeks })),
      remove,
      optimal,
      outcome: boardView(desk, outcome),
    };
  }

  @Post(':rosterId/proposal')
  @Route('duties.edit', "Accept a proposal's `add` and `remove`", ReceiptDto)
  accept(@AtDesk() desk: At, @RosterId() rosterId: string, @Body() body: DutyEditsDto): Promise<ReceiptDto> {
    return desk.run(acceptDutyProposal, { ...body, rosterId } as DutyEdits, body);
  }
}
