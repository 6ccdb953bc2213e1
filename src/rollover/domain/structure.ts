import { groupBy, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { Group } from '../../school/domain/school.js';
import { allClasses } from '../../staffing/domain/classes.js';
import type { StaffingState } from '../../staffing/domain/staffing.js';

/** How groups are built from classes, whichever pupils are in them. */
export interface Structure {
  /** By class: the parts of its divisions, and the groups that a file says it is made of. */
  members: Map<Id, Group[]>;
  /** The classes and members that these groups come down to. An option course comes down to none. */
  leavesOf: (groupIds: readonly Id[]) => Id[];
  classesOf: (groupIds: readonly Id[]) => Id[];
}

export const structureOf = derived(
  (state: StaffingState) => [allClasses(state)],
  (state): Structure => {
    const classOf = new Map<Id, Id>(allClasses(state).map(({ id }) => [id, id]));
    for (const { id, includes } of allClasses(state)) {
      for (const inner of includes)
        if (!classOf.has(inner) && state.groups.get(inner)!.kind !== 'option') classOf.set(inner, id);
    }
    for (const { id, partOf } of state.groups.values())
      if (partOf && classOf.has(partOf.classId)) classOf.set(id, classOf.get(partOf.classId)!);

    function leavesOf(groupIds: readonly Id[]): Id[] {
      const all = new Set(groupIds);
      for (const id of all)
        if (!classOf.has(id)) state.groups.get(id)?.includes.forEach((inner) => all.add(inner));
      return [...all].filter((id) => classOf.has(id)).sort();
    }
    return {
      members: groupBy(state.groups.values(), ({ id }) =>
        (classOf.get(id) ?? id) === id ? [] : [classOf.get(id)!],
      ),
      leavesOf,
      classesOf: (groupIds) => unique(leavesOf(groupIds).map((id) => classOf.get(id)!)).sort(),
    };
  },
);
