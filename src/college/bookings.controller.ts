import { Body, Post } from '@nestjs/common';
import { bookings } from '../bookings/domain/events.js';
import type { Command } from '../events/domain/command.js';
import type { CommandDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import * as dto from './bookings.dto.js';
import * as commands from './domain/calendar/commands.js';
import type { Manner } from './domain/calendar/settle.js';
import type { CollegeState } from './domain/college.js';

type College = Desk<CollegeState>;
type Receipt = Promise<dto.BookingsReceiptDto>;

async function run<I extends Pick<Manner, 'tell'>>(
  desk: College,
  command: Command<CollegeState, I>,
  input: NoInfer<I> & CommandDto,
): Receipt {
  let outcome = {};
  const tell: Manner['tell'] = ({ done, skipped }) => {
    outcome = { done, skipped: skipped.map((why) => why[desk.language]) };
  };
  const receipt = await desk.run(command, { ...input, tell }, input, { creates: bookings.Added });
  return { ...receipt, ...outcome };
}

@SchoolController('bookings', 'bookings')
export class BookingsController {
  @Post()
  @Route('bookings.edit', 'Book a lesson or a room on a date, or a series of them', dto.BookingsReceiptDto)
  book(@AtDesk() desk: College, @Body() { what, ...body }: dto.BookDto): Receipt {
    return run(desk, commands.book, { ...what, ...body });
  }

  @Post('change')
  @Route('bookings.edit', 'Change the details of bookings', dto.BookingsReceiptDto)
  change(@AtDesk() desk: College, @Body() body: dto.ChangeBookingsDto): Receipt {
    return run(desk, commands.changeBookings, body);
  }

  @Post('move')
  @Route('bookings.edit', 'Move bookings by days and periods', dto.BookingsReceiptDto)
  move(@AtDesk() desk: College, @Body() body: dto.MoveBookingsDto): Receipt {
    return run(desk, commands.moveBookings, body);
  }

  @Post('copy')
  @Route('bookings.edit', 'Copy bookings to other days or weeks', dto.BookingsReceiptDto)
  copy(@AtDesk() desk: College, @Body() body: dto.CopyBookingsDto): Receipt {
    return run(desk, commands.copyBookings, body);
  }

  @Post('replace')
  @Route(
    'bookings.edit',
    'Replace a teacher, group, room, subject or text in bookings',
    dto.BookingsReceiptDto,
  )
  replace(@AtDesk() desk: College, @Body() body: dto.ReplaceInBookingsDto): Receipt {
    return run(desk, commands.replaceInBookings, body);
  }

  @Post('remove')
  @Route('bookings.edit', 'Remove bookings', dto.BookingsReceiptDto)
  remove(@AtDesk() desk: College, @Body() body: dto.WhichBookingsDto): Receipt {
    return run(desk, commands.removeBookings, body);
  }

  @Post('own')
  @Route(
    'rooms.book',
    'Book a room for which the caller is named. It cannot be forced',
    dto.BookingsReceiptDto,
  )
  bookOwn(@AtDesk() desk: College, @Body() body: dto.BookOwnRoomDto): Receipt {
    return run(desk, commands.bookOwnRoom, { ...body, force: false });
  }

  @Post('own/remove')
  @Route('rooms.book', 'Cancel rooms that the caller booked', dto.BookingsReceiptDto)
  removeOwn(@AtDesk() desk: College, @Body() body: dto.WhichBookingsDto): Receipt {
    return run(desk, commands.cancelOwnRoom, { ...body, force: false });
  }
}
