import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { UnsupportedRuleDto } from '../timetable/courses.dto.js';
import type { FileSummary } from './domain/summary.js';

export class ImportQueryDto extends CommandDto {
  @Field.text(200, {
    optional: true,
    description: "The file's name, for messages and as a hint to its kind.",
  })
  name?: string;

  @Field.text(8000, {
    optional: true,
    description: 'A JSON object with answers to the questions of a preview, such as `{"dates":"dmy"}`.',
  })
  answers?: string;

  @Field.date({
    optional: true,
    description: 'Publishes the imported timetable from this day on. A past day needs `force`.',
  })
  validFrom?: string;
}

export class PreviewQueryDto extends ImportQueryDto {
  @Field.flag({
    optional: true,
    description: 'If the file cannot be read, answer with `problem` and the questions, not with an error.',
  })
  explain?: boolean;
}

export class FileSummaryDto implements FileSummary {
  @Shown(String) format!: string;
  @Shown(Number) teachers!: number;
  @Shown(Number) rooms!: number;
  @Shown(Number) lessons!: number;
  @Shown(Number) teacherPeriods!: number;
  @Shown([UnsupportedRuleDto]) unsupported!: UnsupportedRuleDto[];
  @Shown([String]) warnings!: string[];
}

export const EFFECTS = ['added', 'changed', 'removed'] as const;

class EventCountDto {
  @Shown(String, { description: 'Such as `TeacherAdded`.' }) type!: string;
  @Shown(EFFECTS) effect!: (typeof EFFECTS)[number];
  @Shown(Number) count!: number;
  @Shown([String], { description: 'The first 50 of them, as sentences.' }) examples!: string[];
}

class OptionDto {
  @Shown(String) value!: string;
  @Shown(String) label!: string;
}

export class QuestionDto {
  @Shown(String, { description: 'Its key in `answers`.' }) id!: string;
  @Shown(String) text!: string;
  @Shown([OptionDto]) options!: OptionDto[];
  @Shown(String, { nullable: true, description: 'The answer or the guess. Null if it must be answered.' })
  chosen!: string | null;
}

class ColumnDto {
  @Shown(String, { description: 'Its key in `answers`.' }) id!: string;
  @Shown(String) header!: string;
  @Shown([String]) examples!: string[];
  @Shown(String) chosen!: string;
}

class MappingDto {
  @Shown(String) source!: string;
  @Shown(QuestionDto) kind!: QuestionDto;
  @Shown([OptionDto], { description: 'What a column can be.' }) fields!: OptionDto[];
  @Shown([ColumnDto]) columns!: ColumnDto[];
}

export class ImportPreviewDto extends FileSummaryDto {
  @Shown(Number, { description: 'How many of its lessons the file gives a time.' }) placed!: number;
  @Shown([EventCountDto], { description: 'What importing would record. Empty if nothing differs.' })
  changes!: EventCountDto[];

  @Shown([QuestionDto], { description: 'What was guessed, or must be answered.' }) questions!: QuestionDto[];
  @Shown([MappingDto], { description: "How each table's columns are understood." }) mappings!: MappingDto[];
  @Shown(String, { nullable: true, description: 'With `explain`: why the file cannot be read.' }) problem!:
    string | null;
}
