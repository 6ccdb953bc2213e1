import { Get, Param } from '@nestjs/common';
import { AtDesk, type Desk } from '../http/desk.js';
import { Shown } from '../http/fields.js';
import { Route, SchoolController } from '../http/routes.js';
import type { TimetableState } from '../timetable/domain/timetable.js';
import { requireVisible } from '../timetable/views.js';
import { gridRoomName } from './domain/protocol.js';
import { Rooms } from './yjs/rooms.js';

class RoomNameDto {
  @Shown(String, { description: 'The room to join below /yjs. It changes whenever the document is rebuilt.' })
  room!: string;
}

@SchoolController('live')
export class RoomsController {
  constructor(private readonly rooms: Rooms) {}

  @Get('timetables/:timetableId/room')
  @Route('timetable.read', "The name of a timetable's Yjs room", RoomNameDto)
  async grid(
    @AtDesk() desk: Desk<TimetableState>,
    @Param('timetableId') timetableId: string,
  ): Promise<RoomNameDto> {
    requireVisible(desk, timetableId);
    const hold = await this.rooms.grid(desk.stream, timetableId);
    hold.release();
    return { room: gridRoomName(desk.stream.id, timetableId, hold.room.epoch) };
  }
}
