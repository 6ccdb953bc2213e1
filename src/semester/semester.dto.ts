import { ApiProperty } from '@nestjs/swagger';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import type { Fields } from '../school/domain/master-data.js';
import { EditsDto } from '../school/master-data.dto.js';
import type { Board, Row } from './domain/board.js';
import type { Shift } from './domain/events.js';
import { LOAD_TYPES, type Load, type LoadType } from './domain/load.js';
import {
  ACTIVITY_KINDS,
  MOST_ACTIVITIES,
  MOST_MODULES,
  MOST_WEEKS,
  type Activity,
  type ActivityKind,
  type Module,
  type Semester,
} from './domain/semester.js';
import type { Placing, Seen } from './domain/shifts.js';

const [optional, nullable] = [true, true];
const HOURS_OF_A_WEEK = 168;

const Week = (description?: string): PropertyDecorator =>
  Field.integer(0, MOST_WEEKS - 1, { nullable, description });
const Key = (description?: string): PropertyDecorator => Field.integer(1, 1_000_000, { description });

class SemesterFieldsDto implements Partial<Fields<Semester>> {
  @Field.text(100, { optional, description: 'Required when adding, like `from` and `limits`.' })
  name?: string;
  @Field.date({ optional, description: 'The first day of its first week.' }) from?: string;
  @Field.halves(0, HOURS_OF_A_WEEK, {
    optional,
    list: MOST_WEEKS,
    description: 'For each week, the most hours of a student. 0 closes the week.',
  })
  limits?: number[];
  @Field.halves(0.5, HOURS_OF_A_WEEK, { optional, nullable, description: "Null for the students' limit." })
  teacherLimit?: number | null;
}

export class SemesterEditsDto extends EditsDto(SemesterFieldsDto) {}

export class SemesterDto implements Semester {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String) from!: string;
  @Shown([Number]) limits!: number[];
  @Shown(Number, { nullable }) teacherLimit!: number | null;
}

export class ActivityDto implements Activity {
  @Key('Made up by the sender, and unique in its module. An activity keeps its week as long as its key.')
  key!: number;
  @Field.oneOf(ACTIVITY_KINDS) kind!: ActivityKind;
  @Field.halves(0.5, 24) hours!: number;
  @Field.pattern(/^\P{Cc}{0,100}$/u, 'one line of up to 100 characters, or empty') title!: string;
  @Field.flag() computerRoom!: boolean;
  @Field.flag() project!: boolean;
  @Field.flag({ description: 'All groups have it at the same time.' }) parallel!: boolean;
  @Field.id({ nullable, list: 50, description: "Null for the module's teachers of this kind." })
  teacherIds!: string[] | null;
}

export class ModuleTeachersDto implements Record<ActivityKind, string[]> {
  @Field.id({ list: 50 }) lecture!: string[];
  @Field.id({ list: 50 }) tutorial!: string[];
  @Field.id({ list: 50 }) practical!: string[];
  @Field.id({ list: 50 }) test!: string[];
}

class ModuleFieldsDto implements Partial<Fields<Module>> {
  @Field.id({ optional, description: 'Required when adding, like `code`.' }) semesterId?: string;
  @Field.text(100, { optional }) code?: string;
  @Field.text(300, { optional }) name?: string;
  @Field.text(100, { optional }) programme?: string;
  @Field.id({ optional, list: 100, description: 'Each has its own tutorials and practicals.' })
  groupIds?: string[];
  @Field.nested(ModuleTeachersDto, { optional }) teachers?: ModuleTeachersDto;
  @Field.integer(0, MOST_WEEKS - 1, { optional, list: MOST_WEEKS, description: 'Weeks count from 0.' })
  closedWeeks?: number[];
  @Field.integer(1, MOST_ACTIVITIES, { optional, nullable }) mostPerWeek?: number | null;
  @Field.nested(ActivityDto, { optional, list: MOST_ACTIVITIES, description: 'In order.' })
  activities?: ActivityDto[];
}

export class ModuleEditsDto extends EditsDto(ModuleFieldsDto) {}

export class ModuleDto implements Row {
  @Shown(String) id!: string;
  @Shown(String) semesterId!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
  @Shown(String) programme!: string;
  @Shown([String]) groupIds!: string[];
  @Shown(ModuleTeachersDto) teachers!: ModuleTeachersDto;
  @Shown([Number]) closedWeeks!: number[];
  @Shown(Number, { nullable }) mostPerWeek!: number | null;
  @Shown([ActivityDto]) activities!: ActivityDto[];
  @ApiProperty({
    type: 'array',
    items: { type: 'integer', nullable },
    description: 'For each activity its week, from 0, or null.',
  })
  weeks!: (number | null)[];
}

export class SemesterBoardDto implements Board {
  @Shown(SemesterDto) semester!: SemesterDto;
  @Shown([ModuleDto]) modules!: ModuleDto[];
}

export class WeeklyLoadDto implements Load {
  @Shown(LOAD_TYPES) type!: LoadType;
  @Shown(String) id!: string;
  @Shown([Number], { description: "By week. Where a group's students differ, those of the busiest." })
  hours!: number[];
  @Shown([Number]) limits!: number[];
  @Shown([Number], { description: 'The weeks above their limit.' }) over!: number[];
}

class SeenActivityDto implements Seen {
  @Key() key!: number;
  @Week('The week in which the sender saw it.') from!: number | null;
}

export class ActivityRunDto extends CommandDto {
  @Field.nested(SeenActivityDto, {
    list: MOST_ACTIVITIES,
    description: 'One, or several that follow each other.',
  })
  activities!: SeenActivityDto[];
  @Week('For the first of them. Null takes them off the board.') to!: number | null;
}

class ActivityShiftDto extends SeenActivityDto implements Shift {
  @Week() to!: number | null;
}

export class ModulePlacingDto implements Placing {
  @Field.id() moduleId!: string;
  @Field.nested(ActivityShiftDto, { list: MOST_ACTIVITIES }) shifts!: ActivityShiftDto[];
}

export class ModulePlacingsDto extends CommandDto {
  @Field.nested(ModulePlacingDto, { list: MOST_MODULES }) modules!: ModulePlacingDto[];
}

export class SpreadingQueryDto {
  @Field.flag({ optional, description: 'Leaves the activities that have a week where they are.' })
  keep?: boolean;
}
