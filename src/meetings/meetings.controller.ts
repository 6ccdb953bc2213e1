import { Body, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { bookings } from '../bookings/domain/events.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { coveredIn } from '../substitution/domain/as-held.js';
import { bookCouncils, bookMeeting, cancelMeetings, changeMeeting, fieldsOf } from './domain/commands.js';
import { freeTimes } from './domain/free-time.js';
import { hindranceText, standingAgainst, type Hindrance } from './domain/hindrances.js';
import { councilRounds, meetingsOf, type MeetingsState } from './domain/meetings.js';
import {
  CancelMeetingsDto,
  CouncilProposalDto,
  CouncilQueryDto,
  CouncilsBookingDto,
  FreeTimeQueryDto,
  FreeTimesDto,
  MeetingChangeDto,
  MeetingDto,
  MeetingsQueryDto,
  NewMeetingDto,
  type HindranceDto,
} from './meetings.dto.js';
import { planCouncils } from './plan-councils.js';

type At = Desk<MeetingsState>;

const shown = (state: MeetingsState, { language }: At, hindrances: Hindrance[]): HindranceDto[] =>
  hindrances.map((each) => ({ kind: each.kind, text: hindranceText(state, each)[language] }));

@SchoolController('meetings', 'meetings')
export class MeetingsController {
  @Get()
  @Route('meetings.edit', 'The meetings from a date on', [MeetingDto])
  list(@AtDesk() desk: At, @Query() { from = desk.now.date }: MeetingsQueryDto): MeetingDto[] {
    const [{ state }, today] = [desk, desk.now.date];
    return meetingsOf(state)
      .filter(({ date }) => date >= from)
      .map((meeting) => ({
        id: meeting.id,
        roundId: meeting.ownerId,
        fields: fieldsOf(meeting),
        ...coveredIn(desk.language, state, meeting, true),
        hindrances: meeting.date < today ? [] : shown(state, desk, standingAgainst(state, meeting)),
      }));
  }

  @Post()
  @Route('meetings.edit', 'Book a meeting', ReceiptDto)
  book(@AtDesk() desk: At, @Body() body: NewMeetingDto): Promise<ReceiptDto> {
    return desk.run(bookMeeting, body, body, { creates: bookings.Added });
  }

  @Patch(':meetingId')
  @Route('meetings.edit', 'Move a meeting, or change who takes part', ReceiptDto)
  change(
    @AtDesk() desk: At,
    @Param('meetingId') meetingId: string,
    @Body() body: MeetingChangeDto,
  ): Promise<ReceiptDto> {
    return desk.run(changeMeeting, { ...body, meetingId }, body);
  }

  @Post('cancel')
  @Route('meetings.edit', 'Cancel meetings', ReceiptDto)
  cancel(@AtDesk() desk: At, @Body() body: CancelMeetingsDto): Promise<ReceiptDto> {
    return desk.run(cancelMeetings, body, body);
  }

  @Post('free-times')
  @Route(
    'meetings.edit',
    'Find when teachers, groups and rooms are all free. Nothing is stored',
    FreeTimesDto,
  )
  free(@AtDesk() desk: At, @Body() body: FreeTimeQueryDto): FreeTimesDto {
    const { state } = desk;
    const { free, times } = freeTimes(state, body, desk.now);
    return {
      free,
      times: times.map((time) => ({ ...time, hindrances: shown(state, desk, time.hindrances) })),
    };
  }

  @Post('councils/proposal')
  @Route(
    'meetings.edit',
    'Pack class councils into the fewest sittings. Nothing is stored',
    CouncilProposalDto,
  )
  async propose(@AtDesk() desk: At, @Body() body: CouncilQueryDto): Promise<CouncilProposalDto> {
    const { state } = desk;
    const { sittings, optimal } = await planCouncils(state, body, desk.now);
    return {
      optimal,
      sittings: sittings.map(({ time, councils }) => ({
        date: time?.date ?? null,
        period: time?.period ?? null,
        councils: councils.map(({ missing, ...council }) => ({
          ...council,
          hindrances: shown(state, desk, missing),
        })),
      })),
    };
  }

  @Post('councils')
  @Route('meetings.edit', 'Book a round of class councils', ReceiptDto)
  councils(@AtDesk() desk: At, @Body() body: CouncilsBookingDto): Promise<ReceiptDto> {
    return desk.run(bookCouncils, body, body, { creates: councilRounds.Added });
  }
}
