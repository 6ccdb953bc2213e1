import { CommandDto } from '../http/common.dto.js';
import { Field } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { EditsDto } from '../school/master-data.dto.js';
import type { SeatRequest } from './domain/arranging.js';
import type { CourseCount } from './domain/demand.js';
import { LEVELS, MOST_CHOICES, MOST_COURSES, MOST_PUPILS_IN_A_YEAR, STATUSES } from './domain/options.js';
import type { ChoiceRule, Level, Sizes, Status } from './domain/options.js';
import type { BlockFields, CourseFields, YearFields } from './domain/year-edits.js';
import { OfferDto } from './pupils.dto.js';

const [optional, nullable] = [true, true];

export class CourseSizesDto implements Sizes {
  @Field.integer(0, MOST_PUPILS_IN_A_YEAR) least!: number;
  @Field.integer(1, MOST_PUPILS_IN_A_YEAR) usual!: number;
  @Field.integer(1, MOST_PUPILS_IN_A_YEAR) most!: number;
}

export class LevelPeriodsDto implements Record<Level, number> {
  @Field.integer(1, 40) basic!: number;
  @Field.integer(1, 40) advanced!: number;
}

export class ChoiceRuleDto implements ChoiceRule {
  @Field.text(100) name!: string;
  @Field.id({ list: 200, description: 'Empty for all subjects.' }) subjectIds!: string[];
  @Field.oneOf(LEVELS, { nullable }) level!: Level | null;
  @Field.oneOf(STATUSES, { nullable, description: 'Counts only choices of this status or a higher one.' })
  status!: Status | null;
  @Field.integer(0, MOST_CHOICES) least!: number;
  @Field.integer(0, MOST_CHOICES, { nullable }) most!: number | null;
}

class OptionYearFieldsDto implements Partial<YearFields> {
  @Field.text(100, { optional, description: 'Required when adding.' }) name?: string;
  @Field.id({ optional, list: 100, description: 'Required when adding: the classes that take part.' })
  groupIds?: string[];
  @Field.nested(CourseSizesDto, { optional }) sizes?: CourseSizesDto;
  @Field.nested(LevelPeriodsDto, { optional, description: 'Of a new course, a week.' })
  periods?: LevelPeriodsDto;
  @Field.nested(ChoiceRuleDto, { optional, list: 100 }) rules?: ChoiceRuleDto[];
}

class InYearDto {
  @Field.id({ optional, description: 'Required when adding.' }) yearId?: string;
  @Field.text(300, { optional, description: 'Required when adding, and unique in its year.' }) code?: string;
}

class OptionBlockFieldsDto extends InYearDto implements Partial<BlockFields> {
  @Field.oneOf(LEVELS, { optional, nullable }) level?: Level | null;
  @Field.integer(1, 100, { optional, nullable, description: 'Takes no longer course.' }) periods?:
    number | null;
  @Field.flag({ optional, description: 'The search leaves it as it is.' }) closed?: boolean;
  @Field.id({ optional, list: 500 }) barredTeacherIds?: string[];
}

class OptionCourseFieldsDto extends InYearDto implements Partial<CourseFields> {
  @Field.id({ optional, description: 'Required when adding.' }) subjectId?: string;
  @Field.oneOf(LEVELS, { optional }) level?: Level;
  @Field.id({ optional, list: 20 }) teacherIds?: string[];
  @Field.integer(1, MOST_PERIODS, { optional, list: 40 }) split?: number[];
  @Field.integer(1, MOST_PUPILS_IN_A_YEAR, { optional, nullable }) most?: number | null;
  @Field.flag({ optional, description: 'It stays in its block.' }) pinned?: boolean;
}

export class OptionYearEditsDto extends EditsDto(OptionYearFieldsDto) {}
export class OptionBlockEditsDto extends EditsDto(OptionBlockFieldsDto) {}
export class OptionCourseEditsDto extends EditsDto(OptionCourseFieldsDto) {}

class CourseCountDto extends OfferDto implements CourseCount {
  @Field.integer(0, MOST_COURSES, { description: 'What the sender saw.' }) from!: number;
  @Field.integer(0, MOST_COURSES) to!: number;
}

export class CourseCountsDto extends CommandDto {
  @Field.nested(CourseCountDto, { list: MOST_COURSES }) counts!: CourseCountDto[];
}

export class BlockMoveDto extends CommandDto {
  @Field.id() courseId!: string;
  @Field.id({ nullable, description: 'The block in which the sender saw it.' }) from!: string | null;
  @Field.id({ nullable }) to!: string | null;
}

class OfChoiceDto extends CommandDto {
  @Field.id() pupilId!: string;
  @Field.id({ description: 'Names the choice.' }) subjectId!: string;
}

export class SeatRequestDto extends OfChoiceDto implements SeatRequest {
  @Field.id({ nullable, description: 'The course in which the sender saw the pupil.' }) from!: string | null;
  @Field.id({ nullable }) to!: string | null;
  @Field.flag({ optional }) pinned?: boolean;
}

export class ChooseAgainDto extends OfChoiceDto {
  @Field.nested(OfferDto, { nullable, description: 'Null just drops the choice.' }) instead!: OfferDto | null;
}
