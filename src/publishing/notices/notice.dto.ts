import { CommandDto } from '../../http/common.dto.js';
import { Field } from '../../http/fields.js';
import { AUDIENCES, type Audience } from '../domain/profiles.js';

export class NoticeDto {
  @Field.id({ optional: true, description: 'Left out, a new notice is made.' }) id?: string;
  @Field.date() from!: string;
  @Field.date() to!: string;
  @Field.text(500) text!: string;
  @Field.oneOf(AUDIENCES, { description: 'The widest audience that may read it.' }) audience!: Audience;
  @Field.flag() ticker!: boolean;
}

export class SaveNoticeDto extends CommandDto {
  @Field.nested(NoticeDto) notice!: NoticeDto;
}
