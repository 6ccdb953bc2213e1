import { addTo, groupBy, range, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import type { Group, SchoolState } from './school.js';

export const MOST_ATOMS_PER_CLASS = 4096;
/** A class whose divisions combine in more ways gets only as many atoms as it takes to find every clash. */
const MOST_SPELLED_OUT = 256;

/** A smallest set of pupils that is always together, named by the ids of the groups that make it so. */
export type Atom = string;

export const groupsOfAtom = (atom: Atom): Id[] => atom.split('+');

/**
 * Each group's atoms. Two groups clash exactly if they share one.
 *
 * - A union has the atoms of the groups that it includes.
 * - A divided class has one atom for each way to pick a part from every division, and a part has
 *   those in which it was picked. So parts of one division never clash, and parts of two always do.
 * - Any other group is an atom itself.
 * - Where pupils take electives, each of their class's `combinations` is an atom of the class and of those electives.
 */
export const atomsOf = derived(
  (school: Pick<SchoolState, 'groups'>) => [school.groups],
  ({ groups }): Map<Id, Atom[]> => {
    const atoms = new Map<Id, Atom[]>();
    const partsByClass = groupBy(groups.values(), (group) => (group.partOf ? [group.partOf.classId] : []));
    for (const [classId, parts] of partsByClass) {
      const picks = picksOf(groups.get(classId), parts);
      atoms.set(
        classId,
        picks.map((pick) => pick.join('+')),
      );
      for (const { id } of parts)
        atoms.set(
          id,
          picks.filter((pick) => pick.includes(id)).map((pick) => pick.join('+')),
        );
    }

    const resolve = (id: Id): Atom[] => {
      if (!atoms.has(id)) {
        // Entered first, so that a group that includes itself ends the recursion.
        atoms.set(id, [id]);
        const includes = groups.get(id)?.includes ?? [];
        if (includes.length > 0) atoms.set(id, unique(includes.flatMap(resolve)));
      }
      return atoms.get(id)!;
    };
    for (const id of groups.keys()) resolve(id);
    return withElectives(groups, atoms);
  },
);

/** A group that single pupils are entered in, whatever their classes. */
export const isElective = (group: Group | undefined): boolean =>
  group?.kind === 'option' && group.includes.length === 0 && !group.partOf;

/** Those of `start` that are in all the groups. A group that has none of them is passed over. */
export function narrowed(start: Atom[], groupIds: Id[], atoms: Map<Id, Atom[]>): Atom[] {
  return groupIds.reduce((left, id) => {
    const own = new Set(atoms.get(id));
    const common = left.filter((atom) => own.has(atom));
    return common.length > 0 ? common : left;
  }, start);
}

/** Replaces the atoms of classes and electives by the finer ones that the classes' combinations make. */
function withElectives(groups: Map<Id, Group>, atoms: Map<Id, Atom[]>): Map<Id, Atom[]> {
  const classes = [...groups.values()].filter(({ combinations }) => combinations?.length);
  if (classes.length === 0) return atoms;
  const holders = groupBy(atoms.keys(), (id) => atoms.get(id)!);
  const finer = new Map<Atom, Atom[]>();
  for (const { id, combinations = [] } of classes) {
    for (const combination of combinations) {
      const electives = combination.filter((each) => isElective(groups.get(each)));
      // A pupil whose part is not stated may be in any, so each part needs an atom with these electives.
      const covered = new Set<Id>();
      for (const atom of narrowed(atoms.get(id)!, combination, atoms)) {
        if (electives.length > 0 && holders.get(atom)!.every((each) => covered.has(each))) continue;
        for (const each of holders.get(atom)!) covered.add(each);
        const fine = [atom, ...electives].join('+');
        for (const coarse of [atom, ...electives]) addTo(finer, coarse, fine);
      }
    }
  }
  return new Map([...atoms].map(([id, own]) => [id, unique(own.flatMap((atom) => finer.get(atom) ?? atom))]));
}

function primeFrom(least: number): number {
  let prime = Math.max(2, least);
  while (range(prime - 2, 2).some((divisor) => prime % divisor === 0)) prime++;
  return prime;
}

/** Few picks in which any two parts of different divisions meet: the lines a + b·i, modulo a prime. */
function pairwise(divisions: Group[][], prime: number): Id[][] {
  const lines = range(prime ** 2).map((line) =>
    divisions.map(
      (division, i) => division[((line + Math.floor(line / prime) * i) % prime) % division.length]!.id,
    ),
  );
  return [...new Map(lines.map((pick) => [pick.join(), pick])).values()];
}

function picksOf(divided: Group | undefined, parts: Group[]): Id[][] {
  const divisions = [...groupBy(parts, (part) => [part.partOf!.division]).values()];
  const product = divisions.reduce((count, { length }) => count * length, 1);
  const prime = primeFrom(Math.max(divisions.length, ...divisions.map(({ length }) => length)));
  if (product > MOST_SPELLED_OUT && prime ** 2 < product && prime ** 2 <= MOST_ATOMS_PER_CLASS)
    return pairwise(divisions, prime);

  let picks: Id[][] = [[]];
  for (const division of divisions) {
    if (picks.length * division.length > MOST_ATOMS_PER_CLASS) {
      throw invalid(
        'groups',
        text(
          `The divisions of ${divided?.code} combine in more than ${MOST_ATOMS_PER_CLASS} ways.`,
          `Die Teilungen von ${divided?.code} ergeben mehr als ${MOST_ATOMS_PER_CLASS} Kombinationen.`,
        ),
      );
    }
    picks = picks.flatMap((pick) => division.map((part) => [...pick, part.id]));
  }
  return picks;
}
