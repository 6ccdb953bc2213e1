import { Field, Shown } from '../http/fields.js';
import { EditsDto } from '../school/master-data.dto.js';
import {
  LEVELS,
  MOST_CHOICES,
  STATUSES,
  type Level,
  type Offer,
  type Status,
  type Wish,
} from './domain/options.js';
import type { PupilFields } from './domain/pupil-edits.js';

const optional = true;

export class OfferDto implements Offer {
  @Field.id() subjectId!: string;
  @Field.oneOf(LEVELS) level!: Level;
}

export class WishDto extends OfferDto implements Wish {
  @Field.oneOf(STATUSES, { description: 'Re-blocking changes exam courses last.' }) status!: Status;
}

class PupilFieldsDto implements Partial<PupilFields> {
  @Field.text(300, { optional, description: 'Required when adding, and unique among pupils.' }) code?: string;
  @Field.text(300, { optional }) name?: string;
  @Field.id({ optional, list: 50, description: 'Their class and its parts.' }) groupIds?: string[];
  @Field.nested(WishDto, { optional, list: MOST_CHOICES }) choices?: WishDto[];
}

export class PupilEditsDto extends EditsDto(PupilFieldsDto) {}

export class PupilDto implements PupilFields {
  @Shown(String) id!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
  @Shown([String], { description: 'Their class and its parts.' }) groupIds!: string[];
  @Shown([String], { description: 'The groups of their option courses in the timetable.' })
  optionGroupIds!: string[];
  @Shown(String, { nullable: true }) classId!: string | null;
  @Shown([WishDto]) choices!: WishDto[];
}

export class PupilTimetableQueryDto {
  @Field.id({ optional, description: 'Left out, the one in force today, or else the newest.' })
  timetableId?: string;
}

class PupilLessonDto {
  @Shown(String) lessonId!: string;
  @Shown(Number) day!: number;
  @Shown(Number) period!: number;
  @Shown(Number) length!: number;
  @Shown(String) subjectId!: string;
  @Shown([String]) groupIds!: string[];
  @Shown([String]) teacherIds!: string[];
  @Shown([String]) roomIds!: string[];
  @Shown(String, { description: 'Such as "A". Empty for every week.' }) weeks!: string;
}

export class PupilTimetableDto {
  @Shown(String, { nullable: true, description: 'Null if the school has no timetable.' })
  timetableId!: string | null;
  @Shown([PupilLessonDto]) lessons!: PupilLessonDto[];
  @Shown([String], { description: 'The names of their lessons that have no slot.' }) unplaced!: string[];
}
