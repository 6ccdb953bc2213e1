import { AsOfDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { EditsDto } from '../school/master-data.dto.js';
import type { PathFields } from './domain/path-edits.js';
import type { DayFigures, PathFigures, PathWeek } from './domain/path-figures.js';

const optional = true;

class StudyPathFieldsDto implements Partial<PathFields> {
  @Field.text(300, { optional, description: 'Required when adding, and unique among all groups.' })
  code?: string;
  @Field.id({ optional, list: 100, description: 'Each needs a course.' }) subjectIds?: string[];
}

export class StudyPathEditsDto extends EditsDto(StudyPathFieldsDto) {}

export class StudyPathDto implements PathFields {
  @Shown(String, { description: 'That of its class.' }) id!: string;
  @Shown(String) code!: string;
  @Shown([String]) subjectIds!: string[];
}

export class PathFiguresQueryDto extends AsOfDto {
  @Field.pattern(/^([01]\d|2[0-3]):[0-5]\d$/, 'the start that counts as congested, such as 08:30', {
    optional,
  })
  rush?: string;
}

export class PathDayDto implements DayFigures {
  @Shown(Number) day!: number;
  @Shown(Number) activities!: number;
  @Shown(Number, { description: 'The most activities that any path has.' }) most!: number;
  @Shown(Number, { description: 'The mean over all paths.' }) mean!: number;
  @Shown(Number, { description: 'From 0 to 1.' }) congestion!: number;
  @Shown(Number, { description: 'From 0 to 1.' }) carPooling!: number;
}

export class PathWeekDto implements PathWeek {
  @Shown(String) id!: string;
  @Shown([String], { description: 'The lessons of the sections with the fewest clashes.' })
  lessonIds!: string[];
  @Shown([Number], { description: 'By day, how many of them it has.' }) activities!: number[];
  @Shown(Number) unplaced!: number;
  @Shown(Number) clashes!: number;
}

export class PathFiguresDto implements PathFigures {
  @Shown(String) rush!: string;
  @Shown(Number, { description: 'The share of all placed activities that start at `rush`.' })
  congestion!: number;
  @Shown(Number, { description: 'The mean over the days.' }) carPooling!: number;
  @Shown([PathDayDto]) days!: PathDayDto[];
  @Shown([PathWeekDto]) paths!: PathWeekDto[];
}
