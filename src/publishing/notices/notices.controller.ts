import { Body, Get, Param, Post } from '@nestjs/common';
import { CommandDto, ReceiptDto } from '../../http/common.dto.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Route, SchoolController } from '../../http/routes.js';
import { removeNotice, saveNotice } from '../domain/commands.js';
import { notices } from '../domain/events.js';
import type { PublishingState } from '../domain/publishing.js';
import { NoticeDto, SaveNoticeDto } from './notice.dto.js';

type At = Desk<PublishingState>;

@SchoolController('publishing', 'notices')
export class NoticesController {
  @Get()
  @Route('publishing.manage', 'The notices for today and later', [NoticeDto])
  list(@AtDesk() { state, now }: At): NoticeDto[] {
    return [...state.notices.values()]
      .filter(({ to }) => to >= now.date)
      .sort((a, b) => a.from.localeCompare(b.from));
  }

  @Post()
  @Route('publishing.manage', 'Make or change a notice', ReceiptDto)
  save(@AtDesk() desk: At, @Body() body: SaveNoticeDto): Promise<ReceiptDto> {
    return desk.run(saveNotice, body.notice, body, { creates: notices.Added });
  }

  @Post(':noticeId/remove')
  @Route('publishing.manage', 'Remove a notice', ReceiptDto)
  remove(@AtDesk() desk: At, @Param('noticeId') id: string, @Body() body: CommandDto): Promise<ReceiptDto> {
    return desk.run(removeNotice, { id }, body);
  }
}
