import { Body, Get, Param, Post } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import type { CollegeState } from './domain/college.js';
import { presenceOwner, presences } from './domain/events.js';
import { addPresence, copyPresence, removePresence } from './domain/presence.js';
import { CollegeIdDto } from './fields.js';
import { AddPresenceDto, CopyPresenceDto, PresenceEntryDto } from './presence.dto.js';

type College = Desk<CollegeState>;

@SchoolController('bookings', 'bookings/presence')
export class PresenceController {
  @Get()
  @Route('bookings.edit', 'When groups and teachers are present', [PresenceEntryDto])
  list(@AtDesk() { state }: College): PresenceEntryDto[] {
    return [...state.presences.values()]
      .map((each) => ({ ...each, who: presenceOwner(state, each) }))
      .sort(
        (a, b) => a.kind.localeCompare(b.kind) || naturally(a.who, b.who) || a.from.localeCompare(b.from),
      );
  }

  @Post()
  @Route('bookings.edit', 'Enter a time in which groups or teachers are present, or are not', ReceiptDto)
  add(@AtDesk() desk: College, @Body() body: AddPresenceDto): Promise<ReceiptDto> {
    return desk.run(addPresence, body, body, { creates: presences.Added });
  }

  @Post('copy')
  @Route('bookings.edit', "Give others a group's or teacher's entries", ReceiptDto)
  copy(@AtDesk() desk: College, @Body() body: CopyPresenceDto): Promise<ReceiptDto> {
    return desk.run(copyPresence, body, body);
  }

  @Post(':id/remove')
  @Route('bookings.edit', 'Remove an entry', ReceiptDto)
  remove(
    @AtDesk() desk: College,
    @Param() { id }: CollegeIdDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removePresence, id, body);
  }
}
