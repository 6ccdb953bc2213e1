import { derived } from '../../events/domain/derived.js';
import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Pupil, SchoolState } from './school.js';

/** Each group's pupils: those entered in it, in a part of it, or in a group that it includes. */
export const pupilsByGroup = derived(
  (school: Pick<SchoolState, 'groups' | 'pupils'>) => [school.groups, school.pupils],
  ({ groups, pupils }): Map<Id, Pupil[]> => {
    const unions = groupBy(groups.values(), ({ includes }) => includes);
    return groupBy(pupils.values(), ({ groupIds }) => {
      const all = new Set(groupIds);
      for (const id of all) {
        const classId = groups.get(id)?.partOf?.classId;
        if (classId) all.add(classId);
        for (const union of unions.get(id) ?? []) all.add(union.id);
      }
      return [...all];
    });
  },
);
