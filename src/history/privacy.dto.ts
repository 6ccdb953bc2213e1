import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { EntryDto } from './history.dto.js';

export class PersonParamDto {
  @Field.id() schoolId!: string;
  @Field.id() personId!: string;
}

export class RetentionDto extends CommandDto {
  @Field.integer(0, 1200, {
    nullable: true,
    description: 'How many whole months absence notes are kept after their own. Null keeps them for good.',
  })
  months!: number | null;
}

export class PersonDto {
  @Shown(String) id!: string;
  @Shown(['teacher', 'account', 'pupil']) kind!: 'teacher' | 'account' | 'pupil';
  @Shown(String) name!: string;
  @Shown([String], { description: 'The accounts that are exported and erased with them.' })
  accountIds!: string[];
}

export class PrivacyDto {
  @Shown(Number, { nullable: true }) retentionMonths!: number | null;
  @Shown([PersonDto], { description: 'Everyone who has not been erased.' }) people!: PersonDto[];
}

class AccountDetailsDto {
  @Shown(String) username!: string;
  @Shown(String) name!: string;
}

export class DossierDto extends PersonDto {
  @Shown([AccountDetailsDto]) accounts!: AccountDetailsDto[];
  @Shown(Object, { description: "By table, each record that names them. Other people's details are null." })
  records!: Record<string, unknown[]>;
  @Shown([EntryDto], { description: 'The changes that name them.' }) changesAbout!: EntryDto[];
  @Shown([EntryDto], { description: 'The changes that they made, without what these say about others.' })
  changesBy!: EntryDto[];
}
