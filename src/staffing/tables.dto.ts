import { IntersectionType } from '@nestjs/swagger';
import type { Type } from '@nestjs/common';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { MONTH_PATTERN } from '../school/domain/months.js';
import type { Weeks } from '../school/domain/weeks.js';
import { EditsDto } from '../school/master-data.dto.js';
import { Signed } from '../statistics/overtime.dto.js';
import { WeeksDto } from '../timetable/course-edits.dto.js';
import { ADJUSTMENT_KINDS, WISH_KINDS, type Adjustment, type TeachingWish } from './domain/staffing.js';
import { Level, WeeklyPeriods, Weight } from './dto-fields.js';

const [optional, nullable] = [true, true];

class CurriculumFieldsDto {
  @Level({ optional, description: 'The year, such as 5.' }) level?: number;
  @Field.text(100, { optional, description: 'Empty for the whole year.' }) track?: string;
  @Field.id({ optional }) subjectId?: string;
  @Field.integer(1, MOST_PERIODS, { optional, list: 100, description: 'The lengths of the lessons.' })
  split?: number[];
  @Field.nested(WeeksDto, { optional }) weeks?: Weeks;
  @Weight({ optional }) weight?: string;
}

class ClassTermsFieldsDto {
  @Field.id({ optional }) classId?: string;
  @Level({ optional, nullable, description: 'Null is the number in its code.' }) level?: number | null;
  @Field.text(100, { optional }) track?: string;
  @Weight({ optional }) weight?: string;
}

class SubjectTermsFieldsDto {
  @Field.id({ optional }) subjectId?: string;
  @Weight({ optional }) weight?: string;
  @Field.integer(1, 20, { optional, nullable }) rotationYears?: number | null;
}

class FullPostFieldsDto {
  @Field.id({ optional }) teacherId?: string;
  @WeeklyPeriods({ optional }) periods?: string;
}

class PartTimeFieldsDto {
  @Field.id({ optional }) teacherId?: string;
  @Field.pattern(MONTH_PATTERN, 'a month like 2026-12', { optional }) from?: string;
  @WeeklyPeriods({ optional, nullable }) periods?: string | null;
}

class LoadAdjustmentFieldsDto {
  @Field.id({ optional }) teacherId?: string;
  @Field.oneOf(ADJUSTMENT_KINDS, { optional }) kind?: Adjustment['kind'];
  @Signed({ optional }) amount?: string;
  @Field.pattern(/^\S\P{Cc}{0,199}$/u, 'a reason of up to 200 characters', { optional }) why?: string;
  @Field.id({ optional, nullable, description: 'Null is every open term.' }) termId?: string | null;
}

class ReductionQuotaFieldsDto {
  @Field.pattern(/^\S\P{Cc}{0,199}$/u, 'a reason of up to 200 characters', { optional }) why?: string;
  @WeeklyPeriods({ optional }) periods?: string;
}

class LevelRangeFieldsDto {
  @Field.id({ optional }) teacherId?: string;
  @Field.id({ optional, nullable }) subjectId?: string | null;
  @Level({ optional, nullable }) lowest?: number | null;
  @Level({ optional, nullable }) highest?: number | null;
}

class TeachingWishFieldsDto extends LevelRangeFieldsDto {
  @Field.id({ optional, nullable }) classId?: string | null;
  @Field.oneOf(WISH_KINDS, { optional }) kind?: TeachingWish['kind'];
}

class StaffingTermFieldsDto {
  @Field.pattern(/^\S\P{Cc}{0,99}$/u, 'a name of up to 100 characters', { optional }) name?: string;
  @Field.date({ optional }) from?: string;
  @Field.date({ optional }) to?: string;
  @Field.integer(1, 80, { optional, description: 'How many weeks of teaching it counts as.' }) weeks?: number;
  @Field.flag({ optional, description: 'Whether it opens with the balances of the term before.' })
  carries?: boolean;
}

export class CurriculumEditsDto extends EditsDto(CurriculumFieldsDto) {}
export class ClassTermsEditsDto extends EditsDto(ClassTermsFieldsDto) {}
export class SubjectTermsEditsDto extends EditsDto(SubjectTermsFieldsDto) {}
export class FullPostEditsDto extends EditsDto(FullPostFieldsDto) {}
export class PartTimeEditsDto extends EditsDto(PartTimeFieldsDto) {}
export class LoadAdjustmentEditsDto extends EditsDto(LoadAdjustmentFieldsDto) {}
export class ReductionQuotaEditsDto extends EditsDto(ReductionQuotaFieldsDto) {}
export class LevelRangeEditsDto extends EditsDto(LevelRangeFieldsDto) {}
export class TeachingWishEditsDto extends EditsDto(TeachingWishFieldsDto) {}
export class StaffingTermEditsDto extends EditsDto(StaffingTermFieldsDto) {}

class StaffingSettingsDto {
  @WeeklyPeriods({ optional, nullable }) fullPost?: string | null;
  @Field.integer(0, MOST_PERIODS - 1, { optional, nullable }) eveningFrom?: number | null;
  @Weight({ optional }) eveningWeight?: string;
  @Field.flag({ optional }) carryIntoTarget?: boolean;
}

/** Send only what is to change. */
export class ChangeStaffingSettingsDto extends IntersectionType(CommandDto, StaffingSettingsDto) {}

/** A table's stored rows, which have all of its fields and an id. */
function Rows(fields: Type<object>): PropertyDecorator {
  class Row extends fields {
    @Shown(String) id!: string;
  }
  return Shown([Object.defineProperty(Row, 'name', { value: fields.name.replace('Fields', 'Row') })]);
}

export class StaffingTablesDto {
  @Shown(StaffingSettingsDto) settings!: StaffingSettingsDto;
  @Rows(CurriculumFieldsDto) curriculum!: CurriculumFieldsDto[];
  @Rows(ClassTermsFieldsDto) classes!: ClassTermsFieldsDto[];
  @Rows(SubjectTermsFieldsDto) subjects!: SubjectTermsFieldsDto[];
  @Rows(FullPostFieldsDto) posts!: FullPostFieldsDto[];
  @Rows(PartTimeFieldsDto) partTime!: PartTimeFieldsDto[];
  @Rows(LoadAdjustmentFieldsDto) adjustments!: LoadAdjustmentFieldsDto[];
  @Rows(ReductionQuotaFieldsDto) quotas!: ReductionQuotaFieldsDto[];
  @Rows(LevelRangeFieldsDto) levels!: LevelRangeFieldsDto[];
  @Rows(TeachingWishFieldsDto) wishes!: TeachingWishFieldsDto[];
  @Rows(StaffingTermFieldsDto) terms!: StaffingTermFieldsDto[];
  @Shown([String]) consolidatedTermIds!: string[];
}
