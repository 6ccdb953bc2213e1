import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { EditsDto } from '../school/master-data.dto.js';
import { PeriodField } from '../substitution/dto-fields.js';
import type { ExamBan, Season } from './domain/exams.js';
import { CRITERIA, type Criterion, type ExamRules } from './domain/rules.js';
import type { RulesChange, SeasonFields } from './domain/settings-commands.js';

const [optional, nullable] = [true, true];
const LimitField = (): PropertyDecorator =>
  Field.integer(1, 100, { optional, nullable, description: 'For one pupil. Null is no limit.' });

class ExamRoomDto {
  @Field.id() roomId!: string;
  @Field.integer(1, 100_000, { nullable, description: "Null is the room's capacity." }) seats!: number | null;
  @Field.integer(0, 50) invigilators!: number;
}

class ExamSeasonFieldsDto implements Partial<SeasonFields> {
  @Field.text(200, { optional }) name?: string;
  @Field.date({ optional }) from?: string;
  @Field.date({ optional }) to?: string;
  @PeriodField({ optional, list: MOST_PERIODS, description: 'The periods in which exams may start, from 0.' })
  starts?: number[];
  @Field.flag({ optional, description: 'An exam starts only in a lesson of its subject and pupils.' })
  inOwnLessons?: boolean;
  @Field.nested(ExamRoomDto, { optional, list: 200 }) rooms?: ExamRoomDto[];
  @Field.integer(1, 100, { optional }) examsPerRoom?: number;
  @LimitField() mostPerDay?: number | null;
  @LimitField() mostPerWeek?: number | null;
  @Field.id({ optional, list: 500, description: 'Groups that have no lessons during the season.' })
  freeGroupIds?: string[];
  @Field.id({ optional, list: 2000, description: 'Teachers who are not proposed as invigilators.' })
  exemptIds?: string[];
}

export class ExamSeasonEditsDto extends EditsDto(ExamSeasonFieldsDto) {}

export class ExamSeasonDto implements Season {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String) from!: string;
  @Shown(String) to!: string;
  @Shown([Number]) starts!: number[];
  @Shown(Boolean) inOwnLessons!: boolean;
  @Shown([ExamRoomDto]) rooms!: ExamRoomDto[];
  @Shown(Number) examsPerRoom!: number;
  @Shown(Number, { nullable }) mostPerDay!: number | null;
  @Shown(Number, { nullable }) mostPerWeek!: number | null;
  @Shown([String]) freeGroupIds!: string[];
  @Shown([String], { description: 'Empty without `exams.edit`.' }) exemptIds!: string[];
}

class ExamBanFieldsDto implements Partial<ExamBan> {
  @Field.text(200, { optional }) name?: string;
  @Field.date({ optional }) from?: string;
  @Field.date({ optional }) to?: string;
  @Field.id({ optional, list: 500, description: 'Empty is the whole school.' }) groupIds?: string[];
}

export class ExamBanEditsDto extends EditsDto(ExamBanFieldsDto) {}

export class ExamBanDto implements ExamBan {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String) from!: string;
  @Shown(String) to!: string;
  @Shown([String]) groupIds!: string[];
}

class InvigilationWeightDto {
  @Field.oneOf(CRITERIA) criterion!: Criterion;
  @Field.integer(0, 1000) weight!: number;
}

export class ChangeExamRulesDto extends CommandDto implements RulesChange {
  @LimitField() mostPerDay?: number | null;
  @LimitField() mostPerWeek?: number | null;
  @Field.integer(0, 365, { optional }) noticeDays?: number;
  @Field.integer(0, 200, {
    optional,
    nullable,
    description: 'Periods for a full post. Null shares out what is needed.',
  })
  baseTarget?: number | null;
  @Field.integer(0, 10, { optional, description: 'The periods that ten lost lessons add to a target.' })
  perTenLost?: number;
  @Field.flag({ optional, description: 'A proposal may take teachers out of their lessons.' })
  fromLessons?: boolean;
  @Field.nested(InvigilationWeightDto, { optional, list: CRITERIA.length }) weights?: InvigilationWeightDto[];
}

class NamedInvigilationWeightDto extends InvigilationWeightDto {
  @Shown(String) name!: string;
  @Shown(Boolean, { description: 'It speaks for a teacher, not against.' }) merit!: boolean;
}

export class ExamRulesDto implements Omit<ExamRules, 'weights'> {
  @Shown(Number, { nullable }) mostPerDay!: number | null;
  @Shown(Number, { nullable }) mostPerWeek!: number | null;
  @Shown(Number) noticeDays!: number;
  @Shown(Number, { nullable }) baseTarget!: number | null;
  @Shown(Number) perTenLost!: number;
  @Shown(Boolean) fromLessons!: boolean;
  @Shown([NamedInvigilationWeightDto]) weights!: NamedInvigilationWeightDto[];
}

export class ExtraTimeDto {
  @Shown(String) pupilId!: string;
  @Shown(Number) percent!: number;
}

export class SetExtraTimeDto extends CommandDto {
  @Field.id() pupilId!: string;
  @Field.integer(0, 100, { description: '0 takes it away.' }) percent!: number;
}
