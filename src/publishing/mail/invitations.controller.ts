import { Body, Get, Post, Query } from '@nestjs/common';
import { bookingWith } from '../../bookings/domain/bookings.js';
import { bookings } from '../../bookings/domain/events.js';
import { naturally, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Route, SchoolController } from '../../http/routes.js';
import { NAMELESS, teacherCode } from '../../school/domain/names.js';
import { whenText } from '../../substitution/domain/wording.js';
import type { PublishingState } from '../domain/publishing.js';
import {
  invitationsByTeacher,
  invitationSubject,
  invitationTable,
  type Invitation,
  type Titles,
} from './invitations.js';
import { plainRow } from './letters.js';
import { InvitationsDto, InvitationsQueryDto, QueuedDto, SendInvitationsDto } from './mail.dto.js';
import { Outbox, type Stored } from './outbox.js';
import { addressOf, PostOffice } from './post-office.js';

type At = Desk<PublishingState>;

@SchoolController('meetings', 'mail/invitations')
export class InvitationsController {
  constructor(
    private readonly office: PostOffice,
    private readonly outbox: Outbox,
  ) {}

  @Get()
  @Route('meetings.edit', 'Preview what each teacher has not been told about their meetings', InvitationsDto)
  async preview(@AtDesk() desk: At, @Query() query: InvitationsQueryDto): Promise<InvitationsDto> {
    const seen = await this.outbox.of(desk.stream.id);
    const { state, byTeacher, titles } = await this.news(desk, seen, query);
    const meetings = new Map([...byTeacher.values()].flat().map(({ invited }) => [invited.id, invited]));
    return {
      meetings: [...meetings.values()]
        .sort((a, b) => a.date.localeCompare(b.date) || a.period - b.period)
        .map((each) => ({
          id: each.id,
          name: `${titles.get(each.id)} · ${whenText(state, each)[desk.language]}`,
        })),
      invitees: [...byTeacher]
        .map(([teacherId, news]) => ({
          teacher: teacherCode(state, teacherId),
          address: addressOf(state, teacherId),
          lines: invitationTable(state, titles, news, desk.language).rows.map((row, at) => ({
            meetingId: news[at]!.invited.id,
            text: plainRow(row),
          })),
        }))
        .sort((a, b) => naturally(a.teacher, b.teacher)),
    };
  }

  @Post()
  @Route('meetings.edit', 'Mail each teacher their new, changed and cancelled meetings', QueuedDto)
  async send(@AtDesk() desk: At, @Body() body: SendInvitationsDto): Promise<QueuedDto> {
    const seen = await this.outbox.of(desk.stream.id);
    const { state, byTeacher, titles } = await this.news(desk, seen, body);
    return this.office.send(
      desk,
      { kind: 'invitation', seen, text: body.text, copy: body.copy },
      (language) =>
        [...byTeacher].map(([teacherId, news]) => ({
          teacherId,
          subject: invitationSubject(titles, news, language),
          content: invitationTable(state, titles, news, language),
          told: [],
          invited: news.map(({ invited }) => invited),
        })),
    );
  }

  private async news(
    desk: At,
    seen: Stored[],
    choice: SendInvitationsDto,
  ): Promise<{ state: PublishingState; byTeacher: Map<Id, Invitation[]>; titles: Titles }> {
    const { state } = desk;
    const today = desk.now.date;
    const mails = seen.map(({ value }) => value);
    const byTeacher = invitationsByTeacher(state, mails, today, choice);
    const titles = new Map<Id, string>();
    for (const id of unique([...byTeacher.values()].flat().map(({ invited }) => invited.id)))
      titles.set(id, bookingWith(state, id)?.title ?? (await cancelledTitle(desk, id)));
    return { state, byTeacher, titles };
  }
}

/** The outbox keeps no words, so this comes from the log, where names can be erased. */
async function cancelledTitle({ stream }: At, id: Id): Promise<string> {
  for (const revision of stream.topics.find([[`booking:${id}`]])) {
    const events = (await stream.journal.at(revision))?.events ?? [];
    const removed = bookings.Removed.among(events).find((each) => each.id === id);
    if (removed) return removed.title;
  }
  return NAMELESS;
}
