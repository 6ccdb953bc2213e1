import { Field } from '../http/fields.js';

export const optional = (description?: string): { optional: true; description?: string } => ({
  optional: true,
  description,
});

export class CollegeIdDto {
  @Field.id() schoolId!: string;
  @Field.id() id!: string;
}

/** All that is given must hold. */
export class CollegeFilterDto {
  @Field.id(optional()) teacherId?: string;
  @Field.id(optional('Matches whatever shares pupils with it.')) groupId?: string;
  @Field.id(optional()) roomId?: string;
  @Field.id(optional()) subjectId?: string;
  @Field.text(120, optional('Part of the title, type or remark, in any letter case.')) text?: string;
}
