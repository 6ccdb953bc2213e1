import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { PeriodField } from '../substitution/dto-fields.js';
import { PRESENCE_STATUSES, type Presence } from './domain/college.js';
import { optional } from './fields.js';

class PresentPeopleDto extends CommandDto {
  @Field.id({ optional: true, list: 1000 }) teacherIds?: string[];
  @Field.id({ optional: true, list: 1000 }) groupIds?: string[];
}

export class AddPresenceDto extends PresentPeopleDto {
  @Field.oneOf(PRESENCE_STATUSES, optional('`present`, unless given.')) status?: Presence['status'];
  @Field.date() from!: string;
  @Field.date({ description: 'Included.' }) to!: string;
  @Field.integer(1, 7, { ...optional('Only on these; 1 is Monday.'), list: 7 }) weekdays?: number[];
  @PeriodField({ ...optional('Only in these, from 0.'), list: MOST_PERIODS }) periods?: number[];
  @Field.integer(1, 99, optional('The semester that the groups are in then.')) semester?: number;
}

export class CopyPresenceDto extends PresentPeopleDto {
  @Field.id({ description: 'The group or teacher whose entries are copied.' }) sourceId!: string;
}

export class PresenceEntryDto {
  @Shown(String) id!: string;
  @Shown(['group', 'teacher']) kind!: Presence['kind'];
  @Shown(String) whoId!: string;
  @Shown(String) who!: string;
  @Shown(PRESENCE_STATUSES) status!: Presence['status'];
  @Shown(String) from!: string;
  @Shown(String) to!: string;
  @Shown([Number], { nullable: true }) weekdays!: number[] | null;
  @Shown([Number], { nullable: true }) periods!: number[] | null;
  @Shown(Number, { nullable: true }) semester!: number | null;
}
