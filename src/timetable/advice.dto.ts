import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_DAYS, MOST_PERIODS } from '../school/domain/grid.js';
import { SlotDto } from '../school/school.dto.js';
import type { Chain } from './domain/chains.js';
import type { Figures } from './domain/figures.js';
import type { Spot } from './domain/timetable.js';
import { FaultDto, VerdictDto } from './timetables.dto.js';

export class TargetDto {
  @Field.integer(0, MOST_DAYS - 1, {
    optional: true,
    description: 'Left out with `period`, any other slot will do.',
  })
  day?: number;
  @Field.integer(0, MOST_PERIODS - 1, { optional: true }) period?: number;
}

class ChainMoveDto {
  @Shown(String) lessonId!: string;
  @Shown(SlotDto, { nullable: true }) from!: SlotDto | null;
  @Shown(SlotDto, { nullable: true }) to!: SlotDto | null;
  @Shown([String]) fromRoomIds!: string[];
  @Shown([String]) roomIds!: string[];
}

export class ChainDto implements Chain {
  @Shown([ChainMoveDto], { description: 'Post these to `moves` to apply the chain.' }) moves!: ChainMoveDto[];
  @Shown(Number, { description: 'How many lessons move, counting a coupling once.' }) steps!: number;
  @Shown(Number, { description: 'The change in soft cost.' }) cost!: number;
  @Shown(Number, { description: 'How many hard faults it removes.' }) mends!: number;
}

export class FitQueryDto extends SlotDto {
  @Field.oneOf(['teachers', 'groups', 'rooms']) type!: 'teachers' | 'groups' | 'rooms';
  @Field.id({ description: 'The teacher, group or room whose lessons are tried.' }) id!: string;
}

export class FitDto {
  @Shown(String) lessonId!: string;
  @Shown([FaultDto], { description: 'The soft faults that it would add.' }) faults!: FaultDto[];
  @Shown(Number) cost!: number;
}

export class RoomOptionDto {
  @Shown([String], { description: 'The room, followed by its real ones if it is virtual.' })
  roomIds!: string[];
  @Shown(Number, { nullable: true, description: "Its place among the lesson's wishes, from 1." }) rank!:
    number | null;
  @Shown([FaultDto]) faults!: FaultDto[];
  @Shown(String, { nullable: true, description: 'The lesson that is in it meanwhile.' }) holderId!:
    string | null;
}

export class FiguresDto implements Figures {
  @Shown(['teachers', 'groups']) type!: Figures['type'];
  @Shown(String) id!: string;
  @Shown(String) code!: string;
  @Shown(Number) periods!: number;
  @Shown(Number, { description: "The periods of all weeks of the school's rotation together." })
  total!: number;
  @Shown(Number, { description: 'Placed periods less those owed.' }) balance!: number;
  @Shown(Number, { description: 'Open slots less the periods owed.' }) spare!: number;
  @Shown(Number) days!: number;
  @Shown(Number) gaps!: number;
  @Shown(Number, { description: 'Open periods before the first lesson of each day.' }) late!: number;
  @Shown(Number, {
    nullable: true,
    description: "A class's attendance slots, if it has any, less those that it needs.",
  })
  attendance!: number | null;
}

export class AttendanceDto extends CommandDto {
  @Field.id({ list: 2000 }) classIds!: string[];
  @Field.flag({ description: 'True spreads their attendance slots afresh, and false removes them.' })
  fixed!: boolean;
}

class LessonSpotDto implements Spot {
  @Shown(SlotDto, { nullable: true }) slot!: SlotDto | null;
  @Shown([String]) roomIds!: string[];
}

class LessonDifferenceDto {
  @Shown(String) lessonId!: string;
  @Shown(LessonSpotDto) own!: LessonSpotDto;
  @Shown(LessonSpotDto) other!: LessonSpotDto;
}

export class TimetableComparisonDto {
  @Shown(VerdictDto, { description: 'Without its faults.' }) own!: VerdictDto;
  @Shown(VerdictDto, { description: 'Without its faults.' }) other!: VerdictDto;
  @Shown([LessonDifferenceDto]) differences!: LessonDifferenceDto[];
}

export class FaultKeyDto extends CommandDto {
  @Field.pattern(/^\P{Cc}{1,4000}$/u, "a fault's key") key!: string;
}

export class ToleranceDto extends FaultKeyDto {
  @Field.integer(1, 1_000_000, { description: 'The amount that the sender saw.' }) amount!: number;
}
