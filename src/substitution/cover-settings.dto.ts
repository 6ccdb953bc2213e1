import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_DAYS, MOST_PERIODS } from '../school/domain/grid.js';
import { REASON_CATEGORIES, type AbsenceReason } from './domain/absence.js';
import type { ReasonChange, SettingsChange, Weighting } from './domain/settings-commands.js';
import {
  CRITERIA,
  STANDING_KINDS,
  type ClassProfile,
  type Criterion,
  type EdgeRule,
  type StandingCover,
  type TeacherProfile,
} from './domain/settings.js';
import { NULLABLE, OPTIONAL, PeriodField } from './dto-fields.js';

class EdgeRuleDto implements EdgeRule {
  @PeriodField({ ...NULLABLE, description: "The day's first lesson may lapse up to this period, from 0." })
  startUpTo!: number | null;
  @PeriodField({ ...NULLABLE, description: 'A lesson beside a free period may lapse from this period on.' })
  endFrom!: number | null;
  @PeriodField({ ...NULLABLE, description: 'Any lesson may lapse from this period on.' }) anyFrom!:
    number | null;
}

class WeightingDto implements Weighting {
  @Field.oneOf(CRITERIA) criterion!: Criterion;
  @Field.integer(0, 1000, OPTIONAL) weight?: number;
  @Field.flag(OPTIONAL) binding?: boolean;
}

export class CoverSettingsChangeDto extends CommandDto implements SettingsChange {
  @Field.nested(WeightingDto, { ...OPTIONAL, list: CRITERIA.length }) criteria?: WeightingDto[];
  @Field.nested(EdgeRuleDto, OPTIONAL) edges?: EdgeRuleDto;
  @Field.integer(1, MOST_PERIODS, OPTIONAL) mostCoversDaily?: number;
  @Field.integer(0, 1000, OPTIONAL) mostPupilsMerged?: number;
  @Field.integer(0, 10, OPTIONAL) daysAhead?: number;
  @Field.flag(OPTIONAL) standByCounts?: boolean;
  @Field.flag(OPTIONAL) cancellationsCount?: boolean;
}

class StandBySlotDto {
  @Field.integer(0, MOST_DAYS - 1) day!: number;
  @PeriodField() period!: number;
}

class CoverWishDto {
  @Field.id() groupId!: string;
  @Field.id(NULLABLE) subjectId!: string | null;
  @Field.integer(-20, 20, { description: 'Below 0 is "rather not".' }) weight!: number;
}

export class TeacherProfileChangeDto extends CommandDto {
  @Field.flag(OPTIONAL) supply?: boolean;
  @Field.flag({ ...OPTIONAL, description: 'Is never proposed, but can be chosen.' }) exempt?: boolean;
  @Field.nested(StandBySlotDto, { ...OPTIONAL, list: 500 }) standBy?: StandBySlotDto[];
  @Field.nested(CoverWishDto, { ...OPTIONAL, list: 200 }) wishes?: CoverWishDto[];
}

export class ClassProfileChangeDto extends CommandDto {
  @Field.id({ ...OPTIONAL, list: 5, description: 'The form teacher, then any deputies.' })
  formTeacherIds?: string[];
  @Field.nested(EdgeRuleDto, { ...OPTIONAL, ...NULLABLE, description: "Null follows the school's rule." })
  edges?: EdgeRuleDto | null;
}

export class NewSupplyTeacherDto extends CommandDto {
  @Field.text(40) code!: string;
  @Field.text(120) name!: string;
  @Field.id({ ...OPTIONAL, list: 100 }) subjectIds?: string[];
}

export class AbsenceReasonChangeDto extends CommandDto implements ReasonChange {
  @Field.text(80, OPTIONAL) name?: string;
  @Field.oneOf(REASON_CATEGORIES, OPTIONAL) category?: AbsenceReason['category'];
  @Field.flag({
    ...OPTIONAL,
    description: "Whether the teacher's lessons count as minus, unless an absence says otherwise.",
  })
  counts?: boolean;
}

class AbsenceReasonDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(REASON_CATEGORIES) category!: AbsenceReason['category'];
  @Shown(Boolean) counts!: boolean;
}

class CriterionDto implements Weighting {
  @Shown(CRITERIA) criterion!: Criterion;
  @Shown(String) name!: string;
  @Shown(Boolean, { description: 'Its weight is added; otherwise it is taken off.' }) merit!: boolean;
  @Shown(Number) weight!: number;
  @Shown(Boolean) binding!: boolean;
}

class TeacherProfileDto implements TeacherProfile {
  @Shown(String) id!: string;
  @Shown(Boolean) supply!: boolean;
  @Shown(Boolean) exempt!: boolean;
  @Shown([StandBySlotDto]) standBy!: StandBySlotDto[];
  @Shown([CoverWishDto]) wishes!: CoverWishDto[];
}

class ClassProfileDto implements ClassProfile {
  @Shown(String) id!: string;
  @Shown([String]) formTeacherIds!: string[];
  @Shown(EdgeRuleDto, NULLABLE) edges!: EdgeRuleDto | null;
}

class LongTermCoverDto implements StandingCover {
  @Shown(String) id!: string;
  @Shown(STANDING_KINDS) kind!: StandingCover['kind'];
  @Shown(String) absentId!: string;
  @Shown(String, NULLABLE) substituteId!: string | null;
  @Shown([String]) groupIds!: string[];
  @Shown(String) from!: string;
  @Shown(String) to!: string;
}

export class CoverSettingsDto {
  @Shown([CriterionDto]) criteria!: CriterionDto[];
  @Shown(EdgeRuleDto) edges!: EdgeRuleDto;
  @Shown(Number) mostCoversDaily!: number;
  @Shown(Number) mostPupilsMerged!: number;
  @Shown(Number) daysAhead!: number;
  @Shown(Boolean) standByCounts!: boolean;
  @Shown(Boolean) cancellationsCount!: boolean;
  @Shown([AbsenceReasonDto]) reasons!: AbsenceReasonDto[];
  @Shown([TeacherProfileDto]) teachers!: TeacherProfileDto[];
  @Shown([ClassProfileDto]) classes!: ClassProfileDto[];
  @Shown([LongTermCoverDto]) longTerm!: LongTermCoverDto[];
}
