import { CommandDto } from '../../http/common.dto.js';
import { Field, Shown } from '../../http/fields.js';
import { PlanLineDto } from '../common.dto.js';
import type { Display, DisplayDay } from '../domain/display.js';
import { AUDIENCES, COLUMNS, LAYOUTS, ORDERS } from '../domain/profiles.js';
import type { Audience, ColumnName, DisplayProfile, Order } from '../domain/profiles.js';

class DisplayDayDto implements DisplayDay {
  @Shown(String) date!: string;
  @Shown(String, { nullable: true }) week!: string | null;
  @Shown(Boolean, { description: 'Its changes are not published yet.' }) draft!: boolean;
  @Shown(Boolean, { description: 'Changes in periods that are over have been dropped.' }) elapsed!: boolean;
  @Shown([String]) absent!: string[];
  @Shown([String]) absentGroups!: string[];
  @Shown([String]) closedRooms!: string[];
  @Shown([String]) notices!: string[];
  @Shown([PlanLineDto]) lines!: PlanLineDto[];
}

export class DisplayDto implements Display {
  @Shown(String) school!: string;
  @Shown(String) timeZone!: string;
  @Shown(String) today!: string;
  @Shown(LAYOUTS) layout!: Display['layout'];
  @Shown([COLUMNS]) columns!: ColumnName[];
  @Shown(Boolean) alternate!: boolean;
  @Shown(Number) seconds!: number;
  @Shown([DisplayDayDto]) days!: DisplayDayDto[];
  @Shown([String]) ticker!: string[];
}

export class DisplayQueryDto {
  @Field.id({ optional: true, description: 'A paired screen always gets its own.' }) profileId?: string;
}

export class DisplayProfileDto {
  @Field.id({ optional: true, description: 'Left out, a new profile is made.' }) id?: string;
  @Field.text(100) name!: string;
  @Field.oneOf(AUDIENCES) audience!: Audience;
  @Field.oneOf(LAYOUTS) layout!: DisplayProfile['layout'];
  @Field.oneOf(COLUMNS, { list: COLUMNS.length }) columns!: ColumnName[];
  @Field.id({ list: 1000, description: 'Empty for all classes.' }) groupIds!: string[];
  @Field.integer(1, 5) days!: number;
  @Field.oneOf(ORDERS) order!: Order;
  @Field.flag({ description: 'Lists absent teachers.' }) absentees!: boolean;
  @Field.flag() dropElapsed!: boolean;
  @Field.flag({ description: 'Shows the days in turn.' }) alternate!: boolean;
  @Field.integer(3, 120, { description: 'How long a page stays.' }) seconds!: number;
}

export class SaveDisplayProfileDto extends CommandDto {
  @Field.nested(DisplayProfileDto) profile!: DisplayProfileDto;
}

export class DisplaySettingsDto {
  @Shown([DisplayProfileDto]) profiles!: DisplayProfileDto[];
  @Shown(Boolean) publicView!: boolean;
}

export class PublicViewDto extends CommandDto {
  @Field.flag() on!: boolean;
}

export class ScreenProfileDto extends CommandDto {
  @Field.id() profileId!: string;
}

export class NewScreenDto {
  @Field.text(100) name!: string;
  @Field.id() profileId!: string;
  @Field.text(20, { optional: true, description: 'What the screen shows. Left out, the answer has a link.' })
  code?: string;
}

export class ScreenDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String) profileId!: string;
  @Shown(String) createdAt!: string;
  @Shown(String, { optional: true, description: 'Its token, for /display#TOKEN. Shown only once.' })
  secret?: string;
}

export class PairingDto {
  @Field.id({ description: 'To be shown on the screen.' }) code!: string;
  @Field.id({ description: 'To be kept by the screen.' }) secret!: string;
}

export class PairedDto {
  @Shown(String, { nullable: true, description: 'Null until an admin has entered the code.' }) token!:
    string | null;
}
