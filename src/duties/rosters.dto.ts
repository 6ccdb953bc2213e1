import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { LONGEST_ROTATION } from '../school/domain/weeks.js';
import { WeeksDto } from '../timetable/course-edits.dto.js';
import { DUTY_KINDS, type DutyKind } from './domain/duties.js';
import { BARS, NOTES, type Bar, type Note } from './domain/reasons.js';
import { MOST_DUTIES } from './domain/set-up.js';
import { DayField, DutyWishDto, TimeField } from './set-up.dto.js';

const [optional, nullable] = [true, true];

class RosterDatesDto {
  @Field.date() from!: string;
  @Field.date({ nullable, description: 'Null for "until another takes over".' }) until!: string | null;
}

export class RosterDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(RosterDatesDto, { nullable }) published!: RosterDatesDto | null;
  @Shown(String, { nullable }) timetableId!: string | null;
  @Shown(Boolean, { description: 'It applies on the next school day, which may be today.' })
  inForce!: boolean;
}

class PlannedOnDto extends CommandDto {
  @Field.id({ optional, nullable, description: 'The timetable that a draft is planned on.' })
  timetableId?: string | null;
}

export class NewRosterDto extends PlannedOnDto {
  @Field.text(100) name!: string;
  @Field.id({ optional, description: 'A roster whose duties it starts with.' }) copyOf?: string;
}

export class RosterChangeDto extends PlannedOnDto {
  @Field.text(100, { optional }) name?: string;
  @Field.nested(RosterDatesDto, { optional, nullable, description: 'Null makes it a draft.' })
  published?: RosterDatesDto | null;
}

export class DutyKindDto {
  @Field.oneOf(DUTY_KINDS, { optional, description: 'Left out, `break`.' }) kind?: DutyKind;
}

export class DutyProposalQueryDto extends DutyKindDto {
  @Field.flag({ optional, description: 'Plans all duties again that are not pinned.' }) afresh?: boolean;
}

class DutyPostDto {
  @Field.id() placeId!: string;
  @DayField() day!: number;
  @TimeField() period!: number;
}

export class DutyCandidatesQueryDto extends DutyPostDto {
  @Field.integer(0, LONGEST_ROTATION - 1, { optional, description: 'One week of the rotation; 0 is A.' })
  week?: number;
}

class DutyAssignmentDto extends DutyPostDto {
  @Field.id() teacherId!: string;
  @Field.nested(WeeksDto, { optional, description: 'Left out, every week.' }) weeks?: WeeksDto;
}

export class DutyEditsDto extends CommandDto {
  @Field.nested(DutyAssignmentDto, { optional, list: 2 * MOST_DUTIES }) add?: DutyAssignmentDto[];
  @Field.id({ optional, list: 2 * MOST_DUTIES }) remove?: string[];
}

export class DutyPinDto extends CommandDto {
  @Field.flag() pinned!: boolean;
}

export class DutyReasonDto {
  @Shown([...NOTES, ...BARS]) code!: Note | Bar;
  @Shown(String) text!: string;
  @Shown(Number) points!: number;
  @Shown(Boolean, { description: 'It rules the teacher out, unless a planner forces it.' }) bars!: boolean;
}

export class RosteredDutyDto {
  @Shown(String, { description: 'Empty if it is only proposed.' }) id!: string;
  @Shown(String) teacherId!: string;
  @Shown(String, { description: 'The code, and the weeks unless it runs in all.' }) label!: string;
  @Shown(Boolean) pinned!: boolean;
  @Shown(Boolean, { description: 'Its teacher has no lesson next to it any more.' }) stranded!: boolean;
  @Shown([DutyReasonDto], { description: 'Only for those who may edit duties.' }) reasons!: DutyReasonDto[];
}

export class RosteredPostDto extends DutyPostDto {
  @Shown(String) place!: string;
  @Shown(Number, { description: 'How many teachers it needs.' }) needed!: number;
  @Shown(Number, { description: 'How many it lacks, in its worst week.' }) open!: number;
  @Shown(Number) minutes!: number;
  @Shown([RosteredDutyDto]) duties!: RosteredDutyDto[];
}

export class DutyLoadDto {
  @Shown(String) teacherId!: string;
  @Shown(Number, { description: 'Minutes in an average week.' }) target!: number;
  @Shown(Number) minutes!: number;
  @Shown(Number) duties!: number;
  @Shown(Boolean, { description: 'Beyond the tolerance, and an average duty or more from the target.' })
  off!: boolean;
  @Shown([DutyWishDto], { description: 'Required wishes that are not met.' }) unmet!: DutyWishDto[];
}

export class RosterBoardDto {
  @Shown([RosteredPostDto], { description: 'By time and place.' }) posts!: RosteredPostDto[];
  @Shown([DutyLoadDto], { description: 'A teacher gets only their own.' }) loads!: DutyLoadDto[];
}

export class DutyCandidateDto {
  @Shown(DutyLoadDto) load!: DutyLoadDto;
  @Shown(Number) score!: number;
  @Shown([DutyReasonDto]) reasons!: DutyReasonDto[];
}

export class DutyProposalDto {
  @Shown([DutyAssignmentDto]) add!: DutyAssignmentDto[];
  @Shown([String]) remove!: string[];
  @Shown(Boolean, { description: 'False if the time ran out before it was proved that none is better.' })
  optimal!: boolean;
  @Shown(RosterBoardDto, { description: 'The roster as it would be.' }) outcome!: RosterBoardDto;
}
