import { ApiPropertyOptional, IntersectionType } from '@nestjs/swagger';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import {
  MOST_DAYS,
  MOST_PERIODS,
  type Bell,
  type Day,
  type Grid,
  type Period,
  type Slot,
} from './domain/grid.js';
import { GROUP_KINDS, type Group, type Holiday, type Room, type Rotation } from './domain/school.js';
import { LONGEST_ROTATION } from './domain/weeks.js';
import { PartOfDto, TravelDto } from './master-data.dto.js';

export class SlotDto implements Slot {
  @Field.integer(0, MOST_DAYS - 1) day!: number;
  @Field.integer(0, MOST_PERIODS - 1) period!: number;
}

const Time = (): PropertyDecorator => Field.pattern(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'a time like 08:00');

class BellDto implements Bell {
  @Time() start!: string;
  @Time() end!: string;
}

class PeriodDto extends BellDto implements Period {
  @Field.text(300) name!: string;
  @Field.flag() breakAfter!: boolean;
}

class DayDto implements Day {
  @Field.text(300) name!: string;
  @Field.nested(BellDto, { list: MOST_PERIODS, nullable: true, description: 'Null for the usual bells.' })
  bells!: BellDto[] | null;
}

class GridDto implements Grid {
  @Field.integer(1, 7, { list: 7, description: '1 is Monday.' }) weekdays!: number[];
  @Field.nested(DayDto, { list: MOST_DAYS }) days!: DayDto[];
  @Field.nested(PeriodDto, { list: MOST_PERIODS }) periods!: PeriodDto[];
  @Field.integer(1, 12, { optional: true, description: 'How many periods of a fine grid make a full one.' })
  parts?: number;
}

class YearDto {
  @Field.date() from!: string;
  @Field.date() to!: string;
}

class OverrideDto {
  @Field.date() date!: string;
  @Field.integer(0, LONGEST_ROTATION - 1, { description: '0 is week A. Counting goes on from there.' })
  week!: number;
}

class RotationDto implements Rotation {
  @Field.date({ description: 'Any date in a week A.' }) anchor!: string;
  @Field.integer(1, LONGEST_ROTATION) length!: number;
  @Field.nested(OverrideDto, { list: 200 }) overrides!: OverrideDto[];
}

class HolidayDto implements Holiday {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String) from!: string;
  @Shown(String) to!: string;
}

class CodedDto {
  @Shown(String) id!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
}

class RoomDto extends CodedDto implements Room {
  @Shown(Number, { nullable: true }) capacity!: number | null;
  @Shown(String, { nullable: true }) buildingId!: string | null;
  @Shown(String, { nullable: true }) type!: string | null;
}

class BuildingDto extends CodedDto {
  @Shown([TravelDto]) travel!: TravelDto[];
}

class SubjectDto extends CodedDto {
  @Shown([String], { description: 'Rooms, best first.' }) roomWishes!: string[];
  @Shown(String, { nullable: true }) roomType!: string | null;
}

class TeacherDto extends SubjectDto {
  @Shown([String]) subjectIds!: string[];
  @Shown(String, { optional: true, description: 'Shown with `school.edit`.' }) email?: string;
}

class GroupDto extends SubjectDto implements Group {
  @Shown(GROUP_KINDS) kind!: Group['kind'];
  @Shown(Number, { nullable: true }) size!: number | null;
  @Shown([String]) includes!: string[];
  @Shown(PartOfDto, { nullable: true }) partOf!: PartOfDto | null;
  @ApiPropertyOptional({
    type: 'array',
    items: { type: 'array', items: { type: 'string' } },
    description: 'Of a class whose pupils take options: each set of groups that some pupil attends.',
  })
  combinations?: string[][];
}

export class SchoolDto {
  @Shown(String) id!: string;
  @Shown(Number) revision!: number;
  @Shown(String) name!: string;
  @Shown(String) timeZone!: string;
  @Shown(String, { description: "In the school's time zone." }) today!: string;
  @Shown(GridDto) grid!: GridDto;
  @Shown(RotationDto) rotation!: RotationDto;
  @Shown(YearDto, { nullable: true }) year!: YearDto | null;
  @Shown([HolidayDto]) holidays!: HolidayDto[];
  @Shown([TeacherDto]) teachers!: TeacherDto[];
  @Shown([GroupDto]) groups!: GroupDto[];
  @Shown([SubjectDto]) subjects!: SubjectDto[];
  @Shown([BuildingDto]) buildings!: BuildingDto[];
  @Shown([RoomDto]) rooms!: RoomDto[];
}

export class NewSchoolDto {
  @Field.id({ optional: true, description: 'Sending it again returns the same school.' }) commandId?: string;
  @Field.text(200) name!: string;
  @Field.text(100, { description: 'Such as Europe/Berlin.' }) timeZone!: string;
}

class SettingValuesDto {
  @Field.pattern(/^(?=.*\S)\P{Cc}{1,200}$/u, 'a name of up to 200 characters', { optional: true })
  name?: string;
  @Field.pattern(/^\S{1,100}$/, 'a time zone such as Europe/Berlin', { optional: true }) timeZone?: string;
  @Field.nested(RotationDto, { optional: true }) rotation?: RotationDto;
  @Field.nested(YearDto, { optional: true, nullable: true }) year?: YearDto | null;
  @Field.nested(GridDto, { optional: true }) grid?: GridDto;
}

/** Send only what is to change, so that a colleague's change to the rest is left alone. */
export class SettingsDto extends IntersectionType(CommandDto, SettingValuesDto) {
  @Field.nested(SettingValuesDto, {
    optional: true,
    description: 'What the sender saw. If it has changed since, the edit is refused.',
  })
  seen?: SettingValuesDto;
}

export class NewHolidayDto extends CommandDto {
  @Field.text(200) name!: string;
  @Field.date() from!: string;
  @Field.date() to!: string;
}
