import { ApiProperty } from '@nestjs/swagger';
import { IsNumber, IsObject, Max, Min, ValidateIf } from 'class-validator';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_DAYS, MOST_PERIODS } from '../school/domain/grid.js';
import { EditsDto } from '../school/master-data.dto.js';
import { SlotDto } from '../school/school.dto.js';
import { LONGEST_ROTATION } from '../school/domain/weeks.js';
import { MARKS, type Mark, type Stroke } from './domain/availability.js';
import type { RuleFields } from './domain/rule-edits.js';
import { DIVISIONS, type Division } from './domain/rules/labels.js';
import {
  STRICTNESSES,
  type LessonSelector,
  type Params,
  type Rule,
  type Strictness,
  type UnsupportedRule,
  type Whom,
} from './domain/rules/rule.js';

const WHOM_TYPES = ['teachers', 'groups', 'rooms'];
const HEAVIEST = 1_000_000;
const optional = true;

class WhomDto implements Whom {
  @Field.oneOf(WHOM_TYPES) type!: Whom['type'];
  @Field.id({ list: 5000, nullable: true, description: 'Null is all of them.' }) ids!: string[] | null;
  @Field.id({ list: 5000, optional }) except?: string[];
}

class LessonSelectorDto implements LessonSelector {
  @Field.id({ optional, list: 1000 }) ids?: string[];
  @Field.id({ optional }) teacherId?: string;
  @Field.id({ optional }) groupId?: string;
  @Field.id({ optional }) subjectId?: string;
  @Field.id({ optional, list: 1000, description: 'Any of these subjects.' }) subjectIds?: string[];
  @Field.text(300, { optional }) tag?: string;
  @Field.text(300, { optional }) exceptTag?: string;
  @Field.integer(1, MOST_PERIODS, { optional }) length?: number;
  @Field.integer(0, 999, { optional, description: "The place in the course's split, from 0." })
  position?: number;
  @Field.flag({ optional, description: 'Judges the lessons of each course by themselves.' })
  perCourse?: boolean;
  @Field.flag({ optional, description: 'Judges the lessons of each subject by themselves.' })
  perSubject?: boolean;
  @Field.flag({
    optional,
    description: 'Judges the lessons of each teacher or class in `whom` by themselves.',
  })
  perPerson?: boolean;
  @Field.integer(1, 999, { optional, description: 'The periods of all lessons of the course.' })
  coursePeriods?: number;
  @Field.flag({ optional, description: 'True for parts of classes and option groups, false for the others.' })
  divided?: boolean;
  @Field.integer(0, LONGEST_ROTATION - 1, {
    optional,
    description: 'Lessons that run in this week of the rotation, from 0.',
  })
  rotationWeek?: number;
}

class RuleDto implements Rule {
  @Shown(String) id!: string;
  @Shown(String) kind!: string;
  @Shown(String) sentence!: string;
  @Shown(WhomDto, { nullable: true }) whom!: WhomDto | null;
  @Shown(LessonSelectorDto) lessons!: LessonSelectorDto;
  @ApiProperty({ type: 'object', additionalProperties: true }) params!: Params;
  @Shown(Number, { nullable: true, description: 'Null if the rule is hard.' }) weight!: number | null;
  @ApiProperty({ enum: STRICTNESSES, required: false }) strictness?: Strictness;
  @Shown(Boolean) enabled!: boolean;
}

export class UnsupportedRuleDto implements UnsupportedRule {
  @Shown(String) name!: string;
  @Shown(Number) count!: number;
  @Shown(Boolean) hard!: boolean;
}

export class RulesDto {
  @Shown([RuleDto]) rules!: RuleDto[];
  @Shown([String], { description: 'The rules that are switched on, but bind no lesson.' }) idleIds!: string[];
  @Shown([UnsupportedRuleDto], { description: 'Imported rules that Belfry cannot apply.' })
  unsupported!: UnsupportedRuleDto[];
}

class RuleFieldsDto implements Partial<RuleFields> {
  @Field.id({ optional, description: 'Required when adding; see `rule-kinds`.' }) kind?: string;
  @Field.nested(WhomDto, { optional, nullable: true }) whom?: WhomDto | null;
  @Field.nested(LessonSelectorDto, { optional }) lessons?: LessonSelectorDto;

  @ApiProperty({ type: Object, additionalProperties: true, required: false })
  @ValidateIf((_, value) => value !== undefined)
  @IsObject()
  params?: Params;

  @ApiProperty({
    type: Number,
    minimum: 0,
    maximum: HEAVIEST,
    nullable: true,
    required: false,
    description: 'Null is hard.',
  })
  @ValidateIf((_, value) => value !== undefined && value !== null)
  @IsNumber()
  @Min(0)
  @Max(HEAVIEST)
  weight?: number | null;

  @Field.oneOf(STRICTNESSES, {
    optional,
    description: 'How late a hard rule gives way, if the solver may relax rules.',
  })
  strictness?: Strictness;
  @Field.flag({ optional }) enabled?: boolean;
}

export class RuleEditsDto extends EditsDto(RuleFieldsDto) {}

class RuleParamDto {
  @Shown(String) name!: string;
  @Shown(String, {
    description: 'count, percent, flag, period, place, tag, slots, ranks, rooms or roomSets.',
  })
  type!: string;
  @Shown(String) label!: string;
}

export class RuleKindDto {
  @Shown(String) name!: string;
  @Shown(String) title!: string;
  @Shown(String) topic!: string;
  @Shown(String, { description: 'What it asks with the usual parameters.' }) example!: string;
  @Shown(String, { description: 'What costs the weight once.' }) breach!: string;
  @Shown([RuleParamDto]) params!: RuleParamDto[];
  @ApiProperty({
    type: 'object',
    additionalProperties: true,
    description: 'The parameters that a new rule starts with.',
  })
  usual!: Params;
  @Shown([WHOM_TYPES]) whomTypes!: Whom['type'][];
  @Shown(Boolean) whomRequired!: boolean;
  @Shown([[...DIVISIONS]], { description: 'The flags of the selector that apply to it.' })
  divisions!: Division[];
}

export class RuleSummaryDto {
  @Shown(String) kind!: string;
  @Shown(String, { description: "The one rule's sentence, or the kind's title if there are several." })
  label!: string;
  @Shown(Number) hard!: number;
  @Shown(Number) soft!: number;
}

class StrokeDto implements Stroke {
  @Field.nested(SlotDto) slot!: SlotDto;
  @Field.oneOf(MARKS, { nullable: true, description: 'What the sender saw.' }) from!: Mark | null;
  @Field.oneOf(MARKS, { nullable: true }) to!: Mark | null;
}

export class AvailabilityDto extends CommandDto {
  @Field.oneOf(WHOM_TYPES) type!: Whom['type'];
  @Field.id() id!: string;
  @Field.nested(StrokeDto, { list: MOST_DAYS * MOST_PERIODS }) strokes!: StrokeDto[];
}
