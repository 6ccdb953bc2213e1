import { CommandDto } from '../http/common.dto.js';
import { Field } from '../http/fields.js';
import { DECISION_KINDS, type DecisionKind, type Ref, type When } from './domain/decision.js';
import type { Measure } from './domain/measure.js';
import { STANDING_KINDS, type StandingCover } from './domain/settings.js';
import { DateParamDto, OPTIONAL, PeriodOrBreakField } from './dto-fields.js';

const MOST_MEASURES = 1000;
const MOST_NAMED = 200;
const MOST_OTHERS = 7;
const Remark = (): PropertyDecorator => Field.text(200, OPTIONAL);

export class CoverParamDto extends DateParamDto {
  @Field.id() coverId!: string;
}

export class VacancyDto {
  @PeriodOrBreakField() period!: number;
  @Field.id() lessonId!: string;
  @Field.id({ description: 'The teacher or room that is lacking.' }) absentId!: string;
}

export class NewCoverDto extends CommandDto implements VacancyDto {
  @PeriodOrBreakField() period!: number;
  @Field.id() lessonId!: string;
  @Field.id() absentId!: string;
  @Field.id() substituteId!: string;
}

class PeriodOnDateDto implements When {
  @Field.date() date!: string;
  @PeriodOrBreakField() period!: number;
}

export class OccurrenceRefDto extends PeriodOnDateDto implements Ref {
  @Field.id() lessonId!: string;
}

export class MeasureDto extends PeriodOnDateDto implements Measure {
  @Field.oneOf(DECISION_KINDS) kind!: DecisionKind;
  @Field.id(OPTIONAL) lessonId?: string;
  @Field.id({
    ...OPTIONAL,
    description: 'The teacher or room whose vacancy it answers; for `release`, who is taken out.',
  })
  absentId?: string;
  @Field.id(OPTIONAL) substituteId?: string;
  @Field.id(OPTIONAL) subjectId?: string;
  @Field.id({ ...OPTIONAL, list: MOST_NAMED }) roomIds?: string[];
  @Field.id({ ...OPTIONAL, list: MOST_NAMED }) groupIds?: string[];
  @Field.id({ ...OPTIONAL, list: MOST_NAMED }) teacherIds?: string[];
  @Field.nested(OccurrenceRefDto, {
    ...OPTIONAL,
    list: MOST_OTHERS,
    description: 'The further lessons of a merge, chain, swap or split pair.',
  })
  others?: OccurrenceRefDto[];
  @Field.nested(OccurrenceRefDto, {
    ...OPTIONAL,
    list: 2,
    description: 'Two lessons that change places, to free a teacher.',
  })
  exchange?: OccurrenceRefDto[];
  @Field.nested(PeriodOnDateDto, OPTIONAL) to?: PeriodOnDateDto;
  @Field.pattern(/^\d{1,2}(\.\d{1,4})?$/, 'a decimal like 1 or 0.5', OPTIONAL) value?: string;
  @Remark() pupilRemark?: string;
  @Remark() staffRemark?: string;
}

export class NewDecisionsDto extends CommandDto {
  @Field.nested(MeasureDto, { list: MOST_MEASURES, description: 'All are made, in this order, or none.' })
  measures!: MeasureDto[];
}

export class AmendmentDto extends CommandDto {
  @Remark() pupilRemark?: string;
  @Remark() staffRemark?: string;
  @Field.pattern(/^-?\d{1,2}(\.\d{1,4})?$/, 'a decimal like 1 or -0.5', { ...OPTIONAL, list: MOST_MEASURES })
  amounts?: string[];
}

export class WholeDayCoverDto extends CommandDto {
  @Field.id() absentId!: string;
  @Field.id() substituteId!: string;
}

export class NewLongTermCoverDto extends CommandDto {
  @Field.oneOf(STANDING_KINDS, { ...OPTIONAL, description: '`cover` if left out.' })
  kind?: StandingCover['kind'];
  @Field.id() absentId!: string;
  @Field.id({ ...OPTIONAL, description: 'For a `cover`.' }) substituteId?: string;
  @Field.id({ ...OPTIONAL, list: MOST_NAMED, description: 'Only lessons of these groups.' })
  groupIds?: string[];
  @Field.date() from!: string;
  @Field.date() to!: string;
}

export class DayReleaseDto extends CommandDto {
  @Field.oneOf(['draft', 'published']) status!: 'draft' | 'published';
}
