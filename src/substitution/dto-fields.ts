import { Field } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';

export const OPTIONAL = { optional: true };
export const NULLABLE = { nullable: true };

export const PeriodField = (options = {}): PropertyDecorator => Field.integer(0, MOST_PERIODS - 1, options);

export const PeriodOrBreakField = (): PropertyDecorator =>
  Field.halves(-0.5, MOST_PERIODS - 0.5, { description: 'From 0. The break after period 1 is 1.5.' });

export class DateParamDto {
  @Field.id() schoolId!: string;
  @Field.date() date!: string;
}
