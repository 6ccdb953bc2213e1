import { Body, Get, Post } from '@nestjs/common';
import { Clock } from '../../events/clock.js';
import { naturally } from '../../events/domain/collections.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Route, SchoolController } from '../../http/routes.js';
import { localTime } from '../../school/domain/local-time.js';
import { teacherCode } from '../../school/domain/names.js';
import type { PublishingState } from '../domain/publishing.js';
import { invitationsByTeacher, invitationSubject, invitationTable, type Invitation } from './invitations.js';
import { plainRow } from './letters.js';
import { InviteeDto, QueuedDto, SendInvitationsDto } from './mail.dto.js';
import { Outbox, type Stored } from './outbox.js';
import { addressOf, PostOffice } from './post-office.js';

type At = Desk<PublishingState>;

@SchoolController('meetings', 'mail/invitations')
export class InvitationsController {
  constructor(
    private readonly office: PostOffice,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  @Get()
  @Route('meetings.edit', 'Preview what each teacher has not been told about their meetings', [InviteeDto])
  async preview(@AtDesk() desk: At): Promise<InviteeDto[]> {
    const seen = await this.outbox.of(desk.stream.id);
    const { state, language } = desk;
    return [...this.news(state, seen, {})]
      .map(([teacherId, news]) => ({
        teacher: teacherCode(state, teacherId),
        address: addressOf(state, teacherId),
        lines: invitationTable(state, news, language).rows.map(plainRow),
      }))
      .sort((a, b) => naturally(a.teacher, b.teacher));
  }

  @Post()
  @Route('meetings.edit', 'Mail each teacher their new, changed and cancelled meetings', QueuedDto)
  async send(@AtDesk() desk: At, @Body() body: SendInvitationsDto): Promise<QueuedDto> {
    const seen = await this.outbox.of(desk.stream.id);
    const { state } = desk;
    return this.office.send(
      desk,
      { kind: 'invitation', seen, text: body.text, copy: body.copy },
      (language) =>
        [...this.news(state, seen, body)].map(([teacherId, news]) => ({
          teacherId,
          subject: invitationSubject(state, news, language),
          content: invitationTable(state, news, language),
          told: [],
          invited: news.map(({ invited }) => invited),
        })),
    );
  }

  private news(
    state: PublishingState,
    seen: Stored[],
    choice: SendInvitationsDto,
  ): Map<string, Invitation[]> {
    const today = localTime(this.clock.now(), state.timeZone).date;
    return invitationsByTeacher(
      state,
      seen.map(({ value }) => value),
      today,
      choice,
    );
  }
}
