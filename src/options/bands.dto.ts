import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_BAND_COLUMNS, MOST_BAND_ROWS, type BandEntry, type BandGrid } from './domain/options.js';

const optional = true;

class BandEntryDto implements BandEntry {
  @Field.id({ description: 'Any course of the band.' }) courseId!: string;
  @Field.integer(0, MOST_BAND_COLUMNS - 1) column!: number;
  @Field.integer(0, MOST_BAND_ROWS - 1, { nullable: true, description: 'Null sets it aside.' }) row!:
    number | null;
  @Field.flag() pinned!: boolean;
}

export class BandGridDto implements BandGrid {
  @Field.id({ list: MOST_BAND_COLUMNS, description: 'By column, the year or class whose bands it holds.' })
  groupIds!: string[];
  @Field.integer(0, MOST_BAND_ROWS) rows!: number;
  @Field.nested(BandEntryDto, { list: 1000 }) entries!: BandEntryDto[];
}

export class ArrangeBandsDto extends CommandDto {
  @Field.nested(BandGridDto, { description: 'What the sender saw.' }) from!: BandGridDto;
  @Field.nested(BandGridDto) to!: BandGridDto;
}

export class BandsQueryDto {
  @Field.id({ optional, description: 'In which to count what is placed. Left out, the newest.' })
  timetableId?: string;
}

export class SeedDto {
  @Field.integer(0, 2 ** 31, { optional, description: 'Another seed may give another result.' })
  seed?: number;
}

export class PlaceRowDto extends CommandDto {
  @Field.id() timetableId!: string;
  @Field.integer(0, MOST_BAND_ROWS - 1) row!: number;
}

class BandDto {
  @Shown(String) name!: string;
  @Shown([String], { description: 'The classes that have pupils in it.' }) classIds!: string[];
  @Shown([String]) teacherIds!: string[];
  @Shown([String], { description: 'By course.' }) subjectIds!: string[];
  @Shown(Number) periods!: number;
  @Shown(Number) unplacedPeriods!: number;
}

class BandRowDto {
  @Shown([String], { description: 'Those who are in more than one of its bands.' }) teacherIds!: string[];
  @Shown(Boolean, { description: 'Whether any pupils are.' }) pupils!: boolean;
}

export class BandsDto {
  @Shown(BandGridDto) grid!: BandGridDto;
  @Shown([BandDto], { description: 'By entry of the grid.' }) bands!: BandDto[];
  @Shown([BandRowDto]) rows!: BandRowDto[];
  @Shown(String, { nullable: true }) timetableId!: string | null;
}
