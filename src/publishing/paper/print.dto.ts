import { IntersectionType } from '@nestjs/swagger';
import { LANGUAGES, type Language } from '../../events/domain/text.js';
import { CommandDto } from '../../http/common.dto.js';
import { Field } from '../../http/fields.js';
import { MOST_PERIODS } from '../../school/domain/grid.js';
import { DatesDto, QueryList } from '../common.dto.js';
import { ORIENTATIONS, PAPER_SIZES } from '../domain/paper.js';
import { AUDIENCES, FIELDS, ORDERS } from '../domain/profiles.js';
import type { Audience, FieldName, Order, PrintProfile } from '../domain/profiles.js';
import { TARGET_KINDS, type TargetKind } from '../domain/targets.js';

const FORMATS = ['pdf', 'html', 'svg'] as const;
const Ids = (description: string): PropertyDecorator =>
  QueryList(Field.id({ optional: true, list: 1000, description }));

export class PrintDto {
  @Field.oneOf(FORMATS, { optional: true, description: 'PDF, unless chosen. `svg` takes a single grid.' })
  format?: (typeof FORMATS)[number];

  @Field.id({ optional: true, description: 'A print profile.' }) profileId?: string;
  @Field.oneOf(LANGUAGES, { optional: true }) language?: Language;
}

export class PrintVersionDto extends PrintDto {
  @Field.id({ optional: true, description: 'Left out, the one in force on the next school day.' })
  timetableId?: string;
}

export class PrintSiteDto extends PrintVersionDto {
  @QueryList(Field.oneOf(TARGET_KINDS, { optional: true, list: TARGET_KINDS.length })) kinds?: TargetKind[];
}

export class PrintTimetablesDto extends PrintVersionDto {
  @Field.oneOf(TARGET_KINDS) kind!: TargetKind;
  @Ids('Left out, all who have lessons.') ids?: string[];
  @Field.date({
    optional: true,
    description: 'Only those changed since that day began. Needs `history.read`.',
  })
  changedSince?: string;

  @Field.id({ optional: true, description: 'Only those that differ from this timetable.' })
  comparedWith?: string;
}

export class PrintWeeksDto extends PrintDto {
  @Field.oneOf(TARGET_KINDS) kind!: TargetKind;
  @Ids('Left out, all.') ids?: string[];
  @Field.date({ description: 'Any day of the week.' }) date!: string;
}

class PrintDaysDto extends IntersectionType(PrintDto, DatesDto) {}

export class PrintCoverDto extends PrintDaysDto {
  @Field.oneOf(ORDERS, { optional: true }) order?: Order;
  @Field.oneOf(AUDIENCES, { optional: true }) audience?: Audience;
  @Field.flag({ optional: true, description: 'Adds a column to sign in.' }) signature?: boolean;
}

export class PrintDutyDto extends PrintDaysDto {
  @Ids('Subjects whose teachers count as on duty, besides those who stand by.') ids?: string[];
}

export class PrintSignaturesDto extends PrintDaysDto {
  @Ids('The rooms. Left out, all that are in use on the day.') ids?: string[];
}

export class PrintEmergencyDto extends PrintDto {
  @Field.date({ optional: true, description: 'Left out, today.' }) date?: string;
  @Field.integer(0, MOST_PERIODS - 1, { optional: true, description: 'Left out, the one that is on now.' })
  period?: number;
}

export class PrintProfileDto {
  @Field.id({ optional: true, description: 'Left out, a new profile is made.' }) id?: string;
  @Field.text(100) name!: string;
  @Field.oneOf(ORIENTATIONS) orientation!: PrintProfile['orientation'];
  @Field.oneOf(PAPER_SIZES) size!: PrintProfile['size'];
  @Field.flag() colour!: boolean;
  @Field.oneOf(FIELDS, { list: FIELDS.length }) fields!: FieldName[];
  @Field.flag() fullNames!: boolean;
  @Field.id({ nullable: true }) logoId!: string | null;
}

export class SavePrintProfileDto extends CommandDto {
  @Field.nested(PrintProfileDto) profile!: PrintProfileDto;
  @Field.pattern(/^data:image\/(png|jpeg);base64,[A-Za-z0-9+/=]+$/, 'a PNG or JPEG as a data URL', {
    optional: true,
  })
  logo?: string;
}
