import { Field, Shown } from '../http/fields.js';

type Options = Parameters<typeof Field.id>[0];

export const Level = (options?: Options): PropertyDecorator => Field.integer(0, 9999, options);

export const Weight = (options?: Options): PropertyDecorator =>
  Field.pattern(/^\d{1,2}(\.\d{1,4})?$/, 'a decimal like "1.25", as text', options);

export const WeeklyPeriods = (options?: Options): PropertyDecorator =>
  Field.pattern(/^\d{1,4}(\.\d{1,2})?$/, 'a decimal of up to two places like "25.5", as text', options);

export const Figure = (description = '', nullable = false): PropertyDecorator =>
  Shown(String, { description: `A decimal, in weekly periods. ${description}`.trim(), nullable });
