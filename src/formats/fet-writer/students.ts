import { groupBy, same, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, groupsOfAtom } from '../../school/domain/atoms.js';
import type { SchoolState } from '../../school/domain/school.js';
import type { Whom } from '../../timetable/domain/rules/rule.js';
import { distinct } from '../domain/distinct.js';
import type { Export } from '../output/writer.js';
import type { Element } from './elements.js';

/**
 * Belfry's groups as FET's years, groups and subgroups, such that the same sets clash. A divided class is a
 * year, its parts are groups, and its atoms are subgroups; a plain tree of three levels stays as it is.
 * An option course is a year too, whose one group is made up to hold its atoms.
 */
export function studentsOf(out: Export): Element[] {
  const { groups } = out.state;
  const atoms = atomsOf(out.state);
  const parts = groupBy(groups.values(), ({ partOf }) => (partOf ? [partOf.classId] : []));
  const childrenOf = (id: Id): Id[] =>
    parts.get(id)?.map((part) => part.id) ?? (groups.get(id)!.partOf ? [] : groups.get(id)!.includes);
  const parents = groupBy(groups.keys(), childrenOf);

  const isLeaf = (id: Id): boolean =>
    childrenOf(id).length === 0 && !groups.get(id)!.partOf && same(atoms.get(id), [id]);
  const isYear = (id: Id): boolean => !parents.has(id) || !childrenOf(id).every(isLeaf);
  const isSubgroup = (id: Id): boolean => isLeaf(id) && parents.get(id)?.some(isYear) === false;
  const lacksGroup = (id: Id): boolean => isYear(id) && !isLeaf(id) && childrenOf(id).length === 0;
  const middle = [...groups.keys()].filter((id) => lacksGroup(id) || (!isYear(id) && !isSubgroup(id)));
  const holders = groupBy(middle, (id) => atoms.get(id)!);

  const set = (tag: string, name: string, size: number | null, children: Element[] = []): Element => [
    tag,
    [['Name', name], ['Number_of_Students', size ?? 0], ...children],
  ];
  const own = (tag: string, id: Id, children?: Element[]): Element =>
    set(tag, out.code('groups', id), groups.get(id)!.size, children);

  const taken = new Set([...groups.keys()].map((id) => out.code('groups', id)));
  const madeUp = [...holders.keys()].filter((atom) => !groups.has(atom) || !isSubgroup(atom));
  const names = distinct(
    madeUp.map((atom) =>
      groupsOfAtom(atom)
        .map((id) => out.code('groups', id))
        .join(' + ')
        .slice(0, 200),
    ),
    taken,
  );
  const nameOf = new Map(madeUp.map((atom, at) => [atom, names[at]!]));
  const subgroupsOf = (id: Id): Element[] => {
    const all = atoms.get(id)!;
    if (all.length === 1 && nameOf.has(all[0]!) && holders.get(all[0]!)!.length === 1) return [];
    return all.map((atom) =>
      nameOf.has(atom) ? set('Subgroup', nameOf.get(atom)!, null) : own('Subgroup', atom),
    );
  };

  const groupsBelow = (id: Id, seen: Set<Id>): Id[] =>
    childrenOf(id).flatMap((child) =>
      seen.has(child) ? [] : isYear(child) ? groupsBelow(child, seen.add(child)) : [child],
    );
  const groupsOf = (id: Id): Element[] =>
    lacksGroup(id)
      ? [set('Group', distinct([out.code('groups', id)], taken)[0]!, groups.get(id)!.size, subgroupsOf(id))]
      : unique(groupsBelow(id, new Set([id]))).map((group) => own('Group', group, subgroupsOf(group)));
  return [...groups.keys()].filter(isYear).map((id) => own('Year', id, groupsOf(id)));
}

/** Groups, as large as possible, that hold just the pupils whom a rule binds. Null if no groups do. */
export function setsFor(school: SchoolState, { ids, except = [] }: Whom): Id[] | null {
  if (ids && except.length === 0) return ids;
  const atoms = atomsOf(school);
  const atomsIn = (groupIds: Id[]): string[] => groupIds.flatMap((id) => atoms.get(id) ?? []);
  const excepted = new Set(atomsIn(except));
  const bound = new Set(atomsIn(ids ?? [...school.groups.keys()]).filter((atom) => !excepted.has(atom)));
  const left = new Set(bound);
  const sets = [...atoms]
    .filter(([, own]) => own.every((atom) => bound.has(atom)))
    .sort(([, a], [, b]) => b.length - a.length)
    .filter(([, own]) => own.filter((atom) => left.delete(atom)).length > 0);
  return left.size === 0 ? sets.map(([id]) => id) : null;
}
