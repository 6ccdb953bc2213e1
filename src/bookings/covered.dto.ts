import { Shown } from '../http/fields.js';

export const RoomsInstead = (): PropertyDecorator =>
  Shown(String, {
    nullable: true,
    description: 'The rooms that the cover plan has given it instead, in words.',
  });

export const CoverNote = (): PropertyDecorator =>
  Shown(String, { nullable: true, description: 'What else the cover plan has decided about it, in words.' });
