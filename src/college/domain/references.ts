import type { Id } from '../../events/domain/event.js';
import { found } from '../../events/domain/refusal.js';
import { atomsOf } from '../../school/domain/atoms.js';
import type { SchoolState } from '../../school/domain/school.js';

const KINDS = ['teacher', 'group', 'room', 'subject'] as const;
type Kind = (typeof KINDS)[number];

export type Named = Partial<Record<`${Kind}Id`, Id | null> & Record<`${Kind}Ids`, Id[]>>;

/** What two things have in common if they overlap: a group's atoms, or the id of anything else. */
export const sharesOf = (state: SchoolState, id: Id): string[] => atomsOf(state).get(id) ?? [id];

/** Refuses input that names a teacher, group, room or subject that the school does not have. */
export function requireKnown(state: SchoolState, input: Named, prefix = ''): void {
  for (const kind of KINDS) {
    const [table, one] = [state[`${kind}s`] as Map<Id, unknown>, input[`${kind}Id`]];
    if (one) found(table, one, `${prefix}${kind}Id`);
    input[`${kind}Ids`]?.forEach((id, index) => found(table, id, `${prefix}${kind}Ids.${index}`));
  }
}
