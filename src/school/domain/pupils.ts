import { derived } from '../../events/domain/derived.js';
import { addTo, groupBy, same, sum } from '../../events/domain/collections.js';
import type { Event, Id } from '../../events/domain/event.js';
import { atomsOf, groupsOfAtom, isElective, narrowed, type Atom } from './atoms.js';
import { groups as groupRecords } from './events.js';
import type { Group, Pupil, SchoolState } from './school.js';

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

/** The class that a pupil is entered in, or in a part of. Failing that, any group of theirs but an elective. */
export function classOf({ groups }: Pick<SchoolState, 'groups'>, { groupIds }: Pupil): Group | undefined {
  const own = groupIds
    .flatMap((id) => groups.get(groups.get(id)?.partOf?.classId ?? id) ?? [])
    .filter((group) => !isElective(group));
  return own.find(({ kind }) => kind === 'class') ?? own[0];
}

/** The atoms that a pupil may be in: one, unless their part of some division is not stated. */
export function atomsOfPupil(school: Pick<SchoolState, 'groups'>, pupil: Pupil): Atom[] {
  const atoms = atomsOf(school);
  const home = classOf(school, pupil);
  if (!home) return pupil.groupIds.flatMap((id) => atoms.get(id) ?? []);
  return narrowed(atoms.get(home.id)!, pupil.groupIds, atoms).filter((atom) =>
    groupsOfAtom(atom).every((id) => !isElective(school.groups.get(id)) || pupil.groupIds.includes(id)),
  );
}

/**
 * The events, if any, after which each class's `combinations` are those of its pupils. The groups hold them so that
 * clashes can be judged by all who see the timetable, who may not see pupils.
 */
export function combinationEvents(school: Pick<SchoolState, 'groups' | 'pupils'>): Event[] {
  const byClass = new Map<Id, Id[][]>();
  for (const pupil of school.pupils.values()) {
    const id = classOf(school, pupil)?.id;
    if (id) addTo(byClass, id, pupil.groupIds.filter((each) => each !== id).sort());
  }
  return [...school.groups.values()].flatMap(({ id, size, combinations: from = [] }) => {
    const entered = byClass.get(id) ?? [];
    const electives = sum(entered.flat(), (each) => Number(isElective(school.groups.get(each))));
    // Pupils whom the class's size counts, but who are not entered, take no electives.
    const all = electives === 0 ? [] : [...entered, ...((size ?? 0) > entered.length ? [[]] : [])];
    const to = [...new Map(all.map((each) => [each.join(), each]))]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, each]) => each);
    return same(from, to)
      ? []
      : [groupRecords.Changed.of({ id, from: { combinations: from }, to: { combinations: to } })];
  });
}
