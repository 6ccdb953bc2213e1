import type { Id } from '../../events/domain/event.js';
import type { Draft } from '../input/draft.js';
import type { Value } from '../input/row.js';

export const roomsIn = (draft: Draft, value: Value): Id[] =>
  value.list('~').map(({ name }) => draft.rooms.mention(name));
export const classesIn = (draft: Draft, value: Value): Id[] =>
  value.list('~').map(({ name }) => draft.groups.mention(name));

/** Untis writes "?" for a teacher who is still to be found. */
export const teacherIn = (draft: Draft, { name }: Value): Id | null =>
  /^(\?*|-+)$/.test(name) ? null : draft.teachers.mention(name);
