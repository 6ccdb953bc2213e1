import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import * as reports from './domain/reports/query.js';
import { CollegeFilterDto, optional } from './fields.js';

const NAMES = [...reports.DIMENSIONS, ...reports.SUMS];
const NAME = `(${NAMES.join('|')})`;
const MAYBE = { optional: true };
const NULLABLE = { nullable: true };

/** docs/college.md says which report takes which. */
export class CollegeQueryDto extends CollegeFilterDto implements reports.ReportQuery {
  @Field.oneOf(
    reports.SPANS,
    optional('`dates` if one is given, and else this `month`; for `subjects`, the `year`.'),
  )
  span?: reports.ReportQuery['span'];
  @Field.date(MAYBE) from?: string;
  @Field.date(optional('Included.')) to?: string;
  @Field.integer(0, 75, optional('For the span `weeks`: before this week.')) weeksBefore?: number;
  @Field.integer(0, 75, MAYBE) weeksAfter?: number;
  @Field.integer(1, 99, optional("For the span `semester`; the group's current one, unless given."))
  semester?: number;
  @Field.pattern(
    new RegExp(`^${NAME}(,${NAME}){0,14}$`),
    `some of ${NAMES.join(',')}, separated by commas`,
    MAYBE,
  )
  columns?: string;
  @Field.flag(optional('Counts a joint lecture once for each of its groups.')) perGroup?: boolean;
  @Field.flag(optional('Counts exams, meetings and room bookings too.')) everything?: boolean;
  @Field.id(optional('Cohort B.')) otherGroupId?: string;
  @Field.date(MAYBE) otherFrom?: string;
  @Field.date(MAYBE) otherTo?: string;
  @Field.integer(1, 99, MAYBE) otherSemester?: number;
  @Field.oneOf(reports.OPERATIONS, MAYBE) operation?: reports.ReportQuery['operation'];
  @Field.oneOf(reports.RESOURCES, optional('Whose occupancy; rooms, unless given.'))
  of?: reports.ReportQuery['of'];
}

export class CollegeTableParamDto {
  @Field.id() schoolId!: string;
  @Field.oneOf(reports.TABLE_KINDS) kind!: (typeof reports.TABLE_KINDS)[number];
}

class CollegeRowDto implements reports.Cells {
  @Shown(String, MAYBE) month?: string;
  @Shown(String, optional('Its first date.')) week?: string;
  @Shown(String, MAYBE) date?: string;
  @Shown(String, MAYBE) period?: string;
  @Shown(String, MAYBE) teacher?: string;
  @Shown(String, MAYBE) group?: string;
  @Shown(String, MAYBE) subject?: string;
  @Shown(String, MAYBE) room?: string;
  @Shown(String, optional("The subject's.")) department?: string;
  @Shown(String, MAYBE) type?: string;
  @Shown(String, optional('With the title.')) remark?: string;
  @Shown(String, optional('Periods times their value. An exact decimal, like all amounts.')) hours?: string;
  @Shown(String, optional('Hours times rates, as things stand. `college/pay` has what is paid.'))
  cost?: string;
  @Shown(String, optional('Hours that are not in `cost`, for lack of a rate.')) unrated?: string;
  @Shown(String, optional('Seats less pupils, at the tightest.')) spareSeats?: string;
  @Shown(String, MAYBE) target?: string;
  @Shown(String, optional('Hours less target.')) balance?: string;
  @Shown(String, MAYBE) yearlyTarget?: string;
  @Shown(String, optional("A subject's target, or a lecturer's yearly one, less hours.")) remaining?: string;
  @Shown(String, optional('`A`, `B` or `A, B`.')) cohort?: string;
  @Shown(String, MAYBE) subjectId?: string;
  @Shown(String, MAYBE) teacherId?: string;
}

class CollegeDatesDto {
  @Shown(String) from!: string;
  @Shown(String) to!: string;
}

export class CollegeTableDto extends CollegeDatesDto {
  @Shown([reports.COLUMNS]) columns!: reports.Column[];
  @Shown([CollegeRowDto]) rows!: CollegeRowDto[];
  @Shown(CollegeRowDto, { description: 'It counts a joint lecture once, however many rows show it.' })
  total!: CollegeRowDto;
}

class OccupancyLoadDto {
  @Shown(Number, { description: 'Periods in which a room, class or teacher is taken, over all of them.' })
  used!: number;
  @Shown(Number, { description: 'The pupils in those periods.' }) pupils!: number;
}

class OccupancyColumnDto extends OccupancyLoadDto {
  @Shown(String) date!: string;
}

class OccupancyRowDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown([Number], { description: 'Periods, for each column.' }) used!: number[];
  @Shown([Number]) available!: number[];
  @Shown([Number], { description: "A class's semester; 0 for none." }) semesters!: number[];
}

export class CollegeOccupancyDto extends CollegeDatesDto {
  @Shown(['day', 'week']) step!: 'day' | 'week';
  @Shown([OccupancyColumnDto]) columns!: OccupancyColumnDto[];
  @Shown([OccupancyLoadDto], { description: 'For each period of the day.' }) periods!: OccupancyLoadDto[];
  @Shown([OccupancyRowDto]) rows!: OccupancyRowDto[];
}

export class SaveCollegeReportDto extends CommandDto {
  @Field.text(80, { description: "It takes the place of the caller's own report of this name." })
  name!: string;
  @Field.flag() shared!: boolean;
  @Field.oneOf(reports.REPORT_KINDS) kind!: reports.ReportKind;
  @Field.nested(CollegeQueryDto) query!: CollegeQueryDto;
}

export class SavedCollegeReportDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(Boolean) shared!: boolean;
  @Shown(Boolean) own!: boolean;
  @Shown(reports.REPORT_KINDS) kind!: reports.ReportKind;
  @Shown(CollegeQueryDto) query!: CollegeQueryDto;
}

export class SetLecturerTermsDto extends CommandDto {
  @Field.id() teacherId!: string;
  @Field.date({ description: 'They hold until the next terms of this teacher.' }) from!: string;
  @Field.amount({ ...optional('The pay for one period.'), ...NULLABLE }) rate?: string | null;
  @Field.amount({ ...MAYBE, ...NULLABLE }) weeklyTarget?: string | null;
  @Field.amount({ ...MAYBE, ...NULLABLE }) yearlyTarget?: string | null;
}

export class SetSubjectTargetDto extends CommandDto {
  @Field.id() subjectId!: string;
  @Field.id(optional('Unless given, it holds for each class that takes the subject.')) groupId?: string;
  @Field.amount({}) hours!: string;
}

class LecturerTermsDto {
  @Shown(String) id!: string;
  @Shown(String) teacherId!: string;
  @Shown(String) teacher!: string;
  @Shown(String) from!: string;
  @Shown(String, NULLABLE) rate!: string | null;
  @Shown(String, NULLABLE) weeklyTarget!: string | null;
  @Shown(String, NULLABLE) yearlyTarget!: string | null;
}

class SubjectTargetDto {
  @Shown(String) id!: string;
  @Shown(String) subjectId!: string;
  @Shown(String) subject!: string;
  @Shown(String, NULLABLE) groupId!: string | null;
  @Shown(String, NULLABLE) group!: string | null;
  @Shown(String) hours!: string;
}

export class CollegeTermsDto {
  @Shown([LecturerTermsDto]) lecturers!: LecturerTermsDto[];
  @Shown([SubjectTargetDto]) subjects!: SubjectTargetDto[];
}
