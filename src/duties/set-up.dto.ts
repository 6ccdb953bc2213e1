import { IntersectionType, PartialType } from '@nestjs/swagger';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_DAYS, MOST_PERIODS } from '../school/domain/grid.js';
import { EditsDto } from '../school/master-data.dto.js';
import { DUTY_KINDS, WISH_LEVELS } from './domain/duties.js';
import type { DutyKind, DutyPlace, DutyProfile, DutySettings, DutyWish, Need } from './domain/duties.js';
import { MOST_DUTIES, type PlaceFields } from './domain/set-up.js';

const [optional, nullable] = [true, true];
const MOST_LIMIT = 50;

export const DayField = (options = {}): PropertyDecorator => Field.integer(0, MOST_DAYS - 1, options);

export const TimeField = (options = {}): PropertyDecorator =>
  Field.halves(-0.5, MOST_PERIODS - 0.5, {
    description: 'From 0. The break after period 1 is 1.5; a stand-by has a whole period.',
    ...options,
  });

class DutyNeedDto implements Need {
  @DayField() day!: number;
  @TimeField() period!: number;
  @Field.integer(1, 20) teachers!: number;
  @Field.integer(1, 240, { nullable, description: 'Null for as long as the bells say.' }) minutes!:
    number | null;
}

class DutyPlaceFieldsDto implements Partial<PlaceFields> {
  @Field.oneOf(DUTY_KINDS, { optional }) kind?: DutyKind;
  @Field.text(100, { optional, description: 'Required when adding.' }) name?: string;
  @Field.id({ optional, list: 500, description: 'The rooms nearby.' }) roomIds?: string[];
  @Field.nested(DutyNeedDto, { optional, list: MOST_DUTIES }) needs?: DutyNeedDto[];
  @Field.pattern(/^\d{1,2}(\.\d{1,4})?$/, 'a decimal like 1 or 0.5', { optional }) value?: string;
}

export class DutyPlaceEditsDto extends EditsDto(DutyPlaceFieldsDto) {}

class DutyPlaceDto implements DutyPlace {
  @Shown(String) id!: string;
  @Shown(DUTY_KINDS) kind!: DutyKind;
  @Shown(String) name!: string;
  @Shown([String]) roomIds!: string[];
  @Shown([DutyNeedDto]) needs!: DutyNeedDto[];
  @Shown(String, { description: 'What covering one of its duties counts.' }) value!: string;
}

export class DutyWishDto implements DutyWish {
  @Field.oneOf(WISH_LEVELS) level!: DutyWish['level'];
  @Field.id({ nullable, description: 'Null for any, as with day and period.' }) placeId!: string | null;
  @DayField({ nullable }) day!: number | null;
  @TimeField({ nullable }) period!: number | null;
}

export class DutyProfileChangeDto extends CommandDto {
  @Field.integer(0, 100, { optional, description: '5 is usual, and 0 exempts.' }) weight?: number;
  @Field.integer(0, MOST_LIMIT, { optional, nullable }) mostPerDay?: number | null;
  @Field.integer(0, MOST_LIMIT, { optional, nullable }) mostPerWeek?: number | null;
  @Field.nested(DutyWishDto, { optional, list: 100 }) wishes?: DutyWishDto[];
}

class DutyProfileDto implements DutyProfile {
  @Shown(String, { description: "The teacher's." }) id!: string;
  @Shown(Number) weight!: number;
  @Shown(Number, { nullable }) mostPerDay!: number | null;
  @Shown(Number, { nullable }) mostPerWeek!: number | null;
  @Shown([DutyWishDto]) wishes!: DutyWishDto[];
}

class DutySettingsDto implements DutySettings {
  @Field.integer(1, MOST_LIMIT) mostPerDay!: number;
  @Field.integer(1, MOST_LIMIT) mostPerWeek!: number;
  @Field.integer(1, MOST_LIMIT) mostStandByPerDay!: number;
  @Field.integer(1, MOST_LIMIT) mostStandByPerWeek!: number;
  @Field.flag() weighByLessons!: boolean;
  @Field.integer(0, 120) toleranceMinutes!: number;
  @Field.flag() nearbyOnly!: boolean;
  @Field.id({ list: 500 }) excludedSubjectIds!: string[];
  @Field.integer(0, 20) nearbyPoints!: number;
  @Field.integer(0, 20) wishPoints!: number;
  @Field.integer(0, 20) edgePoints!: number;
  @Field.integer(0, 20) balancePoints!: number;
}

export class DutySettingsChangeDto extends IntersectionType(
  CommandDto,
  PartialType(DutySettingsDto, { skipNullProperties: false }),
) {}

export class DutySetUpDto {
  @Shown([DutyPlaceDto]) places!: DutyPlaceDto[];
  @Shown([DutyProfileDto], { description: 'One for each teacher.' }) profiles!: DutyProfileDto[];
  @Shown(DutySettingsDto) settings!: DutySettingsDto;
}
