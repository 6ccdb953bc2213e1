import { AsOfDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { EXPORT_FORMATS, GPU_ENCODINGS, GPU_SEPARATORS, type ExportFormat } from './domain/export-formats.js';
import { TABLE_FORMATS, type TableFormat } from './domain/table-file.js';
import { KIND_NAMES, type KindName } from './domain/table-kinds.js';

export class ExportQueryDto extends AsOfDto {
  @Field.oneOf(EXPORT_FORMATS) format!: ExportFormat;

  @Field.id({ optional: true, description: 'By default the timetable in force today, or else the newest.' })
  timetableId?: string;

  @Field.text(500, {
    optional: true,
    description:
      'Subjects to leave out, such as placeholders: codes, separated by commas. `BL*` is all that start with BL.',
  })
  without?: string;

  @Field.date({ optional: true, description: 'The first day of absences and cover.' }) from?: string;
  @Field.date({ optional: true, description: 'Their last day.' }) to?: string;

  @Field.pattern(/^GPU\d{3}$/, 'one Untis file, such as GPU014, in place of a zip of all', { optional: true })
  file?: string;

  @Field.oneOf(Object.keys(GPU_SEPARATORS), {
    optional: true,
    description: 'For Untis, cou and che; by default a comma.',
  })
  separator?: keyof typeof GPU_SEPARATORS;

  @Field.oneOf(GPU_ENCODINGS, { optional: true, description: 'For Untis, cou and che; by default UTF-8.' })
  encoding?: string;
}

export class ExportPreviewDto {
  @Shown([String], { description: 'The names of the files that it consists of.' }) files!: string[];
  @Shown([String], { description: 'What the format cannot hold of this school.' }) lost!: string[];
}

export class TemplateQueryDto {
  @Field.oneOf(KIND_NAMES) table!: KindName;
  @Field.oneOf(TABLE_FORMATS) format!: TableFormat;
}
