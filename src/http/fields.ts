import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import * as is from 'class-validator';
import { isIsoDate } from '../school/domain/dates.js';

// Each decorator both documents a field in OpenAPI and validates it, so that the two cannot drift apart.

interface Options {
  description?: string;
  optional?: boolean;
  nullable?: boolean;
  /** Makes it a list of at most this many. */
  list?: number;
}

type Check = (options: is.ValidationOptions) => PropertyDecorator;

/** RFC 3339, so with a time zone, and on a date that exists. */
export const isMoment = (value: unknown): boolean =>
  is.isRFC3339(value) &&
  isIsoDate((value as string).slice(0, 10)) &&
  !Number.isNaN(Date.parse(value as string));

function field(
  schema: ApiPropertyOptions,
  options: Options,
  checks: Check[],
  ...more: PropertyDecorator[]
): PropertyDecorator {
  const { description, optional = false, nullable = false, list } = options;
  const listed = list === undefined ? {} : { isArray: true, maxItems: list };
  return applyDecorators(
    ApiProperty({ description, ...schema, required: !optional, nullable, ...listed } as ApiPropertyOptions),
    is.ValidateIf((_, value) => !(optional && value === undefined) && !(nullable && value === null)),
    ...(list === undefined ? [] : [is.IsArray(), is.ArrayMaxSize(list)]),
    ...checks.map((check) => check({ each: list !== undefined })),
    ...more,
  );
}

const must =
  (be: string, validate: (value: unknown) => boolean): Check =>
  (options) =>
    is.ValidateBy(
      { name: be, validator: { validate, defaultMessage: () => `$property must be ${be}` } },
      options,
    );

const matching = (pattern: RegExp, be: string): Check =>
  must(be, (value) => typeof value === 'string' && pattern.test(value));

const converted = (convert: (written: string) => unknown): PropertyDecorator =>
  Transform(({ value }: { value: unknown }) => (typeof value === 'string' ? convert(value) : value));

export const Field = {
  id: (options: Options = {}): PropertyDecorator =>
    field({ type: String }, options, [matching(/^[\w:.-]{1,120}$/, 'an id')]),

  /** One line of text, without the spaces around it. */
  text: (most: number, options: Options = {}): PropertyDecorator =>
    field(
      { type: String, maxLength: most },
      options,
      [
        matching(
          new RegExp(`^\\P{Cc}{${options.optional ? 0 : 1},${most}}$`, 'u'),
          `one line of text, up to ${most} characters`,
        ),
      ],
      converted((written) => written.trim().normalize('NFC')),
    ),

  pattern: (pattern: RegExp, be: string, options: Options = {}): PropertyDecorator =>
    field({ type: String, description: be }, options, [matching(pattern, be)]),

  integer: (least: number, most: number, options: Options = {}): PropertyDecorator =>
    field(
      { type: 'integer', minimum: least, maximum: most },
      options,
      [
        must(
          `a whole number from ${least} to ${most}`,
          (value) => is.isInt(value) && is.min(value, least) && is.max(value, most),
        ),
      ],
      converted((written) => (/^-?\d+$/.test(written) ? Number(written) : written)),
    ),

  halves: (least: number, most: number, options: Options = {}): PropertyDecorator =>
    field(
      { type: Number, minimum: least, maximum: most },
      options,
      [
        must(
          `a whole or half number from ${least} to ${most}`,
          (value) => typeof value === 'number' && is.isInt(2 * value) && least <= value && value <= most,
        ),
      ],
      converted((written) => (/^-?\d+(\.5)?$/.test(written) ? Number(written) : written)),
    ),

  /** Exact, and so written as text. */
  amount: (options: Options = {}): PropertyDecorator =>
    Field.pattern(/^\d{1,5}(\.\d{1,4})?$/, 'a decimal like "1.5" that is not negative, as text', options),

  flag: (options: Options = {}): PropertyDecorator =>
    field(
      { type: Boolean },
      options,
      [is.IsBoolean],
      converted((written) => (written === 'true' ? true : written === 'false' ? false : written)),
    ),

  date: (options: Options = {}): PropertyDecorator =>
    field({ type: String, format: 'date' }, options, [must('a date like 2026-12-21', isIsoDate)]),

  moment: (options: Options = {}): PropertyDecorator =>
    field({ type: String, format: 'date-time' }, options, [
      must('a moment like 2026-12-21T07:30:00Z', isMoment),
    ]),

  oneOf: (values: readonly string[], options: Options = {}): PropertyDecorator =>
    field({ type: String, enum: [...values] }, options, [(each) => is.IsIn([...values], each)]),

  nested: (type: Class, options: Options = {}): PropertyDecorator =>
    field(
      { type },
      options,
      [is.IsObject, is.ValidateNested],
      Type(() => type),
    ),
};

type Shown = Class | typeof String | typeof Number | typeof Boolean | readonly string[];

/** Documents a field of a response. Wrap the type in `[]` for a list; a list of strings is an enum. */
export function Shown(
  type: Shown | [Shown],
  { description, optional, nullable }: Omit<Options, 'list'> = {},
): PropertyDecorator {
  const isArray = Array.isArray(type) && typeof type[0] !== 'string';
  const item = (isArray ? type[0] : type) as Shown;
  const schema = typeof item === 'function' ? { type: item } : { type: String, enum: [...item] };
  return ApiProperty({ ...schema, isArray, description, required: !optional, nullable });
}
