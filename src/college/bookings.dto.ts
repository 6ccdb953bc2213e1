import { CoverNote, RoomsInstead } from '../bookings/covered.dto.js';
import { BOOKING_KINDS, type Booking } from '../bookings/domain/bookings.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { STATUSES, type Status } from '../substitution/domain/actual-day.js';
import { OCCURRENCE_KINDS, type OccurrenceKind } from '../substitution/domain/decision.js';
import { PeriodField } from '../substitution/dto-fields.js';
import { LONGEST_TEXTS, REPLACEABLE, type Replacement } from './domain/calendar/commands.js';
import { LONGEST_SERIES, SERIES_UNITS, type Series } from './domain/calendar/series.js';
import { MOST_BOOKINGS } from './domain/calendar/settle.js';
import { CollegeFilterDto, optional } from './fields.js';

export const MOST_CLASHES_SHOWN = 300;

const KINDS = ['lesson', 'booking'] as const;
const IDS = { optional: true, list: 100 };

class BookingSeriesDto {
  @Field.oneOf(SERIES_UNITS) unit!: Series['unit'];
  @Field.integer(1, 52, optional('Every so many units.')) every?: number;
  @Field.integer(1, LONGEST_SERIES, optional('How many dates, the first included.')) count?: number;
  @Field.date(optional('In place of `count`.')) until?: string;
  @Field.flag(
    optional('Holidays, and in a daily series weekdays without school, are passed over unless set.'),
  )
  onDaysOff?: boolean;
}

export class BookingDetailsDto {
  @Field.oneOf(KINDS, optional('A lesson, unless given; `booking` books a room.'))
  kind?: (typeof KINDS)[number];
  @Field.date(optional()) date?: string;
  @PeriodField(optional('The first period, from 0.')) period?: number;
  @Field.integer(1, MOST_PERIODS, optional()) length?: number;
  @Field.text(LONGEST_TEXTS.title, optional()) title?: string;
  @Field.id({ optional: true, nullable: true }) subjectId?: string | null;
  @Field.id(IDS) teacherIds?: string[];
  @Field.id(IDS) groupIds?: string[];
  @Field.id(IDS) roomIds?: string[];
  @Field.text(LONGEST_TEXTS.type, optional('A free label, such as "lab".')) type?: string;
  @Field.text(LONGEST_TEXTS.remark, optional()) remark?: string;
  @Field.amount(optional('What one period counts for.')) value?: string;
  @Field.amount({ ...optional("The pay for a period, in place of its teachers' own rates."), nullable: true })
  rate?: string | null;
  @Field.flag(optional("It is on top of its teachers' load, and so plus in their overtime.")) extra?: boolean;
  @Field.flag(optional('The lessons that its teachers, groups and rooms have then give way.'))
  displaces?: boolean;
}

class MannerDto extends CommandDto {
  @Field.flag(optional('Leaves out what does not fit. Otherwise one such booking stops all.'))
  keepWhatFits?: boolean;
}

class BookingTimeDto extends MannerDto {
  @Field.date() date!: string;
  @PeriodField({ description: 'The first period, from 0.' }) period!: number;
  @Field.nested(BookingSeriesDto, optional()) series?: BookingSeriesDto;
}

export class BookDto extends BookingTimeDto {
  @Field.nested(BookingDetailsDto, { description: 'Its own date and period are ignored.' })
  what!: BookingDetailsDto;
}

export class BookOwnRoomDto extends BookingTimeDto {
  @Field.id() roomId!: string;
  @Field.text(LONGEST_TEXTS.title) title!: string;
  @Field.integer(1, MOST_PERIODS, optional()) length?: number;
}

class BookingPickDto {
  @Field.id() id!: string;
  @Field.date({ description: 'Where the sender saw it.' }) date!: string;
  @PeriodField() period!: number;
}

export class BookingSearchDto extends CollegeFilterDto {
  @Field.date(optional()) from?: string;
  @Field.date(optional('Included.')) to?: string;
  @PeriodField(optional('Only those that start in this period or later.')) fromPeriod?: number;
  @PeriodField(optional()) toPeriod?: number;
  @Field.id(optional()) seriesId?: string;
}

class BookingSelectionDto extends BookingSearchDto {
  @Field.nested(BookingPickDto, { optional: true, list: MOST_BOOKINGS }) picks?: BookingPickDto[];
}

export class WhichBookingsDto extends MannerDto {
  @Field.nested(BookingSelectionDto, {
    description: 'Either `picks`, or a search with a series or both dates.',
  })
  which!: BookingSelectionDto;
}

export class ChangeBookingsDto extends WhichBookingsDto {
  @Field.nested(BookingDetailsDto) to!: BookingDetailsDto;
  @Field.nested(BookingDetailsDto, optional('What the sender saw. It must still be so.'))
  seen?: BookingDetailsDto;
}

export class MoveBookingsDto extends WhichBookingsDto {
  @Field.integer(-3660, 3660, { description: '7 is a week later.' }) days!: number;
  @Field.integer(-MOST_PERIODS, MOST_PERIODS, optional()) periods?: number;
}

