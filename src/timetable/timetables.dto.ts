import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { SlotDto } from '../school/school.dto.js';
import { LIGHTS, type Light } from './domain/figures.js';
import type { MoveRequest, PinRequest } from './domain/move-lessons.js';
import type { Placement, Timetable, Validity } from './domain/timetable.js';

class ValidityDto implements Validity {
  @Field.date() from!: string;
  @Field.date({ nullable: true, description: 'Null for "until another takes over".' }) until!: string | null;
}

export class TimetableDto implements Timetable {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(Number) number!: number;
  @Shown(ValidityDto, { nullable: true, description: 'Null for a draft.' }) published!: ValidityDto | null;
  @Shown(Boolean, { description: 'It applies today.' }) inForce!: boolean;
}

class PlacementDto implements Placement {
  @Shown(String) lessonId!: string;
  @Shown(SlotDto, { nullable: true }) slot!: SlotDto | null;
  @Shown([String]) roomIds!: string[];
  @Shown(Boolean) timePinned!: boolean;
  @Shown(Boolean) roomsPinned!: boolean;
}

export class PlacementsDto {
  @Shown(Number) revision!: number;
  @Shown([PlacementDto], { description: 'A lesson that is not listed is unplaced.' })
  placements!: PlacementDto[];
}

export class NewDraftDto extends CommandDto {
  @Field.text(200) name!: string;
  @Field.id({ optional: true, description: 'The timetable whose placements it starts with.' })
  copyOf?: string;
}

export class PublicationDto extends CommandDto {
  @Field.nested(ValidityDto, { nullable: true, description: 'Null makes it a draft again.' })
  validity!: ValidityDto | null;
}

export class MoveDto implements MoveRequest {
  @Field.id() lessonId!: string;
  @Field.nested(SlotDto, { nullable: true, description: 'Where the sender saw it; null for unplaced.' })
  from!: SlotDto | null;
  @Field.nested(SlotDto, { nullable: true }) to!: SlotDto | null;
  @Field.id({ optional: true, list: 20, description: 'Left out, a free room is chosen.' }) roomIds?: string[];
  @Field.id({ optional: true, list: 20, description: 'The rooms that the sender saw.' })
  fromRoomIds?: string[];
}

export class MovesDto extends CommandDto {
  @Field.nested(MoveDto, { list: 1000 }) moves!: MoveDto[];
}

class PinDto implements PinRequest {
  @Field.id() lessonId!: string;
  @Field.nested(SlotDto, { nullable: true, description: 'Where the sender saw it.' }) at!: SlotDto | null;
  @Field.flag({ optional: true }) timePinned?: boolean;
  @Field.flag({ optional: true }) roomsPinned?: boolean;
}

export class PinSetDto extends CommandDto {
  @Field.nested(PinDto, { list: 2000 }) pins!: PinDto[];
}

export class PeriodSwapDto extends CommandDto {
  @Field.nested(SlotDto) first!: SlotDto;
  @Field.nested(SlotDto) second!: SlotDto;
  @Field.integer(1, MOST_PERIODS, {
    optional: true,
    description: 'How many periods from each slot on; 1 if left out.',
  })
  length?: number;
}

export class TimetableNameDto extends CommandDto {
  @Field.text(200, { description: 'The name that the sender saw.' }) from!: string;
  @Field.text(200) to!: string;
}

export class FaultDto {
  @Shown(String, { description: 'Names this fault, to tolerate it.' }) key!: string;
  @Shown(Number, { description: 'By how much the rule is broken.' }) amount!: number;
  @Shown(String, { nullable: true, description: 'Null for a rule that always holds.' }) ruleId!:
    string | null;
  @Shown(LIGHTS) severity!: Light;
  @Shown(String) message!: string;
  @Shown(String, { description: 'The kind of rule.' }) kind!: string;
  @Shown(Boolean) hard!: boolean;
  @Shown(Number) cost!: number;
  @Shown([String]) lessonIds!: string[];
}

export class HintDto {
  @Shown(SlotDto) slot!: SlotDto;
  @Shown([FaultDto], { description: 'What moving there would add. A hard one means refusal.' })
  faults!: FaultDto[];
  @Shown(Number, { description: 'The change in soft cost.' }) cost!: number;
  @Shown([String], { description: 'The lessons that would have to leave.' }) obstacleIds!: string[];
}

class ToleratedDto {
  @Shown(String) key!: string;
  @Shown(String) label!: string;
  @Shown([String]) lessonIds!: string[];
}

export class VerdictDto {
  @Shown(LIGHTS) light!: Light;
  @Shown([ToleratedDto]) tolerated!: ToleratedDto[];
  @Shown([String], { description: 'All lessons that take part in a hard fault.' }) faultyIds!: string[];
  @Shown(Number) unplaced!: number;
  @Shown(Number) hard!: number;
  @Shown(Number) soft!: number;
  @Shown(Number) cost!: number;
  @Shown([FaultDto], { description: 'The worst 200.' }) faults!: FaultDto[];
}
