import { CommandDto } from '../../http/common.dto.js';
import { Field, Shown } from '../../http/fields.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import { PlanLineDto } from '../common.dto.js';
import type { OwnLine, PlanDay, Week } from '../domain/my-plan.js';
import { REPORT_STATES, type ReportedAbsence } from '../domain/publishing.js';
import { TARGET_KINDS, type TargetKind } from '../domain/targets.js';

export class PlanQueryDto {
  @Field.oneOf(TARGET_KINDS, { optional: true }) kind?: TargetKind;
  @Field.id({ optional: true, description: "Left out, the caller's own plan, if they are a teacher." })
  id?: string;
  @Field.date({ optional: true, description: 'Any day of the week. Left out, the next school day.' })
  date?: string;
}

class PlanTargetDto {
  @Shown(TARGET_KINDS) kind!: TargetKind;
  @Shown(String) id!: string;
  @Shown(String) code!: string;
}

class OwnCoverDto {
  @Shown(String) key!: string;
  @Shown(String) duty!: string;
  @Shown(Boolean) confirmed!: boolean;
}

class OwnLineDto extends PlanLineDto implements OwnLine {
  @Shown(String, { nullable: true }) courseId!: string | null;
  @Shown(Boolean) attends!: boolean;
  @Shown(OwnCoverDto, { nullable: true }) cover!: OwnCoverDto | null;
}

class OwnDayDto implements PlanDay {
  @Shown(String) date!: string;
  @Shown(String, { nullable: true }) holiday!: string | null;
  @Shown(Boolean, { description: 'Its changes are not published yet.' }) draft!: boolean;
  @Shown([String]) notices!: string[];
  @Shown([OwnLineDto]) lines!: OwnLineDto[];
}

class OwnCourseDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
}

class OwnWeekDto implements Week {
  @Shown(String) start!: string;
  @Shown(String, { nullable: true }) label!: string | null;
  @Shown([OwnDayDto]) days!: OwnDayDto[];
  @Shown([OwnCourseDto]) courses!: OwnCourseDto[];
}

export class MyPlanDto {
  @Shown(String) school!: string;
  @Shown(String) today!: string;
  @Shown([String]) periods!: string[];
  @Shown(String, { nullable: true, description: 'The teacher who the caller is.' }) teacherId!: string | null;
  @Shown([PlanTargetDto], { description: 'The plans that the caller may see.' }) choices!: PlanTargetDto[];
  @Shown(PlanTargetDto, { nullable: true }) target!: PlanTargetDto | null;
  @Shown(OwnWeekDto, { nullable: true }) week!: OwnWeekDto | null;
}

export class ConfirmCoverDto extends CommandDto {
  @Field.date() date!: string;
  @Field.text(300, { description: 'As the plan gave it.' }) key!: string;
  @Field.text(5000, { description: 'As the plan gave it.' }) duty!: string;
}

export class CoverConfirmationDto extends PlanLineDto {
  @Shown(String) date!: string;
  @Shown(String, { description: 'Of the occurrence.' }) key!: string;
  @Shown(String) teacherId!: string;
  @Shown(String) teacher!: string;
  @Shown(String, { nullable: true }) confirmedAt!: string | null;
}

export class ReportAbsenceDto extends CommandDto {
  @Field.date() from!: string;
  @Field.date() to!: string;
  @Field.integer(0, MOST_PERIODS - 1, { optional: true, nullable: true }) fromPeriod?: number | null;
  @Field.integer(0, MOST_PERIODS - 1, { optional: true, nullable: true }) toPeriod?: number | null;
  @Field.text(500, { optional: true, description: 'For planners only.' }) note?: string;
}

export class ReportedAbsenceDto {
  @Shown(String) id!: string;
  @Shown(String) teacherId!: string;
  @Shown(String) teacher!: string;
  @Shown(String) when!: string;
  @Shown(String) note!: string;
  @Shown(REPORT_STATES) status!: ReportedAbsence['status'];
}

export class AnswerReportDto extends CommandDto {
  @Field.flag() accept!: boolean;
}

export class NewCalendarDto {
  @Field.oneOf(TARGET_KINDS) kind!: TargetKind;
  @Field.id() targetId!: string;
}

export class CalendarLinkDto {
  @Shown(String) id!: string;
  @Shown(TARGET_KINDS) kind!: TargetKind;
  @Shown(String) targetId!: string;
  @Shown(String) by!: string;
  @Shown(Boolean, { description: 'The caller made it.' }) own!: boolean;
  @Shown(String) createdAt!: string;
  @Shown(String, { optional: true, description: "The feed's path. Shown only once." }) path?: string;
}
