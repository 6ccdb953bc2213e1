import { Shown } from '../http/fields.js';

export class PayLineDto {
  @Shown(String, { description: 'In an earlier month, it makes the line a correction.' }) date!: string;
  @Shown(String, { description: 'The subject and groups.' }) lesson!: string;
  @Shown(String, { description: 'Negative if they are taken back.' }) hours!: string;
  @Shown(String) rate!: string;
  @Shown(String, { description: 'Hours times rate, not rounded.' }) pay!: string;
}

class PayCorrectionDto {
  @Shown(String, { description: 'A closed month.' }) month!: string;
  @Shown(String) hours!: string;
  @Shown(String) pay!: string;
}

export class PayFiguresDto {
  @Shown(String, { description: "The month's own paid hours. An exact decimal, like all amounts." })
  hours!: string;
  @Shown(String, { description: 'The pay for these, rounded to two places.' }) earned!: string;
  @Shown(String, { description: 'The pay of all corrections.' }) corrected!: string;
  @Shown(String, { description: 'Both together.' }) pay!: string;
}

export class PayStatementDto extends PayFiguresDto {
  @Shown(String) teacherId!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
  @Shown([PayCorrectionDto]) corrections!: PayCorrectionDto[];
  @Shown([PayLineDto]) lines!: PayLineDto[];
}

class UnratedHoursDto {
  @Shown(String) code!: string;
  @Shown(String) hours!: string;
}

export class PayMonthDto {
  @Shown(String) month!: string;
  @Shown(Boolean) closed!: boolean;
  @Shown(Boolean, { description: 'Through `overtime/{month}/close`.' }) closable!: boolean;
  @Shown([PayStatementDto]) rows!: PayStatementDto[];
  @Shown(PayFiguresDto) total!: PayFiguresDto;
  @Shown([UnratedHoursDto], { description: 'In an open month, hours that are not paid for lack of a rate.' })
  unrated!: UnratedHoursDto[];
}

export class OwnPayDto {
  @Shown(Boolean, { description: "The caller's teacher has a rate, or has been paid by one." })
  hourly!: boolean;
}

export class OwnPayMonthDto {
  @Shown(String) month!: string;
  @Shown(Boolean) closed!: boolean;
  @Shown(PayStatementDto, { nullable: true }) statement!: PayStatementDto | null;
}
