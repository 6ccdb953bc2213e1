import { ROLES, type Role } from '../access/domain/permissions.js';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { optional } from './fields.js';

const IDS = { list: 5000 };

export class SaveDepartmentDto extends CommandDto {
  @Field.id(optional('A new one, unless given.')) id?: string;
  @Field.text(80) name!: string;
  @Field.id({ list: 500, description: 'The accounts and tokens that it limits.' }) plannerIds!: string[];
  @Field.id(IDS) teacherIds!: string[];
  @Field.id(IDS) groupIds!: string[];
  @Field.id(IDS) roomIds!: string[];
  @Field.id(IDS) subjectIds!: string[];
}

export class NameBookersDto extends CommandDto {
  @Field.id() roomId!: string;
  @Field.id({ list: 2000, description: 'Accounts and tokens. None opens the room to all planners.' })
  bookerIds!: string[];
}

class CollegeDepartmentDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown([String]) plannerIds!: string[];
  @Shown([String]) teacherIds!: string[];
  @Shown([String]) groupIds!: string[];
  @Shown([String]) roomIds!: string[];
  @Shown([String]) subjectIds!: string[];
}

class RoomBookersDto {
  @Shown(String) roomId!: string;
  @Shown([String]) bookerIds!: string[];
}

export class RightHolderDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(ROLES, { nullable: true, description: 'Null for someone who is still named, but has left.' })
  role!: Role | null;
}

export class CollegeRightsDto {
  @Shown([CollegeDepartmentDto]) departments!: CollegeDepartmentDto[];
  @Shown([RoomBookersDto]) rooms!: RoomBookersDto[];
  @Shown([RightHolderDto], { description: 'The accounts and tokens that can be named.' })
  people!: RightHolderDto[];
}
