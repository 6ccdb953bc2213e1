import { IntersectionType } from '@nestjs/swagger';
import { CoverNote, RoomsInstead } from '../bookings/covered.dto.js';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { NULLABLE, OPTIONAL, PeriodField } from '../substitution/dto-fields.js';
import type { CouncilsBooking, MeetingFields } from './domain/commands.js';
import { HINDRANCE_KINDS, type Hindrance } from './domain/hindrances.js';

const MOST_CLASSES = 200;

const Ids = (description?: string): PropertyDecorator => Field.id({ list: 500, description });
const Length = (): PropertyDecorator => Field.integer(1, MOST_PERIODS, { description: 'In periods.' });
const Displace = (): PropertyDecorator =>
  Field.flag({ description: 'Lessons give way to it, and become vacancies.' });

class MeetingPartyDto {
  @Ids() teacherIds!: string[];
  @Ids() groupIds!: string[];
  @Ids() roomIds!: string[];
}

class MeetingFieldsDto extends MeetingPartyDto implements MeetingFields {
  @Field.text(500) title!: string;
  @Field.date() date!: string;
  @PeriodField() period!: number;
  @Length() length!: number;
  @Displace() displace!: boolean;
  @Field.flag({ description: 'Each period is plus for the teachers who attend.' }) extra!: boolean;
}

export class NewMeetingDto extends IntersectionType(CommandDto, MeetingFieldsDto) {}

export class MeetingChangeDto extends CommandDto {
  @Field.nested(MeetingFieldsDto, { description: 'The meeting as the sender saw it.' })
  from!: MeetingFieldsDto;
  @Field.nested(MeetingFieldsDto) to!: MeetingFieldsDto;
}

export class CancelMeetingsDto extends CommandDto {
  @Ids() meetingIds!: string[];
}

export class MeetingsQueryDto {
  @Field.date({ optional: true, description: 'Left out, today.' }) from?: string;
}

export class HindranceDto {
  @Shown(HINDRANCE_KINDS) kind!: Hindrance['kind'];
  @Shown(String) text!: string;
}

export class MeetingDto {
  @Shown(String) id!: string;
  @Shown(String, { nullable: true, description: 'Shared by the class councils of one round.' }) roundId!:
    string | null;
  @Shown(MeetingFieldsDto) fields!: MeetingFieldsDto;
  @RoomsInstead() roomsInstead!: string | null;
  @CoverNote() coverNote!: string | null;
  @Shown([HindranceDto], { description: 'Who is not free by now. Empty for a past day.' })
  hindrances!: HindranceDto[];
}

class MeetingWindowDto {
  @Field.date() from!: string;
  @Field.date() to!: string;
  @PeriodField(OPTIONAL) firstPeriod?: number;
  @PeriodField(OPTIONAL) lastPeriod?: number;
  @Length() length!: number;
}

export class FreeTimeQueryDto extends IntersectionType(MeetingPartyDto, MeetingWindowDto) {}

class FreeTimeDto {
  @Shown(String) date!: string;
  @Shown(Number) period!: number;
  @Shown(Number) length!: number;
  @Shown([HindranceDto], { description: 'One for each participant who is not free.' })
  hindrances!: HindranceDto[];
  @Shown([String], { description: 'Teachers who have nothing else on that day.' }) comingInIds!: string[];
}

export class FreeTimesDto {
  @Shown(Number, { description: 'At how many times everyone is free.' }) free!: number;
  @Shown([FreeTimeDto], { description: 'The best, with near misses after those that are free.' })
  times!: FreeTimeDto[];
}

export class CouncilQueryDto extends MeetingWindowDto {
  @Field.id({ list: MOST_CLASSES }) classIds!: string[];
  @Ids('Teachers who may be in several councils at once.') floatingIds!: string[];
  @Ids('One for each council of a sitting. With none, each class meets in its own room.') roomIds!: string[];
  @Field.integer(1, MOST_CLASSES, OPTIONAL) mostParallel?: number;
  @Displace() displace!: boolean;
}

class ProposedCouncilDto {
  @Shown(String) classId!: string;
  @Shown([String]) teacherIds!: string[];
  @Shown(String, NULLABLE) roomId!: string | null;
  @Shown([HindranceDto], { description: 'Who will not come, or must leave a lesson.' })
  hindrances!: HindranceDto[];
}

class SittingDto {
  @Shown(String, { nullable: true, description: 'Null if no time is left for it.' }) date!: string | null;
  @Shown(Number, NULLABLE) period!: number | null;
  @Shown([ProposedCouncilDto]) councils!: ProposedCouncilDto[];
}

export class CouncilProposalDto {
  @Shown([SittingDto]) sittings!: SittingDto[];
  @Shown(Boolean, { description: 'False if the time ran out before it was proved that fewer will not do.' })
  optimal!: boolean;
}

class DatedCouncilDto {
  @Field.id() classId!: string;
  @Field.date() date!: string;
  @PeriodField() period!: number;
  @Field.id(NULLABLE) roomId!: string | null;
}

export class CouncilsBookingDto extends CommandDto implements CouncilsBooking {
  @Field.text(100, { description: "Each council's title is this, followed by its class." }) title!: string;
  @Length() length!: number;
  @Ids() floatingIds!: string[];
  @Displace() displace!: boolean;
  @Field.nested(DatedCouncilDto, { list: MOST_CLASSES }) councils!: DatedCouncilDto[];
}
