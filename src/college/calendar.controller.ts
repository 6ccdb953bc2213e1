import { Get, Query } from '@nestjs/common';
import { allBookings, bookingName, isFreestanding, type Booking } from '../bookings/domain/bookings.js';
import { naturally, range, unique } from '../events/domain/collections.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { holidayOn } from '../school/domain/calendar.js';
import { datesFrom } from '../school/domain/dates.js';
import { actualDayOf, publishedDayOf } from '../substitution/domain/actual-day.js';
import { coveredIn } from '../substitution/domain/as-held.js';
import { headingOf } from '../substitution/domain/wording.js';
import * as dto from './bookings.dto.js';
import { inTurns } from './counting.js';
import { blocksOn, faultOf, type Block } from './domain/calendar/blocks.js';
import { clashesOf } from './domain/calendar/clashes.js';
import { detailsIn } from './domain/calendar/commands.js';
import { hindranceTo, nameOf } from './domain/calendar/hindrances.js';
import { search } from './domain/calendar/selection.js';
import { MOST_BOOKINGS } from './domain/calendar/settle.js';
import type { CollegeState } from './domain/college.js';
import { matching } from './domain/filter.js';
import { presenceOf } from './domain/presence.js';
import { requireDates } from './domain/reports/dates.js';
import { departmentsOf, trespassOn } from './domain/rights/departments.js';
import { barredFrom } from './domain/rights/rooms.js';

const MOST_DAYS_SHOWN = 42;

type College = Desk<CollegeState>;

const shownBooking = (desk: College, booking: Booking): dto.DatedBookingDto => ({
  ...detailsIn(booking),
  ...(!desk.may('college.read') && { rate: null }),
  ...coveredIn(desk.language, desk.state, booking, desk.may('cover.read')),
  id: booking.id,
  seriesId: booking.seriesId ?? null,
  own: booking.bookedBy === desk.caller.actor,
});

function shownBlock(desk: College, state: CollegeState, block: Block): dto.BookingBlockDto {
  const { title, booking, ...shown } = block;
  const fault = booking && shown.held && desk.may('bookings.edit') ? faultOf(state, booking) : undefined;
  return {
    ...shown,
    heading: headingOf(state, { ...shown, title }),
    booking: booking && shownBooking(desk, booking),
    fault: fault?.[desk.language],
  };
}

@SchoolController('bookings', 'bookings')
export class BookingCalendarController {
  @Get('calendar')
  @Route(
    'bookings.read',
    'All that a teacher, group, room or subject has on some dates',
    dto.BookingCalendarDto,
  )
  calendar(@AtDesk() desk: College, @Query() query: dto.BookingCalendarQueryDto): dto.BookingCalendarDto {
    const { state } = desk;
    const { from, to } = requireDates(query, MOST_DAYS_SHOWN);
    const matches = matching(state, query);
    const dayOf = desk.may('cover.read') ? actualDayOf : publishedDayOf;
    const people = desk.may('bookings.edit') ? [query.teacherId ?? [], query.groupId ?? []].flat() : [];
    const days = datesFrom(from, to).map((date) => {
      const periodsThatAre = (status: string): number[] =>
        range(state.grid.periods.length).filter((period) =>
          people.some((id) => presenceOf(state, id, date, period) === status),
        );
      return {
        date,
        holiday: holidayOn(state, date)?.name ?? null,
        blocks: blocksOn(state, dayOf(state, date), matches).map((block) => shownBlock(desk, state, block)),
        away: periodsThatAre('away'),
        reluctant: periodsThatAre('reluctant'),
      };
    });
    return { days };
  }

  @Get()
  @Route(
    'bookings.edit',
    'Search the lessons and rooms that are booked in the calendar',
    dto.BookingsFoundDto,
  )
  search(@AtDesk() desk: College, @Query() query: dto.BookingSearchDto): dto.BookingsFoundDto {
    const all = search(desk.state, query);
    return {
      bookings: all.slice(0, MOST_BOOKINGS).map((each) => shownBooking(desk, each)),
      total: all.length,
    };
  }

  @Get('clashes')
  @Route(
    'bookings.edit',
    'The bookings that clash with weekly lessons, or would if a timetable were published',
    dto.BookingClashesDto,
  )
  async clashes(
    @AtDesk() { state, now }: College,
    @Query() query: dto.BookingClashQueryDto,
  ): Promise<dto.BookingClashesDto> {
    const all = await inTurns(clashesOf(state, query, now.date));
    const clashes = all.slice(0, dto.MOST_CLASHES_SHOWN).map(({ booking, whoIds, lessons }) => {
      const { id, kind, date, period, length, subjectId, teacherIds, groupIds, roomIds } = booking;
      return {
        ...{ id, kind, date, period, length, subjectId, teacherIds, groupIds, roomIds, lessons },
        name: bookingName(state, booking),
        editable: isFreestanding(booking),
        who: whoIds.map((each) => nameOf(state, each)),
      };
    });
    return { clashes, total: all.length };
  }

  @Get('busy')
  @Route('bookings.edit', 'The teachers, groups and rooms that cannot be had at a time, and why', [
    dto.BookingBusyDto,
  ])
  busy(
    @AtDesk() { state, sender, language }: College,
    @Query() query: dto.BookingWishDto,
  ): dto.BookingBusyDto[] {
    const { date, period, length = 1, exceptId = '' } = query;
    const wish = { id: exceptId, date, period, length, displaces: null };
    const own = departmentsOf(state, sender);
    return [...state.teachers.keys(), ...state.groups.keys(), ...state.rooms.keys()].flatMap((id) => {
      const refusal = trespassOn(state, own, [id]) ?? barredFrom(state, sender, [id]);
      const why = refusal?.text ?? hindranceTo(state, wish, id)?.why;
      return why ? { id, why: why[language] } : [];
    });
  }

  @Get('scope')
  @Route('bookings.read', "The caller's departments and rooms", dto.BookingScopeDto)
  scope(@AtDesk() { state, sender }: College): dto.BookingScopeDto {
    return {
      departments: departmentsOf(state, sender).map(({ name }) => name),
      ownRoomIds: [...state.rooms.keys()].filter((id) => state.roomBookers.get(id)?.includes(sender.id)),
      types: unique(allBookings(state).flatMap(({ type }) => type || [])).sort(naturally),
    };
  }
}
