import { CommandDto } from '../http/common.dto.js';
import { Field } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { LONGEST_ROTATION, type Weeks } from '../school/domain/weeks.js';
import { EditsDto } from '../school/master-data.dto.js';
import type { CourseCopy } from './domain/copy-courses.js';
import type { CourseFields } from './domain/course-edits.js';
import type { HandoverRequest } from './domain/handovers.js';

const optional = true;

export class WeeksDto {
  @Field.oneOf(['every', 'rotation', 'set']) kind!: Weeks['kind'];
  @Field.integer(1, LONGEST_ROTATION, { optional, description: 'Of a rotation.' }) length?: number;
  @Field.integer(0, LONGEST_ROTATION - 1, {
    optional,
    list: LONGEST_ROTATION,
    description: 'Of a rotation; 0 is week A.',
  })
  weeks?: number[];
  @Field.date({ optional, list: 200, description: 'Of a set: a date in each week.' }) dates?: string[];
}

export class SplitDto {
  @Field.integer(1, MOST_PERIODS, { list: 100 }) lengths!: number[];
}

class CourseFieldsDto implements Partial<CourseFields> {
  @Field.id({ optional, description: 'Required when adding.' }) subjectId?: string;
  @Field.id({ optional, list: 500 }) teacherIds?: string[];
  @Field.id({ optional, list: 50 }) observerIds?: string[];
  @Field.id({ optional, list: 2000 }) groupIds?: string[];
  @Field.pattern(/^\P{Cc}{1,300}$/u, 'a tag of up to 300 characters', { optional, list: 50 }) tags?: string[];
  @Field.nested(WeeksDto, { optional }) weeks?: Weeks;
  @Field.id({ optional, list: 500, description: 'Rooms, best first.' }) roomWishes?: string[];
  @Field.text(100, { optional, nullable: true }) roomType?: string | null;
  @Field.integer(0, 100_000, { optional, nullable: true }) size?: number | null;
  @Field.pattern(/^\d{1,3}(\.\d{1,6})?$/, 'a decimal such as 0.5', { optional }) value?: string;
  @Field.integer(1, MOST_PERIODS, { optional, list: 100, description: 'The lengths of its lessons.' })
  split?: number[];
  @Field.nested(SplitDto, { optional, list: 10, description: 'Splits that the solver may use instead.' })
  otherSplits?: SplitDto[];
  @Field.id({ optional, list: 50, description: 'Teachers of whom the solver may choose one.' })
  teacherPool?: string[];
  @Field.flag({ optional, description: 'The solver may choose from the pool for each lesson.' })
  poolByLesson?: boolean;
  @Field.flag({ optional, description: 'The solver may move it to other weeks of its rotation.' })
  anyWeek?: boolean;
}

export class CouplingPartDto {
  @Field.id() lessonId!: string;
  @Field.integer(0, MOST_PERIODS - 1, { description: "Periods after the coupling's start." }) offset!: number;
}

class CouplingFieldsDto {
  @Field.nested(CouplingPartDto, { optional, list: 200 }) parts?: CouplingPartDto[];
}

export class CourseEditsDto extends EditsDto(CourseFieldsDto) {}
export class CouplingEditsDto extends EditsDto(CouplingFieldsDto) {}

export class CourseCopyDto extends CommandDto implements CourseCopy {
  @Field.id() fromClassId!: string;
  @Field.id({ list: 50 }) toClassIds!: string[];
  @Field.flag() withTeachers!: boolean;
}

export class NewHandoverDto extends CommandDto implements HandoverRequest {
  @Field.id() leaverId!: string;
  @Field.id() successorId!: string;
  @Field.id({ list: 1000 }) courseIds!: string[];
  @Field.date({ description: "The successor's first day." }) from!: string;
}

export class HandoverDateDto extends CommandDto {
  @Field.date({ description: 'The day that the sender saw.' }) from!: string;
  @Field.date() to!: string;
}