export class CopyBookingsDto extends MoveBookingsDto {
  @Field.integer(1, LONGEST_SERIES, optional('Each copy lies one such step beyond the one before.'))
  times?: number;
}

export class ReplaceInBookingsDto extends WhichBookingsDto {
  @Field.oneOf(REPLACEABLE) field!: Replacement['field'];
  @Field.text(120, { description: 'An id, or part of a text in any letter case.' }) find!: string;
  @Field.text(120, { nullable: true, description: 'Null takes it out.' }) replacement!: string | null;
}

export class BookingsReceiptDto extends ReceiptDto {
  @Shown(Number, optional('How many bookings were made, changed or removed. Not in a repeated answer.'))
  done?: number;
  @Shown([String], optional('For each that was left out, why.')) skipped?: string[];
}

export class BookingCalendarQueryDto extends CollegeFilterDto {
  @Field.date() from!: string;
  @Field.date({ description: 'Included; at most 42 days.' }) to!: string;
}

export class BookingWishDto {
  @Field.date() date!: string;
  @PeriodField() period!: number;
  @Field.integer(1, MOST_PERIODS, optional()) length?: number;
  @Field.id(optional('A booking that is not in its own way.')) exceptId?: string;
}

export class BookingBusyDto {
  @Shown(String, { description: 'A teacher, group or room.' }) id!: string;
  @Shown(String) why!: string;
}

class BookedDto {
  @Shown(String) date!: string;
  @Shown(Number) period!: number;
  @Shown(Number) length!: number;
  @Shown(String, { nullable: true }) subjectId!: string | null;
  @Shown([String]) teacherIds!: string[];
  @Shown([String]) groupIds!: string[];
  @Shown([String]) roomIds!: string[];
}

export class DatedBookingDto extends BookedDto {
  @Shown(String) id!: string;
  @Shown(KINDS) kind!: (typeof KINDS)[number];
  @Shown(String) title!: string;
  @Shown(String) type!: string;
  @Shown(String) remark!: string;
  @Shown(String) value!: string;
  @Shown(String, { nullable: true, description: 'Null also for those who may not read pay.' }) rate!:
    string | null;
  @Shown(Boolean) extra!: boolean;
  @Shown(Boolean) displaces!: boolean;
  @Shown(String, { nullable: true }) seriesId!: string | null;
  @Shown(Boolean, { description: 'The caller booked it.' }) own!: boolean;
  @RoomsInstead() roomsInstead!: string | null;
  @CoverNote() coverNote!: string | null;
}

export class BookingBlockDto extends BookedDto {
  @Shown(String) key!: string;
  @Shown(OCCURRENCE_KINDS) kind!: OccurrenceKind;
  @Shown(String, { description: 'Its title, or else its subject.' }) heading!: string;
  @Shown(STATUSES) status!: Status;
  @Shown(Boolean, { description: 'False if it does not take place.' }) held!: boolean;
  @Shown(DatedBookingDto, optional('Set if it is planned in the calendar.')) booking?: DatedBookingDto;
  @Shown(String, optional('A clash that was forced, or has come about since. For planners.')) fault?: string;
}

class BookingDayDto {
  @Shown(String) date!: string;
  @Shown(String, { nullable: true }) holiday!: string | null;
  @Shown([BookingBlockDto]) blocks!: BookingBlockDto[];
  @Shown([Number], { description: 'Periods in which the teacher or group is not present. For planners.' })
  away!: number[];
  @Shown([Number], { description: 'Periods that they would rather keep free.' }) reluctant!: number[];
}

export class BookingCalendarDto {
  @Shown([BookingDayDto]) days!: BookingDayDto[];
}

export class BookingsFoundDto {
  @Shown([DatedBookingDto], { description: `The first ${MOST_BOOKINGS}, in the order of time.` })
  bookings!: DatedBookingDto[];
  @Shown(Number) total!: number;
}

export class BookingClashQueryDto {
  @Field.id(optional('It is supposed to be published for these dates. Left out, what is published counts.'))
  timetableId?: string;
  @Field.date(optional('Left out, today. Past days are not looked at.')) from?: string;
  @Field.date(optional()) until?: string;
}

class BookingClashDto extends BookedDto {
  @Shown(String) id!: string;
  @Shown(BOOKING_KINDS) kind!: Booking['kind'];
  @Shown(String) name!: string;
  @Shown(Boolean, { description: 'It is planned in the calendar.' }) editable!: boolean;
  @Shown([String], { description: 'The teachers, groups and rooms that are needed twice.' }) who!: string[];
  @Shown([String], { description: 'The weekly lessons that need them.' }) lessons!: string[];
}

export class BookingClashesDto {
  @Shown([BookingClashDto], { description: `The first ${MOST_CLASHES_SHOWN}, in the order of time.` })
  clashes!: BookingClashDto[];
  @Shown(Number) total!: number;
}

export class BookingScopeDto {
  @Shown([String], { description: 'The names of the departments that the caller is limited to.' })
  departments!: string[];
  @Shown([String], { description: 'Rooms for which the caller is named.' }) ownRoomIds!: string[];
  @Shown([String], { description: 'The types that bookings have so far.' }) types!: string[];
}
