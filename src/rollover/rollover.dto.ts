import { IntersectionType } from '@nestjs/swagger';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { OUTCOMES } from './domain/plan/take-over.js';
import type { YearPreview } from './domain/preview.js';
import type { NewYear } from './domain/rollover.js';

const MOST_CLASSES = 1000;

class ClassMoveDto {
  @Field.id() classId!: string;
  @Field.text(300, { nullable: true, description: 'It need not exist yet. Null if the pupils leave.' })
  toCode!: string | null;
}

class IntakeDto {
  @Field.text(300) code!: string;
  @Field.integer(1, 100_000, { nullable: true }) size!: number | null;
}

export class NewYearDto implements NewYear {
  @Field.text(100, { description: 'Such as 2027/28.' }) name!: string;
  @Field.date() from!: string;
  @Field.date() to!: string;
  @Field.nested(ClassMoveDto, { list: MOST_CLASSES, description: 'One for each class.' })
  moves!: ClassMoveDto[];
  @Field.nested(IntakeDto, { list: MOST_CLASSES }) intake!: IntakeDto[];
  @Field.flag({ description: 'Whether teachers go up with their classes. Locked ones always do.' })
  keepTeachers!: boolean;
  @Field.id({ list: 1000 }) leavingTeacherIds!: string[];
  @Field.id({ list: 2000, description: 'Pupils who stay in their class.' }) repeaterIds!: string[];
  @Field.flag() carryStaffing!: boolean;
  @Field.flag() carryOvertime!: boolean;
}

export class BeginYearDto extends IntersectionType(CommandDto, NewYearDto) {}

class BegunYearDto {
  @Shown(String) name!: string;
  @Shown(String) from!: string;
  @Shown(String) to!: string;
  @Shown(String, { description: 'The last moment of the year before, for `asOf`.' }) before!: string;
}

class PossibleRepeaterDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String) classCode!: string;
}

export class RolloverDto {
  @Shown(NewYearDto) suggestion!: NewYearDto;
  @Shown([BegunYearDto], { description: 'Latest first.' }) years!: BegunYearDto[];
  @Shown([PossibleRepeaterDto], { description: 'Shown with `pupils.read`.' }) pupils!: PossibleRepeaterDto[];
}

class NextClassDto {
  @Shown(String) code!: string;
  @Shown([String], { description: 'Empty for the intake.' }) from!: string[];
  @Shown(Boolean) isNew!: boolean;
  @Shown(Number, { nullable: true }) size!: number | null;
  @Shown(Number, { description: 'Those entered by name.' }) pupils!: number;
  @Shown(Number) courses!: number;
  @Shown(Number, { description: 'Courses without a teacher.' }) open!: number;
}

class NextCourseDto {
  @Shown(String) name!: string;
  @Shown(Boolean) isNew!: boolean;
  @Shown([String]) formerTeacherIds!: string[];
  @Shown([String]) teacherIds!: string[];
}

class CarriedBalanceDto {
  @Shown(String) teacherId!: string;
  @Shown(String, { description: 'A signed decimal, in weekly periods.' }) staffing!: string;
  @Shown(String, { description: 'A signed decimal, in periods.' }) overtime!: string;
}

export class YearPreviewDto implements YearPreview {
  @Shown(Number, { description: 'Above 0, the step must be forced.' }) schoolDaysLeft!: number;
  @Shown(Number) withdrawnCovers!: number;
  @Shown(Number) leavingPupils!: number;
  @Shown([String]) leavingClasses!: string[];
  @Shown([String]) emptyClasses!: string[];
  @Shown([String]) removedCourses!: string[];
  @Shown([NextClassDto]) classes!: NextClassDto[];
  @Shown([NextCourseDto]) courses!: NextCourseDto[];
  @Shown([CarriedBalanceDto]) balances!: CarriedBalanceDto[];
}

class PlanDto {
  @Shown(String, { description: 'In place of a schoolId, it leads to the plan.' }) id!: string;
  @Shown(String) name!: string;
  @Shown(String) from!: string;
  @Shown(String) to!: string;
  @Shown(Boolean, { description: 'Whether it takes edits.' }) open!: boolean;
}

export class PlanningDto {
  @Shown(PlanDto, { nullable: true }) plan!: PlanDto | null;
}

export class PlanSwitchDto {
  @Field.flag() open!: boolean;
}

class MeanwhileDto {
  @Shown(String) what!: string;
  @Shown(OUTCOMES) outcome!: (typeof OUTCOMES)[number];
}

export class TakeOverPreviewDto extends YearPreviewDto {
  @Shown([String], { description: 'The timetables that the plan brings.' }) drafts!: string[];
  @Shown(Boolean, { description: 'The plan has other school days, which past dates then have too.' })
  changesDays!: boolean;
  @Shown([MeanwhileDto], { description: 'What the school has changed since the plan was begun.' })
  meanwhile!: MeanwhileDto[];
}
