import { groupBy, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, groupsOfAtom, isElective } from '../../school/domain/atoms.js';
import type { Group, SchoolState } from '../../school/domain/school.js';
import { referencesOf } from '../../timetable/domain/rules/references.js';
import type { Identities } from './identities.js';
import type { Teaching } from './merge-courses.js';
import type { SchoolFile } from './school-file.js';

/** A file's groups, without what stands in there for divisions and electives that the school knows better. */
export function groupsToImport(
  file: SchoolFile,
  state: SchoolState,
  { translate }: Identities,
  teaching: Teaching,
): Group[] {
  const { groups, rules, courses } = file.school;
  const used = new Set([
    ...[...teaching.courses.values()].flatMap(({ groupIds }) => groupIds),
    ...translate([...rules.values()].flatMap((rule) => referencesOf(rule).flatMap(([, ids]) => ids))),
    ...translate((file.pupils ?? []).flatMap(({ groupIds = [] }) => groupIds)),
  ]);
  const isNew = (id: Id): boolean => !state.groups.has(translate(id));
  const isUsed = (id: Id): boolean => used.has(translate(id));
  const all = [...groups.values()];

  if (file.scope) {
    const named = new Set([...courses.values()].flatMap(({ groupIds }) => groupIds));
    const replaced = (id: Id): boolean => file.scope!.courses === 'placed' || (named.has(id) && isNew(id));
    const wanted = all.filter(({ id, partOf }) => !partOf || isUsed(id) || !replaced(id));
    return withDivisionNames(wanted, (id) => state.groups.get(translate(id))?.partOf?.division);
  }

  // FET spells both out as subgroups. They count only once the file teaches or binds a new one.
  const below = (id: Id): Id[] => groups.get(id)!.includes.flatMap((child) => [child, ...below(child)]);
  const known = all.filter(
    ({ id }) => !isNew(id) && isIntricate(state, translate(id)) && !below(id).filter(isNew).some(isUsed),
  );
  const dropped = new Set(known.flatMap(({ id }) => [id, ...below(id).filter(isNew)]));
  const needed = new Set(all.flatMap(({ id }) => (dropped.has(id) ? [] : below(id).filter(isNew))));
  return all.filter(({ id }) => !dropped.has(id) || needed.has(id));
}

/** aSc only numbers divisions. One keeps its name if that belongs to its parts, and to no others of the class. */
function withDivisionNames(groups: Group[], storedName: (id: Id) => string | undefined): Group[] {
  const byClass = groupBy(groups, ({ partOf }) => (partOf ? [partOf.classId] : []));
  return groups.map((group) => {
    const { partOf } = group;
    if (!partOf || !/^\d+$/.test(partOf.division)) return group;
    const parts = groupBy(byClass.get(partOf.classId)!, (each) => [
      each.partOf!.division === partOf.division,
    ]);
    const namesOf = (own: boolean): string[] =>
      unique((parts.get(own) ?? []).flatMap(({ id }) => storedName(id) ?? []));
    const [division, ...more] = namesOf(true);
    const isOwn =
      division && more.length === 0 && !/^\d+$/.test(division) && !namesOf(false).includes(division);
    return isOwn ? { ...group, partOf: { ...partOf, division } } : group;
  });
}

/** Whether some of a group's pupils are in a part of a class or in an elective. */
const isIntricate = (state: SchoolState, id: Id): boolean =>
  atomsOf(state)
    .get(id)!
    .flatMap(groupsOfAtom)
    .some((each) => state.groups.get(each)?.partOf ?? isElective(state.groups.get(each)));
