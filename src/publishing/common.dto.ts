import { applyDecorators } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { Field, Shown } from '../http/fields.js';
import type { PlanLine, Value } from './domain/lines.js';
import { CHANGES, type Change } from './domain/words.js';

/** A list in a query, with commas between its items. */
export const QueryList = (field: PropertyDecorator): PropertyDecorator =>
  applyDecorators(
    field,
    Transform(({ value }: { value: unknown }) => (typeof value === 'string' ? value.split(',') : value)),
  );

export class DatesDto {
  @Field.date() date!: string;
  @Field.date({ optional: true, description: 'The last day, if there are several.' }) to?: string;
}

class ValueDto implements Value {
  @Shown(String) now!: string;
  @Shown(String, { nullable: true, description: 'What the timetable had instead. Null if unchanged.' })
  old!: string | null;
}

class OtherEndDto {
  @Shown(String) date!: string;
  @Shown(String) periodName!: string;
}

export class PlanLineDto implements PlanLine {
  @Shown(Number) period!: number;
  @Shown(String) periodName!: string;
  @Shown(String) start!: string;
  @Shown(String) end!: string;
  @Shown(ValueDto) groups!: ValueDto;
  @Shown(ValueDto) subject!: ValueDto;
  @Shown(ValueDto) teachers!: ValueDto;
  @Shown(ValueDto) rooms!: ValueDto;
  @Shown(Boolean) takesPlace!: boolean;
  @Shown(CHANGES, { nullable: true }) change!: Change | null;
  @Shown(OtherEndDto, { nullable: true, description: 'Where it moved to, or from.' })
  otherEnd!: OtherEndDto | null;
  @Shown(String, { description: 'The absent classes, of a group for which it goes on.' }) without!: string;
  @Shown(String) remark!: string;
  @Shown(Boolean) isNew!: boolean;
}
